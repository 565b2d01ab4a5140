// Local copies of the built-in globals, which the build injects into `core.js` and into each module of the engine. Inside a runner's sandbox,
// every read of a global goes through a slow interceptor. And a test may have stubbed a global by the time a module is
// compiled, so the engine gets the globals that `startup/load-engine.ts` saved. Date is left out, as fake timers replace it.
import { STATE_KEY } from './state-key.js'

const taken =
  (globalThis as Record<symbol, { globals?: typeof globalThis } | undefined>)[STATE_KEY]?.globals ?? globalThis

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
