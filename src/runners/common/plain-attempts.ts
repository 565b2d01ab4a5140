// The record of attempts for a runner that has no `expect`, and tells its hooks when a test begins and ends.
import { type Attempt, current } from '../../runner-api/adapter.js'

export class PlainAttempt implements Attempt {
  hasEnded = false
  wasSkipped = false
  /** What it threw, or `true` if it was cut short in another way. */
  failure: unknown

  constructor(
    readonly name: string,
    readonly isHook = false,
  ) {}

  hasFailed(): boolean {
    return this.failure !== undefined
  }
}

/** The complaint about the chains whose tests have all ended. A hook may keep a chain for the tests. */
export function complainOfEnded(): Error | undefined {
  return current.guard?.complain(
    (attempts, isSurelyAbandoned) =>
      attempts.length > 0 &&
      (attempts as PlainAttempt[]).every(({ hasEnded, isHook }) => hasEnded && (isSurelyAbandoned || !isHook)),
  )
}
