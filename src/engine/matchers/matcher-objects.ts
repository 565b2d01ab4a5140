import { criterionOf } from '../values/asymmetric.js'
import { type Fields, isObject, isPlain, ownKeys } from '../values/basics.js'

/**
 * A copy of the value in which each predicate or unfinished condition is replaced by an object that matches in the same
 * way. Vitest takes no function for an asymmetric matcher.
 */
export function withMatcherObjects(value: unknown): unknown {
  const seen = new Set<object>()
  const convert = (part: unknown): unknown => {
    if (typeof part === 'function' && criterionOf(part)) {
      const { $$typeof, asymmetricMatch, toAsymmetricMatcher } = part as unknown as Fields
      return { $$typeof, asymmetricMatch, toAsymmetricMatcher, toString: toAsymmetricMatcher }
    }
    if (!isObject(part) || seen.has(part) || criterionOf(part)) return part
    if (!Array.isArray(part) && !isPlain(part) && !Object.hasOwn(part, 'sample')) return part
    seen.add(part)
    const changed = ownKeys(part).flatMap((key) => {
      const field: unknown = Object.getOwnPropertyDescriptor(part, key)!.value
      const converted = convert(field)
      return Object.is(converted, field) ? [] : [[key, converted] as const]
    })
    if (changed.length === 0) return part
    seen.delete(part)
    const blank = Array.isArray(part) ? [] : (Object.create(Object.getPrototypeOf(part) as object | null) as object)
    return Object.assign(blank, part, Object.fromEntries(changed))
  }
  return convert(value)
}
