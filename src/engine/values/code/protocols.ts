// Tells a collection from an object that is iterable only so that `yield*` can unwrap it, as the results of neverthrow and
// the values of Effect are.
import { traceAlone } from './trace.js'

type Iterate = () => Iterator<unknown, unknown, unknown>

const MARK = Object.freeze(Object.create(null) as object)
/** Stands for an instance, so that trying its iterator changes nothing. Each of its fields holds `MARK`. */
const STAND_IN = new Proxy(MARK, { get: () => MARK })
const answers = new WeakMap<object, boolean>()

/** `yield*` gives the value that an iterator ends with. A collection's ends with none, and these end with one at once. */
function endsWithValue(iterate: Iterate): boolean {
  const { writesOutside, usesThis } = traceAlone(iterate)
  // An iterator that does not use `this` would be the real one, and to try it could use it up.
  if (writesOutside || !usesThis) return false
  try {
    const iterator = iterate.call(STAND_IN)
    const first = iterator.next()
    // A field that is yielded is an item.
    if (!first.done && first.value === MARK) return false
    const last = first.done ? first : iterator.next(MARK)
    return last.done === true && (last.value === MARK || last.value === STAND_IN)
  } catch {
    return false
  }
}

/** Whether this `Symbol.iterator` method yields the items of a collection. */
export function yieldsItems(iterate: object): boolean {
  return answers.get(iterate) ?? answers.set(iterate, !endsWithValue(iterate as Iterate)).get(iterate)!
}
