import type { Tester } from '../../runner-api/expect.js'

/** The state that is shared by all the steps of one chain, and by the conditions inside those steps. */
export interface Scope {
  /** The runner's custom equality testers. */
  readonly testers: readonly Tester[]
  /** The `Sequence` of items read so far from each iterator, so that a later step sees the same items. */
  sequences: WeakMap<object, unknown> | undefined
}

export function newScope(testers: readonly Tester[]): Scope {
  return { testers, sequences: undefined }
}
