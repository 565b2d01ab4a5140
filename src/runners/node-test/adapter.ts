// It relies on no private name. Checked in Node 20, 22 and 24.
import { type Attempt, current, type RunnerAdapter } from '../../runner-api/adapter.js'
import { foldCause } from '../common/causes.js'
import { checkAtExit, NO_ATTEMPTS, throwIfAny } from '../common/helpers.js'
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

/** A straggler is not excused: there are no retries, so a time-out has failed the run already. */
class NodeTestAdapter implements RunnerAdapter {
  /** Whether any test has begun through us. If none has, we cannot tell a test's chains from others. */
  isFollowing = false
  private readonly open = new Map<TestContext, PlainAttempt>()
  private attempts: readonly Attempt[] | undefined = NO_ATTEMPTS
  private readonly withNeighbours = new WeakSet<Attempt>()
  /** A complaint about concurrent tests, which may have gone to one whose failure does not count, such as a `todo`. */
  shared: Error | undefined

  running(): readonly Attempt[] {
    if (this.attempts) return this.attempts
    // A test that waits for its subtests is not the one that is executing.
    const parents = new Set([...this.open.keys()].map(({ fullName, name }) => fullName?.slice(0, -` > ${name}`.length)))
    const attempts = [...this.open].flatMap(([{ fullName, name }, test]) => (parents.has(fullName ?? name) ? [] : test))
    if (attempts.length > 1) for (const attempt of attempts) this.withNeighbours.add(attempt)
    return (this.attempts = attempts)
  }

  /** A test ends in its own last `after`. An `afterEach` comes before those, and not at all once the test has skipped. */
  begin(context: TestContext): void {
    if (this.open.has(context)) return
    const attempt = new PlainAttempt(context.name)
    this.open.set(context, attempt)
    const skip = context.skip.bind(context)
    override(context, 'skip', (...args) => (Object.assign(attempt, { failure: true, wasSkipped: true }), skip(...args)))
    Object.assign(this, { attempts: undefined, isFollowing: true })
    const after = context.after.bind(context)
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
    // It is cut short, or one of its hooks has thrown, so that the check is not reached.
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
    this.shared ??= complaint
    // Node 22 lets the run pass if a skipped test fails.
    return attempt.wasSkipped ? undefined : complaint
  }
}

/** The root's `after` would not do for the file's end: it runs as soon as a top-level `await` leaves no test waiting. */
export function setUpNodeTest(beforeEach: AddHook): void {
  if (current.adapter) return
  const adapter = (current.adapter = new NodeTestAdapter())
  if (runsTests()) beforeEach((context) => adapter.begin(context))
  checkAtExit(
    () => !adapter.isFollowing,
    () => adapter.shared,
  )
}
