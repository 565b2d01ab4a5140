// Hashes a list of items for searching, and looks into their hidden state only if too many of the hashes collide.
import { Buckets, NONE } from './buckets.js'
import { type Hasher, WILD } from './hash.js'
import { HiddenStateHasher } from './hidden/hashers.js'
import { UsableReaders } from './hidden/usable-readers.js'
import { EVERYTHING, hashThrough, type HashMask } from './mask.js'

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

function hashItem(mask: HashMask, item: unknown, hasher: Hasher): number {
  if (hasher instanceof HiddenStateHasher) hasher.noteClass(item, 'an item of the list')
  return hashThrough(mask, item, hasher)
}

interface Hashes {
  readonly hasher: Hasher
  readonly hashes: Int32Array
}

/**
 * Hashes the items, and includes as many levels of hidden state as it takes to tell them apart. Without `usable`, the
 * hashes only suggest where to look first, as equal values may have different hashes.
 */
function distinguishingHashes(
  items: ArrayLike<unknown>,
  mask: HashMask,
  start: Hasher,
  usable?: UsableReaders,
): Hashes {
  const visible = start.comparer.hasher
  let hasher = start
  for (let level = 0; ; level++) {
    const blindSpots = hasher === visible ? 0 : visible.blindSpots
    const readsSoFar = (): number => (hasher instanceof HiddenStateHasher ? hasher.effort.reads : 0)
    const readsBefore = readsSoFar()
    const hashes = new Int32Array(items.length)
    for (let at = 0; at < items.length; at++) hashes[at] = hashItem(mask, items[at], hasher)
    const mayGoOn = level < MAX_LEVELS && readsSoFar() - readsBefore <= MAX_READS_PER_ITEM * items.length
    if (!mayGoOn || visible.blindSpots === blindSpots || !isCrowded(hashes)) return { hasher, hashes }
    hasher = new HiddenStateHasher(hasher, usable)
  }
}

/** Hashes of the items, with their hidden state, that are the same for equal items unless a custom tester is registered. */
export function decidingHashes(items: ArrayLike<unknown>, visible: Hasher, usable = new UsableReaders()): Hashes {
  const { dropped } = usable
  const result = distinguishingHashes(items, EVERYTHING, visible, usable)
  return usable.dropped === dropped ? result : decidingHashes(items, visible, usable)
}

function bucketsOf(hashes: Int32Array): Buckets {
  const buckets = new Buckets(hashes.length)
  for (let at = hashes.length - 1; at >= 0; at--) buckets.add(at, hashes[at]!)
  return buckets
}

/** An index of items by their `decidingHashes`, which can prove that no item equals a value. */
export class DecidingIndex {
  private readonly usable = new UsableReaders()
  private hasher!: Hasher
  private buckets!: Buckets

  constructor(
    private readonly items: ArrayLike<unknown>,
    private readonly visible: Hasher,
  ) {
    this.build()
  }

  /** The position of an equal item, or `NONE`. It is `undefined` if `sought` has no hash, as a getter of it gives a matcher. */
  find(sought: unknown, isEqual: (position: number) => boolean): number | undefined {
    const { dropped } = this.usable
    const hash = hashItem(EVERYTHING, sought, this.hasher)
    if (this.usable.dropped > dropped) {
      this.build()
      return this.find(sought, isEqual)
    }
    if (hash === WILD) return undefined
    const position = this.buckets.find(hash, isEqual)
    return position === NONE ? (this.buckets.wild.find(isEqual) ?? NONE) : position
  }

  private build(): void {
    const { hasher, hashes } = decidingHashes(this.items, this.visible, this.usable)
    this.hasher = hasher
    this.buckets = bucketsOf(hashes)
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
    const { hasher, hashes } = distinguishingHashes(items, mask, start)
    this.hasher = hasher
    this.buckets = bucketsOf(hashes)
  }

  hashOf(value: unknown): number {
    return hashThrough(this.mask, value, this.hasher)
  }
}
