import { Owner, Watch } from '../chain/watch.js'
import { onAssign, type RunnerExpect, setUp } from '../shared/runner.js'
import { complaintAbout, type Guard, isDueAtFileEnd, isTimeout } from './guard.js'
import { hostFor } from './runner-host.js'
import { Attempt, failAfterwards, hasEnded, runningIn, type Task } from './vitest-tasks.js'

/** Vitest assigns `current` before and after each test and suite, once all of its teardown has run. */
interface Worker {
  current?: Task | undefined
}

const globals = globalThis as { __vitest_worker__?: Worker }

/**
 * Follows Vitest's own record of what is running, from the first chain on. Hooks would not do: they start the tests'
 * fixtures, and run before some teardown.
 *
 * Vitest cannot say which of several concurrent tests is running, so a chain belongs to all that ran when it began.
 * If that is one test, it fails. If it is more, the file fails and names them, so that no innocent test does.
 */
export class VitestGuard implements Guard {
  readonly watch = new Watch(() => this.currentOwner())
  private worker: Worker | undefined
  private file: Task | undefined
  private awaitedResult: Task['result']
  private running: Task[] = []
  private owner: Owner | undefined
  private afterTimeout = false
  private readonly attempts = new WeakMap<Task, Attempt>()
  private readonly ownWatches = new WeakMap<RunnerExpect, Watch>()

  /** A custom runner that keeps no such record gets no guard. */
  static create(): VitestGuard | undefined {
    return globals.__vitest_worker__?.current && new VitestGuard()
  }

  watchFor(expect: RunnerExpect): Watch {
    if (expect === setUp.expect) return this.watch
    if (!this.ownWatches.has(expect)) {
      this.follow()
      const test = this.running.find(({ context }) => context._local && context.expect === expect)
      let owner: Owner | undefined
      if (test) this.ownWatches.set(expect, new Watch(() => (owner = this.ownerOf([test], owner))))
    }
    return this.ownWatches.get(expect) ?? this.watch
  }

  ownExpects(): RunnerExpect[] {
    this.follow()
    return this.running.filter(({ context }) => context._local).map(({ context }) => context.expect)
  }

  /** Once a test has asked for its own `expect`, Vitest counts that one's assertions and no others. */
  countingExpect(): RunnerExpect | undefined {
    this.follow()
    const context = this.running.length === 1 ? this.running[0]!.context : undefined
    return context?._local ? context.expect : undefined
  }

  /** For what was left after a test's last try had been checked, as in the teardown of an `aroundEach`. */
  endTest(): undefined {
    for (const test of this.running.filter(hasEnded)) failAfterwards(test, this.complainOf(test))
    this.running = this.running.filter((test) => !hasEnded(test))
  }

  endFile(): Error | undefined {
    return this.complain(this.watch, isDueAtFileEnd)
  }

  private complainOf(test: Task): Error | undefined {
    this.afterTimeout ||= test.result?.errors?.some(isTimeout) ?? false
    const ownWatch = test.context._local ? this.ownWatches.get(test.context.expect) : undefined
    const [shared, own] = [this.watch, ownWatch].map(
      (watch) =>
        watch &&
        this.complain(watch, ({ owner }) => owner?.tests.length === 1 && (owner.tests[0] as Attempt).task === test),
    )
    return own ?? shared
  }

  private complain(watch: Watch, isDue: Parameters<Watch['take']>[0]): Error | undefined {
    return complaintAbout(watch, watch.take(isDue), this.afterTimeout, hostFor(setUp.expect!))
  }

  private currentOwner(): Owner | undefined {
    this.follow()
    return this.running.length === 0 ? undefined : (this.owner = this.ownerOf(this.running, this.owner))
  }

  private ownerOf(tests: readonly Task[], known: Owner | undefined): Owner {
    if (known?.tests.every((attempt) => (attempt as Attempt).isCurrent)) return known
    for (const test of tests) {
      if (!this.attempts.get(test)?.isCurrent) this.attempts.set(test, new Attempt(test, () => this.complainOf(test)))
    }
    return new Owner(tests.map((test) => this.attempts.get(test)!))
  }

  /** With `isolate: false`, later files may come with a new worker state. */
  private follow(): void {
    const worker = globals.__vitest_worker__
    if (worker === this.worker || !worker) return
    this.worker = worker
    this.enter(worker.current?.file)
    onAssign(worker, 'current', (task) => this.moveTo(task))
  }

  private enter(file: Task | undefined): void {
    this.watch.take(() => true)
    this.watch.tidy()
    Object.assign(this, { file, running: file ? runningIn(file) : [], owner: undefined, afterTimeout: false })
    this.awaitFileEnd()
  }

  /** Vitest 3.2 may send a file's result off before it assigns `current`. The duration is the last thing that it writes there. */
  private awaitFileEnd(): void {
    const { file } = this
    if (!file?.result || file.result === this.awaitedResult) return
    this.awaitedResult = file.result
    onAssign(file.result, 'duration', () => failAfterwards(file, this.endFile()))
  }

  private moveTo(task: Task | undefined): void {
    // Vitest 3.2 does not wait for its note of a file's start, which may then come after the file's end.
    if (!task || (task.file !== this.file && hasEnded(task.file))) return
    if (task.file !== this.file) this.enter(task.file)
    this.awaitFileEnd()
    this.endTest()
    this.owner = undefined
    if (task.type === 'test') this.running.push(task)
    else if (task === this.file && hasEnded(task)) failAfterwards(task, this.endFile())
  }
}
