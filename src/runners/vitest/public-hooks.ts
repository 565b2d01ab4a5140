// Follows tests for the guard through Vitest's public hooks alone. (The guard fails a test for a chain that never
// asserted.) This is the fallback for a version of Vitest, or a custom runner, whose private record we cannot follow.
import { type Attempt, current, NO_ATTEMPTS, throwIfAny } from '../../runner-api/adapter.js'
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

  /** Registers `hook` with `afterAll`, which starts no fixture, and says whether that worked. */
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
      // `onTestFinished` throws outside a test. If Vitest lacks that hook altogether, any chain may belong to a test.
      if (!this.endsFile) return this.warn()
      return this.api.onTestFinished ? NO_ATTEMPTS : (this.attempts = [attempt])
    }
  }

  private end(attempt: PlainAttempt, task: Task | undefined): void {
    this.attempts = undefined
    // Among concurrent tests, an open chain may belong to another test that has yet to finish it. The file's last check
    // will see it.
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
