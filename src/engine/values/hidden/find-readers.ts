// Which faces an object has. A member that can only reach the visible fields is none, and is never run.
import { type Fields, isError, isIterable, nativeKind, ownKeys } from '../basics.js'
import { builtInName, sourceOf } from '../classes.js'
import type { Kind } from '../kind.js'
import { getPrototypeOf, hasEnumerable } from '../reflection.js'
import { ClassSurvey, FORMS } from './class-survey.js'
import { copiedReaders, type StateReader, type StateReaders } from './state-reader.js'
import { analyseSource, consumesAnything } from './source-analysis.js'

interface KnownClass {
  readonly survey: ClassSurvey
  /** Those of an instance whose own properties are all enumerable. */
  readonly readers: StateReaders | undefined
}

const ERROR_FIELDS: readonly unknown[] = ['stack', 'name', 'message', 'cause', 'errors']
const NONE: readonly never[] = []
const OBJECT_PROTOTYPE = Object.prototype
const classes = new WeakMap<object, KnownClass>()
const ownReaders = new Map<string, StateReader>()

function readersFrom(all: readonly StateReader[], survey: ClassSurvey): StateReaders | undefined {
  const unseen = survey.unseenBy(all)
  return all.length > 0 || unseen ? { all, unseen } : undefined
}

function classOf(value: object): KnownClass {
  const prototype = getPrototypeOf(value) ?? OBJECT_PROTOTYPE
  let known = classes.get(prototype)
  if (!known) {
    const survey = new ClassSurvey(prototype)
    const all = survey.publicReaders.filter((reader) => reader.surelyReadsHiddenState || reader.passesThis)
    classes.set(prototype, (known = { survey, readers: readersFrom(all, survey) }))
  }
  return known
}

/** Of arrays, typed arrays and URLs, only a user's subclass can have any. Other kinds with no fields have none. */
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

/** The keys of its own properties that are not enumerable, but for those that are compared or ignored elsewhere. */
function unlistedKeysOf(value: object, survey: ClassSurvey): readonly (string | symbol)[] {
  const names = Object.getOwnPropertyNames(value)
  // Listing symbols is slow, and only a member that computes names can reach one.
  const symbols = survey.computesNames ? Object.getOwnPropertySymbols(value) : NONE
  const madeUp = survey.fieldNames.length > 0 ? survey.fieldNames.filter((name) => isMadeUp(value, name)) : NONE
  if (symbols.length === 0 && names.length === Object.keys(value).length) return madeUp
  const ignored = isError(value) ? ERROR_FIELDS : Array.isArray(value) ? ['length'] : NONE
  return [...names, ...symbols, ...madeUp].filter((key) => !hasEnumerable(value, key) && !ignored.includes(key))
}

/** An own getter or form that is not enumerable. Its state may be in a closure, where no source shows it. */
function ownReaderAt(value: object, key: string | symbol): StateReader[] {
  const member = Object.getOwnPropertyDescriptor(value, key)
  const role = FORMS.includes(key) ? 'form' : 'getter'
  // eslint-disable-next-line @typescript-eslint/unbound-method -- only its source is read
  const code: unknown = role === 'form' ? member?.value : member?.get
  const isPublic = role === 'form' || (typeof key === 'string' && !key.startsWith('_'))
  // React puts getters on props that only print a warning.
  if (typeof code !== 'function' || !isPublic || 'isReactWarning' in code) return []
  const source = sourceOf(code)
  // MobX puts a getter on the instance in the place of each one of the class, which is then the one to go by.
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
      surelyReadsHiddenState: true,
      isOwn: true,
    })
  }
  return [ownReaders.get(id)!]
}

const surely = (reader: StateReader): StateReader =>
  reader.surelyReadsHiddenState ? reader : { ...reader, surelyReadsHiddenState: true }

const ORDER = { getter: 0, form: 1, equals: 2 }

/** One face for each key, the first that is given, in the order in which they are compared. */
function merged(readers: readonly StateReader[]): StateReader[] {
  const byKey = new Map<unknown, StateReader>()
  for (const reader of readers) if (!byKey.has(reader.key)) byKey.set(reader.key, reader)
  return [...byKey.values()].sort((a, b) => ORDER[a.role] - ORDER[b.role])
}

/** The faces of an object that may keep state out of sight, or `undefined` if its fields are all that it has. */
export function stateReadersOf(value: object): StateReaders | undefined {
  const copy = copiedReaders.get(value)
  if (copy) return copy.readers
  const { survey, readers } = classOf(value)
  const unlisted = unlistedKeysOf(value, survey)
  if (unlisted.length === 0) return readers ?? suspectedHiddenState(value, survey)
  const readsUnlisted = (reader: StateReader): boolean =>
    reader.computesNames || reader.names.some((name) => unlisted.includes(name))
  const more = [
    ...unlisted.flatMap((key) => ownReaderAt(value, key)),
    ...survey.publicReaders.filter(readsUnlisted).map((reader) => (reader.passesThis ? reader : surely(reader))),
  ]
  if (more.length === 0) return readers
  const all = merged([...more, ...(readers?.all ?? [])])
  return { all, unseen: readers?.unseen && survey.unseenBy(all) }
}

const SUSPECTED: StateReaders = { all: [], unseen: 'they have no fields, and seem to keep their state elsewhere' }

function suspectedHiddenState(value: object, survey: ClassSurvey): StateReaders | undefined {
  return survey.mayHideState && !isIterable(value) && ownKeys(value).length === 0 ? SUSPECTED : undefined
}

/** The faces through which two objects of one class are compared. */
export function stateReadersOfBoth(a: object, b: object): StateReaders | undefined {
  const [left, right] = [stateReadersOf(a), stateReadersOf(b)]
  const isOneClass = getPrototypeOf(a) === getPrototypeOf(b)
  if (left === right && isOneClass) return left
  // A factory may make a prototype for each object, with getters over its closure.
  const perObject = isOneClass ? [] : [a, b].flatMap((value) => surveyOf(value).publicReaders)
  const all = merged([...(left?.all ?? []), ...(right?.all ?? []), ...perObject.map(surely)])
  const unseen = left?.unseen ?? right?.unseen
  return all.length > 0 || unseen ? { all, unseen } : undefined
}

/** Whether all the hidden state that a form reads is returned, as it is, by a face that comes before it. */
export function addsNothing(form: StateReader, { all }: StateReaders, value: object): boolean {
  const returned = all.slice(0, all.indexOf(form)).flatMap((reader) => reader.returns ?? [])
  const isSeen = (read: string): boolean => {
    const name = /^this\.([\w$]+)$/.exec(read)?.[1]
    if (name !== undefined && (hasEnumerable(value, name) || !Object.hasOwn(value, name))) return true
    return returned.some((one) => read === one || read.startsWith(`${one}.`))
  }
  return !form.isOwn && (form.reads?.every(isSeen) ?? false)
}
