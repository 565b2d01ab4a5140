import type { Site } from '../call-sites/stack.js'
import type { Readings } from '../values/doubt.js'
import type { Rules } from '../values/rules.js'
import type { Scope } from '../values/scope.js'
import type { CheckContext, DoubtFinder, Verdict } from './check.js'

/** The long form of an operator that waits. */
export type AsyncDefinition<Subject = unknown, Args extends readonly unknown[] = readonly unknown[]> = Omit<
  Definition<Subject, Args>,
  'check'
> & {
  readonly async: true
  check(subject: Subject, args: Args, context: CheckContext): Verdict | PromiseLike<Verdict>
}

/** Declared as a method, so that a definition for one kind of subject is still a definition. */
type Informer<Subject, Args> = { line(subject: Subject, args: Args, negated: boolean): string | undefined }['line']

/** The long form of an operator. */
export interface Definition<Subject = unknown, Args extends readonly unknown[] = readonly unknown[]> {
  /** Its words in a chain, in camelCase. The first is its name. */
  readonly words: readonly string[]
  /** Words that may follow it before it is called. */
  readonly aliases?: readonly string[]
  /** Its names as a flat matcher. */
  readonly flat?: readonly string[]
  /** How many arguments it takes: exactly, or at least and at most. By default one, and none for an accessor. */
  readonly arity?: number | readonly [least: number, most: number]
  /** The subject and arguments that it is for, to finish "Use it on …" under `How to fix`. */
  readonly takes?: string
  /**
   * A function that gives the line that explains a failure, if any does; or one or two lines on how it decides, which only
   * the full layout shows.
   */
  readonly information?: string | readonly string[] | Informer<Subject, Args>
  /** Its step in a report's first line, from the chain's words as English and its arguments as text. */
  says?(this: void, words: string, shown: readonly string[], args: readonly unknown[]): string
  /** An address to read more at. */
  readonly reference?: string
  /** Whether a promise can be its subject. By default that is misuse: an `await` is missing. */
  readonly takesPromise?: boolean
  /** Which subjects it is for. It may then share a word with another operator, which keeps all other subjects. */
  subject?(this: void, value: unknown): boolean
  /** In strict mode, it is asked about each step of another operator that has passed on one of this one's subjects. */
  readonly doubtOthers?: DoubtFinder<Readings> | undefined
  /** What a report shows in the place of the chain's subject, once this operator has been applied to it. */
  shownAs?(this: void, subject: unknown): unknown
  /** Whether `check` may return a promise. The chain must then be awaited. */
  readonly async?: boolean
  check(subject: Subject, args: Args, context: CheckContext): Verdict
}

export type Check = Definition['check']

/** What an operator does in a chain, beside checking its subject or in place of that. */
export interface Role {
  /** It asserts nothing, but prepares for the next operator: `apply`. */
  readonly prepares?: boolean
  /** An awaited chain that ends on it gives what it yields: `fulfilled`. */
  readonly givesValue?: boolean
  /** It is a word only after the operators of these names: `by` after `change`. */
  readonly follows?: readonly string[]
  /** Before a comparison, it gives the number to compare: `length` in `length.above(2)`. */
  readonly measure?: (subject: unknown, scope: Scope) => number
  /** After a measuring word, this checks the number: `above` in `length.above(2)`. */
  readonly checkMeasure?: Check
}

/** The definition of a built-in operator, which has a few members that a plugin's has not. */
export interface BuiltIn extends Definition {
  /** @internal Refuses arguments that suit no subject, so that such a condition is never built. */
  readonly validate?: ((args: readonly unknown[]) => unknown) | undefined
  /** @internal Gives the other reading of a pass, if that reading would fail. Strict mode then refuses the pass. */
  readonly doubt?: DoubtFinder | undefined
  /** @internal It compares values, always or with such arguments, and so takes the modifiers that say how. */
  readonly compares?: true | ((args: readonly unknown[]) => boolean)
  /** @internal It calls its subject, so it is never run a second time to explain or to doubt a verdict. */
  readonly callsSubject?: boolean
  /** @internal Its `check` runs at once, and may return `later(…)`. The chain must then be awaited. */
  readonly mayWait?: boolean
  /** @internal Takes the place of `check` in a negated step, for another library's matcher that has to be told. */
  readonly checkNegated?: Check
  /** @internal It is given what its subject stands for, such as a value type's content. */
  readonly unwrapsSubject?: boolean
  /** @internal */
  readonly role?: Role | undefined
}

export const OPERATOR = Symbol.for('expect-grappa.operator')

/** What {@link accessor} and {@link matcher} make, and `use` takes. */
export interface Operator extends BuiltIn {
  readonly [OPERATOR]: 'accessor' | 'matcher'
  /** @internal The function that the operator's author wrote. */
  readonly origin: object
  /** @internal Where a plugin's operator was defined. */
  readonly site?: Site | undefined
  /** @internal It is one of a whole set, so `use` leaves it out if its word is taken. */
  readonly givesWay?: boolean
  /** @internal How it compares, once modifiers have been applied to it. */
  readonly rules?: Rules
}

export function isOperator(value: unknown): value is Operator {
  return typeof value === 'object' && value !== null && OPERATOR in value
}

export function isAccessor(operator: Operator): boolean {
  return operator[OPERATOR] === 'accessor'
}
