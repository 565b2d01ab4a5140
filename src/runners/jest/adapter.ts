import { type Attempt, current, NO_ATTEMPTS, type RunnerAdapter, throwIfAny } from '../../runner-api/adapter.js'
import { audit } from '../../runner-api/audit.js'
import type { RunnerExpect } from '../../runner-api/expect.js'
import { Stragglers } from '../common/stragglers.js'
import { type Circus, type CircusTest, isTimeout, testsIn } from './circus.js'
import { advanceLegacyTimers, type JestTimers } from './legacy-timers.js'
import { ErrorPreparer } from './printing.js'

interface JestState {
  readonly currentTestName?: string
  currentTestIdentity?(): CircusTest | undefined
  currentConcurrentTestName?(): string | undefined
}

interface JestAttempt extends Attempt {
  hasEnded?: boolean
}

/**
 * Follows Jest's tests for the guard, which fails a test for its open chains: those that never asserted. Jest runs no
 * `afterEach` for a concurrent test, so the chains that such a test leaves open are checked at the end of the file.
 */
export class JestAdapter implements RunnerAdapter {
  private readonly jestState: JestState
  private readonly known = new WeakMap<CircusTest, { invocation: number; attempts: readonly JestAttempt[] }>()
  private byName: Map<string, CircusTest> | undefined
  /**
   * The attempt (one try at a test) between our `beforeEach` and our `afterEach`. It is used when jest-circus does not
   * say which test is running.
   */
  private betweenHooks: readonly JestAttempt[] = NO_ATTEMPTS
  private thrown: { error: Error; attempts: readonly Attempt[] }[] = []
  readonly stragglers = new Stragglers()
  private readonly errorPreparer = new ErrorPreparer()
  private isOver = false

  constructor(
    readonly expect: RunnerExpect,
    private readonly circus: Circus | undefined,
    private readonly jest: JestTimers | undefined,
  ) {
    this.jestState = expect.getState!() as JestState
  }

  running(): readonly Attempt[] | undefined {
    return this.isOver ? undefined : this.attemptsNow()
  }

  mayBeStraggler(): boolean {
    const own = this.jestState.currentTestIdentity?.()
    if (own?.errors?.length) return own !== this.currentTest()
    // Concurrent tests may have begun before the time-out, and Jest tells them apart by itself.
    return this.stragglers.mayBeStraggler && !this.currentTest()?.concurrent
  }

  hasFailedTest(): boolean {
    return [...testsIn(this.circus?.rootDescribeBlock)].some(([, { errors }]) => errors?.length)
  }

  advanceClock(milliseconds: number): boolean {
    return advanceLegacyTimers(this.jest, milliseconds)
  }

  noteError(error: Error): void {
    this.thrown.push({ error, attempts: this.attemptsNow() })
    this.errorPreparer.follow(this.currentTest())
  }

  noteColour(text: string, colour: () => string): void {
    this.errorPreparer.noteColour(this.currentTest(), text, colour)
    this.errorPreparer.follow(this.currentTest())
  }

  failSoftly(error: unknown): boolean {
    const test = this.currentTest()
    // `test.failing` waits for a thrown error, and after the end of the file nobody reads a test's errors.
    if (!test?.errors || test.failing || this.isOver) return false
    return test.errors.push(error) > 0
  }

  /** The lists in which Jest may record an error that is thrown now. The error of a `beforeAll` goes to each of its tests. */
  errorLists(): unknown[][] {
    const { circus } = this
    const test = this.currentTest()
    const lists = test
      ? [test.errors]
      : [circus?.unhandledErrors, ...Array.from(testsIn(circus?.rootDescribeBlock), ([, { errors }]) => errors)]
    return lists.filter((list) => list !== undefined)
  }

  beginTest(): void {
    this.betweenHooks = [{ name: this.jestState.currentTestName ?? 'a test', hasFailed: () => false }]
  }

  endTest(): void {
    const now = this.attemptsNow()
    for (const attempt of now) attempt.hasEnded = true
    const complaint = current.guard?.complain(
      (attempts, isSurelyAbandoned) => attempts[0] === now[0] && (now.length > 0 || isSurelyAbandoned),
    )
    if (this.currentTest()?.errors?.flat().some(isTimeout)) this.stragglers.noteTimeout()
    this.renameErrors((attempts) => attempts.length === 0 || attempts === now)
    this.errorPreparer.prepare(this.currentTest())
    this.betweenHooks = NO_ATTEMPTS
    throwIfAny(complaint)
  }

  endFile(): void {
    const complaint = current.guard?.endFile(this.circus === undefined)
    this.renameErrors(() => true)
    this.isOver = true
    audit.recorder?.endFile()
    throwIfAny(complaint)
  }

  /**
   * Renames our errors to `Error` once their test has ended, as Jest would reformat an error named `AssertionError`.
   * While the test runs, the name stays, since the test may catch the error and read it.
   */
  private renameErrors(isDue: (attempts: readonly Attempt[]) => boolean): void {
    if (this.thrown.length === 0) return
    for (const { error, attempts } of this.thrown) if (isDue(attempts)) error.name = 'Error'
    this.thrown = this.thrown.filter(({ attempts }) => !isDue(attempts))
  }

  /**
   * The test whose code is executing. Jest 29 follows only concurrent tests through async calls, and Jest 30 follows
   * all tests.
   */
  currentTest(): CircusTest | undefined {
    const { jestState, circus } = this
    if (jestState.currentTestIdentity) {
      const [own, running] = [jestState.currentTestIdentity(), circus?.currentlyRunningTest]
      // If the code belongs to a test that has failed, a timer or server of that test may be calling back into the
      // running test.
      return own?.errors?.length && running && !running.concurrent ? running : own
    }
    const name = jestState.currentConcurrentTestName?.()
    if (name === undefined || !circus) return circus?.currentlyRunningTest ?? undefined
    return (this.byName ??= new Map(testsIn(circus.rootDescribeBlock))).get(name)
  }

  private attemptsNow(): readonly JestAttempt[] {
    const test = this.currentTest()
    if (!test) return this.betweenHooks
    // Jest 29 starts a concurrent test before it counts that attempt.
    const invocation = test.invocations || 1
    const known = this.known.get(test)
    if (known?.invocation === invocation) return known.attempts
    // Jest clears the errors of a `test.failing` that threw, so for such a test no error means that it threw.
    const hasFailed = (): boolean =>
      (test.invocations ?? 0) > invocation || Boolean(test.errors?.length) !== Boolean(test.failing)
    const attempts = [{ name: test.name, hasFailed }]
    this.known.set(test, { invocation, attempts })
    return attempts
  }
}
