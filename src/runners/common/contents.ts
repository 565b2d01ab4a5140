// Notes what values hold when a matcher fails, to tell later whether they have changed. The test may still catch the failure
// and pass, as `waitFor` does many times a second. So the work is bounded, and no field's getter is run. Proxies are skipped,
// except in a browser, where they cannot be recognised.
import { withNode } from '../../base/node.js'

/** How many fields and items are noted, nearest to the roots first. */
const MAX_PARTS = 1000

/** Each object that was reached, with its size and its first keys and values. */
export type Contents = ReadonlyMap<object, readonly unknown[]>

const isProxy = withNode((load) => load('node:util').types.isProxy)

function firstOf<T>(items: Iterable<T>): T[] {
  const first: T[] = []
  for (const item of items) if (first.push(item) === MAX_PARTS) break
  return first
}

function partsOf(value: object): unknown[] {
  const dataAt = (key: PropertyKey): unknown => Reflect.getOwnPropertyDescriptor(value, key)?.value
  if (Array.isArray(value)) return [value.length, ...firstOf(Array.prototype.keys.call(value)).map(dataAt)]
  const tag = Object.prototype.toString.call(value)
  if (tag === '[object Date]') return [Date.prototype.getTime.call(value)]
  if (tag === '[object Set]') return firstOf<unknown>(Set.prototype.values.call(value))
  if (tag === '[object Map]') return firstOf<unknown[]>(Map.prototype.entries.call(value)).flat()
  if (ArrayBuffer.isView(value)) return firstOf(new Uint8Array(value.buffer, value.byteOffset, value.byteLength))
  // Symbols are left out, as Node and jsdom keep their own changing state under them.
  return firstOf(tag === '[object Error]' ? ['message', ...Object.keys(value)] : Object.keys(value)).flatMap((key) => [
    key,
    dataAt(key),
  ])
}

function readableParts(value: unknown): unknown[] {
  try {
    return typeof value === 'object' && value !== null && !isProxy?.(value) && !('nodeType' in value)
      ? partsOf(value)
      : []
  } catch {
    // An imitation of a Map, a Set or a Date refuses the built-in methods.
    return []
  }
}

export function contentsOf(roots: readonly unknown[]): Contents {
  const contents = new Map<object, unknown[]>()
  const reached = new Set(roots)
  let room = 2 * MAX_PARTS
  for (const value of reached) {
    const parts = readableParts(value)
    if (typeof value === 'object' && value !== null) contents.set(value, parts)
    // The roots are always noted, however large the first of them is.
    if ((room -= parts.length + 1) < 0 && contents.size >= roots.length) break
    for (const part of parts) if (typeof part === 'object') reached.add(part)
  }
  return contents
}

export function haveChanged(contents: Contents): boolean {
  return [...contents].some(([value, before]) => {
    const now = readableParts(value)
    return now.length !== before.length || now.some((part, at) => !Object.is(part, before[at]))
  })
}
