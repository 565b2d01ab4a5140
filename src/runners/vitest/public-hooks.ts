// The guard by Vitest's public hooks alone, for a version or a custom runner whose record we cannot follow.
import { type Attempt, current } from '../../runner-api/adapter.js'
import { NO_ATTEMPTS, throwIfAny } from '../common/helpers.js'
import { PlainAttempt } from '../common/plain-attempts.js'
import type { Task } from './tasks.js'

export interface HooksApi {
  readonly afterAll?: (hook: () => void) => void
  readonly onTestFinished?: (hook: (context: { task?: Task }) => void) => void
}

export class PublicHooks {
  private endsFile = false
  private hasWarned = false
  private attempts: readonly Attempt[] | undefined

  constructor(private readonly api: HooksApi) {}

  /** Says whether the hook was taken. It starts no fixture. */
  atFileEnd(hook: () => void): boolean {
    try {
      this.api.afterAll!(hook)
      return (this.endsFile = true)
    } catch {
      return false
    }
  }

  running(): readonly Attempt[] | undefined {
    if (this.attempts) return this.attempts
    const attempt = new PlainAttempt('a test')
    try {
      this.api.onTestFinished!(({ task }) => this.end(attempt, task))
      return (this.attempts = [attempt])
    } catch {
      // No test is running. Or there is no such hook, and any chain may be a test's.
      if (!this.endsFile) return this.warn()
      return this.api.onTestFinished ? NO_ATTEMPTS : (this.attempts = [attempt])
    }
  }

  private end(attempt: PlainAttempt, task: Task | undefined): void {
    this.attempts = undefined
    // Among concurrent tests, the chains may be another's, which has yet to finish them.
    if (task?.concurrent && this.endsFile) return
    if (task?.result && task.result.state !== 'pass') attempt.failure = true
    throwIfAny(current.guard?.complain((attempts) => attempts[0] === attempt))
  }

  private warn(): undefined {
    if (this.hasWarned) return
    this.hasWarned = true
    console.warn(
      'expect-grappa: this Vitest or its runner has neither the record nor the hooks that we know, so there is no guard. ' +
        'A chain that stops before it asserts will pass.',
    )
  }
}
