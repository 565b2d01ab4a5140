// Hashes a list of items for searching, and looks into their hidden state only if too many of the hashes collide.
import { Buckets } from './buckets.js'
import type { Hasher } from './hash.js'
import { HiddenStateHasher } from './hidden/hashers.js'
import { hashThrough, type HashMask } from './mask.js'

/** With how many other items an item may share its hash, on average, before it pays to hash hidden state too. */
const MAX_AVERAGE_COLLISIONS = 8
const MAX_LEVELS = 12
/** Limits the getter calls for one level, because getters that create new objects multiply the work at each level. */
const MAX_READS_PER_ITEM = 100

function isCrowded(hashes: Int32Array): boolean {
  const sorted = hashes.slice().sort()
  let collisions = 0
  for (let at = 1, run = 0; at < sorted.length; at++) collisions += run = sorted[at] === sorted[at - 1] ? run + 1 : 0
  return 2 * collisions > MAX_AVERAGE_COLLISIONS * hashes.length
}

export interface Hashes {
  readonly hasher: Hasher
  readonly hashes: Int32Array
}

/**
 * Hashes the items, and includes as many levels of hidden state as it takes to tell them apart. Pass `isGuess` if the
 * hashes only suggest where to look first, so that equal values may have different hashes.
 */
export function distinguishingHashes(
  items: ArrayLike<unknown>,
  mask: HashMask,
  start: Hasher,
  isGuess: boolean,
): Hashes {
  const visible = start.comparer.hasher
  let hasher = start
  for (let level = 0; ; level++) {
    const blindSpots = hasher === visible ? 0 : visible.blindSpots
    const readsSoFar = (): number => (hasher instanceof HiddenStateHasher ? hasher.effort.reads : 0)
    const readsBefore = readsSoFar()
    const hashes = new Int32Array(items.length)
    for (let at = 0; at < items.length; at++) hashes[at] = hashThrough(mask, items[at], hasher)
    const mayGoOn = level < MAX_LEVELS && readsSoFar() - readsBefore <= MAX_READS_PER_ITEM * items.length
    if (!mayGoOn || visible.blindSpots === blindSpots || !isCrowded(hashes)) return { hasher, hashes }
    hasher = new HiddenStateHasher(hasher, isGuess)
  }
}

/**
 * An index of items by the hash of the parts that a mask (mask.ts) selects. It only suggests where to look first: an
 * item that the index does not offer may still be equal.
 */
export class HashIndex {
  readonly buckets: Buckets
  readonly hasher: Hasher

  constructor(
    items: ArrayLike<unknown>,
    private readonly mask: HashMask,
    start: Hasher,
  ) {
    const { hasher, hashes } = distinguishingHashes(items, mask, start, true)
    this.hasher = hasher
    this.buckets = new Buckets(items.length)
    for (let at = items.length - 1; at >= 0; at--) this.buckets.add(at, hashes[at]!)
  }

  hashOf(value: unknown): number {
    return hashThrough(this.mask, value, this.hasher)
  }
}
