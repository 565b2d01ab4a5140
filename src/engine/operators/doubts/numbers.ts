import { count } from '../../report/text.js'
import { doubtBetween } from '../../values/doubt.js'
import type { DoubtFinder } from '../check.js'

/** `closeTo(0.3, 2)`: at most 2 away, or equal to two digits, as in the runners' `toBeCloseTo`? */
export const toleranceAsDigits: DoubtFinder = ({ subject, args: [target, delta], negated }) => {
  if (negated || typeof subject !== 'number' || typeof target !== 'number' || typeof delta !== 'number')
    return undefined
  // Only a whole tolerance that is larger than a fractional target looks like a number of digits.
  if (!Number.isInteger(delta) || Number.isInteger(target) || delta <= Math.abs(target)) return undefined
  const distance = Number(`5e-${delta + 1}`)
  if (Math.abs(subject - target) < distance) return undefined
  return doubtBetween(
    [`at most ${delta} away`, '`within(…)`, with both ends'],
    [`${count(delta, 'digit')} after the point, as in \`toBeCloseTo\``, `\`closeTo(${target}, ${distance})\``],
  )
}
