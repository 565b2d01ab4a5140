// Shortens two values that are too large for a report's first line to the path to their first difference, as in
// `{ …, user: { …, age: 3 } }`.
import { type Fields, ownKeys } from '../values/basics.js'
import type { Equality } from '../values/equality.js'
import { kindOf } from '../values/kind-of.js'
import { ABSENT, type PartPair, partsThatMayDiffer, showStep } from './parts.js'
import { isWhole, show, showKey } from './show.js'
import { bracketsOf, labelOf } from './diff-sides.js'
import { commonPrefixLength } from './string-hints.js'
import { around, count } from './text.js'

export type Contrast = readonly [actual: string, expected: string]

const MAX_LEVELS = 50

/**
 * Prints the two innermost values that differ. If they are long, each is cut to the text around the first difference.
 */
function leaves(actual: unknown, expected: unknown, width: number): Contrast {
  const reach = width >> 1
  if (typeof actual === 'string' && typeof expected === 'string') {
    if (Math.max(actual.length, expected.length) <= width) return [show(actual), show(expected)]
    const at = commonPrefixLength(actual, expected)
    return [around(actual, at, reach), around(expected, at, reach)]
  }
  const short: Contrast = [show(actual, width), show(expected, width)]
  if (short[0] !== short[1]) return short
  const [left, right] = [show(actual, 100_000), show(expected, 100_000)]
  const at = commonPrefixLength(left, right)
  const cut = (text: string): string =>
    `…${text.slice(Math.max(0, at - reach), at + reach)}${at + reach < text.length ? '…' : ''}`
  return left === right ? short : [cut(left), cut(right)]
}

function firstDifferent(parts: Iterable<PartPair> | undefined): PartPair | undefined {
  for (const part of parts ?? []) if (!part.same) return part
  return undefined
}

/** In two lists of one length, an item that has moved is set against the item that is in its place. */
function byPosition([actual, expected]: readonly unknown[], part: PartPair): PartPair {
  if (part.via !== 'index' || !Array.isArray(actual) || !Array.isArray(expected)) return part
  const at = part.key as number
  const isShifted = actual.length === expected.length && at in actual && at in expected
  return isShifted ? { ...part, actual: actual[at], expected: expected[at] } : part
}

/** Prints a container with more or fewer parts than the other. If it were cut, its first parts would seem to be those that differ. */
function showBySize(holder: Fields, { via, key }: PartPair, width: number): string {
  if (isWhole(holder, width)) return show(holder, width)
  if (via === 'property') return bracketsOf(holder).join(` … without ${showKey(key as PropertyKey)} `)
  return Array.isArray(holder) ? `an array of ${count(holder.length, 'item')}` : show(holder, width)
}

/** Prints one level of the path: `inner` inside the brackets of `holder`, with "…" for the holder's other parts. */
function wrap(holders: Fields[], side: number, part: PartPair, inner: string | undefined, width: number): string {
  const holder = holders[side]!
  const isOtherLength =
    Array.isArray(holder) && [part.actual, part.expected].includes(ABSENT) && holders[0]!.length !== holders[1]!.length
  if (inner === undefined || isOtherLength) return showBySize(holder, part, width)
  const [opening, closing] = bracketsOf(holder)
  const size = Array.isArray(holder) ? holder.length : kindOf(holder).shape === 'record' ? ownKeys(holder).length : 2
  const isList = closing === ']'
  const place = isList && typeof part.key === 'number' ? part.key : size - 1
  const text = [...(place > 0 ? ['…'] : []), labelOf(part) + inner, ...(place < size - 1 ? ['…'] : [])].join(', ')
  return isList ? opening + text + closing : `${opening} ${text} ${closing}`
}

/** Stands for the levels that are left out, by the last field among them: `{ … rows[0]: text }`. */
function withOuterLevels(parts: readonly PartPair[], text: string): string {
  const field = parts.findLastIndex(({ via }) => via === 'property')
  if (field === -1) return `[… ${text}]`
  const record = `{ …${field === 0 ? ',' : ''} ${parts.slice(field).map(showStep).join('').replace(/^\./, '')}: ${text} }`
  return parts[0]!.via === 'index' ? `[… ${record}]` : record
}

/** Prints both values with the innermost `levels` levels of the path, and about `width` characters of what differs. */
export function contrastOf(actual: unknown, expected: unknown, equality: Equality, levels = 4, width = 40): Contrast {
  const path: [holders: unknown[], part: PartPair][] = []
  let sides = [actual, expected]
  while (path.length < MAX_LEVELS && !kindOf(sides[0]).isMarkup) {
    const first = firstDifferent(partsThatMayDiffer(sides[0], sides[1], equality))
    if (!first) break
    const part = byPosition(sides, first)
    path.push([sides, part])
    sides = [part.actual, part.expected]
  }
  const innermost = leaves(sides[0], sides[1], width)
  const [left, right] = [0, 1].map((side) => {
    const inner = sides[side] === ABSENT ? undefined : innermost[side]
    const text = path
      .slice(-levels)
      .reduceRight((shown, [holders, part]) => wrap(holders as Fields[], side, part, shown, width), inner)
    return path.length <= levels
      ? text!
      : withOuterLevels(
          path.slice(0, -levels).map(([, part]) => part),
          text!,
        )
  })
  return [left!, right!]
}
