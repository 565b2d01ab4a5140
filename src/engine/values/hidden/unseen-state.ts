// Says which of an object's hidden state stays unseen when it is compared or searched.
import { isIterable, isPlain } from '../basics.js'
import { surveyOf } from './class-survey.js'
import { stateReadersOf } from './find-readers.js'
import { askEquals, isOneShot, runReader } from './run-reader.js'
import { originalOf, type StateReader } from './state-reader.js'
import { watchingWeakMaps } from './weak-maps.js'

/**
 * Whether the readers use as many WeakMaps as the class has. A map cannot be matched to its name in the source, so
 * they are counted. This shows what a compiled private method or a helper reads, though its code cannot be read.
 */
function readsEveryWeakMap(value: object, readers: readonly StateReader[]): boolean {
  const survey = surveyOf(value)
  const members = survey.withOtherReaders(readers)
  const isWeakMap = (name: string): boolean => !name.startsWith('#')
  const unread = survey.storesUnreadBy(members)
  const mayReadMore =
    members.some(({ needsWatching }) => needsWatching) || unread.some((name) => survey.isMinified(name))
  if (unread.length === 0 || !unread.every(isWeakMap) || !mayReadMore) return false
  const maps = new Set<unknown>()
  const readAll = (): void => {
    for (const reader of readers) {
      if (reader.role === 'equals') askEquals(value, value, reader)
      else runReader(value, reader)
    }
    if (isIterable(value) && !isOneShot(value)) value[Symbol.iterator]().next()
  }
  // swc keeps a private accessor in a WeakMap too, as `{ get, set }`.
  watchingWeakMaps([value], readAll, (map, entry) => void ((isPlain(entry) && 'get' in entry) || maps.add(map)))
  return maps.size >= [...survey.stores.values()].filter(isWeakMap).length
}

/** Describes the hidden state that none of the object's state readers exposes, or none of those that are `usable`. */
export function unseenStateOf(given: object, usable?: readonly StateReader[]): string | undefined {
  const value = originalOf(given)
  const readers = stateReadersOf(value)
  const unseen = usable ? surveyOf(value).describeUnexposedState(usable) : readers?.unseen
  return unseen && !readsEveryWeakMap(value, usable ?? readers!.all) ? unseen : undefined
}

const onlyCounts = ({ reads }: StateReader): boolean =>
  reads.length > 0 && reads.every((path) => /^(length|size)$/.test(path.at(-1)!))

/** Whether the object has hidden state that no getter exposes. A search looks only at fields and getters. */
export function hidesFromGetters(given: object): boolean {
  const value = originalOf(given)
  const readers = stateReadersOf(value)
  if (!readers) return false
  const survey = surveyOf(value)
  const getters = readers.all.filter((reader) => reader.role === 'getter' && !reader.danger && !onlyCounts(reader))
  if (survey.stores.size === 0) return getters.length === 0 && readers.unseen !== undefined
  return survey.storesUnreadBy(survey.withOtherReaders(getters)).length > 0 && !readsEveryWeakMap(value, getters)
}
