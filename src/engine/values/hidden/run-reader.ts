// Runs a state reader (a getter, or a method such as `toJSON`) while changing as little as possible, either in the
// object or in the value that the reader returns.
import { type Fields, isError, isObject, isPlain, isThenable, nativeKind, ownKeys } from '../basics.js'
import { tagOf } from '../classes.js'
import { ANY } from '../code/syntax.js'
import { traceAlone, USES_UP } from '../code/trace.js'
import { getPrototypeOf, hasMethods } from '../reflection.js'
import { copiedReaders, type StateReader, Unread } from './state-reader.js'
import { surveyOf } from './class-survey.js'
import { objectsAt, withRollback } from './undo.js'
import { runWithUnknownCalls } from './unknown-calls.js'
import { watchingWeakMaps } from './weak-maps.js'

/** Matches stack frames in V8's format (also inside JSON text), and in the format of Firefox and Safari. */
const STACK_FRAMES =
  /(?:^|\n|\\n) *at (?:(?!\\n).)*(?::\d+:\d+\)?|\((?:<anonymous>|native|index \d+)\))|(?:^|\n)\S*@\S+:\d+:\d+/g
const MAX_CAUSES = 10
const NONE: readonly StateReader[] = []

/**
 * Removes stack frames from a reader's result, because the place where an error was created must not affect equality.
 */
function withoutFrames(result: unknown, depth = 0): unknown {
  if (typeof result === 'string') return result.replace(STACK_FRAMES, '')
  if (depth > MAX_CAUSES) return result
  if (Array.isArray(result)) {
    const isFrame = (line: unknown): boolean => typeof line === 'string' && line !== '' && withoutFrames(line) === ''
    return result.filter((line) => !isFrame(line)).map((part) => withoutFrames(part, depth + 1))
  }
  if (!isPlain(result)) return result
  return Object.fromEntries(ownKeys(result).map((key) => [key, withoutFrames(result[key], depth + 1)]))
}

/** The result of `Symbol.toPrimitive` for the hint "string", followed by any different results for the other hints. */
function primitiveOf(value: object, convert: (hint: string) => unknown): unknown {
  const text = convert.call(value, 'string')
  try {
    const others = new Set(['number', 'default'].map((hint) => String(convert.call(value, hint))))
    others.delete(String(text))
    return others.size === 0 ? text : `${String(text)} (${[...others].join(', ')})`
  } catch {
    return text
  }
}

function invoke(value: object, { key, role }: StateReader): unknown {
  const member = (value as Fields)[key] as () => unknown
  const result =
    role === 'getter' ? member : key === Symbol.toPrimitive ? primitiveOf(value, member) : member.call(value)
  // Nobody else may handle a promise that the reader has just created, so prevent an unhandled rejection.
  if (nativeKind(result) === 'promise') void Promise.prototype.catch.call(result, () => undefined)
  return result
}

/** Invokes a reader, and makes its result fit to compare. It does not roll back what the reader writes. */
function invokeAndNormalise(value: object, reader: StateReader): unknown {
  try {
    const result = invoke(value, reader)
    const readsStack = reader.reads.some((path) => path.some((key) => key.endsWith('stack')))
    if (readsStack && (reader.role === 'form' || isError(value))) return withoutFrames(result)
    // Turn an iterator over a built-in collection into an array, so that it can be compared. Read again first: if the
    // reader returns the same iterator twice, draining it would change the object.
    const isCollectionIterator =
      isObject(result) && 'next' in result && /^(Array|Map|Set|String) Iterator$/.test(tagOf(result))
    return isCollectionIterator && invoke(value, reader) !== result
      ? Array.from(result as unknown as Iterable<unknown>)
      : result
  } catch (thrown) {
    return new Unread('throws', { value: thrown })
  }
}

let mustBePure = false

/** Runs `work`, in which no reader is run that fills a cache, or that calls code which might have any effect. */
export function withPureReadersOnly<T>(work: () => T): T {
  mustBePure = true
  try {
    return work()
  } finally {
    mustBePure = false
  }
}

const isPure = (reader: StateReader): boolean =>
  !(reader.isLazy || reader.writesOutside || reader.callsUnknown || reader.needsWatching || reader.written.length > 0)

