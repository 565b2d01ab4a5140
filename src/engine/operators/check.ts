// What an operator's `check` is given, and what it returns. These types refer to each other, so they share a file.
import type { Doubt, Readings } from '../values/doubt.js'
import { Equality } from '../values/equality.js'
import type { Misuse } from '../values/misuse.js'
import type { Rules } from '../values/rules.js'
import type { Scope } from '../values/scope.js'
import type { Facts } from './facts.js'

/** Data that earlier steps of a chain leave for the later steps on the same subject. */
export interface Notes {
  /** The arguments that `apply` has set for calling the subject. */
  readonly callArguments?: readonly unknown[]
  /** Set by `rejects`. The subject is then the rejection reason, and not a function to call. */
  readonly rejected?: boolean
  /** Set by `resolves`. */
  readonly resolved?: boolean
  /** The value that `raise` caught, which `error` yields. */
  readonly thrown?: { readonly value: unknown }
  /** The doubt finder that a plugin's operator returned as `doubtNext`. */
  readonly doubt?: DoubtFinder<Readings>
  /** The `shownAs` of a plugin's operator that has been applied to this subject. */
  readonly shownAs?: (subject: unknown) => unknown
  /**
   * The misuse that any further step on this subject reports. It is set when a matcher from `fromMatchers` ran in place
   * of a built-in operator with the same word: the built-in might have yielded a value, and the matcher cannot.
   */
  readonly deadEnd?: Misuse
  /** What `change`, `increase` or `decrease` observed, which `by`, `from` and `into` check. */
  readonly change?: {
    readonly before: unknown
    readonly after: unknown
    readonly sign: 1 | -1
    /** Calls the getter once more. An async getter has none, as a doubt finder cannot wait. */
    readonly readAgain?: (() => unknown) | undefined
    /** Set if the watched value has state that could not be seen, and so may have changed unnoticed. */
    readonly doubt: Doubt | undefined
  }
}

export const NO_NOTES: Notes = {}

/** What an operator's `check` may use. */
export interface CheckContext {
  /** Strict deep equality, with the runner's custom testers and asymmetric matchers. */
  readonly equals: (actual: unknown, expected: unknown) => boolean
  /** Prints a value as reports do: on one line, bounded in length, and alike under every runner. */
  readonly show: (value: unknown) => string
  /** @internal */
  readonly equality: Equality
  /** @internal */
  readonly scope: Scope
  /** @internal Is called with a match that is in doubt, and returns whether to count it as a match. */
  accepts(doubt: Doubt): boolean
  /** @internal */
  readonly rules: Rules
  /** @internal Applies `rules.prepare` to a whole value before it is compared. `excluding` removes its paths here. */
  prepare(value: unknown): unknown
  /** @internal */
  readonly notes: Notes
  /** @internal Whether the chain is awaited, so that `check` may return a promise. */
  readonly canWait: boolean
}

/** A value that the chain moves on to, as `key('a')` moves on to the value at "a". */
export interface Yield {
  readonly value: unknown
  /** The path from the subject to the value, such as `.tags[1]`. */
  readonly path?: () => string
  /**
   * Returns the value with its secrets hidden, for a report. It is given the arguments of the later steps, so that it
   * can leave visible what those steps ask about.
   */
  readonly masked?: (args: readonly unknown[]) => unknown
  /**
   * What a report says of the subject if a later step fails, in place of its value type's `details`. `isShown` is true if the
   * report shows this value anyway.
   */
  readonly details?: (isShown: boolean) => string | undefined
  /** @internal The misuse for any step that goes on from this value. */
  readonly deadEnd?: Misuse
}

/** A match or a mismatch. */
export interface Judgement {
  readonly pass: boolean
  /** On a match, the chain moves on to this value. */
  readonly yields?: Yield | undefined
  /** Strict mode calls this finder on this step, if the step passes. */
  readonly doubt?: DoubtFinder<Readings> | undefined
  /** Strict mode calls this finder on each later step that passes on this subject, or on the yielded value. */
  readonly doubtNext?: DoubtFinder<Readings> | undefined
  /** Called only when a report is needed. */
  readonly explain?: (() => Facts) | undefined
  /** @internal */
  readonly notes?: Notes | undefined
  /** @internal For an operator that cannot be run again: repeats only its comparison, under further rules. */
  readonly holdsUnder?: ((rules: Rules) => boolean) | undefined
  /** @internal What the check could not look into. Strict mode refuses a pass that has such a doubt. */
  readonly unseen?: Doubt | undefined
  /** @internal The value that the subject threw, even if the step asked for a different one. */
  readonly thrown?: { readonly value: unknown } | undefined
}

/** The result of a check, before any negation is applied: a match, a mismatch or misuse. */
export type Verdict = Judgement | Misuse

/** Why an assertion failed: the answer was no, or the question made no sense. */
export type FailingVerdict = 'mismatch' | 'misuse'

/** A step that has passed, as strict mode shows it to a doubt finder. */
export interface PassedStep {
  /** The first word of the step's operator: `contain` for `includes`. */
  readonly name: string
  readonly subject: unknown
  readonly args: readonly unknown[]
  readonly negated: boolean
  /** Whether the step, with its negation, would be a mismatch for another subject. */
  readonly failsOn: (subject: unknown) => boolean
  /** @internal The chain word or the flat name that was written. */
  readonly word: string | undefined
  /** @internal */
  readonly verdict: Judgement
  /** @internal */
  readonly context: CheckContext
  /** @internal Whether the operator, without negation, holds for other arguments, and optionally another subject. */
  readonly holds: (args: readonly unknown[], subject?: unknown) => boolean
}

/**
 * Looks at a step that has passed, and returns a doubt only if another ordinary reading of the step's words would fail
 * on the same values. A plugin's finder returns the two `Readings`, from which strict mode builds the doubt.
 */
export type DoubtFinder<Found = Doubt> = (step: PassedStep) => Found | undefined

export function isMisuse(verdict: Verdict): verdict is Misuse {
  return (verdict as Misuse).misuse !== undefined
}
