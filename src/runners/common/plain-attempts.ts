// Attempts (single runs of a test or a hook) for a runner whose own records we do not read. The adapter makes one when
// a test begins, and marks it when the test ends.
import { type Attempt, current } from '../../runner-api/adapter.js'

export class PlainAttempt implements Attempt {
  hasEnded = false
  wasSkipped = false
  /** What the test threw, or `true` if it was cut short in another way. */
  failure: unknown

  constructor(
    readonly name: string,
    readonly isHook = false,
  ) {}

  hasFailed(): boolean {
    return this.failure !== undefined
  }
}

/**
 * The guard's complaint (its error) about the chains that never asserted, and whose tests have all ended. A chain from
 * a hook counts only if it is surely abandoned, since a hook may keep a chain for the tests to finish.
 */
export function complainOfEnded(): Error | undefined {
  return current.guard?.complain(
    (attempts, isSurelyAbandoned) =>
      attempts.length > 0 &&
      (attempts as PlainAttempt[]).every(({ hasEnded, isHook }) => hasEnded && (isSurelyAbandoned || !isHook)),
  )
}
