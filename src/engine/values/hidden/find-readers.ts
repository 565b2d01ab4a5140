// Finds an object's state readers: the public members that may expose its hidden state. A reader is a getter, `equals`,
// or a form (`toJSON`, `toString` or the like). A member that can reach only visible fields is left out, because
// comparing the fields already covers it.
import { type Fields, isError, isIterable, nativeKind, ownKeys } from '../basics.js'
import { builtInName, sameClass } from '../classes.js'
import { UNKNOWN_STORE } from '../code/place.js'
import { ANY } from '../code/syntax.js'
import { type Path, traceAlone, USES_UP } from '../code/trace.js'
import type { Kind } from '../kind.js'
import { getPrototypeOf, hasEnumerable } from '../reflection.js'
import { type ClassSurvey, FORMS, keysReadBy, surveyOf } from './class-survey.js'
import { copiedReaders, type StateReader, type StateReaders } from './state-reader.js'

const ERROR_FIELDS: readonly unknown[] = ['stack', 'name', 'message', 'cause', 'errors']
const NONE: readonly never[] = []
const readersByClass = new WeakMap<ClassSurvey, StateReaders | null>()

/** The readers of an instance whose own properties are all enumerable. */
function readersOfClass(survey: ClassSurvey): StateReaders | undefined {
  let known = readersByClass.get(survey)
  if (known === undefined) {
    const all = survey.publicReaders.filter((reader) => reader.surelyReadsState || reader.handsOutThis)
    const unseen = survey.describeUnexposedState(all)
    readersByClass.set(survey, (known = all.length > 0 || unseen ? { all, unseen } : null))
  }
  return known ?? undefined
}

/**
 * Whether a value could have state readers. `kind` is its family of values, such as Dates. Any object whose fields are
 * compared could. An array, a typed array or a URL could only if it is an instance of a user's subclass.
 */
export function mayHaveStateReaders(value: object, kind: Kind): boolean {
  if (kind.hasFields && !Array.isArray(value)) return true
  const native = nativeKind(value)
  const isExtensible = native === 'array' || native === 'typedarray' || native === 'url'
  const prototype = isExtensible && kind.shape !== 'wrapper' ? getPrototypeOf(value) : null
  return prototype !== null && builtInName(prototype) === null
}

/** Whether a proxy gives a value for a name that the object does not have. */
function isMadeUp(value: object, name: string): boolean {
  try {
    return !Object.hasOwn(value, name) && (value as Fields)[name] !== undefined
  } catch {
    return false
  }
}

/**
 * The keys that `Object.keys` misses: own non-enumerable properties, and names that only a proxy answers. An error's
 * standard fields and an array's `length` are left out.
 */
function unlistedKeysOf(value: object, survey: ClassSurvey): readonly (string | symbol)[] {
  const names = Object.getOwnPropertyNames(value)
  // Listing symbols is slow, so skip it unless a reader uses computed member access (`this[key]`) and so could read
  // one.
  const symbols = survey.computesNames ? Object.getOwnPropertySymbols(value) : NONE
  const madeUp = survey.fieldNames.length > 0 ? survey.fieldNames.filter((name) => isMadeUp(value, name)) : NONE
  if (symbols.length === 0 && names.length === Object.keys(value).length) return madeUp
  const ignored = isError(value) ? ERROR_FIELDS : Array.isArray(value) ? ['length'] : NONE
  return [...names, ...symbols, ...madeUp].filter((key) => !hasEnumerable(value, key) && !ignored.includes(key))
}

/**
 * Makes a reader of the object's own non-enumerable getter or form at `key`, as a list of one or none. The reader is
 * assumed to read hidden state, since that may be in a closure, which its source would not show.
 */
function ownReaderAt(value: object, key: string | symbol): StateReader[] {
  const member = Object.getOwnPropertyDescriptor(value, key)
  const role = FORMS.includes(key) ? 'form' : 'getter'
  // eslint-disable-next-line @typescript-eslint/unbound-method -- only its source is read
  const code: unknown = role === 'form' ? member?.value : member?.get
  const isPublic = role === 'form' || (typeof key === 'string' && !key.startsWith('_'))
  // React adds getters to `props` that only print a warning.
  if (typeof code !== 'function' || !isPublic || 'isReactWarning' in code) return []
  const trace = traceAlone(code)
  // MobX shadows each getter of a class with one on the instance. The class's getter is the one to analyse.
  if (trace.usesThis && surveyOf(value).publicReaders.some((reader) => reader.key === key)) return []
  return [inClosure({ ...trace, key, role, returns: undefined, surelyReadsState: true, isOwn: true })]
}

