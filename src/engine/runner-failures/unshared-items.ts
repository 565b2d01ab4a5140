// Explains two collections by the items that only one of them has, whatever their positions are.
import { showPath, VALUE_WIDTH } from '../report/leaves.js'
import { show } from '../report/show.js'
import { type Pairing, pairUp } from '../values/pairing.js'
import { asHints, type Finding, hint, plain } from './finding.js'
import type { RunnerEquality } from './runner-equality.js'

/** What this file needs of a `Comparison`. */
interface ItemComparison {
  readonly equality: RunnerEquality
  nearest(candidates: ArrayLike<unknown>, sought: unknown, label: (position: number) => string): Finding[]
}

export class UnsharedItems {
  private knownPairing: Pairing | undefined

  /** `path` is where the two collections sit in their outer values. */
  constructor(
    private readonly found: unknown[],
    private readonly wanted: unknown[],
    private readonly path: string,
    private readonly comparison: ItemComparison,
  ) {}

  private get pairing(): Pairing {
    return (this.knownPairing ??= pairUp(this.found, this.wanted, this.comparison.equality.quick))
  }

  /** Names each wanted item that was not found, with the nearest of the found items that have no partner. */
  *lacking(asFinding = hint): Iterable<Finding> {
    const { found, wanted, comparison } = this
    const { missing, extra } = this.pairing
    const unpaired = extra.map((position) => found[position])
    for (const sought of missing.map((position) => wanted[position])) {
      if (found.some((item) => comparison.equality.equals(item, sought))) continue
      const text = `${showPath(this.path)} lacks ${show(sought, VALUE_WIDTH)}`
      const near = comparison.nearest(unpaired, sought, (at) => `${text}; item ${extra[at]!}`)
      yield (found.length > 1 ? asHints(near) : near)[0] ?? (wanted.length > 1 ? asFinding : plain)(text)
    }
  }

  *lackingAndExtra(): Iterable<Finding> {
    yield* this.lacking(plain)
    for (const item of this.pairing.extra.map((position) => this.found[position])) {
      if (!this.wanted.some((other) => this.comparison.equality.equals(item, other)))
        yield plain(`${showPath(this.path)} has an extra ${show(item, VALUE_WIDTH)}`)
    }
  }
}
