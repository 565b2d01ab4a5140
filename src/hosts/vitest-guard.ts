import { Owner, type TestRun, Watch } from '../chain/watch.js'
import { onAssign, type RunnerExpect, setUp } from '../shared/runner.js'
import { complaintAbout, type Guard, isDueAtFileEnd, isTimeout } from './guard.js'
import { hostFor } from './runner-host.js'

interface Task {
  readonly type: string
  readonly name: string
  readonly file: Task
  readonly tasks?: readonly Task[]
  readonly fails?: boolean
  readonly result?: { state: string; errors?: unknown[]; readonly duration?: number; readonly retryCount?: number }
  readonly context: {
    /** Whether the test has asked for its own `expect`. Reading `expect` would make one. */
    readonly _local?: boolean
    readonly expect: RunnerExpect
  }
}

/** Vitest assigns `current` before and after each test and suite, once all of its teardown has run. */
interface Worker {
  current?: Task | undefined
}

/** One try at a test. */
export class Attempt implements TestRun {
  readonly name: string
  readonly retries: number

  constructor(readonly task: Task) {
    this.name = task.name
    this.retries = task.result?.retryCount ?? 0
  }

  get isCurrent(): boolean {
    return (this.task.result?.retryCount ?? 0) === this.retries
  }

  hasFailed(): boolean {
    const { result, fails } = this.task
    return !this.isCurrent || result?.state === 'skip' || result?.state === (fails ? 'pass' : 'fail')
  }
}

const globals = globalThis as { __vitest_worker__?: Worker }
const hasEnded = ({ result }: Task): boolean => result?.duration !== undefined || result?.state === 'skip'

function runningIn(suite: Task): Task[] {
  return (suite.tasks ?? []).flatMap((task) =>
    task.type === 'test' ? (task.result && !hasEnded(task) ? [task] : []) : runningIn(task),
  )
}

function fail({ result }: Task, error: Error | undefined): void {
  if (!error || !result) return
  result.state = 'fail'
  result.errors = [...(result.errors ?? []), { name: error.name, message: error.message, stack: error.stack }]
}

/**
 * Follows Vitest's own record of what is running, from the first chain on. Hooks would not do: they start fixtures, run
 * before some teardown, and cannot fail a `test.fails`.
 *
 * Vitest cannot say which of several concurrent tests is running, so a chain belongs to all that ran when it began.
 * If that is one test, it fails. If it is more, the file fails and names them, so that no innocent test does.
 */
export class VitestGuard implements Guard {
  readonly watch = new Watch(() => this.currentOwner())
  private worker: Worker | undefined
  private file: Task | undefined
  private running: Task[] = []
  private owner: Owner | undefined
  private afterTimeout = false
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
      if (test) this.ownWatches.set(expect, new Watch(() => (owner = ownerOf([test], owner))))
    }
    return this.ownWatches.get(expect) ?? this.watch
  }

  /** Once a test has asked for its own `expect`, Vitest counts that one's assertions and no others. */
  countingExpect(): RunnerExpect | undefined {
    this.follow()
    const context = this.running.length === 1 ? this.running[0]!.context : undefined
    return context?._local ? context.expect : undefined
  }

  endTest(): undefined {
    for (const test of this.running) this.afterTimeout ||= test.result?.errors?.some(isTimeout) ?? false
    for (const test of this.running.filter(hasEnded)) {
      const isAlone = (owner: Owner | undefined): boolean =>
        owner?.tests.length === 1 && (owner.tests[0] as Attempt).task === test
      const ownWatch = test.context._local ? this.ownWatches.get(test.context.expect) : undefined
      const complaints = [this.watch, ownWatch].map(
        (watch) => watch && this.complain(watch, ({ owner }) => isAlone(owner)),
      )
      for (const complaint of complaints) fail(test, complaint)
    }
    this.running = this.running.filter((test) => !hasEnded(test))
  }

  endFile(): Error | undefined {
    return this.complain(this.watch, isDueAtFileEnd)
  }

  private complain(watch: Watch, isDue: Parameters<Watch['take']>[0]): Error | undefined {
    return complaintAbout(watch, watch.take(isDue), this.afterTimeout, hostFor(setUp.expect!))
  }

  private currentOwner(): Owner | undefined {
    this.follow()
    return this.running.length === 0 ? undefined : (this.owner = ownerOf(this.running, this.owner))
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
  }

  private moveTo(task: Task | undefined): void {
    if (task?.file !== this.file) this.enter(task?.file)
    this.endTest()
    this.owner = undefined
    if (task?.type === 'test') this.running.push(task)
    else if (task && task === this.file && hasEnded(task)) fail(task, this.endFile())
  }
}

function ownerOf(tests: readonly Task[], known: Owner | undefined): Owner {
  const isStill = known?.tests.every((attempt) => (attempt as Attempt).isCurrent)
  return isStill ? known! : new Owner(tests.map((test) => new Attempt(test)))
}
