// The operators that compare by order: `below`, `above`, `least`, `most` and `within`.
import { isRoundingError, ROUNDING_FIX, showOffset } from '../../report/number-hints.js'
import { show } from '../../report/show.js'
import { listed } from '../../report/text.js'
import type { Compared } from '../../types/chain.js'
import type { Message } from '../../types/message.js'
import type { StrictWithinCall } from '../../types/strict/calls.js'
import type { IsStrict } from '../../types/strict/mode.js'
import type { Ordered as OrderedValue } from '../../types/subjects.js'
import { isDate, isNumeric, isObject } from '../../values/basics.js'
import { refuse } from '../../values/misuse.js'
import { compareInOrder } from '../../values/order.js'
import type { CheckContext, Judgement } from '../check.js'
import { matcher } from '../define.js'
import type { Facts } from '../facts.js'
import { MDN, type Orderable, refuseKind, requireOrdered, requireSameOrder, SUBJECT } from '../operands.js'
import type { BuiltIn, Check } from '../operator.js'
import { explainAbsent, haystackOf, notThere, prepareSearch } from '../search.js'

export const topic = 'Numbers and dates'

/** How a report spells out the short forms of these words. */
const IN_FULL: [RegExp, string][] = [
  [/\bgt$/, 'above'],
  [/\blt$/, 'below'],
  [/\b(at )?(gte|ge|least)$/, 'at least'],
  [/\b(at )?(lte|le|most)$/, 'at most'],
  [/\b(greater|less|lower|higher)$/, '$1 than'],
  [/ or equal$/, ' or equal to'],
]

const inFull = (words: string): string => IN_FULL.reduce((text, [short, full]) => text.replace(short, full), words)

const COMPARING = {
  aliases: ['of', 'to', 'than', 'number'],
  validate: ([bound]: readonly unknown[]) => requireOrdered(bound, 'the bound'),
  says: (words: string, [bound]: readonly string[]) => `${inFull(words)} ${bound!}`,
  takes: 'a number, a bigint or a Date, with a bound of the same kind',
  information(subject: unknown, [bound]: readonly unknown[], negated: boolean) {
    if (compareInOrder(subject, bound) !== 0) return undefined
    return negated ? '`least` and `most` include the bound.' : '`above` and `below` leave the bound out.'
  },
} as const

function requireBound(value: unknown, subject: Orderable): Orderable {
  const bound = requireOrdered(value, 'the bound')
  requireSameOrder(subject, bound)
  return bound
}

/** The distance between two long fractions is a third one to read. It tells something only if it is small. */
const areLongAndFarApart = (a: Orderable, b: Orderable): boolean =>
  typeof a === 'number' &&
  typeof b === 'number' &&
  !Number.isInteger(a - b) &&
  `${a}${b}`.length > 12 &&
  Math.abs(a - b) > 0.01 * Math.abs(b)

function relation(value: Orderable, bound: Orderable): Facts {
  const order = compareInOrder(value, bound)
  const side = order === 0 ? 'equal to' : order < 0 ? 'before' : 'after'
  const hasOffset = order !== 0 && (isNumeric(value) || isDate(value))
  const place = hasOffset ? showOffset(value, bound as Date, ` than ${show(bound)}`) : `${side} ${show(bound)}`
  return {
    reasons: [`${show(value)} is ${place}`],
    obvious: order === 0 || !hasOffset || areLongAndFarApart(value, bound),
    showsSubject: true,
    fix: isRoundingError(value, bound) ? ROUNDING_FIX : undefined,
  }
}

/**
 * Decides a comparison from `order`, which is negative if the subject comes before the bound, and zero if they are
 * equal.
 */
type Holds = (order: number) => boolean

/**
 * The `check` and `role` of an operator that may also follow a measuring word, as in `length.above(2)`. `checkOf` is
 * given the noun that reports use for the subject.
 */
export function measurable(checkOf: (noun: string) => Check, noun = 'a value'): Pick<BuiltIn, 'check' | 'role'> {
  return { check: checkOf(noun), role: { checkMeasure: checkOf('a length') } }
}

/** Builds the check of a comparison. In a report, `wording` and `opposite` go before the bound: "a value below 3". */
export function comparison(holds: Holds, wording: string, opposite: string) {
  return (noun: string) =>
    (subject: unknown, args: readonly unknown[]): Judgement => {
      const value = requireOrdered(subject, SUBJECT)
      const bound = requireBound(args[0], value)
      const explain = () => ({
        ...relation(value, bound),
        expected: `${noun} ${wording} ${show(bound)}`,
        opposite: `${noun} ${opposite} ${show(bound)}`,
      })
      return { pass: holds(compareInOrder(value, bound)), explain }
    }
}

type BoundFor<S, F> = 'measuring' extends F
  ? number
  : unknown extends S
    ? OrderedValue
    : [NonNullable<S>] extends [never]
      ? OrderedValue
      : | (Date extends S ? Date : S extends Date ? Date : S extends object ? S : never)
        | ([Exclude<S, object | null | undefined>] extends [never] ? never : number | bigint)

export interface BelowCall<S, F> {
  (bound: BoundFor<S, F>, message?: Message): Compared<S, F>
}

/**
 * The subject is less than the bound. Both are numbers or bigints, or both are Dates or Temporal values.
 * @subject Ordered
 * @example
 * expect(1).to.be.below(2)
 */
