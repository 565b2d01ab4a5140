import { slot } from './slot.js'

/** Counts that only grow. Comparing them before and after a user's function shows what that function did. */
export const tally = slot('tally', () => ({
  assertions: 0,
  conditionsBuilt: 0,
  conditionsRun: 0,
  /** The runner's own count, which it resets for each test. */
  runnersAssertions: (): number => 0,
}))

/** Gives a function that says whether anything has asserted since. */
export function watchAssertions(): () => boolean {
  const [ours, runners] = [tally.assertions, tally.runnersAssertions()]
  return () => tally.assertions !== ours || tally.runnersAssertions() !== runners
}
