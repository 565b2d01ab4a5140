// Matches the items of two collections one to one, for comparisons that ignore order. "Found" items are the subject's,
// and "wanted" items are the expected ones.
import { isObject } from './basics.js'
import { Buckets, NONE } from './buckets.js'
import { type Comparer, type Hasher, hashesDecide, WILD } from './hash.js'
import { HashIndex } from './hash-index.js'
import { IdentityHasher } from './hidden/hashers.js'
import { EVERYTHING, type HashMask, maskOf, NOTHING } from './mask.js'

export interface Pairing {
  /** The positions of wanted items that have no partner. It is empty only if every wanted item has one. */
  readonly missing: number[]
  /** The positions of found items that have no partner. It is empty if `complete` is false. */
  readonly extra: number[]
  /** False if the search stopped early, in which case `missing` may not list every missing item. */
  readonly complete: boolean
}

/** How many comparisons are spent on finding more missing items for the report, once the first is known. */
const REPORT_EFFORT = 200_000
/** A comparison through getters or iterators costs about as much as this many comparisons of plain values. */
const COST_OF_HIDDEN_STATE = 20

/**
 * If many items share a hash but few are equal, each item would be compared with every other. So the pass by hash gives
 * up on an item after this many tries, and leaves it to the exhaustive search.
 */
const FEW_TRIES = 16
/** Building an index costs about as much as this many searches without an index. */
const ITEMS_WORTH_AN_INDEX = 4

/**
 * Pairs equal items one to one, in any order.
 *
 * First, an object that is on both sides is paired with itself. Next, equal items with the same hash are paired, which
 * is all that plain values need; an item that contains matchers is hashed by its other parts. Equality with asymmetric
 * matchers, custom testers or a tolerance is not transitive, so an early choice can block a later item. Each item that
 * is left over therefore looks for an augmenting path, which yields a maximum matching.
 */
export function pairUp(
  found: ArrayLike<unknown>,
  wanted: ArrayLike<unknown>,
  equality: Comparer,
  effort = REPORT_EFFORT,
): Pairing {
  return new BipartiteMatcher(found, wanted, equality).run(effort)
}

function sumOfNumbers(value: unknown, depth = 0): number {
  if (typeof value === 'number') return Number.isFinite(value) ? value : 0
  if (!isObject(value) || depth > 2) return 0
  // Each key has its own weight. Otherwise `{ x: 1, y: -1 }` and `{ x: 2, y: -2 }` would have the same sum.
  const weightOf = (key: string): number =>
    Array.isArray(value) ? 1 : Math.sqrt(key.length + (key.charCodeAt(0) || 0))
  return Object.entries(value).reduce((sum, [key, part]) => sum + weightOf(key) * sumOfNumbers(part, depth + 1), 0)
}

/**
 * Sorts positions by the sum of the numbers in each item. Under a tolerance, all numbers have the same hash; with both
 * sides sorted, most items still match their first candidate.
 */
function orderBySize(positions: readonly number[], items: ArrayLike<unknown>): number[] {
  const sizes = new Map(positions.map((position) => [position, sumOfNumbers(items[position])]))
  return [...positions].sort((a, b) => sizes.get(a)! - sizes.get(b)!)
}

function unpaired(partners: Int32Array): number[] {
  const positions: number[] = []
  for (let i = 0; i < partners.length; i++) if (partners[i] === NONE) positions.push(i)
  return positions
}

class BipartiteMatcher {
  private readonly partnerOfFound: Int32Array
  private readonly partnerOfWanted: Int32Array
  /** The hash of each found item, or `WILD` if it has not been computed. */
  private readonly foundHashes: Int32Array
  private readonly wantedHashes: Int32Array
  private comparisons = 0

  constructor(
    private readonly found: ArrayLike<unknown>,
    private readonly wanted: ArrayLike<unknown>,
    private readonly equality: Comparer,
  ) {
    this.partnerOfFound = new Int32Array(found.length).fill(NONE)
    this.partnerOfWanted = new Int32Array(wanted.length).fill(NONE)
    this.foundHashes = new Int32Array(found.length).fill(WILD)
    this.wantedHashes = new Int32Array(wanted.length).fill(WILD)
  }

