import { PairMap } from './pair-map.js'

/**
 * The pairs of objects that an `Equality` takes to be equal without comparing them again. A pair is assumed equal while
 * it is being compared, which stops the recursion at a cycle. Pairs that prove equal stay in the set.
 */
export class Assumptions {
  private pairs: PairMap<true> | undefined
  /** The pairs that may still be withdrawn, flattened: `[a1, b1, a2, b2, …]`. */
  private unconfirmed: object[] = []

  /** A position to give to `withdrawFrom`, should the assumptions that are added after this point prove false. */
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

  /** Makes all current assumptions permanent, so that list items which share an object graph need not each walk it. */
  confirm(): void {
    if (this.unconfirmed.length > 0) this.unconfirmed = []
  }
}
