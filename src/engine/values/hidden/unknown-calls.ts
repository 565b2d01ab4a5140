// Runs a getter that hands hidden state to code which we cannot read, as `round(this.#price)` does. That is safe if the
// state is a primitive, or data that we can save and put back.
import { isObject, nativeKind } from '../basics.js'
import { mightChange } from '../code/trace.js'
import { hasMethods } from '../reflection.js'
import { keysReadBy, surveyOf } from './class-survey.js'
import { objectsInPrivateFields } from './private-fields.js'
import { type StateReader, Unread } from './state-reader.js'
import { SavedLevel } from './undo.js'
import { watchingWeakMaps } from './weak-maps.js'

const MAX_SAVED = 10_000
const DATA_KINDS = /^(plain|array|map|set|date|regexp|instance|error)$/

/** Whether we can take back all that the functions of these names may do to an object itself. */
function canBeRestored(holder: object, names: readonly string[]): boolean {
  if (!DATA_KINDS.test(nativeKind(holder)) || hasMethods(holder, 'next')) return false
  const survey = surveyOf(holder)
  return names.every((name) => {
    // A function in a field, such as a mock, has its state in a closure.
    if (Object.hasOwn(holder, name)) return !hasMethods(holder, name)
    const method = survey.traceAt(name)
    return method ? !method.danger && method.unknownCalls.length === 0 : !survey.surelyHidesState
  })
}

/** Saves a piece of state and all that is in it. The result is undefined if some of that could not be restored. */
function saved(state: unknown, names: readonly string[]): SavedLevel[] | undefined {
  const holders = new Set([state].filter(isObject))
  const levels: SavedLevel[] = []
  for (const holder of holders) {
    if (holders.size > MAX_SAVED || !canBeRestored(holder, names)) return undefined
    const level = new SavedLevel(holder)
    levels.push(level)
    for (const part of level.parts) if (isObject(part)) holders.add(part)
  }
  return levels
}

/** Calls `run`, and puts back the hidden state that the reader has read. If that could not be done, the result is an `Unread`. */
export function runWithUnknownCalls(owners: readonly object[], reader: StateReader, run: () => unknown): unknown {
  const refusal = new Unread(`${mightChange(reader.unknownCalls[0]!)}, so it was not run`)
  const levels: SavedLevel[][] = []
  const save = (state: unknown): boolean => {
    const found = saved(state, reader.unknownCalls)
    return found !== undefined && levels.push(found) > 0
  }
  for (const owner of owners) {
    // A cache that the reader fills must stay filled, as a flag may say that it is.
    const keys = keysReadBy(reader).filter((key) => !reader.caches.includes(key))
    const names = keys.flatMap((key) => surveyOf(owner).stores.get(key) ?? []).filter((name) => name.startsWith('#'))
    // In their loose mode, Babel and swc keep a private field in a property.
    const loose = Object.getOwnPropertyNames(owner).filter((name) => name.startsWith('__private_'))
    if (!loose.every((name) => save(Object.getOwnPropertyDescriptor(owner, name)!.value))) return refusal
    if (names.length > 0 && !objectsInPrivateFields(owner, names)?.every(save)) return refusal
  }
  let isRefused = false
  try {
    // The entry of a WeakMap is seen only as the reader takes it. The throw stops the reader before it can use the entry.
    const result = watchingWeakMaps(owners, run, (_, entry) => {
      if ((isRefused ||= !save(entry))) throw new Error(refusal.why)
    })
    return isRefused ? refusal : result
  } finally {
    for (const level of levels.flat().reverse()) level.restore()
  }
}
