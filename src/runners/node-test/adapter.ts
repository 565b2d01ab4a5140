// It relies on no private name. Checked in Node 20, 22 and 24.
import type { Attempt } from '../../chain/watch.js'
import { state } from '../../core.js'
import type { Adapter } from '../adapter.js'
import { checkAtExit, NO_ATTEMPTS, throwIfAny } from '../helpers.js'
import { complainOfEnded, PlainAttempt } from '../plain-attempts.js'
import { runsTests } from './process-role.js'

interface TestContext {
  readonly name: string
  readonly fullName?: string
  readonly error?: unknown
  readonly signal: AbortSignal
  after(hook: () => void, ...rest: unknown[]): void
}

type AddHook = (hook: (context: TestContext) => void) => void

class NodeTestAdapter implements Adapter {
  /** Whether any test has begun through us. If none has, we cannot tell a test's chains from others. */
  isFollowing = false
  private readonly open = new Map<TestContext, PlainAttempt>()
  private attempts: readonly Attempt[] | undefined = NO_ATTEMPTS
  private afterTimeout = false

  running(): readonly Attempt[] {
    if (this.attempts) return this.attempts
    // A test that waits for its subtests is not the one that is executing.
    const parents = new Set([...this.open.keys()].map(({ fullName, name }) => fullName?.slice(0, -` > ${name}`.length)))
    return (this.attempts = [...this.open].flatMap(([{ fullName, name }, test]) =>
      parents.has(fullName ?? name) ? [] : test,
    ))
  }

  mayHaveStraggler(): boolean {
    return this.afterTimeout
  }

  /** A test ends in its own last `after`. An `afterEach` comes before those, and not at all once the test has skipped. */
  begin(context: TestContext): void {
    if (this.open.has(context)) return
    this.open.set(context, new PlainAttempt(context.name))
    Object.assign(this, { attempts: undefined, isFollowing: true })
    const after = context.after.bind(context)
    let checks = 0
    const checkLast = (): void => {
      const own = ++checks
      after(() => own === checks && throwIfAny(this.end(context, context.error ?? undefined)))
    }
    checkLast()
    const value: TestContext['after'] = (...args) => {
      after(...args)
      checkLast()
    }
    Object.defineProperty(context, 'after', { value, configurable: true, writable: true })
    // It is cut short, or one of its hooks has thrown, so that the check is not reached.
    context.signal.addEventListener('abort', () => this.close(context, context.error ?? true), { once: true })
  }

  private close(context: TestContext, failure: unknown): PlainAttempt | undefined {
    const attempt = this.open.get(context)
    if (!attempt) return undefined
    Object.assign(attempt, { hasEnded: true, failure })
    this.open.delete(context)
    this.attempts = undefined
    this.afterTimeout ||= attempt.hasTimedOut
    return attempt
  }

  private end(context: TestContext, failure: unknown): Error | undefined {
    return this.close(context, failure) && complainOfEnded()
  }
}

/** The root's `after` would not do for the file's end: it runs as soon as a top-level `await` leaves no test waiting. */
export function setUpNodeTest(beforeEach: AddHook): void {
  if (state.adapter) return
  const adapter = (state.adapter = new NodeTestAdapter())
  if (runsTests()) beforeEach((context) => adapter.begin(context))
  checkAtExit(() => !adapter.isFollowing)
}
