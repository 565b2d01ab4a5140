import { showDuration, showGap, showOffset } from '../../report/number-hints.js'
import { show } from '../../report/show.js'
import type { Compared } from '../../types/chain.js'
import type { Message } from '../../types/message.js'
import { isDate } from '../../values/basics.js'
import { isClose } from '../../values/rules.js'
import type { Judgement } from '../check.js'
import { accessor, matcher } from '../define.js'
import { toleranceAsDigits } from '../doubts/numbers.js'
import { MDN, refuseKind, requireNumeric, requireOrdered, requireTolerance, SUBJECT } from '../operands.js'
import { measurable } from './compare.js'
import { stateVerdict } from './states.js'

export const topic = 'Numbers and dates'

const takes = 'a number or a bigint'

const noteOnZero = (subject: unknown): string | undefined =>
  subject == 0 ? 'Zero is neither positive nor negative.' : undefined
const noteOnFractions = (subject: unknown): string | undefined =>
  Number.isInteger(Number(subject)) ? undefined : 'A fraction is neither even nor odd.'

function numberCheck(holds: (value: number | bigint) => boolean, expected: string, opposite: string) {
  return (subject: unknown): Judgement =>
    stateVerdict(holds(requireNumeric(subject, SUBJECT)), subject, expected, opposite)
}

/** Like `numberCheck`, but NaN is misuse: `not.be.positive` must not pass on NaN. */
function orderedCheck(holds: (value: number | bigint) => boolean, expected: string, opposite: string) {
  return numberCheck((value) => holds(requireOrdered(value, SUBJECT) as number | bigint), expected, opposite)
}

const remainder = (value: number | bigint): number =>
  Math.abs(typeof value === 'bigint' ? Number(value % 2n) : value % 2)

/**
 * The number `NaN`.
 * @subject Numeric
 * @example
 * expect(Number('x')).to.be.NaN
 */
export const notANumber = accessor({
  words: ['NaN'],
  takes,
  reference: `${MDN}/Global_Objects/Number/isNaN`,
  check: numberCheck(Number.isNaN, 'NaN', 'any number but NaN'),
})

/**
 * Neither infinite nor `NaN`.
 * @subject Numeric
 * @example
 * expect(1.5).to.be.finite
 */
export const finite = accessor({
  words: ['finite'],
  takes,
  reference: `${MDN}/Global_Objects/Number/isFinite`,
  check: numberCheck(
    (value) => typeof value === 'bigint' || Number.isFinite(value),
    'a finite number',
    'an infinity or NaN',
  ),
})

/**
 * A whole number or a bigint.
 * @subject Numeric
 * @example
 * expect(3).to.be.an.integer
 */
export const integer = accessor({
  words: ['integer'],
  takes,
  reference: `${MDN}/Global_Objects/Number/isInteger`,
  check: numberCheck(
    (value) => typeof value === 'bigint' || Number.isInteger(value),
    'a whole number',
    'a fraction, an infinity or NaN',
  ),
})

/**
 * A whole number that a `number` holds exactly.
 * @subject Numeric
 * @example
 * expect(2 ** 53 - 1).to.be.a.safeInteger
 */
export const safeInteger = accessor({
  words: ['safeInteger'],
  takes,
  information: 'Safe integers lie between -(2 ** 53 - 1) and 2 ** 53 - 1.',
  reference: `${MDN}/Global_Objects/Number/isSafeInteger`,
  check: numberCheck(
    (value) => Number.isSafeInteger(Number(value)),
    'a safe integer',
    'a number outside the safe integers',
  ),
})

/**
 * Above zero.
 * @subject Numeric
 * @example
 * expect(0.1).to.be.positive
 */
export const positive = accessor({
  words: ['positive'],
  takes,
  information: noteOnZero,
  check: orderedCheck((value) => value > 0, 'a number above zero', 'zero or less'),
})

