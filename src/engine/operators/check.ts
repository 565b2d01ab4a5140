// What an operator's `check` is given, and what it gives back. These types refer to each other, so they share a file.
import type { Doubt, Readings } from '../values/doubt.js'
import { Equality } from '../values/equality.js'
import type { Misuse } from '../values/misuse.js'
import type { Rules } from '../values/rules.js'
import type { Scope } from '../values/scope.js'
import type { Facts } from './facts.js'

/** What earlier steps left for the ones that follow on the same subject. */
export interface Notes {
  /** From `apply`. */
  readonly callArguments?: readonly unknown[]
  /** From `rejects`: the subject is what was thrown. */
  readonly rejected?: boolean
  /** From `raise`, for `error`. */
  readonly thrown?: { readonly value: unknown }
  /** From a plugin's `doubtNext`. */
  readonly doubt?: DoubtFinder<Readings>
  /** From a plugin's operator. */
  readonly shownAs?: (subject: unknown) => unknown
  /** From a set's matcher that shares a word with ours, which may have yielded: no step can go on from here. */
  readonly deadEnd?: Misuse
  /** From `change`, for `by`, `from` and `into`. */
  readonly change?: {
    readonly before: unknown
    readonly after: unknown
    readonly sign: 1 | -1
    /** Says what could not be watched, if anything. */
    readonly doubt: Doubt | undefined
  }
}

export const NO_NOTES: Notes = {}

/** What an operator's `check` may use. */
export interface CheckContext {
  /** Strict deep equality, with the runner's custom testers and asymmetric matchers. */
  readonly equals: (actual: unknown, expected: unknown) => boolean
  /** A value as reports print it: on one line, bounded, and the same everywhere. */
  readonly show: (value: unknown) => string
  /** @internal */
  readonly equality: Equality
  /** @internal */
  readonly scope: Scope
  /** @internal Is told of a match that is in doubt, and says whether to count it as a match. */
  accepts(doubt: Doubt): boolean
  /** @internal */
  readonly rules: Rules
  /** @internal A whole value, made ready to be compared. */
  prepare(value: unknown): unknown
  /** @internal */
  readonly notes: Notes
  /** @internal Whether the chain is awaited, so that `check` may return a promise. */
  readonly canWait: boolean
}

export interface Yield {
  readonly value: unknown
  /** The way there, such as `.tags[1]`. */
  readonly path?: () => string
  /** The value without its secrets, for a report. It is given the arguments of the later steps, to see what they ask about. */
  readonly masked?: (args: readonly unknown[]) => unknown
}

/** A match or a mismatch. */
export interface Judgement {
  readonly pass: boolean
  /** On a match, the chain moves on to this value. */
  readonly yields?: Yield | undefined
  /** In strict mode, it is asked about this step, if that passes. */
  readonly doubt?: DoubtFinder<Readings> | undefined
  /** In strict mode, it is asked about the later steps that pass on this subject, or on what is yielded. */
  readonly doubtNext?: DoubtFinder<Readings> | undefined
  /** Called only when a report is needed. */
  readonly explain?: (() => Facts) | undefined
  /** @internal */
  readonly notes?: Notes | undefined
  /** @internal What the subject threw, also when that was not what was asked for. */
  readonly thrown?: { readonly value: unknown } | undefined
}

export type Verdict = Judgement | Misuse

/** Why an assertion failed: the answer was no, or the question made no sense. */
export type FailingVerdict = 'mismatch' | 'misuse'

/** A step that has passed, as strict mode shows it to a doubt finder. */
export interface PassedStep {
  /** The first word of its operator: `contain` for `includes`. */
  readonly name: string
  readonly subject: unknown
  readonly args: readonly unknown[]
  readonly negated: boolean
  /** Whether the step, with its negation, is a mismatch for another subject. */
  readonly failsOn: (subject: unknown) => boolean
  /** @internal The chain word or the flat name that was written. */
  readonly word: string | undefined
  /** @internal */
  readonly verdict: Judgement
  /** @internal */
  readonly context: CheckContext
  /** @internal Whether the operator, with no negation, holds for other arguments, or for another subject. */
  readonly holds: (args: readonly unknown[], subject?: unknown) => boolean
}

/**
 * Looks at a step that has passed, and gives a doubt only if another ordinary reading of its words fails on these values.
 * A plugin's finder gives the two `Readings`, of which strict mode makes the doubt.
 */
export type DoubtFinder<Found = Doubt> = (step: PassedStep) => Found | undefined

export function isMisuse(verdict: Verdict): verdict is Misuse {
  return (verdict as Misuse).misuse !== undefined
}
