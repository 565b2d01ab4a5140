import type { Tester } from '../../runner-api/expect.js'

/** What all the steps of one chain, and the conditions inside them, have in common. */
export interface Scope {
  readonly testers: readonly Tester[]
  /** What has been read so far from each iterator. */
  sequences: WeakMap<object, unknown> | undefined
}

export function newScope(testers: readonly Tester[]): Scope {
  return { testers, sequences: undefined }
}