  run(effort: number): Pairing {
    this.pairIdentical()
    const isSettled = this.pairByHash()
    const leftOver = unpaired(this.partnerOfWanted)
    if (isSettled || leftOver.length === 0) return { missing: leftOver, extra: this.free(), complete: true }

    const missing: number[] = []
    const free = this.free().reverse()
    // Items that a failed search reached are dead ends for the next search too, until the pairing changes.
    const reachedFrom = new Map<number, number>()
    for (const position of leftOver) {
      if (missing.length > 0 && this.comparisons >= effort) return { missing, extra: [], complete: false }
      if (this.takeFree(position, free)) continue
      if (this.augment(position, reachedFrom)) reachedFrom.clear()
      else if (missing.push(position) === 1) this.comparisons = 0
    }
    return { missing, extra: this.free(), complete: true }
  }

  private pairIdentical(): void {
    const { found, wanted } = this
    const firsts = new Map<unknown, number>()
    const nextSame = new Int32Array(found.length)
    for (let at = found.length - 1; at >= 0; at--) {
      if (!isObject(found[at])) continue
      nextSame[at] = firsts.get(found[at]) ?? NONE
      firsts.set(found[at], at)
    }
    for (let position = 0; position < wanted.length && firsts.size > 0; position++) {
      const item = wanted[position]
      const at = firsts.get(item) ?? NONE
      // A custom tester may call an object unequal to itself.
      if (at === NONE || !this.equality.equals(item, item)) continue
      firsts.set(item, nextSame[at]!)
      this.join(at, position)
    }
  }

  /** Pairs equal items that have the same hash. Returns true if no further pair is possible. */
  private pairByHash(): boolean {
    const { found, wanted, equality, foundHashes, wantedHashes } = this
    const { hasher, rules } = equality
    const seeking = this.inOrder(unpaired(this.partnerOfWanted), wanted)
    if (seeking.length === 0) return true
    const free = this.inOrder(this.free(), found)
    for (const at of free) foundHashes[at] = hasher.hash(found[at])
    for (const at of seeking) wantedHashes[at] = hasher.hash(wanted[at])
    if (hasher.blindSpots > 0) {
      this.pairThrough(EVERYTHING, seeking, new IdentityHasher(equality), 0)
      this.pairThrough(EVERYTHING, seeking, hasher, 2)
      return false
    }
    const buckets = new Buckets(free.length)
    for (let at = free.length - 1; at >= 0; at--) buckets.add(at, foundHashes[free[at]!]!)
    const wild = this.takeFrom(buckets, free, seeking, (position) => wantedHashes[position]!)
    this.pairByMask(wild, hasher, 0)
    if (!this.partnerOfWanted.includes(NONE)) return true
    // Items that were paired by identity have not been hashed yet, and may contain matchers too.
    for (let at = 0; at < found.length; at++) if (foundHashes[at] === WILD) foundHashes[at] = hasher.hash(found[at])
    return !hasher.sawWild && hasher.blindSpots === 0 && hashesDecide(equality) && rules.tolerance === undefined
  }

  private inOrder(positions: number[], items: ArrayLike<unknown>): number[] {
    return this.equality.rules.tolerance === undefined ? positions : orderBySize(positions, items)
  }

  /** Pairs wanted items with equal free items of the same hash. Returns the wanted positions whose hash is `WILD`. */
  private takeFrom(buckets: Buckets, free: number[], seeking: number[], hashOf: (at: number) => number): number[] {
    const { found, wanted, equality } = this
    const wild: number[] = []
    let tries = equality.rules.tolerance === undefined ? Infinity : FEW_TRIES
    let item: unknown
    const isEqual = (at: number): boolean => equality.equals(found[free[at]!], item)
    for (const position of seeking) {
      if (this.partnerOfWanted[position] !== NONE) continue
      item = wanted[position]
      const hash = hashOf(position)
      const at = hash === WILD ? NONE : buckets.take(hash, isEqual, tries)
      if (at !== NONE) this.join(free[at]!, position)
      else if (hash === WILD) wild.push(position)
      else if (equality.hasher.sawWild || equality.hasher.blindSpots > 0) tries = FEW_TRIES
    }
    return wild
  }

