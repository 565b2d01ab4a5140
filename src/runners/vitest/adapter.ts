import { type Attempt, current, NO_ATTEMPTS, type RunnerAdapter, throwIfAny } from '../../runner-api/adapter.js'
import { audit } from '../../runner-api/audit.js'
import type { RunnerExpect } from '../../runner-api/expect.js'
import { onAssign } from '../common/on-assign.js'
import { Stragglers } from '../common/stragglers.js'
import type { PublicHooks } from './public-hooks.js'
import { failAfterwards, hasEnded, hasVerdict, isTimeout, type Task, TaskAttempt, tasksIn, testsIn } from './tasks.js'

/**
 * Vitest's private state for a worker. Vitest assigns `current` before each test and suite, and again after all its
 * teardown.
 */
interface WorkerState {
  current?: Task | undefined
}

export const currentWorker = (): WorkerState | undefined =>
  (globalThis as { __vitest_worker__?: WorkerState }).__vitest_worker__

/**
 * Follows Vitest's own record of what is running. Hooks around each test would not do: they
 * start the tests' fixtures, and run before some teardown. If the record is missing, `PublicHooks` takes over.
 *
 * Vitest cannot say which of several concurrent tests is executing, so a chain belongs to all tests that were running
 * when it began. If that is one test, an unfinished chain fails that test. If it is several, the file fails and names
 * them, so that no innocent test fails.
 */
export class VitestAdapter implements RunnerAdapter {
  private worker: WorkerState | undefined
  private file: Task | undefined
  private hasFileEnded = false
  private awaitedResult: Task['result']
  private tests: Task[] = []
  private seen = new WeakSet<Task>()
  private attemptsNow: readonly TaskAttempt[] | undefined
  private stragglers = new Stragglers()
  private readonly timeouts = new WeakSet<object>()
  private readonly timedOut = new WeakSet<Task>()
  private readonly attempts = new WeakMap<Task, TaskAttempt>()

  constructor(
    readonly expect: RunnerExpect,
    private readonly hooks: PublicHooks,
  ) {}

  running(): readonly Attempt[] | undefined {
    this.follow()
    if (!this.file) return this.hooks.running()
    if (this.tests.length > 0) return (this.attemptsNow = this.attemptsAt(this.tests, this.attemptsNow))
    return this.hasFileEnded ? undefined : NO_ATTEMPTS
  }

  runningOn(expect: RunnerExpect): (() => readonly Attempt[]) | undefined {
    const test = this.withOwnExpect().find(({ context }) => context.expect === expect)
    let known: readonly TaskAttempt[] | undefined
    return test && (() => (known = this.attemptsAt([test], known)))
  }

  /** The tasks that an error thrown now may fail: the running tests, or else the suite whose hook is running. */
  runningTasks(): readonly Task[] {
    this.follow()
    const suite = this.worker?.current
    return this.tests.length > 0 || !suite ? this.tests : [suite]
  }

  mayBeStraggler(): boolean {
    return this.stragglers.mayBeStraggler
  }

  hasFailedTest(): boolean {
    const tasks = this.file ? tasksIn(this.file) : []
    return tasks.some((task) => task.result?.state === 'fail' || (task.fails && this.timedOut.has(task)))
  }

  ownExpects(): RunnerExpect[] {
    return this.withOwnExpect().map(({ context }) => context.expect)
  }

  /** Once a test has asked for its own `expect`, Vitest counts only the assertions of that `expect`. */
  countingExpect(): RunnerExpect | undefined {
    this.follow()
    const context = this.tests.length === 1 ? this.tests[0]!.context : undefined
    return context?._local ? context.expect : undefined
  }

  aimSoftly<Assertion extends object>(assertion: Assertion, attempts: readonly Attempt[]): Assertion | undefined {
    // Vitest would record a soft failure on whichever of the concurrent tests began last.
    if (attempts.length > 1) return undefined
    const { task } = (attempts[0] ?? {}) as Partial<TaskAttempt>
    if (!task) return assertion
    return 'withTest' in assertion ? (assertion as { withTest(task: Task): Assertion }).withTest(task) : undefined
  }

  /**
   * Runs in the public `afterAll`. If Vitest has not kept its record in the way that we expect, nothing else will make
   * the file's last check, so it is made here.
   */
  checkRecord(): void {
    if (!current.guard) return
    this.follow()
    const done = this.file ? testsIn(this.file).filter((test) => hasVerdict(test) && test.result?.startTime) : []
    const lostTrack = done.some((test) => !this.seen.has(test))
    if (!this.file || lostTrack || !done.every(hasEnded)) throwIfAny(current.guard.endFile(lostTrack))
  }