/**
 * Below zero.
 * @subject Numeric
 * @example
 * expect(-1).to.be.negative
 */
export const negative = accessor({
  words: ['negative'],
  takes,
  information: noteOnZero,
  check: orderedCheck((value) => value < 0, 'a number below zero', 'zero or more'),
})

/**
 * A whole number that 2 divides.
 * @subject Numeric
 * @example
 * expect(4).to.be.even
 */
export const even = accessor({
  words: ['even'],
  takes,
  information: noteOnFractions,
  check: orderedCheck((value) => remainder(value) === 0, 'an even number', 'an odd number or a fraction'),
})

/**
 * A whole number that 2 does not divide.
 * @subject Numeric
 * @example
 * expect(-3).to.be.odd
 */
export const odd = accessor({
  words: ['odd'],
  takes,
  information: noteOnFractions,
  check: orderedCheck((value) => remainder(value) === 1, 'an odd number', 'an even number or a fraction'),
})

function requireFloat(value: unknown, role: string): number {
  if (typeof value !== 'number') refuseKind(role, value, 'a number')
  return requireOrdered(value, role) as number
}

function closeInTime(subject: Date, [target, given]: readonly unknown[]): Judgement {
  if (!isDate(target)) refuseKind('the target', target, 'a Date')
  const gap = Math.abs(Number(requireOrdered(subject, SUBJECT)) - Number(requireOrdered(target, 'the target')))
  const delta = requireTolerance(given)
  const explain = () => ({
    reasons: [gap === 0 ? 'it is the same time' : `it is ${showOffset(subject, target)} than ${show(target)}`],
    expected: `a Date at most ${showDuration(delta)} away from ${show(target)}`,
    opposite: `a Date more than ${showDuration(delta)} away from ${show(target)}`,
  })
  return { pass: gap <= delta, explain }
}

function closeInValue(subject: unknown, args: readonly unknown[], noun: string): Judgement {
  const value = requireFloat(subject, SUBJECT)
  const target = requireFloat(args[0], 'the target')
  const delta = requireTolerance(args[1])
  const explain = () => ({
    reasons: [`${show(value)} is ${value === target ? 0 : showGap(value, target)} away from ${show(target)}`],
    showsSubject: true,
    informs: delta >= 1 && delta <= 15 && Math.abs(value - target) <= delta,
    expected: `${noun} at most ${delta} away from ${show(target)}`,
    opposite: `${noun} more than ${delta} away from ${show(target)}`,
  })
  return { pass: isClose(value, target, delta), explain }
}

export interface CloseToCall<S, F> {
  (
    target: 'measuring' extends F
      ? number
      : unknown extends S
        ? number | Date
        : [S] extends [number | bigint]
          ? number
          : [S] extends [Date]
            ? Date
            : number | Date,
    delta: number,
    message?: Message,
  ): Compared<S, F>
}

/**
 * `closeTo(target, distance)` checks that the subject is at most that far from the target. For Dates, the distance is
 * in milliseconds.
 * @subject Measurable
 * @example
 * expect(0.1 + 0.2).to.be.closeTo(0.3, 1e-9)
 */
export const closeTo = matcher({
  words: ['closeTo'],
  doubts: () => [toleranceAsDigits],
  says: (words, [target, delta], [given]) =>
    `${words.replace(/close to$/, 'within')} ${isDate(given) ? showDuration(Number(delta)) : delta!} of ${target!}`,
  validate: ([target, delta]) => [requireOrdered(target, 'the target'), requireTolerance(delta)],
  arity: 2,
  takes: 'a number or a Date, with a target and the largest distance that is allowed',
  information: (subject, [, delta]) =>
    typeof subject === 'number' && Number.isInteger(delta)
      ? 'The second argument is a distance, not a number of digits.'
      : undefined,
  ...measurable(
    (noun) => (subject, args) => (isDate(subject) ? closeInTime(subject, args) : closeInValue(subject, args, noun)),
    'a number',
  ),
})
