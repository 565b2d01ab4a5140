// The data of a running chain: its steps, and the value that it has reached.
import { NO_NOTES, type Notes, type Verdict, type Yield } from '../operators/check.js'
import type { StepContext } from '../operators/context.js'
import { type Modifiers, NO_MODIFIERS } from '../operators/modifier.js'
import type { Operator } from '../operators/operator.js'
import type { Overloaded } from '../operators/overloads.js'
import type { Doubt } from '../values/doubt.js'

/** One operator, ready to be applied. */
export interface Step extends Overloaded {
  /** The chain word or the flat name that was written, where there is one. */
  readonly word: string | undefined
  readonly args: readonly unknown[]
  readonly message: string | undefined
  readonly negated: boolean
  /**
   * Whether the step follows `and`. It then applies to the subject of the step before, and not to what that step
   * yielded.
   */
  readonly rejoins: boolean
  /** Whether the step follows `but` or `also`. Those fillers read like `and`, but do not go back to the earlier subject. */
  readonly readsAsAnd?: boolean
  /** The modifiers that were applied to the step's operator. */
  readonly modifiers: Modifiers
}

export const NO_ARGUMENTS: readonly unknown[] = []

export function stepOf(
  operator: Operator,
  args: readonly unknown[],
  negated = false,
  message?: string,
  word?: string,
): Step {
  return { operator, overloads: undefined, word, args, message, negated, rejoins: false, modifiers: NO_MODIFIERS }
}

/** The value that a step is applied to, with the path to it from the chain's first subject. */
export interface Focus {
  readonly value: unknown
  readonly notes: Notes
  readonly parent: Focus | undefined
  readonly path: (() => string) | undefined
  /** If the value has secrets: the step that yielded the value, and a function that gives the value without them. */
  readonly mask?: { readonly step: Step; readonly apply: (args: readonly unknown[]) => unknown }
  readonly details?: Yield['details']
}

/** Where a chain stands after the steps that have passed. */
export interface Position {
  readonly failed: false
  readonly doubt?: undefined
  readonly focus: Focus
  /** The subject that the last operator was applied to. */
  readonly previous: Focus
  /**
   * The value that an operator last yielded, such as a key's value. It is kept only while the later steps follow `and`,
   * and those steps are not applied to it.
   */
  readonly yielded: Focus | undefined
}

/** A step that has been run. */
export interface StepRun {
  readonly step: Step
  /** Of the operators that share the step's word, the one that ran. */
  readonly operator: Operator
  /** Where the chain stood before the step. */
  readonly position: Position
  readonly focus: Focus
  readonly verdict: Verdict
  readonly context: StepContext
}

export interface StepFailure extends StepRun {
  readonly failed: true
  readonly doubt?: undefined
}

/** A step that has passed, but would fail under another reading. */
export interface DoubtfulPass {
  readonly failed: false
  readonly doubt: Doubt
  readonly run: StepRun
  readonly next: Position
}

export function startAt(value: unknown, notes: Notes = NO_NOTES): Position {
  const focus = { value, notes, parent: undefined, path: undefined }
  return { failed: false, focus, previous: focus, yielded: undefined }
}
