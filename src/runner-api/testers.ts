import { sharedRegister } from '../base/shared-state.js'
import type { Tester } from './expect.js'

export const NO_TESTERS: readonly Tester[] = []

/** The equality testers that this package has put on a runner's list. */
export const ownTesters = sharedRegister<true>('testers')

/** A runner's testers without ours. Our equality does not need ours, and is fastest with no testers at all. */
export function usersTesters(testers: readonly Tester[] = NO_TESTERS): readonly Tester[] {
  if (testers.length === 0 || (testers.length === 1 && ownTesters.has(testers[0]))) return NO_TESTERS
  return testers.filter((tester) => !ownTesters.has(tester))
}
