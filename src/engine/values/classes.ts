// Identifies and compares classes. A built-in class counts as the same class in every realm (iframe or VM context).
import { claimsEveryProperty, getPrototypeOf } from './reflection.js'

export type Class = abstract new (...args: never[]) => unknown
export type Callable = (...args: unknown[]) => unknown

// Node and jsdom implement these classes in JavaScript, so their source has no "[native code]" to identify them by.
const PLATFORM_CLASSES = new Set('URL URLSearchParams Headers Buffer Blob File Request Response'.split(' '))
const builtInNames = new WeakMap<object, string | null>()

export function sourceOf(fn: object): string {
  return Function.prototype.toString.call(fn)
}

function ownConstructor(prototype: object): Class | undefined {
  const constructor: unknown = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value
  return typeof constructor === 'function' && constructor.prototype === prototype ? (constructor as Class) : undefined
}

function findBuiltInName(prototype: object): string | null {
  const constructor = ownConstructor(prototype)
  const name: unknown = constructor?.name
  if (!constructor || typeof name !== 'string' || name === '') return null
  if (/^function [\w$]+\(\) \{\s*\[native code\]\s*\}$/.test(sourceOf(constructor))) return name
  // The runners' fake timers replace Date with a subclass.
  if (name === 'ClockDate' || name === 'MockDate')
    return builtInName(getPrototypeOf(prototype) ?? {}) === 'Date' ? 'Date' : null
  if (!PLATFORM_CLASSES.has(name)) return null
  const tag: unknown = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag)?.value
  return tag === name || (name === 'Buffer' && 'isBuffer' in constructor) ? name : null
}

/** The name of the built-in class, from any realm, that owns this prototype. It is `null` for a user's class. */
export function builtInName(prototype: object): string | null {
  let name = builtInNames.get(prototype)
  if (name === undefined) builtInNames.set(prototype, (name = findBuiltInName(prototype)))
  return name
}

function samePrototype(a: object | null, b: object | null): boolean {
  if (a === b) return true
  const name = a === null ? 'Object' : builtInName(a)
  return name !== null && name === (b === null ? 'Object' : builtInName(b))
}

/**
 * Whether two objects have the same class. Their realms do not matter, and a null prototype counts as `Object`. Two
 * user classes that only share a name are different.
 */
export function sameClass(a: object, b: object): boolean {
  if (samePrototype(getPrototypeOf(a), getPrototypeOf(b))) return true
  // Fake timers subclass Date, and put the real constructor on each instance.
  if (typeof a.constructor === 'function' && a.constructor === b.constructor) return true
  return tagOf(a) === 'Generator' && tagOf(b) === 'Generator'
}

/** The tag that `Object.prototype.toString` reports: "Map" for "[object Map]". */
export function tagOf(value: unknown): string {
  try {
    const isMock =
      (typeof value === 'object' || typeof value === 'function') && value !== null && claimsEveryProperty(value)
    return isMock ? 'Object' : Object.prototype.toString.call(value).slice(8, -1)
  } catch {
    // Some proxies throw when an unknown property is read.
    return 'Object'
  }
}

/** Whether `prototype` is `parent.prototype` or inherits from it, across realms. */
export function descendsFrom(prototype: object | null, parent: Class): boolean {
  const wanted = parent.prototype as object
  for (let link = prototype; link !== null; link = getPrototypeOf(link)) {
    if (samePrototype(link, wanted)) return true
  }
  return false
}

/**
 * Like `instanceof`, but works across realms. A primitive matches its wrapper class (`1` and `Number`), not `Object`.
 */
export function isInstance(value: unknown, type: Class): boolean {
  if (value === null || value === undefined) return false
  if (value instanceof type) return true
  if (typeof value !== 'object' && typeof value !== 'function') return isExactly(value, type)
  const name = builtInName(type.prototype as object)
  return name === 'Object' || (name !== null && descendsFrom(getPrototypeOf(value), type))
}

/** Whether the value is a direct instance of the class, and not an instance of a subclass. */
export function isExactly(value: unknown, type: Class): boolean {
  if (value === null || value === undefined) return false
  return samePrototype(getPrototypeOf(value), type.prototype as object)
}

/** Whether the value is a function that has a `prototype`. Arrow functions and methods have none. */
export function isConstructor(value: unknown): value is Class {
  return typeof value === 'function' && Boolean(value.prototype)
}

export function isWrittenAsClass(fn: object): boolean {
  return /^class[\s{]/.test(sourceOf(fn))
}

/** Whether the value is written with `class`, or is a built-in constructor. */
export function isClass(value: unknown): value is Class {
  if (typeof value !== 'function' || !value.prototype) return false
  if (isWrittenAsClass(value)) return true
  return ownConstructor(value.prototype as object) === value && builtInName(value.prototype as object) !== null
}

export function classNameOf(value: object): string {
  const prototype = getPrototypeOf(value)
  const name: unknown =
    prototype && (builtInName(prototype) ?? (prototype as { constructor?: Class }).constructor?.name)
  return typeof name === 'string' && name !== '' ? name : tagOf(value)
}
