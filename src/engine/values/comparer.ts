import type { Hasher } from './hash.js'
import type { Rules } from './rules.js'
import type { Scope } from './scope.js'
import type { Sequence } from './sequence.js'

/** What pairing and searching need of equality. */
export interface Comparer {
  readonly scope: Scope
  readonly rules: Rules
  readonly hasher: Hasher
  normalise(value: unknown): unknown
  itemsOf(iterable: object): Sequence
  equals(a: unknown, b: unknown): boolean
}

/** Whether two values with different hashes are sure to be unequal. */
export const hashesDecide = ({ scope }: Comparer): boolean => scope.testers.length === 0
