import { register } from '../shared/slot.js'
import type { Refusal } from './misuse.js'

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
  /**
   * Strict mode's objection to something that passed further in. It is carried out to the assertion, and not treated as
   * a mismatch on the spot: under a negation, that would turn a failure into a pass.
   */
  doubt: Refusal | undefined
  /** Whether doubtful passes count as mismatches, to see if the verdict depends on them. */
  readonly takesOtherReading?: boolean
  /** Misuse further in that must not be taken for a mismatch. It is carried out likewise. */
  halt: Refusal | undefined
}

export const NO_TESTERS: readonly Tester[] = []

/** The testers that this package has put on a runner's list. */
export const ownTesters = register<true>('testers')

export function newScope(testers: readonly Tester[]): Scope {
  return { testers, sequences: undefined, doubt: undefined, halt: undefined }
}
