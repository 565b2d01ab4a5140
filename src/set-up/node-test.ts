import { guardHook, type PlainTest, setUp } from '../shared/runner.js'

interface TestContext {
  readonly name: string
  readonly fullName?: string
  readonly error?: { readonly cause?: unknown } | null
}

type AddHook = (hook: (context: TestContext) => void) => void

export interface NodeTestApi {
  readonly beforeEach: AddHook
  readonly afterEach: AddHook
  readonly after: AddHook
}

/** `node --test --import` loads the entry in the process that starts the test files too. That one runs no test. */
function isLauncher({ execArgv, env }: NodeJS.Process): boolean {
  return execArgv.includes('--test') && !env.NODE_TEST_CONTEXT && !/test-isolation[= ]none/.test(execArgv.join(' '))
}

export function setUpNodeTest({ beforeEach, afterEach, after }: NodeTestApi): void {
  if (setUp.runner || isLauncher(process)) return
  setUp.runner = 'plain'
  const open = new Map<TestContext, PlainTest>()
  const endTest = guardHook('endTest')

  // A test that waits for its subtests is not the one that is executing.
  function noteRunning(): void {
    const parents = new Set([...open.keys()].map(({ fullName, name }) => fullName?.slice(0, -` > ${name}`.length)))
    setUp.running = [...open].flatMap(([{ fullName, name }, test]) => (parents.has(fullName ?? name) ? [] : test))
  }

  beforeEach((context: TestContext) => {
    open.set(context, { name: context.name, isHook: false, hasEnded: false, failure: undefined })
    noteRunning()
  })
  afterEach((context: TestContext) => {
    const { error } = context
    Object.assign(open.get(context) ?? {}, { hasEnded: true, failure: error ?? undefined })
    open.delete(context)
    noteRunning()
    endTest()
  })
  after(guardHook('endFile'))
}
