// Finds the item of a collection that most resembles a value which was not found, so that a report can point to it.
import { isAsymmetric, objectContainingFields } from '../values/asymmetric.js'
import type { Equality } from '../values/equality.js'
import { type Fields, isDate, isError, isNumeric, isObject, isReference, ownKeys } from '../values/basics.js'
import { isClass } from '../values/classes.js'
import { kindOf } from '../values/kind-of.js'
import { hasEnumerable } from '../values/reflection.js'
import { isRoundingError } from './number-hints.js'
import { show } from './show.js'
import { nearSpellings } from './spelling.js'
import { commonPrefixLength, commonSuffixLength } from './string-hints.js'

/** The most values that are compared in one search for the nearest item. */
const MAX_COMPARISONS = 200_000
const MAX_NESTING = 6
const MAX_WIDTH = 200
/** An item must score more than this, out of 1, to count as near. */
const MIN_SCORE = 0.4
/** The most that a string can score for being like another, where an equal one scores 1. */
const TEXT_CREDIT = 0.75
/** How many surplus fields weigh as much as one field that was sought. */
const SURPLUS_PER_FIELD = 10

/**
 * Whether two unequal values look the same to a reader: `"1"`, `1` and `1n`; `0` and `-0`; floats that differ by a
 * rounding error; a Date or a class and its text; or symbols or functions of one name.
 */
export function looksAlike(a: unknown, b: unknown): boolean {
  if (isNumeric(a) && isNumeric(b)) return a == b || isRoundingError(a, b)
  if (typeof a === 'symbol' && typeof b === 'symbol') return a.description === b.description
  if (typeof a === 'function' && typeof b === 'function')
    return a.name !== '' && show(a) === show(b) && show(a) !== '[Mock]'
  if (typeof a === typeof b || (typeof a !== 'string' && typeof b !== 'string')) return false
  const [text, other] = typeof a === 'string' ? [a, b] : [b as string, a]
  return isReference(other) ? (isDate(other) || isClass(other)) && text === show(other) : text === String(other)
}

function isComposite(value: unknown): value is Fields {
  if (!isObject(value) || isAsymmetric(value)) return false
  const { shape, hasFields } = kindOf(value)
  return Array.isArray(value) ? value.length <= MAX_WIDTH : shape === 'record' && hasFields === true && !isError(value)
}

const MAX_TEXT_LENGTH = 2000
const MIN_TEXT_LENGTH = 8
const MIN_TEXT_SHARE = 0.6

/** Scores two unequal strings from 0 to 1: high if only spaces or letter case differ, and else by how much their ends share. */
function likenessOfTexts(a: unknown, b: unknown): number {
  if (typeof a !== 'string' || typeof b !== 'string') return 0
  const length = Math.max(a.length, b.length)
  const plain = (text: string): string => text.replace(/\s/g, '').toLowerCase()
  if (length <= MAX_TEXT_LENGTH && plain(a) === plain(b)) return 0.99
  const share = Math.min(commonPrefixLength(a, b) + commonSuffixLength(a, b), a.length, b.length) / length
  return length >= MIN_TEXT_LENGTH && share >= MIN_TEXT_SHARE ? 0.98 * share : 0
}

class Resemblance {
  comparisons = 0

  constructor(private readonly equality: Equality) {}

  /**
   * Scores an item from 0 (nothing in common) to 1, by the share of fields that agree. A nested object that partly
   * agrees earns partial credit.
   */
  of(item: unknown, sought: unknown, depth = 0): number {
    this.comparisons++
    const verdict = this.equality.scope.testers.length > 0 ? this.equality.askTesters(item, sought) : undefined
    if (verdict === true) return 1
    const partial = objectContainingFields(sought)
    const shape = partial ?? sought
    if (depth > MAX_NESTING || this.comparisons > MAX_COMPARISONS || !isComposite(item) || !isComposite(shape)) {
      return this.equality.equals(item, sought) ? 1 : TEXT_CREDIT * likenessOfTexts(item, sought)
    }
    if (Array.isArray(item) !== Array.isArray(shape)) return 0
    const keys = ownKeys(shape)
    let shared = 0
    let score = 0
    for (const key of keys) {
      if (!hasEnumerable(item, key)) continue
      shared++
      score += this.of(item[key], shape[key], depth + 1)
    }
    const surplus = partial ? 0 : ownKeys(item).length - shared
    // Surplus fields weigh little, because a common mistake is to list only some of an item's fields.
    return keys.length + surplus === 0
      ? Number(this.equality.equals(item, sought))
      : score / (keys.length + surplus / SURPLUS_PER_FIELD)
  }
}

function nearestScalar(items: ArrayLike<unknown>, sought: unknown): number | undefined {
  const candidates = Array.prototype.slice.call(items, 0, MAX_COMPARISONS / 10) as unknown[]
  const similarAt = candidates.findIndex((item) => looksAlike(item, sought))
  if (similarAt !== -1) return similarAt
  if (typeof sought !== 'string' || candidates.length < items.length) return undefined
  const spellings = nearSpellings(sought, candidates)
  return spellings.length === 1 ? candidates.indexOf(spellings[0]) : undefined
}

/** The position of the nearest item. It is undefined if no item is near, or if two unequal items tie. */
export function nearestItem(items: ArrayLike<unknown>, sought: unknown, equality: Equality): number | undefined {
  if (!isComposite(objectContainingFields(sought) ?? sought)) {
    const position = nearestScalar(items, sought)
    if (position !== undefined || typeof sought !== 'string') return position
  }
  const resemblance = new Resemblance(equality)
  let nearest: number | undefined
  let best = MIN_SCORE
  let tied = false
  for (let position = 0; position < items.length; position++) {
    if (resemblance.comparisons > MAX_COMPARISONS) return undefined
    const score = resemblance.of(items[position], sought)
    if (score > best) [nearest, best, tied] = [position, score, false]
    else if (score === best && nearest !== undefined) tied ||= !equality.equals(items[nearest], items[position])
  }
  return tied ? undefined : nearest
}
