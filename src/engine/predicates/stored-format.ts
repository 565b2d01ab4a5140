// What both directions of the stored format share. docs/predicates.md describes it; version 1 must always load.
export const FORMAT = 'expect-grappa/predicate'
export const VERSION = 1

/** Far more than any predicate that was written by hand, and far less than the stack holds. */
export const MAX_STORED_DEPTH = 100

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json }

/** With `apply`, data could choose both a function, through a path such as `constructor.constructor`, and its arguments. */
export const UNSTORABLE_OPERATOR = 'apply'

const BUILT_IN_CLASSES = `
  Object Array String Number Boolean BigInt Symbol Function Date RegExp Map Set WeakMap WeakSet WeakRef Promise
  Error AggregateError EvalError RangeError ReferenceError SyntaxError TypeError URIError
  ArrayBuffer SharedArrayBuffer DataView Int8Array Uint8Array Uint8ClampedArray Int16Array Uint16Array Int32Array
  Uint32Array Float32Array Float64Array BigInt64Array BigUint64Array URL URLSearchParams Headers Buffer`
  .trim()
  .split(/\s+/)

export function builtInClass(name: string): unknown {
  return BUILT_IN_CLASSES.includes(name) ? (globalThis as Record<string, unknown>)[name] : undefined
}
