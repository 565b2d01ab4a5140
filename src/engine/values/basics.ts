import { builtInName } from './classes.js'
import { claimsEveryProperty, getPrototypeOf, hasEnumerable, peek } from './reflection.js'

/** Which of the language's own classes a value is made by. */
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
  /** Its content cannot be read, or not at once. */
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

/** The built-in class that owns this prototype, if it is one that has a meaning of its own. */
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

/** Decided by the prototype chain and not by `instanceof`, so values from another realm are recognised. */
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

export function isIterable(value: unknown): value is Iterable<unknown> & object {
  return isObject(value) && typeof peek(value, Symbol.iterator) === 'function' && !claimsEveryProperty(value)
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  try {
    return isReference(value) && typeof value.then === 'function'
  } catch {
    // Strict proxies throw on names that they do not know.
    return false
  }
}

/** A native or a library's promise. A plain object that has a `then` is data. */
export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && isThenable(value) && !isPlain(value)
}

/** Own enumerable keys, symbols included. */
export const ownKeys = (object: object): (string | symbol)[] => withSymbols(object, Object.keys(object))

/** Adds the object's own enumerable symbols to its keys. */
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
