import { PairMap } from './pair-map.js'

/** Pairs that count as equal while they are compared, which is what ends cycles, and those found equal meanwhile. */
export class Assumptions {
  private pairs: PairMap<true> | undefined
  private unconfirmed: object[] = []

  /** Where to go back to, if what is assumed from now on proves false. */
  get mark(): number {
    return this.unconfirmed.length
  }

  has(a: object, b: object): boolean {
    return this.pairs?.get(a, b) === true
  }

  add(a: object, b: object): void {
    if (this.has(a, b)) return
    ;(this.pairs ??= new PairMap()).set(a, b, true)
    this.unconfirmed.push(a, b)
  }

  withdrawFrom(mark: number): void {
    const { unconfirmed } = this
    for (let at = mark; at < unconfirmed.length; at += 2) this.pairs!.delete(unconfirmed[at], unconfirmed[at + 1])
    if (unconfirmed.length > mark) unconfirmed.length = mark
  }

  /** All have proved true. They are kept, so that the items of a list need not each walk the graph that they share. */
  confirm(): void {
    if (this.unconfirmed.length > 0) this.unconfirmed = []
  }
}
