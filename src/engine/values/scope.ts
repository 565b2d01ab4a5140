import { state } from '../../base/shared-state.js'

/** A runner's custom equality tester. */
export type Tester = (
  this: { equals(a: unknown, b: unknown, testers?: readonly Tester[]): boolean },
  a: unknown,
  b: unknown,
  testers: readonly Tester[],
) => boolean | undefined

/** What all the steps of one chain, and the conditions inside them, have in common. */
export interface Scope {
  readonly testers: readonly Tester[]
  /** What has been read so far from each iterator. */
  sequences: WeakMap<object, unknown> | undefined
}

export const NO_TESTERS: readonly Tester[] = []

/** The testers that this package has put on a runner's list. */
export const ownTesters = state.testers

export function newScope(testers: readonly Tester[]): Scope {
  return { testers, sequences: undefined }
}
