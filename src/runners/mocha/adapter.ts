// Follows Mocha's tests and hooks for the guard, which fails a test for a chain that never asserted.
import { type Attempt, current, NO_ATTEMPTS, type RunnerAdapter, throwIfAny } from '../../runner-api/adapter.js'
import { foldCause } from '../common/causes.js'
import { checkAtExit } from '../common/check-at-exit.js'
import { complainOfEnded, PlainAttempt } from '../common/plain-attempts.js'
import { Stragglers } from '../common/stragglers.js'

type Done = (error?: unknown) => void

/** Mocha's common class for tests and hooks. */
interface Runnable {
  readonly type: 'test' | 'hook'
  readonly title: string
  readonly pending: boolean
  /** A try that is followed by a retry gets no state: Mocha runs a copy of the test. */
  readonly state?: string
  run(this: Runnable, done: Done): void
}

const isTimeout = (error: unknown): boolean => (error as { code?: unknown } | undefined)?.code === 'ERR_MOCHA_TIMEOUT'

class MochaAdapter implements RunnerAdapter {
  /**
   * Whether any test or hook has run through our wrapper. If none has, we cannot tell a test's chains from other
   * chains.
   */
  isFollowing = false
  private isInstalled = false
  private attempts = NO_ATTEMPTS
  private readonly stragglers = new Stragglers()
  private readonly timedOut: Runnable[] = []

  running(): readonly Attempt[] {
    return this.attempts
  }

  mayBeStraggler(): boolean {
    return this.stragglers.mayBeStraggler
  }

  hasFailedTest(): boolean {
    return this.timedOut.some(({ type, state }) => type === 'hook' || state === 'failed')
  }

  /**
   * Wraps `run` on the prototype of all runnables, so that the guard's complaint (its error) becomes the test's own
   * error. An `afterEach` would not do: in Mocha, a hook that throws stops the whole suite.
   */
  follow(runnable: object | null | undefined): void {
    let owner = runnable
    while (owner && !Object.hasOwn(owner, 'run')) owner = Object.getPrototypeOf(owner) as object | null
    if (!owner || this.isInstalled) return
    this.isInstalled = true
    const prototype = owner as Runnable
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it is called on each runnable below
    const { run } = prototype
    const watch = (runnable: Runnable, done: Done): Done => this.watch(runnable, done)
    prototype.run = function (done) {
      run.call(this, watch(this, done))
    }
  }

  private watch(runnable: Runnable, done: Done): Done {
    const attempt = new PlainAttempt(runnable.title, runnable.type === 'hook')
    Object.assign(this, { attempts: [attempt], isFollowing: true })
    this.stragglers.markWhatFollows()
    return (error) => {
      Object.assign(attempt, { hasEnded: true, failure: error ?? (runnable.pending || undefined) })
      this.attempts = NO_ATTEMPTS
      const complaint = complainOfEnded()
      if (isTimeout(error)) {
        this.stragglers.noteTimeout()
        this.timedOut.push(runnable)
      }
      foldCause(error)
      done(error ?? complaint)
    }
  }
}

export interface MochaHooks {
  beforeAll(this: { readonly test?: object }): void
  afterAll(): void
}

/**
 * Gives the root hooks for `mocha --require`. If a test file imports the entry instead, the hooks are registered
 * through Mocha's globals.
 */
export function setUpMocha(): MochaHooks {
  // The adapter is installed now, since the body of a `describe` runs before the first hook.
  if (!current.adapter) {
    const own = (current.adapter = new MochaAdapter())
    checkAtExit(() => !own.isFollowing)
  }
  const adapter = current.adapter as Partial<MochaAdapter>
  const hooks: MochaHooks = {
    beforeAll() {
      adapter.follow?.(this.test)
    },
    afterAll: () => throwIfAny(current.guard?.endFile(adapter.isFollowing === false)),
  }
  const globals = globalThis as unknown as Partial<Record<string, (hook: unknown) => void>>
  /* eslint-disable @typescript-eslint/unbound-method -- Mocha gives them their `this` */
  ;(globals.before ?? globals.suiteSetup)?.(hooks.beforeAll)
  ;(globals.after ?? globals.suiteTeardown)?.(hooks.afterAll)
  /* eslint-enable @typescript-eslint/unbound-method */
  return hooks
}
