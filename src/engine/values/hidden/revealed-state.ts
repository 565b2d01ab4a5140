// What searches and reports can see of an object's hidden state, through its public getters and `toJSON`.
import { isPlain, ownKeys } from '../basics.js'
import { hasEnumerable } from '../reflection.js'
import { type StateReader, originalOf } from './state-reader.js'
import { surveyOf } from './class-survey.js'
import { stateReadersOf } from './find-readers.js'
import { isData, runReader, visibleCloneOf } from './run-reader.js'

/** Whether a result looks like that of a getter whose state is missing: a throw, `undefined`, `NaN` and the like. */
const isLost = (shown: unknown): boolean =>
  !isData(shown) ||
  shown === undefined ||
  Number.isNaN(shown) ||
  (typeof shown === 'string' && /undefined|NaN/.test(shown))

/**
 * Whether the object has hidden state. If the class's source does not settle that, the state readers are also run on a
 * clone that has only the visible fields. A reader that works only on the original must depend on hidden state.
 */
export function hidesState(given: object): boolean {
  const value = originalOf(given)
  if (surveyOf(value).hasPrivateParts) return true
  const showsMore = (reader: StateReader): boolean => {
    if (reader.isOwn) return false
    if (reader.role === 'equals') return ownKeys(value).length === 0
    return isLost(runReader(visibleCloneOf(value), reader)) && !isLost(runReader(value, reader))
  }
  return stateReadersOf(value)?.all.some(showsMore) ?? false
}

/** Whether the object has hidden state, and also a public getter, a form such as `toJSON`, or an `equals` method. */
export const showsHiddenState = (value: object): boolean =>
  surveyOf(value).publicReaders.length > 0 && hidesState(value)

function read(value: object, readers: readonly StateReader[]): [string, unknown][] {
  return readers
    .filter(({ role, key }) => role === 'getter' && !hasEnumerable(value, key))
    .map((reader): [string, unknown] => [reader.key as string, runReader(value, reader)])
    .filter(([, shown]) => isData(shown) && shown !== value)
}

/**
 * The names and values of the public getters, if the object has hidden state. With a `key`, only that getter is listed.
 */
export function gettersToSearch(value: object, key?: unknown): [string, unknown][] {
  const readers = surveyOf(value).publicReaders.filter((reader) => key === undefined || reader.key === key)
  return readers.length > 0 && hidesState(value) ? read(value, readers) : []
}

/** The names and values of the getters that expose the object's hidden state. */
export function shownByGetters(value: object): [string, unknown][] {
  const readers = isPlain(value) ? undefined : stateReadersOf(value)
  if (!readers) return []
  return read(value, hidesState(value) ? readers.all : readers.all.filter((reader) => reader.isOwn))
}

/** The result of the object's `toJSON`, if the object has hidden state. */
export function jsonOfHiddenState(value: object): unknown {
  const reader = stateReadersOf(value)?.all.find(({ key }) => key === 'toJSON')
  const json = reader && hidesState(value) ? runReader(value, reader) : undefined
  return isData(json) && json !== value ? json : undefined
}
