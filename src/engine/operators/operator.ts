// An operator is one check, such as `equal` or `empty`, with the words that name it in a chain. An accessor is an
// operator that asserts when it is read, and a matcher is one that asserts when it is called.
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

/**
 * Declared as a method so that its parameters are bivariant: a definition for a narrower subject is still a
 * `Definition`.
 */
type Informer<Subject, Args> = { line(subject: Subject, args: Args, negated: boolean): string | undefined }['line']

/** The long form of an operator. */
export interface Definition<Subject = unknown, Args extends readonly unknown[] = readonly unknown[]> {
  /** The operator's words in a chain, in camelCase. The first word is its name. */
  readonly words: readonly string[]
  /** Words that may come between the operator's word and its call, such as `of` in `length.of(3)`. */
  readonly aliases?: readonly string[]
  /** The operator's names as a flat matcher, such as `toBeAbove`. */
  readonly flat?: readonly string[]
  /** The number of arguments: exact, or a minimum and a maximum. The default is one, and none for an accessor. */
  readonly arity?: number | readonly [least: number, most: number]
  /** The subject and arguments that the operator is for. It finishes the sentence "Use it on …" under `How to fix`. */
  readonly takes?: string
  /**
   * Background for a report. A function returns a line that explains this particular failure, or `undefined`. Fixed
   * text says in one or two lines how the operator decides, and only the full layout shows it.
   */
  readonly information?: string | readonly string[] | Informer<Subject, Args>
  /**
   * Words the step for a report's first line. `words` is the chain's words as English, and `shown` the printed
   * arguments.
   */
  says?(this: void, words: string, shown: readonly string[], args: readonly unknown[]): string
  /** The URL of further documentation. */
  readonly reference?: string
  /** Whether the subject may be a promise. By default a promise is misuse, as an `await` is probably missing. */
  readonly takesPromise?: boolean
  /**
   * Limits the operator to certain subjects. It may then share a word with another operator, which gets all other
   * subjects.
   */
  subject?(this: void, value: unknown): boolean
  /** Strict mode calls this finder when a step of another operator passes on a subject that this operator is for. */
  readonly doubtOthers?: DoubtFinder<Readings> | undefined
  /** What a report shows in place of the chain's subject, once this operator has been applied to that subject. */
  shownAs?(this: void, subject: unknown): unknown
  /** Whether `check` may return a promise. The chain must then be awaited. */
  readonly async?: boolean
  check(subject: Subject, args: Args, context: CheckContext): Verdict
}

export type Check = Definition['check']

/** What an operator does in a chain, besides checking its subject or instead of checking it. */
export interface Role {
  /** The operator asserts nothing, but prepares for the next one: `apply`. */
  readonly prepares?: boolean
  /** An awaited chain that ends on the operator resolves to the yielded value: `fulfilled`. */
  readonly givesValue?: boolean
  /** The operator's word is valid only after the operators with these names: `by` after `change`. */
  readonly follows?: readonly string[]
  /** Before a comparison, this gives the number to compare: `length` in `length.above(2)`. */
  readonly measure?: (subject: unknown, scope: Scope) => number
  /** After a measuring word, this checks the number: `above` in `length.above(2)`. */
  readonly checkMeasure?: Check
}

/** The definition of a built-in operator, which may have a few members that a plugin's definition may not. */
export interface BuiltIn extends Definition {
  /** @internal Refuses arguments that are wrong for every subject, so that a condition with them is never built. */
  readonly validate?: ((args: readonly unknown[]) => unknown) | undefined
  /**
   * @internal Each finder looks for another reading of a passed step, under which the step would fail. Strict mode then
   * refuses the pass. The list is made on demand, so that the finders are not loaded without strict mode.
   */
  readonly doubts?: (() => readonly DoubtFinder[]) | undefined
  /** @internal Whether the `doubts` have nothing to say on this subject. Asking them would add a fifth to a quick chain. */
  readonly isBeyondDoubt?: (subject: unknown) => boolean
  /**
   * @internal Whether the operator compares values, and so takes modifiers such as `ignoringCase`. A function decides
   * from the arguments.
   */
  readonly compares?: true | ((args: readonly unknown[]) => boolean)
  /** @internal The operator calls its subject, so it is never run a second time to explain or to doubt a verdict. */
  readonly callsSubject?: boolean
  /** @internal `check` starts synchronously, but may return `later(…)`. The chain must then be awaited. */
  readonly mayWait?: boolean
  /** @internal Replaces `check` in a negated step, for another library's matcher that must know it is negated. */
  readonly checkNegated?: Check
  /** @internal `check` is given the content of a wrapper, such as a value type, instead of the wrapper itself. */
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
  /** @internal The operator comes from a set given to `fromMatchers`, so `use` leaves it out if its word is taken. */
  readonly givesWay?: boolean
  /** @internal The comparison rules that modifiers have set. */
  readonly rules?: Rules
  /** @internal Whether `strictly` has fixed how the operator compares, so that no other reading is tried. */
  readonly hasOneReading?: boolean
}

export function isOperator(value: unknown): value is Operator {
  return typeof value === 'object' && value !== null && OPERATOR in value
}

export function isAccessor(operator: Operator): boolean {
  return operator[OPERATOR] === 'accessor'
}
