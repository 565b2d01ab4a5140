// Local copies of the built-in globals, which the build injects into `core.js` and into each module of the engine.
// Inside a runner's sandbox, every read of a global goes through a slow interceptor. And a test may have stubbed a global
// by the time a module is compiled, so the engine gets the globals that `startup/load-engine.ts` saved. Date is left out,
// as fake timers replace it.
import { STATE_KEY } from './state-key.js'

type Saved = typeof globalThis & { STATIC_METHODS?: Record<string, object> }

const taken: Saved = (globalThis as Record<symbol, { globals?: Saved } | undefined>)[STATE_KEY]?.globals ?? globalThis

const LocalArray = taken.Array
const LocalArrayBuffer = taken.ArrayBuffer
const LocalBoolean = taken.Boolean
const LocalDataView = taken.DataView
const LocalError = taken.Error
const LocalFloat64Array = taken.Float64Array
const LocalFunction = taken.Function
const LocalInt32Array = taken.Int32Array
const LocalJSON = taken.JSON
const LocalMap = taken.Map
const LocalMath = taken.Math
const LocalNumber = taken.Number
const LocalObject = taken.Object
const LocalPromise = taken.Promise
const LocalProxy = taken.Proxy
const LocalReflect = taken.Reflect
const LocalRegExp = taken.RegExp
const LocalSet = taken.Set
const LocalString = taken.String
const LocalSymbol = taken.Symbol
const LocalTypeError = taken.TypeError
const LocalUint8Array = taken.Uint8Array
const LocalWeakMap = taken.WeakMap
const LocalWeakSet = taken.WeakSet

const copyOf = (holder: object): object =>
  LocalObject.fromEntries(LocalObject.getOwnPropertyNames(holder).map((name) => [name, (holder as never)[name]]))

/**
 * What the engine calls in the place of `Object.keys` and its like. A test's spy on one of those must not count our calls,
 * and its mock must not decide what a module computes as it loads.
 */
export const STATIC_METHODS = taken.STATIC_METHODS ?? {
  Array: copyOf(LocalArray),
  JSON: copyOf(LocalJSON),
  Math: copyOf(LocalMath),
  Number: copyOf(LocalNumber),
  Object: copyOf(LocalObject),
  Reflect: copyOf(LocalReflect),
}

export {
  LocalArray as Array,
  LocalArrayBuffer as ArrayBuffer,
  LocalBoolean as Boolean,
  LocalDataView as DataView,
  LocalError as Error,
  LocalFloat64Array as Float64Array,
  LocalFunction as Function,
  LocalInt32Array as Int32Array,
  LocalJSON as JSON,
  LocalMap as Map,
  LocalMath as Math,
  LocalNumber as Number,
  LocalObject as Object,
  LocalPromise as Promise,
  LocalProxy as Proxy,
  LocalReflect as Reflect,
  LocalRegExp as RegExp,
  LocalSet as Set,
  LocalString as String,
  LocalSymbol as Symbol,
  LocalTypeError as TypeError,
  LocalUint8Array as Uint8Array,
  LocalWeakMap as WeakMap,
  LocalWeakSet as WeakSet,
}
