// Finds an instance's own form: the short text that it converts itself to, such as a Decimal's digits or an ObjectId's
// hex string.
import { type Fields, isReference } from '../values/basics.js'
import { surveyOf } from '../values/hidden/class-survey.js'
import { stateReadersOf } from '../values/hidden/find-readers.js'
import { runSafely } from '../values/hidden/run-reader.js'
import { hidesState } from '../values/hidden/revealed-state.js'
import { readsAsNumber } from '../values/single-values.js'
import { getPrototypeOf, peek } from '../values/reflection.js'

const MAX_GETTERS_SHOWN = 6

function resultOf(value: object, method: string | symbol): unknown {
  const member = peek(value, method)
  if (typeof member !== 'function') return value
  const reader = surveyOf(value).publicReaders.find(({ key }) => key === method)
  const run = (): unknown => member.call(value, ...(method === Symbol.toPrimitive ? ['string'] : []))
  try {
    return reader ? runSafely([value], reader, run) : run()
  } catch {
    return value
  }
}

/** The text that an instance converts itself to, if that describes it better than its fields and getters do. */
export function ownFormOf(value: Fields): string | undefined {
  if (getPrototypeOf(value) === null) return undefined
  const isHiding = hidesState(value)
  const getters = isHiding ? (stateReadersOf(value)?.all.filter(({ role }) => role === 'getter').length ?? 0) : 0
  const isShownByGetters = getters > 0 && getters <= MAX_GETTERS_SHOWN
  for (const method of isShownByGetters ? ['toJSON'] : ['toJSON', Symbol.toPrimitive, 'valueOf']) {
    const form = resultOf(value, method)
    if (!isReference(form) && form !== undefined && form !== null) return String(form)
  }
  if (isShownByGetters) return undefined
  // `toString` often gives only a label. Unless the object hides its state, the text must look like a number.
  const text = resultOf(value, 'toString')
  if (typeof text !== 'string' || text.startsWith('[object ')) return undefined
  return isHiding || readsAsNumber(text) ? text : undefined
}
