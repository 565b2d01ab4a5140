// Notes what values hold when a matcher fails, to tell later whether they have changed. The test may still catch the failure
// and pass, so no getter or other code of the user's is run.

/** How many fields and items are noted, nearest to the roots first. A subject may lead to a whole application. */
const MAX_PARTS = 100_000

/** Each object that was reached, with its keys and values. */
export type Contents = ReadonlyMap<object, readonly unknown[]>

/** What an object holds. The result is `undefined` if that is more than `room`, or if the object is a DOM node. */
function partsOf(value: object, room: number): unknown[] | undefined {
  if ('nodeType' in value) return undefined
  const tag = Object.prototype.toString.call(value)
  // Node keeps changing fields of its own on a promise.
  if (tag === '[object Promise]') return []
  if (tag === '[object Date]') return [Date.prototype.getTime.call(value)]
  if (tag === '[object Set]') return Array.from<unknown>(Set.prototype.values.call(value))
  if (tag === '[object Map]') return Array.from<unknown[]>(Map.prototype.entries.call(value)).flat()
  if (ArrayBuffer.isView(value))
    return value.byteLength > room ? undefined : [...new Uint8Array(value.buffer, value.byteOffset, value.byteLength)]
  if (Array.isArray(value) && value.length > room) return undefined
  return Reflect.ownKeys(value).flatMap((key): unknown[] =>
    // The `stack` of an error is formatted when it is first read, and a test may still change the error's message.
    key === 'stack' && 'message' in value ? [] : [key, Reflect.getOwnPropertyDescriptor(value, key)?.value],
  )
}

function readableParts(value: unknown, room: number): unknown[] | undefined {
  try {
    return typeof value === 'object' && value !== null ? partsOf(value, room) : undefined
  } catch {
    // A proxy or an imitation of a Map may refuse to be read. It is left out, and so never counts as unchanged.
    return undefined
  }
}

export function contentsOf(roots: readonly unknown[]): Contents {
  const contents = new Map<object, unknown[]>()
  const reached = new Set(roots)
  let room = MAX_PARTS
  for (const value of reached) {
    const parts = readableParts(value, room)
    if (!parts) continue
    contents.set(value as object, parts)
    if ((room -= parts.length >> 1) < 0) break
    for (const part of parts) if (typeof part === 'object') reached.add(part)
  }
  return contents
}

export function haveChanged(contents: Contents): boolean {
  return [...contents].some(([value, before]) => {
    const now = readableParts(value, Infinity)
    return now?.length !== before.length || now.some((part, at) => !Object.is(part, before[at]))
  })
}