/** Why a reader must not be run on this object, if it might change hidden state: the object's, or that of a field. */
function dangerOf(value: object, { danger, fieldCalls }: StateReader): string | undefined {
  for (const [path, name] of danger ? [] : fieldCalls) {
    const methods = path.includes(ANY) ? [] : objectsAt(value, path).map((field) => surveyOf(field).traceAt(name))
    if (methods.some((method) => method?.danger === USES_UP)) return USES_UP
  }
  return danger
}

/** Calls `run`, which runs the reader on these objects, and takes back what it writes. If that cannot be done, it is not called. */
export function runSafely(values: readonly object[], reader: StateReader, run: () => unknown): unknown {
  const danger = mustBePure && !isPure(reader) ? 'may have an effect' : dangerOf(values[0]!, reader)
  if (danger) return new Unread(`${danger}, so it was not run`)
  const noteSideEffect = (): void =>
    values.forEach((value) => sideEffects.set(value, new Set(sideEffects.get(value)).add(reader)))
  if (reader.isLazy && reader.role !== 'equals') noteSideEffect()
  const watched = (): unknown =>
    reader.unknownCalls.length > 0
      ? runWithUnknownCalls(values, reader, run)
      : reader.needsWatching
        ? watchingWeakMaps(values, run)
        : run()
  if (reader.written.length === 0) return watched()
  return withRollback(values, reader.written, watched, reader.role === 'equals' ? undefined : noteSideEffect)
}

/**
 * Runs a getter or a form (`toJSON`, `toString` or the like), and returns its result. If the reader throws, or is not
 * run because it might change the object, the result is an `Unread` that says why.
 */
export function runReader(value: object, reader: StateReader): unknown {
  const copy = copiedReaders.get(value)
  return copy ? copy.read(reader) : runSafely([value], reader, () => invokeAndNormalise(value, reader))
}

/** For each object, the readers that we have run and that may have left a change which could not be rolled back. */
const sideEffects = new WeakMap<object, ReadonlySet<StateReader>>()

export const hasSideEffects = (value: object): boolean => sideEffects.has(value)

/** Runs on each object the readers that had side effects on the other, so that our own reads cause no difference. */
export function equaliseSideEffects(a: object, b: object): void {
  for (const reader of sideEffects.get(a) ?? NONE) if (!sideEffects.get(b)?.has(reader)) runReader(b, reader)
  for (const reader of sideEffects.get(b) ?? NONE) if (!sideEffects.get(a)?.has(reader)) runReader(a, reader)
}

/** The result of `a.equals(b)`, or `undefined` if the method throws or returns no boolean. */
export function askEquals(a: object, b: object, reader: StateReader): boolean | undefined {
  const call = (): unknown => {
    try {
      return (a as { equals(other: unknown): unknown }).equals(b)
    } catch {
      return undefined
    }
  }
  const answer = runSafely([a, b], reader, call)
  return typeof answer === 'boolean' ? answer : undefined
}

/** Whether a reader's result can be compared and shown. An `Unread`, a function and a promise cannot. */
export function isData(result: unknown): boolean {
  return !(result instanceof Unread) && typeof result !== 'function' && !isThenable(result)
}

function blankLike(value: object): object {
  try {
    const kind = nativeKind(value)
    if (kind === 'map') return new Map(Map.prototype.entries.call(value))
    if (kind === 'set') return new Set(Set.prototype.values.call(value))
    if (kind === 'date') return new Date(Date.prototype.getTime.call(value))
  } catch {
    // A proxy of a Map, a Set or a Date has no internal slots, so the built-in methods throw on it.
  }
  return Array.isArray(value) ? new Array<unknown>(value.length) : {}
}

/** Makes an object with the same class and the same enumerable fields, but none of the hidden state. */
export function visibleCloneOf(value: object): object {
  const clone = Object.setPrototypeOf(blankLike(value), getPrototypeOf(value)) as object
  for (const key of ownKeys(value)) {
    Object.defineProperty(clone, key, { ...Object.getOwnPropertyDescriptor(value, key), configurable: true })
  }
  return clone
}

/** Whether iterating would consume the iterable, as it does a generator. */
export function isOneShot(iterable: Iterable<unknown> & object): boolean {
  if (hasMethods(iterable, 'next')) return true
  const code =
    (!Object.hasOwn(iterable, Symbol.iterator) && surveyOf(iterable).traceAt(Symbol.iterator)) ||
    traceAlone(iterable[Symbol.iterator])
  return code.takesItems || iterable[Symbol.iterator]() === iterable[Symbol.iterator]()
}
