// Vitest's record of each file, suite and test, which it calls a task.
import type { Attempt } from '../../runner-api/adapter.js'
import type { RunnerExpect } from '../../runner-api/expect.js'
import { foldCause } from '../common/causes.js'

interface TaskResult {
  state: string
  errors?: unknown[]
}

export interface Task {
  readonly type: string
  readonly name: string
  readonly file: Task
  readonly tasks?: readonly Task[]
  readonly concurrent?: boolean
  readonly retry?: unknown
  fails?: boolean
  /** Vitest runs these from last to first after each try, once the try's hooks and fixtures are done. */
  onFinished?: (() => void)[]
  readonly result?: TaskResult & {
    readonly startTime?: number
    readonly duration?: number
    readonly retryCount?: number
    readonly pending?: boolean
    readonly attempts?: TaskResult[]
  }
  readonly context: {
    /** Whether the test has asked for its own `expect`. Reading `context.expect` to find out would create one. */
    readonly _local?: boolean
    readonly expect: RunnerExpect
  }
}

export const hasEnded = ({ result }: Task): boolean => result?.duration !== undefined || result?.state === 'skip'

export const hasVerdict = ({ result }: Task): boolean => result?.state === 'pass' || result?.state === 'fail'

export const tasksIn = (suite: Task): Task[] => (suite.tasks ?? []).flatMap((task) => [task, ...tasksIn(task)])

export const testsIn = (suite: Task): Task[] => tasksIn(suite).filter(({ type }) => type === 'test')

/** Fails a task whose hooks have all run. */
export function failAfterwards({ result }: Task, error: Error | undefined): void {
  if (!error || !result) return
  const portable = { name: error.name, message: error.message, stack: error.stack }
  for (const outcome of [result, ...(result.attempts?.slice(-1) ?? [])]) {
    outcome.state = 'fail'
    outcome.errors = [...(outcome.errors ?? []), portable]
  }
}

/** One try at a test. */
export class TaskAttempt implements Attempt {
  readonly name: string
  private readonly retries: number
  private failed: boolean | undefined

  /** `check` is called when the try is over, and may give an error with which to fail the try. */
  constructor(
    readonly task: Task,
    check: () => Error | undefined,
  ) {
    this.name = task.name
    this.retries = task.result?.retryCount ?? 0
    ;(task.onFinished ??= []).unshift(() => {
      this.failed = task.result?.state !== 'pass' || Boolean(task.result.pending)
      task.result?.errors?.forEach((error) => foldCause(error))
      const complaint = check()
      if (!complaint) return
      // Turn `test.fails` off, or it would take the guard's complaint (its error about an unfinished chain) for the
      // expected failure, and pass.
      task.fails = false
      throw complaint
    })
  }

  get isCurrent(): boolean {
    return this.failed === undefined && (this.task.result?.retryCount ?? 0) === this.retries
  }

  get hasEnded(): boolean {
    return !this.isCurrent || hasEnded(this.task)
  }

  get wasSkipped(): boolean {
    const { result } = this.task
    return (result?.retryCount ?? 0) === this.retries && (result?.state === 'skip' || Boolean(result?.pending))
  }

  hasFailed(): boolean {
    const { result, fails } = this.task
    return this.failed ?? (!this.isCurrent || result?.state === 'skip' || result?.state === (fails ? 'pass' : 'fail'))
  }
}

/** Vitest's error for a time-out has no class or code of its own, so only the wording tells. */
export function isTimeout(error: unknown): boolean {
  const message = (error as Partial<Error> | undefined)?.message
  return typeof message === 'string' && /^(Test|Hook) timed out/.test(message)
}
