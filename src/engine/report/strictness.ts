import { sameClass } from '../values/classes.js'
import type { Equality } from '../values/equality.js'
import { PairMap } from '../values/pair-map.js'
import { ABSENT, partsThatMayDiffer } from './parts.js'

const MAX_LEVELS = 50

/** Whether two unequal values differ only in classes and `undefined` fields, which the runners' `toEqual` ignores. */
export function differOnlyStrictly(actual: unknown, expected: unknown, equality: Equality): boolean {
  const visited = new PairMap<true>()
  let isFound = false
  function walk(a: unknown, e: unknown, level: number): boolean {
    if ((a === ABSENT && e === undefined) || (a === undefined && e === ABSENT)) return (isFound = true)
    const parts = level < MAX_LEVELS ? partsThatMayDiffer(a, e, equality) : undefined
    if (!parts) return false
    if (visited.get(a, e)) return true
    visited.set(a, e, true)
    isFound ||= !sameClass(a as object, e as object)
    for (const part of parts) if (!part.same && !walk(part.actual, part.expected, level + 1)) return false
    return true
  }
  return walk(actual, expected, 0) && isFound
}
