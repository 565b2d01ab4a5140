// Searches a collection for equal items, with hashes (hash.ts) and masks (mask.ts) to avoid comparing every pair.
import { isObject } from './basics.js'
import { Buckets, NONE } from './buckets.js'
import { type Comparer, hashesDecide, WILD } from './hash.js'
import { decidingHashes, DecidingIndex, HashIndex } from './hash-index.js'
import { maskOf, NOTHING } from './mask.js'
import type { Sequence } from './sequence.js'

/** Hashing every item pays off only for repeated searches, so this many searches scan the items first. */
const SCANS_BEFORE_INDEXING = 4

/** Finds many values in one collection without a full scan for each. It reads an iterator only as far as needed. */
export class Finder {
  /** The number of comparisons so far, for callers that must limit their work. */
  comparisons = 0
  private scans = 0
  private buckets: Buckets | undefined
  private capacity = 0
  private indexed = 0
  private readonly places = new Map<unknown, number>()
  private placed = 0
  private unlikely = 0
  private deciding: DecidingIndex | undefined
  private readonly byMask = new Map<string, { searches: number; index?: HashIndex }>()

  constructor(
    readonly sequence: Sequence,
    private readonly equality: Comparer,
  ) {}

  /** The position of an item equal to `sought`, or `NONE`. */
  find(sought: unknown): number {
    const isEarly = ++this.scans <= SCANS_BEFORE_INDEXING
    const isEqual = (position: number): boolean => this.isEqual(position, sought)
    const itself = isObject(sought) ? this.placeOf(sought, isEarly) : NONE
    if (itself !== NONE && isEqual(itself)) return itself
    if (isEarly) return this.scan(sought, 0)
    const buckets = this.index()
    const { hasher } = this.equality
    const hash = hasher.hash(sought)
    const likely = hash === WILD || hasher.blindSpots > 0 ? this.findLikely(sought, isEqual) : NONE
    if (likely !== NONE) return likely
    if (hash === WILD) return this.scan(sought, 0)
    const decided = hasher.blindSpots > 0 ? this.findByHiddenState(sought, isEqual) : undefined
    if (decided !== undefined) return decided
    const position = buckets.find(hash, isEqual)
    if (position !== NONE) return position
    if (!hashesDecide(this.equality)) return this.scan(sought, 0)
    return buckets.wild.find(isEqual) ?? this.scan(sought, this.indexed)
  }

  /** The position of the identical object among the items read so far, or `NONE`. This needs no deep comparison. */
  private placeOf(sought: object, isEarly: boolean): number {
    const { items } = this.sequence
    if (isEarly) return Array.prototype.indexOf.call(items, sought)
    for (; this.placed < items.length; this.placed++) {
      const item = items[this.placed]
      if (isObject(item) && !this.places.has(item)) this.places.set(item, this.placed)
    }
    return this.places.get(sought) ?? NONE
  }

  /**
   * Searches only the items that hash like `sought` when its asymmetric matchers are left out and hidden state is
   * included. `NONE` does not prove that no item is equal.
   */
  private findLikely(sought: unknown, isEqual: (position: number) => boolean, hasher = this.equality.hasher): number {
    const mask = this.sequence.complete ? maskOf(sought, hasher) : NOTHING
    if (mask === NOTHING) return NONE
    const known = this.byMask.get(mask.id) ?? this.byMask.set(mask.id, { searches: 0 }).get(mask.id)!
    if (++known.searches <= SCANS_BEFORE_INDEXING) return NONE
    const index = (known.index ??= new HashIndex(this.sequence.items, mask, hasher))
    const hash = index.hashOf(sought)
    if (hash !== WILD) return index.buckets.find(hash, isEqual)
    return hasher === this.equality.hasher && index.hasher !== hasher
      ? this.findLikely(sought, isEqual, index.hasher)
      : NONE
  }

  /**
   * Searches by hashes that include hidden state, once several things were not where they were likely to be. Items that differ
   * only in hidden state share one visible hash, so each absent thing would be compared with all of them. It gives `undefined`
   * if it cannot decide.
   */
  private findByHiddenState(sought: unknown, isEqual: (position: number) => boolean): number | undefined {
    const { sequence, equality } = this
    const canDecide = sequence.complete && hashesDecide(equality)
    if (!canDecide || ++this.unlikely <= SCANS_BEFORE_INDEXING) return undefined
    return (this.deciding ??= new DecidingIndex(sequence.items, equality.hasher)).find(sought, isEqual)
  }

  /** Indexes the items that were read since the last search. The capacity doubles, so the total work stays linear. */
  private index(): Buckets {
    const { items, complete } = this.sequence
    if (!this.buckets || items.length > this.capacity) {
      this.capacity = complete ? items.length : 2 * items.length
      this.buckets = new Buckets(this.capacity)
      this.indexed = 0
    }
    for (let i = items.length - 1; i >= this.indexed; i--) this.buckets.add(i, this.equality.hasher.hash(items[i]))
    this.indexed = items.length
    return this.buckets
  }

  private isEqual(position: number, sought: unknown): boolean {
    this.comparisons++
    return this.equality.equals(this.sequence.items[position], sought)
  }

  private scan(sought: unknown, from: number): number {
    for (let i = from; this.sequence.reaches(i); i++) if (this.isEqual(i, sought)) return i
    return NONE
  }
}

/**
 * Groups the positions of equal items: `[a, b, b, a]` gives `[[1, 2], [0, 3]]`. The groups are in the order of their
 * first repeat, and an item that occurs once is left out.
 */
export function findRepeats(items: ArrayLike<unknown>, equality: Comparer): number[][] {
  const buckets = new Buckets(items.length)
  const groups = new Map<number, number[]>()
  const firsts: number[] = []
  const { hashes } = decidingHashes(items, equality.hasher)
  const hasTesters = equality.scope.testers.length > 0
  let item: unknown
  const isEqual = (position: number): boolean => equality.equals(items[position], item)
  for (let position = 0; position < items.length; position++) {
    item = items[position]
    const hash = hashes[position]!
    let first = hash === WILD ? NONE : buckets.find(hash, isEqual)
    if (first === NONE) first = (hasTesters || hash === WILD ? firsts : buckets.wild).find(isEqual) ?? NONE
    if (first === NONE) {
      buckets.add(position, hash)
      firsts.push(position)
    } else if (groups.has(first)) groups.get(first)!.push(position)
    else groups.set(first, [first, position])
  }
  return [...groups.values()]
}
