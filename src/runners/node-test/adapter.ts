// Follows the tests of `node:test` for the guard, which fails a test for a chain that never asserted. This adapter
// relies on no private name, and is checked in Node 20, 22 and 24.
import { type Attempt, current, NO_ATTEMPTS, type RunnerAdapter, throwIfAny } from '../../runner-api/adapter.js'
import { foldCause } from '../common/causes.js'
import { checkAtExit } from '../common/check-at-exit.js'
import { complainOfEnded, PlainAttempt } from '../common/plain-attempts.js'
import { runsTests } from './process-role.js'

interface TestContext {
  readonly name: string
  readonly fullName?: string
  readonly error?: unknown
  readonly signal: AbortSignal
  skip(message?: string): void
  after(hook: () => void, ...rest: unknown[]): void
}

type AddHook = (hook: (context: TestContext) => void) => void

function override<K extends 'after' | 'skip'>(context: TestContext, name: K, value: TestContext[K]): void {
  Object.defineProperty(context, name, { value, configurable: true, writable: true })
}

/**
 * This adapter does not excuse the chains of a test that has timed out. `node:test` has no retries, so a time-out has
 * failed the run already.
 */
class NodeTestAdapter implements RunnerAdapter {
  /**
   * Whether any test has begun through our `beforeEach`. If none has, we cannot tell a test's chains from other chains.
   */
  isFollowing = false
  private readonly open = new Map<TestContext, PlainAttempt>()
  private attempts: readonly Attempt[] | undefined = NO_ATTEMPTS
  private readonly withNeighbours = new WeakSet<Attempt>()
  /**
   * The guard's first complaint (its error) about concurrent tests. It may have been thrown in a test whose failure
   * does not count, such as a `todo`, so it is checked again at exit.
   */
  concurrentComplaint: Error | undefined

  running(): readonly Attempt[] {
    if (this.attempts) return this.attempts
    // A test that waits for its subtests is not the one that is executing.
    const parents = new Set([...this.open.keys()].map(({ fullName, name }) => fullName?.slice(0, -` > ${name}`.length)))
    const attempts = [...this.open].flatMap(([{ fullName, name }, test]) => (parents.has(fullName ?? name) ? [] : test))
    if (attempts.length > 1) for (const attempt of attempts) this.withNeighbours.add(attempt)
    return (this.attempts = attempts)
  }

  /**
   * Starts following a test, and arranges for the guard's check to be the last of the test's own `after` hooks. An
   * `afterEach` would not do: it runs before those hooks, and not at all for a test that has skipped itself.
   */
  begin(context: TestContext): void {
    if (this.open.has(context)) return
    const attempt = new PlainAttempt(context.name)
    this.open.set(context, attempt)
    const skip = context.skip.bind(context)
    override(context, 'skip', (...args) => (Object.assign(attempt, { failure: true, wasSkipped: true }), skip(...args)))
    Object.assign(this, { attempts: undefined, isFollowing: true })
    const after = context.after.bind(context)
    // Add a new check after each of the test's `after` hooks. Only the check that was added last does anything.
    let checks = 0
    const checkLast = (): void => {
      const own = ++checks
      after(() => own === checks && throwIfAny(this.end(context, context.error ?? undefined)))
    }
    checkLast()
    override(context, 'after', (...args) => {
      after(...args)
      checkLast()
    })
    // The signal aborts when the test is cut short or one of its hooks throws. The check in `after` is then never
    // reached.
    context.signal.addEventListener('abort', () => this.close(context, context.error ?? true), { once: true })
  }

  private close(context: TestContext, failure: unknown): PlainAttempt | undefined {
    const attempt = this.open.get(context)
    if (!attempt) return undefined
    Object.assign(attempt, { hasEnded: true, failure: failure ?? attempt.failure })
    this.open.delete(context)
    this.attempts = undefined
    return attempt
  }

  private end(context: TestContext, failure: unknown): Error | undefined {
    // Node wraps what a test throws in an error of its own.
    foldCause((failure as Error | undefined)?.cause)
    const attempt = this.close(context, failure)
    const complaint = attempt && complainOfEnded()
    if (!attempt || !this.withNeighbours.has(attempt)) return complaint
    this.concurrentComplaint ??= complaint
    // Node 22 lets the run pass if a skipped test fails, so the complaint is left for the check at exit.
    return attempt.wasSkipped ? undefined : complaint
  }
}

/**
 * Sets `node:test` up. The file's last check is made at exit, since the root's `after` hook runs too early: as soon as
 * a top-level `await` leaves no test waiting.
 */
export function setUpNodeTest(beforeEach: AddHook): void {
  if (current.adapter) return
  const adapter = (current.adapter = new NodeTestAdapter())
  if (runsTests()) beforeEach((context) => adapter.begin(context))
  checkAtExit(
    () => !adapter.isFollowing,
    () => adapter.concurrentComplaint,
  )
}
