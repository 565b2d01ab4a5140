// Inside a runner's sandbox, every read of a global goes through an interceptor, which is slow. The build hands these to
// each file in place of the globals. Date is left out, as fake timers replace it.
const LocalArray = globalThis.Array
const LocalBoolean = globalThis.Boolean
const LocalInt32Array = globalThis.Int32Array
const LocalMap = globalThis.Map
const LocalMath = globalThis.Math
const LocalNumber = globalThis.Number
const LocalObject = globalThis.Object
const LocalProxy = globalThis.Proxy
const LocalReflect = globalThis.Reflect
const LocalSet = globalThis.Set
const LocalString = globalThis.String
const LocalSymbol = globalThis.Symbol

export {
  LocalArray as Array,
  LocalBoolean as Boolean,
  LocalInt32Array as Int32Array,
  LocalMap as Map,
  LocalMath as Math,
  LocalNumber as Number,
  LocalObject as Object,
  LocalProxy as Proxy,
  LocalReflect as Reflect,
  LocalSet as Set,
  LocalString as String,
  LocalSymbol as Symbol,
}
