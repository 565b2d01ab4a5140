import { guardHook, type PlainTest, setUp } from '../shared/runner.js'

type Done = (error?: unknown) => void

/** What Mocha calls a test or a hook. */
interface Runnable {
  readonly type: 'test' | 'hook'
  readonly title: string
  readonly pending: boolean
  run(this: Runnable, done: Done): void
}

/** A hook that throws would stop the whole suite. So the guard's complaint is handed over as the test's own error. */
function guardRuns(prototype: Runnable): void {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is called on each runnable below
  const { run } = prototype
  prototype.run = function (done) {
    const test: PlainTest = { name: this.title, isHook: this.type === 'hook', hasEnded: false, failure: undefined }
    setUp.running = [test]
    run.call(this, (error) => {
      Object.assign(test, { hasEnded: true, failure: error ?? (this.pending || undefined) })
      setUp.running = []
      const complaint = setUp.guard?.endTest()
      done(error ?? complaint)
    })
  }
}

function installGuard(this: { readonly test?: object }): void {
  if (setUp.runner) return
  setUp.runner = 'plain'
  let owner = this.test!
  while (!Object.hasOwn(owner, 'run')) owner = Object.getPrototypeOf(owner) as object
  guardRuns(owner as Runnable)
}

export interface MochaHooks {
  beforeAll(this: { readonly test?: object }): void
  afterAll(): void
}

/** Gives the root hooks for `--require`. If a test file is loading instead, Mocha's globals are there to take them. */
export function setUpMocha(): MochaHooks {
  const hooks = { beforeAll: installGuard, afterAll: guardHook('endFile') }
  const globals = globalThis as unknown as Partial<Record<string, (hook: unknown) => void>>
  ;(globals.before ?? globals.suiteSetup)?.(hooks.beforeAll)
  ;(globals.after ?? globals.suiteTeardown)?.(hooks.afterAll)
  return hooks
}
