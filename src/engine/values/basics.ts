// Basic type tests and key helpers. They also work on values from another realm (an iframe or a VM context).
import { builtInName } from './classes.js'
import { yieldsItems } from './code/protocols.js'
import { claimsEveryProperty, getPrototypeOf, hasEnumerable, peek } from './reflection.js'

/** A rough classification of a value by the built-in class that it descends from. */
export type NativeKind =
  | 'primitive'
  | 'function'
  | 'array'
  | 'plain'
  | 'instance'
  | 'date'
  | 'regexp'
  | 'error'
  | 'map'
  | 'set'
  | 'typedarray'
  | 'bytes'
  | 'boxed'
  | 'url'
  | 'promise'
  /** An object whose content cannot be read, or only asynchronously, such as a WeakMap or a Blob. */
  | 'opaque'

export type Fields = Record<PropertyKey, unknown>

const CLASSES_BY_KIND: Partial<Record<NativeKind, string>> = {
  date: 'Date',
  regexp: 'RegExp',
  error: 'Error',
  map: 'Map',
  set: 'Set',
  typedarray: 'TypedArray',
  bytes: 'ArrayBuffer SharedArrayBuffer DataView',
  boxed: 'String Number Boolean BigInt Symbol',
  url: 'URL',
  promise: 'Promise',
  opaque: 'WeakMap WeakSet WeakRef FinalizationRegistry Blob Request Response',
}
const KIND_BY_CLASS = new Map(
  Object.entries(CLASSES_BY_KIND).flatMap(([kind, names]) =>
    names.split(' ').map((name) => [name, kind as NativeKind]),
  ),
)
const kindByPrototype = new WeakMap<object, NativeKind>()

/** The native kind of the built-in class that owns this prototype, if `CLASSES_BY_KIND` lists the class. */
function nativeKindOfPrototype(prototype: object): NativeKind | undefined {
  return KIND_BY_CLASS.get(builtInName(prototype) ?? '')
}

function classify(prototype: object): NativeKind {
  if (builtInName(prototype) === 'Object') return 'plain'
  let link: object | null = prototype
  // A proxy can make the prototype chain endless.
  for (let steps = 0; link !== null && steps < 100; steps++, link = getPrototypeOf(link)) {
    const kind = nativeKindOfPrototype(link)
    if (kind) return kind
  }
  return 'instance'
}

/** Classifies a value by its prototype chain. `instanceof` would not recognise values from another realm. */
export function nativeKind(value: unknown): NativeKind {
  if (typeof value !== 'object' || value === null) return typeof value === 'function' ? 'function' : 'primitive'
  if (Array.isArray(value)) return 'array'
  const prototype = getPrototypeOf(value)
  if (prototype === Object.prototype || prototype === null) return 'plain'
  let kind = kindByPrototype.get(prototype)
  if (kind === undefined) kindByPrototype.set(prototype, (kind = classify(prototype)))
  return kind
}

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null
}

export function isReference(value: unknown): value is Fields {
  return typeof value === 'function' || (typeof value === 'object' && value !== null)
}

export const isPlain = (value: unknown): value is Fields => nativeKind(value) === 'plain'
export const isDate = (value: unknown): value is Date => nativeKind(value) === 'date'
export const isRegExp = (value: unknown): value is RegExp => nativeKind(value) === 'regexp'
export const isError = (value: unknown): value is Error => nativeKind(value) === 'error'

export function isNumeric(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint'
}

export function isPropertyKey(value: unknown): value is PropertyKey {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'symbol'
}

/** Whether the value can be iterated for its items. One that is iterable only so that `yield*` can unwrap it has none. */
export function isIterable(value: unknown): value is Iterable<unknown> & object {
  const iterate = isObject(value) && peek(value, Symbol.iterator)
  return typeof iterate === 'function' && !claimsEveryProperty(value as object) && yieldsItems(iterate)
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  try {
    return isReference(value) && typeof value.then === 'function'
  } catch {
    // Some proxies throw when an unknown property is read.
    return false
  }
}

/** Whether the value is a native promise or a library's. A plain object with a `then` method counts as data. */
export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && isThenable(value) && !isPlain(value)
}

/** The object's own enumerable keys, including symbols. */
export const ownKeys = (object: object): (string | symbol)[] => withSymbols(object, Object.keys(object))

/** Appends the object's own enumerable symbols to `keys`, and returns the same array. */
export function withSymbols(object: object, keys: (string | symbol)[]): (string | symbol)[] {
  const symbols = Object.getOwnPropertySymbols(object)
  for (let i = 0; i < symbols.length; i++) if (hasEnumerable(object, symbols[i]!)) keys.push(symbols[i]!)
  return keys
}

export function bytesOf(value: object): Uint8Array {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
  return new Uint8Array(value as ArrayBuffer)
}

export function isIndex(key: PropertyKey): boolean {
  return typeof key === 'string' && /^(0|[1-9]\d*)$/.test(key)
}