const assumeReadsState = (one: StateReader): StateReader =>
  one.surelyReadsState ? one : { ...one, surelyReadsState: true }

/** A reader whose hidden state is in the variables around it, so that it must not write to those. */
const inClosure = (one: StateReader): StateReader => ({
  ...one,
  surelyReadsState: true,
  danger: one.danger ?? (one.writesOutside ? USES_UP : undefined),
})

const ORDER = { getter: 0, form: 1, equals: 2 }

/** Keeps the first reader for each key, and sorts the readers into the order in which they are compared. */
function merged(readers: readonly StateReader[]): StateReader[] {
  const byKey = new Map<unknown, StateReader>()
  for (const reader of readers) if (!byKey.has(reader.key)) byKey.set(reader.key, reader)
  return [...byKey.values()].sort((a, b) => ORDER[a.role] - ORDER[b.role])
}

/** The state readers of an object that may have hidden state, or `undefined` if its fields are all that it has. */
export function stateReadersOf(value: object): StateReaders | undefined {
  const copy = copiedReaders.get(value)
  if (copy) return copy.readers
  const survey = surveyOf(value)
  const readers = readersOfClass(survey)
  const unlisted = unlistedKeysOf(value, survey)
  if (unlisted.length === 0) return readers ?? suspectedHiddenState(value, survey)
  // Non-enumerable properties are hidden state too. Add the ones that are readers, and the class's readers that use
  // any.
  const readsUnlisted = (reader: StateReader): boolean =>
    keysReadBy(reader).some((key) => key === ANY || unlisted.includes(key))
  const instanceReaders = [
    ...unlisted.flatMap((key) => ownReaderAt(value, key)),
    ...survey.publicReaders
      .filter(readsUnlisted)
      .map((reader) => (reader.handsOutThis ? reader : assumeReadsState(reader))),
  ]
  if (instanceReaders.length === 0) return readers
  const all = merged([...instanceReaders, ...(readers?.all ?? [])])
  return { all, unseen: readers?.unseen && survey.describeUnexposedState(all) }
}

/** The state readers of an object with no fields whose class passes `this` to functions that may keep its state. */
const SUSPECTED_HIDDEN_STATE: StateReaders = {
  all: [],
  unseen: 'they have no fields, and seem to keep their state elsewhere',
}

function suspectedHiddenState(value: object, survey: ClassSurvey): StateReaders | undefined {
  return survey.handsOutThis && !isIterable(value) && ownKeys(value).length === 0 && survey.mayHideState
    ? SUSPECTED_HIDDEN_STATE
    : undefined
}

/** The state readers through which two objects are compared. */
export function stateReadersOfBoth(a: object, b: object): StateReaders | undefined {
  const [left, right] = [stateReadersOf(a), stateReadersOf(b)]
  const isOneClass = getPrototypeOf(a) === getPrototypeOf(b)
  if (left === right && isOneClass) return left
  // A factory may create a prototype for each object, with getters that read the factory's closure.
  const perObject = isOneClass || !sameClass(a, b) ? [] : [a, b].flatMap((value) => surveyOf(value).publicReaders)
  const all = merged([...(left?.all ?? []), ...(right?.all ?? []), ...perObject.map(inClosure)])
  const unseen = left?.unseen ?? right?.unseen
  return all.length > 0 || unseen ? { all, unseen } : undefined
}

/**
 * Whether a reader need not be compared, because other readers return all the hidden state that it reads, as it is. One
 * that returns state itself may rely only on the readers before it, or two could each excuse the other.
 */
export function addsNothing(reader: StateReader, { all }: StateReaders, value: object): boolean {
  const isRelied = ({ returns, danger, unknownCalls }: StateReader): boolean =>
    !!returns && !danger && unknownCalls.length === 0
  const others = isRelied(reader) ? all.slice(0, all.indexOf(reader)) : all
  const returned = others.filter(isRelied).map(({ returns }) => returns!)
  const isReturned = (path: Path): boolean => returned.some((whole) => whole.every((key, at) => key === path[at]))
  const { stores, handsOutThis } = surveyOf(value)
  const isSeen = (path: Path): boolean => {
    const key = path[0]!
    if (isReturned(path)) return true
    // Code that we cannot read can reach only the class's stores, unless the constructor has let it set up its own.
    if (key.startsWith(UNKNOWN_STORE))
      return stores.size > 0 && !handsOutThis && [...stores.keys()].every((store) => isReturned([store]))
    return key !== ANY && !key.startsWith('#') && (hasEnumerable(value, key) || !Object.hasOwn(value, key))
  }
  return !reader.isOwn && reader.reads.length > 0 && reader.reads.every(isSeen)
}
