// Looking at an object without being fooled by a proxy, and without changing a mock that makes up members when they are read.
export const getPrototypeOf: (value: unknown) => object | null = Object.getPrototypeOf

const UNKNOWN_NAME = Symbol('a name that no object has')

export function hasEnumerable(object: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(object, key)
}

/** A member that the object really has. */
export function peek(object: object, name: PropertyKey): unknown {
  try {
    return name in object ? (object as Record<PropertyKey, unknown>)[name] : undefined
  } catch {
    return undefined
  }
}

/** A proxy that claims every name, or a mock from jest-mock-extended or vitest-mock-extended. */
export function claimsEveryProperty(object: object): boolean {
  try {
    return '_isMockObject' in object || UNKNOWN_NAME in object
  } catch {
    return false
  }
}

/** A getter is no method, and is not run to find that out: `get next()` may move a cursor. */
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
