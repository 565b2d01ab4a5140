// Finds the word that a misspelt word was probably meant to be.
import { normaliseAppearance } from './string-hints.js'

const MAX_WORD_LENGTH = 80
const MAX_CANDIDATES = 20_000

/** The Damerau-Levenshtein distance (optimal string alignment): swapping two adjacent characters counts as one edit. */
export function distance(a: string, b: string): number {
  let twoBack: number[] = []
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j)
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j]! + 1, row[j - 1]! + 1, previous[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1))
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j]!, twoBack[j - 2]! + 1)
      }
    }
    twoBack = previous
    previous = row
  }
  return previous[b.length]!
}

const comparable = (word: string): string => normaliseAppearance(word).replace(/[_-]/g, '')
const digitsOf = (word: string): string => word.replace(/\D/g, '')

/** The candidates that are nearest in spelling, if any is near enough for the word to be a typo of it. */
export function nearSpellings(word: string, candidates: Iterable<unknown>): string[] {
  if (word.length > MAX_WORD_LENGTH) return []
  const target = comparable(word)
  let allowed = target.length < 4 ? 0 : target.length < 8 ? 1 : 2
  let nearest: string[] = []
  let seen = 0
  for (const candidate of candidates) {
    if (++seen > MAX_CANDIDATES) return allowed === 0 ? nearest : []
    if (typeof candidate !== 'string' || candidate === word || candidate.length > MAX_WORD_LENGTH) continue
    const other = comparable(candidate)
    // "user17" is no misspelling of "user18".
    if (Math.abs(other.length - target.length) > allowed || digitsOf(other) !== digitsOf(target)) continue
    const edits = other === target ? 0 : distance(target, other)
    if (edits < allowed) nearest = []
    if (edits > allowed) continue
    allowed = edits
    if (!nearest.includes(candidate)) nearest.push(candidate)
  }
  return nearest
}

/** The keys that are at most one slip away from `key`. Two slips would take `minLength` for `maxLength`. */
export function typosOf(key: PropertyKey, keys: readonly PropertyKey[]): string[] {
  if (typeof key !== 'string') return []
  return nearSpellings(key, keys).filter((near) => distance(comparable(near), comparable(key)) <= 1)
}
