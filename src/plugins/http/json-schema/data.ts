// Copies a test's value for the validator, which accepts only JSON data that was made in the validator's own realm.

/** Replaces a value that JSON cannot hold, such as NaN. It matches no JSON Schema type. */
const NO_JSON = Symbol('no JSON')

function memberNames(value: object): string[] {
  const names: string[] = []
  for (
    let link = Object.getPrototypeOf(value) as object | null;
    link && Object.getPrototypeOf(link);
    link = Object.getPrototypeOf(link) as object | null
  )
    names.push(...Object.getOwnPropertyNames(link))
  return [...Object.getOwnPropertyNames(value), ...names].filter((name) => name !== 'constructor')
}

/**
 * Copies a value, without the fields that are `undefined`. A member that is not enumerable, such as a getter of the
 * class, is copied only if it is among the schema's property `names`, and stays non-enumerable.
 */
export function asData(value: unknown, names: ReadonlySet<string>, copies = new Map<unknown, unknown>()): unknown {
  if (typeof value === 'number') return Number.isFinite(value) ? value : NO_JSON
  if (typeof value !== 'object' || value === null) return value
  // Dates with the same time share one copy, so that `uniqueItems` sees them as equal.
  const isDate = Object.prototype.toString.call(value) === '[object Date]'
  const identity = isDate ? Number(value) : value
  if (copies.has(identity)) return copies.get(identity)
  const copy = (isDate ? new Date(Number(value)) : Array.isArray(value) ? [] : {}) as object
  copies.set(identity, copy)
  const fields = value as Record<string, unknown>
  if (Array.isArray(value)) {
    for (const [at, item] of value.entries())
      (copy as unknown[])[at] = item === undefined ? NO_JSON : asData(item, names, copies)
    return copy
  }
  if (isDate) return copy
  const listed = new Set<string>()
  for (const key in value) {
    listed.add(key)
    if (fields[key] !== undefined)
      Object.defineProperty(copy, key, { value: asData(fields[key], names, copies), enumerable: true })
  }
  for (const name of new Set(memberNames(value))) {
    const member = listed.has(name) || !names.has(name) ? undefined : fields[name]
    if (member !== undefined) Object.defineProperty(copy, name, { value: asData(member, names, copies) })
  }
  return copy
}
