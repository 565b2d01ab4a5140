import { WILD } from './hash.js'

export const NONE = -1

/** Positions grouped by hash, as linked lists in typed arrays: a million items cost no million objects. */
export class Buckets {
  /** The positions whose item is `WILD`. */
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

  /** The position added last is found first. */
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

  /** The first position with this hash whose item `accepts` takes. */
  find(hash: number, accepts: (position: number) => boolean): number {
    for (let at = this.heads[this.slotOf(hash)]!; at !== NONE; at = this.links[at]!) {
      if (this.hashes[at] === hash && accepts(at)) return at
    }
    return NONE
  }

  /** As `find`, but it gives up after some tries, and what it finds is not offered again. */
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

  private slotOf(hash: number): number {
    return (hash >> 1) & this.mask
  }
}
