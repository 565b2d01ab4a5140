import { isNumeric } from './basics.js'
import { kindOf } from './kind-of.js'

/** Whether the value can be ordered: a number, a bigint, a Date, a Temporal value or a value type with `compare`. */
export function hasOrder(value: unknown): boolean {
  return isNumeric(value) || 'compare' in kindOf(value)
}

/** Whether two values that each have an order can be compared with each other. A number and a Date cannot. */
export function shareOrder(a: unknown, b: unknown): boolean {
  if (isNumeric(a) || isNumeric(b)) return isNumeric(a) === isNumeric(b)
  const kind = kindOf(a)
  return kind === kindOf(b) && (kind.canCompare?.(a as never, b as never) ?? true)
}

/** Returns a negative number if `a` comes before `b`. Both must be strings, or `shareOrder` must hold for them. */
export function compareInOrder(a: unknown, b: unknown): number {
  if (typeof a === 'object') return kindOf(a).compare!(a as never, b as never)
  return (a as number) < (b as number) ? -1 : (a as number) > (b as number) ? 1 : 0
}