  private withOwnExpect(): Task[] {
    this.follow()
    return this.tests.filter(({ context }) => context._local)
  }

  /** Notes each new time-out of a test or a suite. A hook's time-out is among the errors of its suite. */
  private noteTimeouts(task: Task): void {
    for (const error of (task.result?.errors?.filter(isTimeout) ?? []) as object[]) {
      if (!this.timeouts.has(error)) this.stragglers.noteTimeout()
      this.timedOut.add(task)
      this.timeouts.add(error)
    }
  }

  private complainOf(test: Task): Error | undefined {
    this.noteTimeouts(test)
    return current.guard?.complain((attempts) => attempts.length === 1 && (attempts[0] as TaskAttempt).task === test)
  }

  private attemptsAt(tests: readonly Task[], known: readonly TaskAttempt[] | undefined): readonly TaskAttempt[] {
    if (known?.every((attempt) => attempt.isCurrent)) return known
    for (const test of tests) {
      if (!this.attempts.get(test)?.isCurrent)
        this.attempts.set(test, new TaskAttempt(test, () => this.complainOf(test)))
    }
    return tests.map((test) => this.attempts.get(test)!)
  }

  /**
   * Starts listening to the worker's `current`. With `isolate: false`, a later file may come with a new worker state.
   */
  follow(): void {
    const worker = currentWorker()
    if (worker === this.worker || !worker) return
    this.worker = worker
    this.enter(worker.current?.file)
    onAssign(worker, 'current', (task) => this.moveTo(task))
  }

  private enter(file: Task | undefined): void {
    current.guard?.letGo()
    audit.recorder?.begin()
    const started = file ? testsIn(file).filter(({ result }) => result) : []
    const tests = started.filter((test) => !this.isOver(test))
    const seen = new WeakSet(started)
    Object.assign(this, { file, tests, seen, attemptsNow: undefined, hasFileEnded: false })
    this.awaitFileEnd()
    // A time-out in an earlier file excuses nothing here. But this file may have had one before its first chain, so its
    // tasks are searched.
    this.stragglers = new Stragglers()
    for (const task of file ? tasksIn(file) : []) this.noteTimeouts(task)
  }

  /**
   * Whether a test has ended. A test that is not concurrent has also ended once it has a verdict and Vitest has gone on
   * to another.
   */
  private isOver(test: Task): boolean {
    return hasEnded(test) || (hasVerdict(test) && !test.concurrent && test !== this.worker?.current)
  }

  /**
   * Makes the file's last check when Vitest writes the file's duration, which is the last part of its result. Waiting
   * for `current` would be too late: Vitest 3.2 may have sent the result off by then.
   */
  private awaitFileEnd(): void {
    const { file } = this
    if (!file?.result || file.result === this.awaitedResult) return
    this.awaitedResult = file.result
    onAssign(file.result, 'duration', () => this.endFile(file))
  }

  private endFile(file: Task): void {
    this.hasFileEnded = true
    failAfterwards(file, current.guard?.endFile(false))
    audit.recorder?.endFile(file)
  }

  /**
   * Marks each try of a test as no straggler (a timed-out test that runs on). It is called when Vitest assigns the test's result:
   * any earlier async context may date from before tracking began, and would then be shared with the straggler.
   */
  private watchTries(test: Task): void {
    const beginTry = (): void => {
      this.stragglers.markWhatFollows()
      // The attempt notes a time-out as soon as its try ends, which is before a retry, and before `test.fails` clears the error.
      this.attemptsAt([test], undefined)
    }
    beginTry()
    if (test.result) onAssign(test.result, 'retryCount', beginTry)
  }

  /** Runs when Vitest assigns `current`: checks the tests that have ended, and starts following the new task. */
  private moveTo(task: Task | undefined): void {
    // Vitest 3.2 may assign a file to `current` after that file has ended, as it does not wait for its own notice of
    // the file's start.
    if (!task || (task.file !== this.file && hasEnded(task.file))) return
    if (task.file !== this.file) this.enter(task.file)
    this.awaitFileEnd()
    // These chains began after the check of a test's last try, as in the teardown of an `aroundEach`.
    for (const test of this.tests) if (this.isOver(test)) failAfterwards(test, this.complainOf(test))
    this.tests = this.tests.filter((test) => !this.isOver(test))
    this.attemptsNow = undefined
    if (task.type === 'suite') this.noteTimeouts(task)
    if (task.type === 'test') {
      this.tests.push(task)
      this.seen.add(task)
      if (this.stragglers.isTracking || task.retry || task.fails) onAssign(task, 'result', () => this.watchTries(task))
    } else if (task === this.file && hasEnded(task)) this.endFile(task)
  }
}
