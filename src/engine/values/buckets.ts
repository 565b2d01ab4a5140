import { WILD } from './hash.js'

/** Stands for "no position", as -1 does in `indexOf`. */
export const NONE = -1

/**
 * A hash table of the positions of a list's items. Each slot is a linked list that is stored in typed arrays, so a
 * million items do not allocate a million objects.
 */
export class Buckets {
  /** The positions of the items that have no usable hash (`WILD`). `find` and `take` do not search these. */
  readonly wild: number[] = []
  private readonly hashes: Int32Array
  private readonly heads: Int32Array
  private readonly links: Int32Array
  private readonly mask: number

  constructor(size: number) {
    this.mask = 2 ** Math.ceil(Math.log2(size + 1)) - 1
    this.hashes = new Int32Array(size)
    this.links = new Int32Array(size)
    this.heads = new Int32Array(this.mask + 1).fill(NONE)
  }

  /** Adds a position at the front of its slot, so the position that was added last is found first. */
  add(position: number, hash: number): void {
    this.hashes[position] = hash
    if (hash === WILD) {
      this.wild.push(position)
      return
    }
    const slot = this.slotOf(hash)
    this.links[position] = this.heads[slot]!
    this.heads[slot] = position
  }

  /** The first position that has this hash and that `accepts` approves, or `NONE`. */
  find(hash: number, accepts: (position: number) => boolean): number {
    for (let at = this.heads[this.slotOf(hash)]!; at !== NONE; at = this.links[at]!) {
      if (this.hashes[at] === hash && accepts(at)) return at
    }
    return NONE
  }

  /** Like `find`, but gives up after `tries` candidates, and removes the position that it finds from the table. */
  take(hash: number, accepts: (position: number) => boolean, tries: number): number {
    const slot = this.slotOf(hash)
    for (let before = NONE, at = this.heads[slot]!; at !== NONE && tries > 0; before = at, at = this.links[at]!) {
      if (this.hashes[at] !== hash) continue
      tries--
      if (!accepts(at)) continue
      if (before === NONE) this.heads[slot] = this.links[at]!
      else this.links[before] = this.links[at]!
      return at
    }
    return NONE
  }

  /** Skips the lowest bit of the hash, which is only a flag for cyclic values. */
  private slotOf(hash: number): number {
    return (hash >> 1) & this.mask
  }
}
