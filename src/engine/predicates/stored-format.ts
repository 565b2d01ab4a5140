// What to-json.ts and from-json.ts share. docs/predicates.md describes the format. Version 1 must always load.
export const FORMAT = 'expect-grappa/predicate'
export const VERSION = 1

/** The limit on nesting. It is far more than a hand-written predicate needs, and far less than the stack allows. */
export const MAX_STORED_DEPTH = 100

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json }

/**
 * `apply` is never stored or loaded. With it, data could reach any function, through a path such as
 * `constructor.constructor`, and call that function with arguments of its choice.
 */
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