export const below = matcher({
  ...COMPARING,
  words: ['below', 'lower', 'less', 'lt', 'lessThan'],
  flat: ['toBeBelow', 'toBeLowerThan'],
  reference: `${MDN}/Operators/Less_than`,
  ...measurable(comparison((order) => order < 0, 'below', 'of at least')),
})

export type AboveCall<S, F> = BelowCall<S, F>

/**
 * The subject is greater than the bound. Both are numbers or bigints, or both are Dates or Temporal values.
 * @subject Ordered
 * @example
 * expect(2).to.be.above(1)
 */
export const above = matcher({
  ...COMPARING,
  words: ['above', 'higher', 'greater', 'gt', 'greaterThan'],
  flat: ['toBeAbove', 'toBeHigherThan'],
  reference: `${MDN}/Operators/Greater_than`,
  ...measurable(comparison((order) => order > 0, 'above', 'of at most')),
})

export type LeastCall<S, F> = BelowCall<S, F>

/**
 * Greater than or equal to the bound.
 * @subject Ordered
 * @example
 * expect(2).to.be.at.least(2)
 */
export const least = matcher({
  ...COMPARING,
  words: ['least', 'aboveOrEqual', 'higherOrEqual', 'ge', 'gte'],
  flat: ['toBeAtLeast', 'toBeAboveOrEqual', 'toBeHigherOrEqual'],
  reference: `${MDN}/Operators/Greater_than_or_equal`,
  ...measurable(comparison((order) => order >= 0, 'of at least', 'below')),
})

export type MostCall<S, F> = BelowCall<S, F>

/**
 * Less than or equal to the bound.
 * @subject Ordered
 * @example
 * expect(2).to.be.at.most(2)
 */
export const most = matcher({
  ...COMPARING,
  words: ['most', 'belowOrEqual', 'lowerOrEqual', 'le', 'lte'],
  flat: ['toBeAtMost', 'toBeBelowOrEqual', 'toBeLowerOrEqual'],
  reference: `${MDN}/Operators/Less_than_or_equal`,
  ...measurable(comparison((order) => order <= 0, 'of at most', 'above')),
})

function inRange(subject: unknown, args: readonly unknown[], noun = 'a value'): Judgement {
  const value = requireOrdered(subject, SUBJECT)
  const low = requireBound(args[0], value)
  const high = requireBound(args[1], value)
  if (compareInOrder(low, high) > 0) {
    refuse(`the bounds are reversed: ${show(low)} is above ${show(high)}`, { fix: 'Give the lower bound first.' })
  }
  const isBelow = compareInOrder(value, low) < 0
  const pass = !isBelow && compareInOrder(value, high) <= 0
  const explain = () => ({
    ...(pass
      ? { reasons: [`${show(value)} is in the range`], obvious: true, showsSubject: true }
      : relation(value, isBelow ? low : high)),
    expected: `${noun} from ${show(low)} to ${show(high)}, both included`,
    opposite: `${noun} below ${show(low)} or above ${show(high)}`,
  })
  return { pass, explain }
}

function inContainer(thing: unknown, given: unknown, noun: string, context: CheckContext): Judgement {
  const search = { asEntries: true, role: 'the only argument' }
  const [container, [subject]] = prepareSearch(given, [thing], search, context)
  const haystack = haystackOf(container, [subject], search, context)
  const pass = haystack.has(subject)
  const explain = () => ({
    reasons: pass ? [`in the container, ${haystack.explainFound(subject)}`] : explainAbsent(haystack, [subject]),
    obvious: [notThere(subject)],
    informs: !pass && Array.isArray(given) && given.length === 2,
    expected: `${noun} that is contained in ${show(container)}`,
    opposite: `${noun} that is absent from ${show(container)}`,
  })
  return { pass, explain }
}

type Range<S, F> = 'measuring' extends F
  ? number
  : [Extract<S, OrderedValue> | Extract<number | Date, S> | ([NonNullable<S>] extends [never] ? 1 : never)] extends [
        never,
      ]
    ? never
    : BoundFor<S, F>

interface UsualWithinCall<S, F> {
  (
    ...args: [low: Range<S, F>, high: Range<S, F>, message?: Message] | [container: string | object, message?: Message]
  ): Compared<S, F>
}
export type WithinCall<S, F> = IsStrict extends true ? StrictWithinCall<S, F, Range<S, F>> : UsualWithinCall<S, F>

/**
 * `within(low, high)` checks that the subject is in the range, with both ends included. `within(container)` checks that
 * the container has the subject in it.
 * @example
 * expect(5).to.be.within(1, 5)
 */
export const within = matcher({
  words: ['within', 'between'],
  says: (words, shown) =>
    `${shown.length === 2 ? words.replace(/(within|between).*/, 'between') : words} ${listed(shown)}`,
  aliases: ['to', 'numbers', 'range'],
  flat: ['toBeWithin', 'toBeBetween'],
  compares: (args) => args.length === 1,
  arity: [1, 2],
  validate: (args) =>
    args.length === 2
      ? inRange(args[0], args)
      : typeof args[0] === 'string' || isObject(args[0]) || refuseKind('the only argument', args[0], 'a container'),
  takes:
    'a number, a bigint or a Date, and pass a lower and an upper bound. Or pass one list or string that should contain the subject',
  information: (_, args) =>
    args.length === 2 ? undefined : 'One argument is a container to look in. A range takes two.',
  ...measurable(
    (noun) => (subject, args, context) =>
      args.length === 2 ? inRange(subject, args, noun) : inContainer(subject, args[0], noun, context),
  ),
})
