// Describes the distance between two numbers or two Dates, and recognises floating-point rounding errors.
import { isNumeric } from '../values/basics.js'

export const ROUNDING_FIX =
  'Allow for float rounding: closeTo(expected, 1e-9) for one number, approximately(1e-9).equal(…) for nested ones.'

const UNITS: [string, number][] = [
  ['d', 86_400_000],
  ['h', 3_600_000],
  ['min', 60_000],
  ['s', 1000],
  ['ms', 1],
]

export function showDuration(milliseconds: number): string {
  let rest = Math.abs(milliseconds)
  const parts = UNITS.flatMap(([unit, size]) => {
    const amount = Math.floor(rest / size)
    rest %= size
    return amount > 0 ? [`${amount} ${unit}`] : []
  })
  return parts.join(' ') || '0 ms'
}

/** Prints the distance between two numbers, without the rounding noise that the subtraction adds. */
export function showGap(a: number | bigint, b: number | bigint): string {
  const whole = (value: number | bigint): boolean => typeof value === 'bigint' || Number.isSafeInteger(value)
  if (whole(a) && whole(b)) return String(BigInt(a) - BigInt(b)).replace('-', '')
  const gap = Math.abs(Number(a) - Number(b))
  if (!Number.isFinite(gap) || gap === 0) return String(gap)
  const noise = Math.log10(Math.max(Math.abs(Number(a)), Math.abs(Number(b))) / gap)
  return String(Number(gap.toPrecision(Math.max(3, Math.min(12, Math.floor(14 - noise))))))
}

export function isRoundingError(a: unknown, b: unknown): boolean {
  if (typeof a !== 'number' || typeof b !== 'number' || a === b) return false
  if (!Number.isFinite(a - b) || (Number.isInteger(a) && Number.isInteger(b))) return false
  const scale = a === 0 || b === 0 ? 1 : Math.max(Math.abs(a), Math.abs(b))
  return Math.abs(a - b) <= 16 * Number.EPSILON * scale
}

/**
 * Says how `actual` relates to `expected`: "3 more" or "2 s earlier", followed by the text `than`. Both values must be
 * numbers, or both valid Dates.
 */
export function showOffset(actual: number | bigint | Date, expected: number | bigint | Date, than = ''): string {
  if (!isNumeric(actual) || !isNumeric(expected)) {
    const gap = Number(actual) - Number(expected)
    return `${showDuration(gap)} ${gap > 0 ? 'later' : 'earlier'}${than}`
  }
  // Beside zero there is no scale, so a tiny number may be a true one, such as a physical constant. Between large numbers,
  // such as time stamps, a gap that is small for their size may be a true one too.
  const isSure = actual !== 0 && expected !== 0 && Math.abs(Number(actual) - Number(expected)) < 1e-9
  const verb = isSure ? 'is' : 'may be'
  const rounding = isRoundingError(actual, expected) ? `, which ${verb} float rounding` : ''
  return `${showGap(actual, expected)} ${actual > expected ? 'more' : 'less'}${than}${rounding}`
}
