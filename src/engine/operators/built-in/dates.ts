import type { Next } from '../../types/chain.js'
import type { Message } from '../../types/message.js'
import type { Moment } from '../../types/subjects.js'
import { isDate, isObject } from '../../values/basics.js'
import { hasOrder } from '../../values/order.js'
import { accessor, matcher } from '../define.js'
import { MDN, refuseKind, requireString, SUBJECT } from '../operands.js'
import type { Check } from '../operator.js'
import { comparison } from './compare.js'
import { stateVerdict } from './states.js'

export const topic = 'Numbers and dates'

const ORDERING = {
  validate: ([bound]: readonly unknown[]) => requireMoment(bound, 'the bound'),
  takes: 'a Date or a Temporal value, with a value of the same class',
  information: (subject: unknown, [bound]: readonly unknown[]) =>
    isDate(subject) && Math.abs(Number(subject) - Number(bound)) < 1000
      ? 'Dates are compared to the millisecond.'
      : undefined,
}

function requireDate(value: unknown, role: string): Date {
  return isDate(value) ? value : refuseKind(role, value, 'a Date')
}

function requireMoment(value: unknown, role: string): unknown {
  return isObject(value) && hasOrder(value) ? value : requireDate(value, role)
}

function onDates(checkOf: ReturnType<typeof comparison>): Check {
  const compare = checkOf('a value')
  return (subject, [bound]) => compare(requireMoment(subject, SUBJECT), [requireMoment(bound, 'the bound')])
}

export interface BeforeCall<S, F> {
  (date: Date | (unknown extends S ? Moment : S & object), message?: Message): Next<S, F>
}

/**
 * The subject is earlier than the given Date or Temporal value.
 * @subject Moment
 * @example
 * expect(new Date('2020-01-01')).to.be.before(new Date('2021-01-01'))
 */
export const before = matcher({
  ...ORDERING,
  words: ['before'],
  check: onDates(comparison((order) => order < 0, 'earlier than', 'no earlier than')),
})

export type AfterCall<S, F> = BeforeCall<S, F>

/**
 * The subject is later than the given Date or Temporal value.
 * @subject Moment
 * @example
 * expect(new Date('2021-01-01')).to.be.after(new Date('2020-01-01'))
 */
export const after = matcher({
  ...ORDERING,
  words: ['after'],
  check: onDates(comparison((order) => order > 0, 'later than', 'no later than')),
})

/**
 * A Date that is not an Invalid Date.
 * @subject DateLike
 * @example
 * expect(new Date('2020-01-01')).to.be.a.validDate
 */
export const validDate = accessor({
  words: ['validDate'],
  takes: 'a Date',
  information: 'A Date that was made from text it could not read is invalid, and its time is NaN.',
  reference: `${MDN}/Global_Objects/Date`,
  check: (subject) =>
    stateVerdict(!Number.isNaN(requireDate(subject, SUBJECT).getTime()), subject, 'a valid Date', 'an invalid Date'),
})

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ')
const WEEKDAY = '(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?'
const MONTH = `(?<month>${MONTHS.join('|')})[a-z]*\\.?`
const DATE_FORMS = [
  '(?<year>\\d{4}|[+-]\\d{6})-(?<month>\\d\\d)-(?<day>\\d\\d)',
  '(?<year>\\d{4})/(?<month>\\d\\d?)/(?<day>\\d\\d?)',
  '(?<month>\\d\\d?)/(?<day>\\d\\d?)/(?<year>\\d{4})',
  `${WEEKDAY}(?<day>\\d\\d?) ${MONTH} (?<year>\\d{4})`,
  `${WEEKDAY}${MONTH} (?<day>\\d\\d?),? (?<year>\\d{4})`,
]

/** Why a text is not a date, if it is not. `Date.parse` alone would accept "version 1" and the 30th of February. */
function faultInDate(text: string): string | undefined {
  const parts = DATE_FORMS.map((form) => new RegExp(`^${form}(?:$|(?:T|,? )\\d)`, 'i').exec(text)?.groups).find(Boolean)
  if (!parts) return 'it does not begin with a year, a month and a day in a known form'
  const month = Number(parts.month) || MONTHS.indexOf(parts.month!.toLowerCase()) + 1
  const date = new Date(0)
  date.setUTCFullYear(Number(parts.year), month - 1, Number(parts.day))
  if (date.getUTCMonth() !== month - 1) return `there is no day ${Number(parts.day)} in month ${month} of ${parts.year}`
  return Number.isNaN(Date.parse(text)) ? 'its time cannot be read' : undefined
}

/**
 * A string that names a real day, with or without a time. It may be in ISO 8601, have the name of a month, or be
 * written as month/day/year. As in `Date.parse`, only the first three letters of a month's name are checked.
 * @subject Text
 * @example
 * expect('2024-02-29T12:00:00Z').to.be.a.dateString
 */
export const dateString = accessor({
  words: ['dateString'],
  takes: 'a string',
  information: 'Known forms: 2024-02-29, 2024/02/29, 2/29/2024, 29 Feb 2024 and February 29, 2024; a time may follow.',
  reference: `${MDN}/Global_Objects/Date/parse`,
  check(subject) {
    const fault = faultInDate(requireString(subject, SUBJECT))
    const explain = () => ({
      reasons: [fault ?? 'it names a real day'],
      obvious: fault === undefined,
      informs: fault?.endsWith('known form') ?? false,
      expected: 'a string that names a date',
      opposite: 'a string that names no date',
    })
    return { pass: fault === undefined, explain }
  },
})
