// Reading a face without changing the object, or anything that the face gives.
import { type Fields, isError, isObject, isPlain, isThenable, nativeKind, ownKeys } from '../basics.js'
import { sourceOf, tagOf } from '../classes.js'
import { getPrototypeOf, hasMethods } from '../reflection.js'
import { copiedReaders, type StateReader, Unread } from './state-reader.js'
import { consumesAnything } from './source-analysis.js'
import { withRollback } from './undo.js'

const CONSUMING = new Unread('would use up what it reads, so it was not run')
/** As V8 writes them, also inside JSON, and as Firefox and Safari do. */
const STACK_FRAMES =
  /(?:^|\n|\\n) *at (?:(?!\\n).)*(?::\d+:\d+\)?|\((?:<anonymous>|native|index \d+)\))|(?:^|\n)\S*@\S+:\d+:\d+/g
const MAX_CAUSES = 10
const NONE: readonly StateReader[] = []

/** What a face gave, without the frames of stack traces. Where an error was made is no part of what it is. */
function withoutFrames(shown: unknown, depth = 0): unknown {
  if (typeof shown === 'string') return shown.replace(STACK_FRAMES, '')
  if (depth > MAX_CAUSES) return shown
  if (Array.isArray(shown)) {
    const isFrame = (line: unknown): boolean => typeof line === 'string' && line !== '' && withoutFrames(line) === ''
    return shown.filter((line) => !isFrame(line)).map((part) => withoutFrames(part, depth + 1))
  }
  if (!isPlain(shown)) return shown
  return Object.fromEntries(ownKeys(shown).map((key) => [key, withoutFrames(shown[key], depth + 1)]))
}

/** The string form, with the others where they say something else. */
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

function ask(value: object, { key, role }: StateReader): unknown {
  const member = (value as Fields)[key] as () => unknown
  const shown =
    role === 'getter' ? member : key === Symbol.toPrimitive ? primitiveOf(value, member) : member.call(value)
  // An async getter has just made this promise, and nobody else will handle it.
  if (nativeKind(shown) === 'promise') void Promise.prototype.catch.call(shown, () => undefined)
  return shown
}

function run(value: object, reader: StateReader): unknown {
  try {
    const shown = ask(value, reader)
    if (reader.mentionsStack && (reader.role === 'form' || isError(value))) return withoutFrames(shown)
    // The language's own iterators over collections change nothing, and one that is made for each read is ours alone.
    const isView = isObject(shown) && 'next' in shown && /^(Array|Map|Set|String) Iterator$/.test(tagOf(shown))
    return isView && ask(value, reader) !== shown ? Array.from(shown as unknown as Iterable<unknown>) : shown
  } catch (thrown) {
    return new Unread('throws', { value: thrown })
  }
}

/** What a getter or a form gives, or an `Unread`. */
export function runReader(value: object, reader: StateReader): unknown {
  const copy = copiedReaders.get(value)
  if (copy) return copy.read(reader)
  if (reader.consumes) return CONSUMING
  if (!reader.writes) return run(value, reader)
  const noteSideEffect = (): void => void sideEffects.set(value, new Set(sideEffects.get(value)).add(reader))
  if (reader.isLazy) noteSideEffect()
  return withRollback(value, reader.paths, () => run(value, reader), noteSideEffect)
}

/** The faces that we have read on each object, and that may have left something which could not be taken back. */
const sideEffects = new WeakMap<object, ReadonlySet<StateReader>>()

export const hasSideEffects = (value: object): boolean => sideEffects.has(value)

/** Leaves the same traces on both objects, so that they do not differ by our doing. */
export function equaliseSideEffects(a: object, b: object): void {
  for (const reader of sideEffects.get(a) ?? NONE) if (!sideEffects.get(b)?.has(reader)) runReader(b, reader)
  for (const reader of sideEffects.get(b) ?? NONE) if (!sideEffects.get(a)?.has(reader)) runReader(a, reader)
}

/** What `a.equals(b)` says, if it says yes or no. */
export function askEquals(a: object, b: object, reader: StateReader): boolean | undefined {
  const call = (): unknown => {
    try {
      return (a as { equals(other: unknown): unknown }).equals(b)
    } catch {
      return undefined
    }
  }
  const answer = reader.writes ? withRollback(a, reader.paths, () => withRollback(b, reader.paths, call)) : call()
  return typeof answer === 'boolean' ? answer : undefined
}

/** Whether what a face gave is a value that can be compared and shown. */
export function isData(shown: unknown): boolean {
  return !(shown instanceof Unread) && typeof shown !== 'function' && !isThenable(shown)
}

function blankLike(value: object): object {
  try {
    const kind = nativeKind(value)
    if (kind === 'map') return new Map(Map.prototype.entries.call(value))
    if (kind === 'set') return new Set(Set.prototype.values.call(value))
    if (kind === 'date') return new Date(Date.prototype.getTime.call(value))
  } catch {
    // It is a proxy.
  }
  return Array.isArray(value) ? new Array<unknown>(value.length) : {}
}

/** An object of the same class with the same fields, and none of the hidden state. */
export function visibleCloneOf(value: object): object {
  const twin = Object.setPrototypeOf(blankLike(value), getPrototypeOf(value)) as object
  for (const key of ownKeys(value)) {
    Object.defineProperty(twin, key, { ...Object.getOwnPropertyDescriptor(value, key), configurable: true })
  }
  return twin
}

const drainingIterators = new WeakMap<object, boolean>()

/** Whether iterating it would use it up. */
export function isOneShot(iterable: Iterable<unknown> & object): boolean {
  if (hasMethods(iterable, 'next')) return true
  const iterate = iterable[Symbol.iterator]
  if (!drainingIterators.has(iterate)) drainingIterators.set(iterate, consumesAnything(sourceOf(iterate)))
  return drainingIterators.get(iterate)! || iterable[Symbol.iterator]() === iterable[Symbol.iterator]()
}
