// Follows one key from a value, as `path` and `subset` do.
import { showAccess, showEntryAccess } from '../report/show.js'
import type { Fields } from '../values/basics.js'
import { isMapLike, lookUpIn } from '../values/containers.js'
import { unwrap } from '../values/kind-of.js'

export function stepToProperty(holder: unknown, key: PropertyKey): ReturnType<typeof stepInto> {
  const isThere = holder !== null && holder !== undefined && key in Object(holder)
  return isThere ? { value: (holder as Fields)[key], path: showAccess(key) } : undefined
}

/** Follows one key of a path: to an entry of a map, or else to a property. It returns `undefined` if there is none. */
export function stepInto(holder: unknown, key: PropertyKey): { value: unknown; path: string } | undefined {
  if (isMapLike(holder))
    return holder.has(key) ? { value: lookUpIn(holder)(key), path: showEntryAccess(key) } : undefined
  const property = stepToProperty(holder, key)
  if (property) return property
  const content = unwrap(holder)
  return Object.is(content, holder) ? undefined : stepInto(content, key)
}

/** Follows a key of a shape. Every object inherits `__proto__`, so as a key of a shape it can only mean an own field. */
export function stepIntoField(holder: unknown, key: PropertyKey): ReturnType<typeof stepInto> {
  return key === '__proto__' && !Object.hasOwn(Object(holder) as object, key) ? undefined : stepInto(holder, key)
}