  /**
   * Pairs items by their hash through one mask. Hashing hidden state may uncover more matchers, behind getters, which
   * need masks of their own. `rounds` limits how often that is repeated.
   */
  private pairThrough(mask: HashMask, seeking: number[], hasher: Hasher, rounds: number): void {
    if (seeking.every((position) => this.partnerOfWanted[position] !== NONE)) return
    const free = this.inOrder(this.free(), this.found)
    const items = free.map((at) => this.found[at])
    const index = new HashIndex(items, mask, hasher)
    const wild = this.takeFrom(index.buckets, free, seeking, (position) => index.hashOf(this.wanted[position]))
    if (rounds > 0) this.pairByMask(wild, index.hasher, rounds - 1)
  }

  private pairByMask(seeking: number[], hasher: Hasher, rounds: number): void {
    if (seeking.length < ITEMS_WORTH_AN_INDEX) return
    const groups = new Map<string, { mask: HashMask; positions: number[] }>()
    for (const position of seeking) {
      const mask = maskOf(this.wanted[position], hasher)
      if (!groups.has(mask.id)) groups.set(mask.id, { mask, positions: [] })
      groups.get(mask.id)!.positions.push(position)
    }
    for (const { mask, positions } of groups.values()) {
      if (mask !== NOTHING && positions.length >= ITEMS_WORTH_AN_INDEX)
        this.pairThrough(mask, positions, hasher, rounds)
    }
  }

  private join(found: number, wanted: number): void {
    this.partnerOfFound[found] = wanted
    this.partnerOfWanted[wanted] = found
  }

  private free(): number[] {
    return unpaired(this.partnerOfFound)
  }

  private isEqualPair(found: number, wanted: number): boolean {
    this.comparisons += this.equality.hasher.blindSpots > 0 ? COST_OF_HIDDEN_STATE : 1
    const foundHash = this.foundHashes[found]
    const wantedHash = this.wantedHashes[wanted]
    const areFixed = foundHash !== WILD && wantedHash !== WILD
    if (areFixed && foundHash !== wantedHash && hashesDecide(this.equality)) return false
    return this.equality.equals(this.found[found], this.wanted[wanted])
  }

  /**
   * Pairs a wanted item with the first equal free item. `free` is in reverse order and is searched from its end, so two
   * lists in the same order cost one comparison per item.
   */
  private takeFree(wanted: number, free: number[]): boolean {
    for (let i = free.length - 1; i >= 0; i--) {
      const found = free[i]!
      if (this.partnerOfFound[found] !== NONE || !this.isEqualPair(found, wanted)) continue
      free.splice(i, 1)
      this.join(found, wanted)
      return true
    }
    return false
  }

  /**
   * Looks for an augmenting path: a series of partner changes that frees a partner for the wanted item `start`. The
   * search is breadth first, so that a long path cannot overflow the stack.
   */
  private augment(start: number, reachedFrom: Map<number, number>): boolean {
    const queue = [start]
    for (const wanted of queue) {
      for (let found = 0; found < this.found.length; found++) {
        if (reachedFrom.has(found) || !this.isEqualPair(found, wanted)) continue
        reachedFrom.set(found, wanted)
        const rival = this.partnerOfFound[found]!
        if (rival !== NONE) {
          queue.push(rival)
          continue
        }
        for (let taken = found; taken !== NONE;) {
          const taker = reachedFrom.get(taken)!
          const released = this.partnerOfWanted[taker]!
          this.join(taken, taker)
          taken = released
        }
        return true
      }
    }
    return false
  }
}
