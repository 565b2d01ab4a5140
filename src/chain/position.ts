// The data that a chain's steps run on.
import { type StepContext, type Modifiers, NO_MODIFIERS, NO_NOTES, type Notes } from '../operators/context.js'
import type { Operator, Verdict } from '../operators/operator.js'

/** One operator, ready to be applied. */
export interface Step {
  readonly operator: Operator
  readonly args: readonly unknown[]
  readonly message: string | undefined
  readonly negated: boolean
  /** After `and`: it applies to the subject of the step before, and not to what that yielded. */
  readonly rejoins: boolean
  readonly modifiers: Modifiers
}

export const NO_ARGUMENTS: readonly unknown[] = []

export function stepOf(operator: Operator, args: readonly unknown[], negated = false, message?: string): Step {
  return { operator, args, message, negated, rejoins: false, modifiers: NO_MODIFIERS }
}

/** A subject, and how the chain came to it. */
export interface Focus {
  readonly value: unknown
  readonly notes: Notes
  readonly parent: Focus | undefined
  readonly path: (() => string) | undefined
}

/** Where a chain stands after the steps that have passed. */
export interface Position {
  readonly failed: false
  readonly focus: Focus
  /** The subject that the last operator was applied to. */
  readonly previous: Focus
  /** The value that `and` leaves behind, or has left. */
  readonly yielded: Focus | undefined
}

export interface StepFailure {
  readonly failed: true
  readonly step: Step
  /** Of the operators that share the step's word, the one that ran. */
  readonly operator: Operator
  /** Where the chain stood before the step. */
  readonly position: Position
  readonly focus: Focus
  readonly verdict: Verdict
  readonly context: StepContext
}

export function startAt(value: unknown, notes: Notes = NO_NOTES): Position {
  const focus = { value, notes, parent: undefined, path: undefined }
  return { failed: false, focus, previous: focus, yielded: undefined }
}
