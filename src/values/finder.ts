import { Buckets, NONE } from './buckets.js'
import { type Comparer, hashesDecide } from './comparer.js'
import { WILD } from './hash.js'
import type { Sequence } from './sequence.js'

/** Hashing every item pays off only after a few plain scans. */
const SCANS_BEFORE_INDEXING = 4

/** Finds many values in one collection without scanning it for each, and reads an iterator only as far as needed. */
export class Finder {
  /** Comparisons made so far, for callers that must bound their work. */
  comparisons = 0
  private scans = 0
  private buckets: Buckets | undefined
  private room = 0
  private indexed = 0

  constructor(
    readonly sequence: Sequence,
    private readonly equality: Comparer,
  ) {}

  /** The position of an item equal to `sought`, or `NONE`. */
  find(sought: unknown): number {
    if (++this.scans <= SCANS_BEFORE_INDEXING) return this.scan(sought, 0)
    const buckets = this.index()
    const hash = this.equality.hasher.hash(sought)
    if (hash === WILD) return this.scan(sought, 0)
    const isEqual = (position: number): boolean => this.isEqual(position, sought)
    const position = buckets.find(hash, isEqual)
    if (position !== NONE) return position
    if (!hashesDecide(this.equality)) return this.scan(sought, 0)
    return buckets.wild.find(isEqual) ?? this.scan(sought, this.indexed)
  }

  /** Takes in what has been read since the last search. Room doubles, which keeps the total linear. */
  private index(): Buckets {
    const { items, complete } = this.sequence
    if (!this.buckets || items.length > this.room) {
      this.room = complete ? items.length : 2 * items.length
      this.buckets = new Buckets(this.room)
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

/** Groups of positions that hold equal items, each in order, and the groups in the order of their first repeat. */
export function findRepeats(items: ArrayLike<unknown>, equality: Comparer): number[][] {
  const buckets = new Buckets(items.length)
  const groups = new Map<number, number[]>()
  const firsts: number[] = []
  const hasTesters = equality.scope.testers.length > 0
  let item: unknown
  const isEqual = (position: number): boolean => equality.equals(items[position], item)
  for (let position = 0; position < items.length; position++) {
    item = items[position]
    const hash = equality.hasher.hash(item)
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
