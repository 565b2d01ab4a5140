// Inspects objects safely. A proxy may throw or lie, and some mocks create any member that is read from them.
export const getPrototypeOf: (value: unknown) => object | null = Object.getPrototypeOf

const UNKNOWN_NAME = Symbol('a name that no object has')

export function hasEnumerable(object: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(object, key)
}

/** Reads a property only if the object has it, so that a mock does not create it. Gives `undefined` on a throw. */
export function peek(object: object, name: PropertyKey): unknown {
  try {
    return name in object ? (object as Record<PropertyKey, unknown>)[name] : undefined
  } catch {
    return undefined
  }
}

/** The runners read this name from every object that they compare, so a proxy that refuses unknown names must allow it. */
const PROBE = '@@__IMMUTABLE_KEYED__@@'

/**
 * Whether the object is a mock that makes up its members, as those of jest-mock-extended and ts-mockito do. Asked for a name
 * that it lacks, it gives a function. It remembers that function, or else has no fields by which it could be compared.
 */
export function isProxyMock(object: object): boolean {
  try {
    const fields = object as Record<string, unknown>
    const member = PROBE in object ? undefined : fields[PROBE]
    if (member === undefined) return false
    const isMock = typeof member === 'function' && (member === fields[PROBE] || Object.keys(object).length === 0)
    // Some proxies keep what they have made up in a field.
    if (Object.hasOwn(object, PROBE)) Reflect.deleteProperty(object, PROBE)
    return isMock
  } catch {
    return false
  }
}

/** Whether the object is a proxy that claims every property, or a mock that makes up its members. */
export function claimsEveryProperty(object: object): boolean {
  try {
    return UNKNOWN_NAME in object || isProxyMock(object)
  } catch {
    return false
  }
}

/** Whether the object has this method. A getter does not count and is not run, as `get next()` may move a cursor. */
function isMethod(object: object, name: PropertyKey): boolean {
  try {
    let holder: object | null = name in object ? object : null
    if (!holder) return false
    for (let steps = 0; holder && steps < 100 && !Object.hasOwn(holder, name); steps++) holder = getPrototypeOf(holder)
    const isGetter = holder !== null && 'get' in (Object.getOwnPropertyDescriptor(holder, name) ?? {})
    return !isGetter && typeof peek(object, name) === 'function'
  } catch {
    return false
  }
}

export function hasMethods(object: object, ...names: PropertyKey[]): boolean {
  return names.every((name) => isMethod(object, name)) && !claimsEveryProperty(object)
}
