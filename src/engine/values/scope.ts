import type { Tester } from '../../runner-api/expect.js'
import type { Rules } from './rules.js'

/** The state that is shared by all the steps of one chain, and by the conditions inside those steps. */
export interface Scope {
  /** The runner's custom equality testers. */
  readonly testers: readonly Tester[]
  /** The `Sequence` of items read so far from each iterator, so that a later step sees the same items. */
  sequences: WeakMap<object, unknown> | undefined
  /** Set while a step is run again under looser rules, which then hold for the conditions inside that step too. */
  readonly looserRules?: Rules
}

export function newScope(testers: readonly Tester[]): Scope {
  return { testers, sequences: undefined }
}
