import { isNumeric } from './basics.js'
import { kindOf } from './kind-of.js'

/** Whether it is a number, or of a kind that has an order: a Date, a Temporal value, a value type with `compare`. */
export function hasOrder(value: unknown): boolean {
  return isNumeric(value) || 'compare' in kindOf(value)
}

/** Whether two values that have an order have the same one. */
export function shareOrder(a: unknown, b: unknown): boolean {
  if (isNumeric(a) || isNumeric(b)) return isNumeric(a) === isNumeric(b)
  const kind = kindOf(a)
  return kind === kindOf(b) && (kind.canCompare?.(a as never, b as never) ?? true)
}

/** Below zero if the first comes before the second. Both are strings, or they share an order. */
export function compareInOrder(a: unknown, b: unknown): number {
  if (typeof a === 'object') return kindOf(a).compare!(a as never, b as never)
  return (a as number) < (b as number) ? -1 : (a as number) > (b as number) ? 1 : 0
}
