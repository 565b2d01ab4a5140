// Instances that stand for one primitive. A Decimal keeps its sign and digits in fields, but stands for one number, so
// a modifier such as `approximately` must apply to that number and not to the fields.
import { isReference } from './basics.js'
import { FORMS, surveyOf } from './hidden/class-survey.js'
import { isData, runReader } from './hidden/run-reader.js'
import { isClose, type Rules } from './rules.js'

const NUMBER = /(-?\d+(?:\.\d+)?(?:e[+-]?\d+)?)/i

export const readsAsNumber = (text: string): boolean => /^-?\d[\d.e+-]*$/i.test(text)

/** Whether the value's class defines a form: `toJSON`, `Symbol.toPrimitive`, `valueOf` or `toString`. */
export function hasForm(value: object): boolean {
  return surveyOf(value).publicReaders.some(({ role }) => role === 'form')
}

/**
 * The primitive that an instance stands for, if any. `toString` often gives only a label, so its result counts only if
 * it looks like a number.
 */
export function singleValueOf(value: object): unknown {
  const { publicReaders } = surveyOf(value)
  for (const key of new Set(['valueOf', ...FORMS])) {
    const reader = publicReaders.find((one) => one.key === key && one.role === 'form')
    const form = reader && runReader(value, reader)
    if (form === undefined || form === null || isReference(form) || !isData(form)) continue
    if (key !== 'toString' || readsAsNumber(String(form))) return form
  }
  return undefined
}

/**
 * Whether two instances stand for the same primitive under the rules. It is also true if either stands for none. A
 * tolerance applies to the numbers inside a text too, as in "1.50 EUR".
 */
export function standForTheSame(a: object, b: object, { tolerance, normalise = (form) => form }: Rules): boolean {
  const [left, right] = [singleValueOf(a), singleValueOf(b)]
  if (left === undefined || right === undefined || Object.is(normalise(left), normalise(right))) return true
  if (tolerance === undefined) return false
  const [first, second] = [left, right].map((form) => String(form).split(NUMBER)) as [string[], string[]]
  const agrees = (piece: string, at: number): boolean =>
    at % 2 === 1 ? isClose(Number(piece), Number(second[at]), tolerance) : normalise(piece) === normalise(second[at])
  return first.length === second.length && first.every(agrees)
}
