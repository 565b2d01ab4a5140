// Two values that are too large for the first line of a report, cut down to the way to their first difference.
import { type Fields, ownKeys } from '../values/basics.js'
import type { Equality } from '../values/equality.js'
import { kindOf } from '../values/kind-of.js'
import { ABSENT, type PartPair, partsThatMayDiffer } from './parts.js'
import { show } from './show.js'
import { bracketsOf, labelOf } from './diff-sides.js'
import { commonPrefixLength } from './string-hints.js'
import { around } from './text.js'

export type Contrast = readonly [actual: string, expected: string]

const LEAF_WIDTH = 40
const LEVELS_SHOWN = 4
const MAX_LEVELS = 50

function leaves(actual: unknown, expected: unknown): Contrast {
  if (typeof actual === 'string' && typeof expected === 'string') {
    const at = commonPrefixLength(actual, expected)
    return [around(actual, at), around(expected, at)]
  }
  const short: Contrast = [show(actual, LEAF_WIDTH), show(expected, LEAF_WIDTH)]
  if (short[0] !== short[1]) return short
  const [left, right] = [show(actual, 100_000), show(expected, 100_000)]
  const at = commonPrefixLength(left, right)
  const cut = (text: string): string =>
    `…${text.slice(Math.max(0, at - 20), at + 20)}${at + 20 < text.length ? '…' : ''}`
  return left === right ? short : [cut(left), cut(right)]
}

function firstDifferent(parts: Iterable<PartPair> | undefined): PartPair | undefined {
  for (const part of parts ?? []) if (!part.same) return part
  return undefined
}

function wrap(holder: Fields, part: PartPair, inner: string | undefined): string {
  const [opening, closing] = bracketsOf(holder)
  const size = Array.isArray(holder) ? holder.length : kindOf(holder).shape === 'record' ? ownKeys(holder).length : 2
  const label = part.via === 'index' && part.key !== 0 ? `${String(part.key)}: ` : labelOf(part)
  const pieces = [
    ...(size > (inner === undefined ? 0 : 1) ? ['…'] : []),
    ...(inner === undefined ? [] : [label + inner]),
  ]
  const text = (part.key === 0 ? pieces.reverse() : pieces).join(', ')
  return closing === ']' || text === '' ? opening + text + closing : `${opening} ${text} ${closing}`
}

export function contrastOf(actual: unknown, expected: unknown, equality: Equality): Contrast {
  const way: [holders: unknown[], part: PartPair][] = []
  let sides = [actual, expected]
  while (way.length < MAX_LEVELS && !kindOf(sides[0]).isMarkup) {
    const part = firstDifferent(partsThatMayDiffer(sides[0], sides[1], equality))
    if (!part) break
    way.push([sides, part])
    sides = [part.actual, part.expected]
  }
  const innermost = leaves(sides[0], sides[1])
  const [left, right] = [0, 1].map((side) => {
    const inner = sides[side] === ABSENT ? undefined : innermost[side]
    const text = way
      .slice(-LEVELS_SHOWN)
      .reduceRight((shown, [holders, part]) => wrap(holders[side] as Fields, part, shown), inner)
    return way.length > LEVELS_SHOWN ? `… ${text!}` : text!
  })
  return [left!, right!]
}
