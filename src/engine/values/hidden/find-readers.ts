// Finds an object's state readers: the public members that may expose its hidden state. A reader is a getter, `equals`,
// or a form (`toJSON`, `toString` or the like). A member that can reach only visible fields is left out, because
// comparing the fields already covers it.
import { type Fields, isError, isIterable, nativeKind, ownKeys } from '../basics.js'
import { builtInName, sameClass, sourceOf } from '../classes.js'
import type { Kind } from '../kind.js'
import { getPrototypeOf, hasEnumerable } from '../reflection.js'
import { ClassSurvey, FORMS } from './class-survey.js'
import { analyseSource, consumesAnything } from './source-analysis.js'
import { copiedReaders, type StateReader, type StateReaders } from './state-reader.js'

interface KnownClass {
  readonly survey: ClassSurvey
  /** The readers of an instance whose own properties are all enumerable. */
  readonly readers: StateReaders | undefined
}

const ERROR_FIELDS: readonly unknown[] = ['stack', 'name', 'message', 'cause', 'errors']
const NONE: readonly never[] = []
const OBJECT_PROTOTYPE = Object.prototype
const classes = new WeakMap<object, KnownClass>()
const ownReaders = new Map<string, StateReader>()

function readersFrom(all: readonly StateReader[], survey: ClassSurvey): StateReaders | undefined {
  const unseen = survey.describeUnexposedState(all)
  return all.length > 0 || unseen ? { all, unseen } : undefined
}

function classOf(value: object): KnownClass {
  const prototype = getPrototypeOf(value) ?? OBJECT_PROTOTYPE
  let known = classes.get(prototype)
  if (!known) {
    const survey = new ClassSurvey(prototype)
    const all = survey.publicReaders.filter((reader) => reader.surelyReadsState || reader.letsThisEscape)
    classes.set(prototype, (known = { survey, readers: readersFrom(all, survey) }))
  }
  return known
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

export const surveyOf = (value: object): ClassSurvey => classOf(value).survey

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
  const source = sourceOf(code)
  // MobX shadows each getter of a class with one on the instance. The class's getter is the one to analyse.
  if (/\bthis\b/.test(source) && surveyOf(value).publicReaders.some((reader) => reader.key === key)) return []
  const id = `${String(key)} ${source}`
  if (!ownReaders.has(id)) {
    const analysis = { ...analyseSource([source]), consumes: consumesAnything(source), computesNames: true }
    ownReaders.set(id, {
      ...analysis,
      key,
      role,
      source,
      returns: undefined,
      surelyReadsState: true,
      isOwn: true,
    })
  }
  return [ownReaders.get(id)!]
}

const assumeReadsState = (one: StateReader): StateReader =>
  one.surelyReadsState ? one : { ...one, surelyReadsState: true }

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
  const { survey, readers } = classOf(value)
  const unlisted = unlistedKeysOf(value, survey)
  if (unlisted.length === 0) return readers ?? suspectedHiddenState(value, survey)
  // Non-enumerable properties are hidden state too. Add the ones that are readers, and the class's readers that use
  // any.
  const readsUnlisted = (reader: StateReader): boolean =>
    reader.computesNames || reader.names.some((name) => unlisted.includes(name))
  const instanceReaders = [
    ...unlisted.flatMap((key) => ownReaderAt(value, key)),
    ...survey.publicReaders
      .filter(readsUnlisted)
      .map((reader) => (reader.letsThisEscape ? reader : assumeReadsState(reader))),
  ]
  if (instanceReaders.length === 0) return readers
  const all = merged([...instanceReaders, ...(readers?.all ?? [])])
  return { all, unseen: readers?.unseen && survey.describeUnexposedState(all) }
}

/** The state readers of an object with no fields whose class passes `this` to other functions, as minified private fields do. */
const SUSPECTED_HIDDEN_STATE: StateReaders = {
  all: [],
  unseen: 'they have no fields, and seem to keep their state elsewhere',
}

function suspectedHiddenState(value: object, survey: ClassSurvey): StateReaders | undefined {
  return survey.mayHideState && !isIterable(value) && ownKeys(value).length === 0 ? SUSPECTED_HIDDEN_STATE : undefined
}

/** The state readers through which two objects are compared. */
export function stateReadersOfBoth(a: object, b: object): StateReaders | undefined {
  const [left, right] = [stateReadersOf(a), stateReadersOf(b)]
  const isOneClass = getPrototypeOf(a) === getPrototypeOf(b)
  if (left === right && isOneClass) return left
  // A factory may create a prototype for each object, with getters that read the factory's closure.
  const perObject = isOneClass || !sameClass(a, b) ? [] : [a, b].flatMap((value) => surveyOf(value).publicReaders)
  const all = merged([...(left?.all ?? []), ...(right?.all ?? []), ...perObject.map(assumeReadsState)])
  const unseen = left?.unseen ?? right?.unseen
  return all.length > 0 || unseen ? { all, unseen } : undefined
}

/**
 * Whether a form such as `toString` need not be compared, because all the hidden state that it reads is returned as it
 * is by readers that come before it.
 */
export function addsNothing(form: StateReader, { all }: StateReaders, value: object): boolean {
  const returned = all.slice(0, all.indexOf(form)).flatMap((reader) => reader.returns ?? [])
  const isSeen = (read: string): boolean => {
    const name = /^this\.([\w$]+)$/.exec(read)?.[1]
    if (name !== undefined && (hasEnumerable(value, name) || !Object.hasOwn(value, name))) return true
    return returned.some((one) => read === one || read.startsWith(`${one}.`))
  }
  return !form.isOwn && (form.reads?.every(isSeen) ?? false)
}
