// What searches and reports see of an object that hides state.
import { isPlain, ownKeys } from '../basics.js'
import { hasEnumerable } from '../reflection.js'
import { type StateReader, originalOf } from './state-reader.js'
import { stateReadersOf, surveyOf } from './find-readers.js'
import { isData, runReader, visibleCloneOf } from './run-reader.js'

/** Whether it is what a getter gives when its state is missing. */
const isLost = (shown: unknown): boolean =>
  !isData(shown) ||
  shown === undefined ||
  Number.isNaN(shown) ||
  (typeof shown === 'string' && /undefined|NaN/.test(shown))

/** Whether its class keeps state out of sight. Where the source does not settle that, a twin with no such state does. */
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

/** Whether it hides state, and has a getter, a form or an `equals`. */
export const showsHiddenState = (value: object): boolean =>
  surveyOf(value).publicReaders.length > 0 && hidesState(value)

function read(value: object, readers: readonly StateReader[]): [string, unknown][] {
  return readers
    .filter(({ role, key }) => role === 'getter' && !hasEnumerable(value, key))
    .map((reader): [string, unknown] => [reader.key as string, runReader(value, reader)])
    .filter(([, shown]) => isData(shown) && shown !== value)
}

/** The public getters of an object that hides state, with what each gives. With a `key`, only that one is run. */
export function gettersToSearch(value: object, key?: unknown): [string, unknown][] {
  const readers = surveyOf(value).publicReaders.filter((reader) => key === undefined || reader.key === key)
  return readers.length > 0 && hidesState(value) ? read(value, readers) : []
}

/** The getters that show its hidden state, with what each gives. */
export function shownByGetters(value: object): [string, unknown][] {
  const readers = isPlain(value) ? undefined : stateReadersOf(value)
  if (!readers) return []
  return read(value, hidesState(value) ? readers.all : readers.all.filter((reader) => reader.isOwn))
}

/** What its `toJSON` gives, if it hides state. */
export function jsonOfHiddenState(value: object): unknown {
  const reader = stateReadersOf(value)?.all.find(({ key }) => key === 'toJSON')
  const json = reader && hidesState(value) ? runReader(value, reader) : undefined
  return isData(json) && json !== value ? json : undefined
}
