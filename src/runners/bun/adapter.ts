// Follows Bun's tests for the guard, which fails a test for a chain that never asserted.
import { type Attempt, current, NO_ATTEMPTS, type RunnerAdapter } from '../../runner-api/adapter.js'
import type { RunnerExpect } from '../../runner-api/expect.js'
import { complainOfEnded, PlainAttempt } from '../common/plain-attempts.js'

type Hook = (callback: () => Promise<void>) => void

export interface BunApi {
  readonly expect: RunnerExpect
  readonly afterAll: Hook
  readonly onTestFinished?: Hook
  readonly jest: { isFakeTimers?(): boolean; advanceTimersByTime(milliseconds: number): void }
}

/** Stands for all concurrent tests: Bun says neither which of them is executing, nor when one ends. */
const CONCURRENT_TESTS = [new PlainAttempt('a concurrent test')]

/** For an error that is thrown, Bun shows the `throw`. For a rejection it shows the error's own frames, which are the chain's. */
const rejectIfAny = (complaint: Error | undefined): Promise<void> =>
  complaint ? Promise.reject(complaint) : Promise.resolve()

/**
 * Bun loads this package once for all test files, and a hook that an imported module adds serves only the first file. So the
 * first chain of each test adds that test's check.
 */
export class BunAdapter implements RunnerAdapter {
  private attempts: readonly Attempt[] | undefined
  private hasLastCheck = false
  private hasWarned = false

  constructor(
    readonly expect: RunnerExpect,
    private readonly api: BunApi,
  ) {
    this.addLastCheck()
  }

  running(): readonly Attempt[] | undefined {
    if (this.attempts) return this.attempts
    const { onTestFinished } = this.api
    if (!onTestFinished) return this.warn('this version of Bun', 'It needs Bun 1.3 or later.')
    const attempt = new PlainAttempt('a test')
    try {
      onTestFinished(() => rejectIfAny(this.end(attempt)))
      return (this.attempts = [attempt])
    } catch (thrown) {
      // `onTestFinished` throws outside a test, and in a concurrent test.
      if (!this.addLastCheck())
        return this.warn('concurrent tests', 'List expect-grappa/bun under `preload` in bunfig.toml.')
      return /concurrent/.test(String(thrown)) ? CONCURRENT_TESTS : NO_ATTEMPTS
    }
  }

  advanceClock(milliseconds: number): boolean {
    const { jest } = this.api
    if (!jest.isFakeTimers?.()) return false
    jest.advanceTimersByTime(milliseconds)
    return true
  }

  private end(attempt: PlainAttempt): Error | undefined {
    attempt.hasEnded = true
    this.attempts = undefined
    return complainOfEnded()
  }

  /** Adds an `afterAll` that checks the chains which belong to no known test. It says whether such a hook is still to run. */
  private addLastCheck(): boolean {
    if (this.hasLastCheck) return true
    try {
      this.api.afterAll(() => {
        this.hasLastCheck = false
        return rejectIfAny(current.guard?.endFile(false))
      })
      return (this.hasLastCheck = true)
    } catch {
      return false
    }
  }

  private warn(place: string, advice: string): undefined {
    if (this.hasWarned) return
    this.hasWarned = true
    console.warn(
      `expect-grappa: there is no guard in ${place}, so a chain that stops before it asserts will pass. ${advice}`,
    )
  }
}
