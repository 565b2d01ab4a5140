import { Buckets, NONE } from './buckets.js'
import { type Comparer, hashesDecide } from './comparer.js'
import { WILD } from './hash.js'
import { isObject } from './basics.js'

export interface Pairing {
  /** Positions of wanted items that have no partner. Empty only if all have one. */
  readonly missing: number[]
  /** Positions of found items that have no partner. Empty when the pairing is not complete. */
  readonly extra: number[]
  /** False if the search stopped early; more may then be missing. */
  readonly complete: boolean
}

/** How many comparisons go into finding further missing items, once the verdict is known. */
const REPORT_EFFORT = 200_000

/**
 * Under a tolerance all numbers hash alike, so each item would try every other. After this many, it is left to the
 * exact search.
 */
const TRIES_UNDER_TOLERANCE = 16

/**
 * Pairs equal items one to one, in any order.
 *
 * Items with the same hash are paired first, which is all that plain values need. Asymmetric matchers, custom testers
 * and tolerances are not transitive, so an early choice can block a later item: each item that is left over then
 * looks for an augmenting path, which makes the pairing a maximum one.
 */
export function pairUp(
  found: ArrayLike<unknown>,
  wanted: ArrayLike<unknown>,
  equality: Comparer,
  effort = REPORT_EFFORT,
): Pairing {
  return new Matchmaker(found, wanted, equality).run(effort)
}

function sumOfNumbers(value: unknown, depth = 0): number {
  if (typeof value === 'number') return Number.isFinite(value) ? value : 0
  if (!isObject(value) || depth > 2) return 0
  // Weighted by key, or { x: 1, y: -1 } and { x: 2, y: -2 } would be of one size.
  const weightOf = (key: string): number =>
    Array.isArray(value) ? 1 : Math.sqrt(key.length + (key.charCodeAt(0) || 0))
  return Object.entries(value).reduce((sum, [key, part]) => sum + weightOf(key) * sumOfNumbers(part, depth + 1), 0)
}

/** Under a tolerance all numbers hash alike. Walking both sides by size lets most items take the first they try. */
function orderBySize(items: ArrayLike<unknown>): number[] {
  const sizes = Array.from(items, (item) => sumOfNumbers(item))
  return sizes.map((_, position) => position).sort((a, b) => sizes[a]! - sizes[b]!)
}

class Matchmaker {
  private readonly partnerOfFound: Int32Array
  private readonly partnerOfWanted: Int32Array
  private readonly wantedHashes: Int32Array
  private readonly buckets: Buckets
  private comparisons = 0

  constructor(
    private readonly found: ArrayLike<unknown>,
    private readonly wanted: ArrayLike<unknown>,
    private readonly equality: Comparer,
  ) {
    this.partnerOfFound = new Int32Array(found.length).fill(NONE)
    this.partnerOfWanted = new Int32Array(wanted.length).fill(NONE)
    this.wantedHashes = new Int32Array(wanted.length)
    this.buckets = new Buckets(found.length)
  }

  run(effort: number): Pairing {
    const leftOver = this.pairByHash()
    const { hasher, rules } = this.equality
    const transitive = !hasher.sawWild && hashesDecide(this.equality) && rules.tolerance === undefined
    if (transitive || leftOver.length === 0) return { missing: leftOver, extra: this.free(), complete: true }

    const missing: number[] = []
    const free = this.free().reverse()
    // What a failed search has reached leads nowhere for the next one either, until the pairing changes.
    const reachedFrom = new Map<number, number>()
    for (const position of leftOver) {
      if (missing.length > 0 && this.comparisons >= effort) return { missing, extra: [], complete: false }
      if (this.takeFree(position, free)) continue
      if (this.augment(position, reachedFrom)) reachedFrom.clear()
      else if (missing.push(position) === 1) this.comparisons = 0
    }
    return { missing, extra: this.free(), complete: true }
  }

  private pairByHash(): number[] {
    const { found, wanted, buckets, equality } = this
    const { hasher } = equality
    const bySize = equality.rules.tolerance !== undefined
    const foundOrder = bySize ? orderBySize(found) : undefined
    const wantedOrder = bySize ? orderBySize(wanted) : undefined
    for (let i = found.length - 1; i >= 0; i--) {
      const position = foundOrder ? foundOrder[i]! : i
      buckets.add(position, hasher.hash(found[position]))
    }

    const leftOver: number[] = []
    let item: unknown
    const isEqual = (position: number): boolean => equality.equals(found[position], item)
    for (let i = 0; i < wanted.length; i++) {
      const position = wantedOrder ? wantedOrder[i]! : i
      item = wanted[position]
      const hash = (this.wantedHashes[position] = hasher.hash(item))
      const partner = hash === WILD ? NONE : buckets.take(hash, isEqual, bySize ? TRIES_UNDER_TOLERANCE : Infinity)
      if (partner === NONE) leftOver.push(position)
      else this.join(partner, position)
    }
    return leftOver
  }

  private join(found: number, wanted: number): void {
    this.partnerOfFound[found] = wanted
    this.partnerOfWanted[wanted] = found
  }

  private free(): number[] {
    const positions: number[] = []
    for (let i = 0; i < this.found.length; i++) if (this.partnerOfFound[i] === NONE) positions.push(i)
    return positions
  }

  private fits(found: number, wanted: number): boolean {
    this.comparisons++
    const foundHash = this.buckets.hashAt(found)
    const wantedHash = this.wantedHashes[wanted]
    const areFixed = foundHash !== WILD && wantedHash !== WILD
    if (areFixed && foundHash !== wantedHash && hashesDecide(this.equality)) return false
    return this.equality.equals(this.found[found], this.wanted[wanted])
  }

  /** `free` is searched from its end, so lists that are in the same order cost one comparison an item. */
  private takeFree(wanted: number, free: number[]): boolean {
    for (let i = free.length - 1; i >= 0; i--) {
      const found = free[i]!
      if (this.partnerOfFound[found] !== NONE || !this.fits(found, wanted)) continue
      free.splice(i, 1)
      this.join(found, wanted)
      return true
    }
    return false
  }

  /** Breadth first, so that a long path needs no stack. */
  private augment(start: number, reachedFrom: Map<number, number>): boolean {
    const queue = [start]
    for (const wanted of queue) {
      for (let found = 0; found < this.found.length; found++) {
        if (reachedFrom.has(found) || !this.fits(found, wanted)) continue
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
