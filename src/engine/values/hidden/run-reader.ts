// Reading a face without changing the object, or anything that the face gives.
import { type Fields, isError, isObject, isPlain, isThenable, nativeKind, ownKeys } from '../basics.js'
import { sourceOf, tagOf } from '../classes.js'
import { getPrototypeOf, hasMethods } from '../reflection.js'
import { copiedFaces, type Face, Unread } from './state-reader.js'
import { consumesAnything } from './source-analysis.js'
import { withoutTrace } from './undo.js'

const CONSUMING = new Unread('would use up what it reads, so it was not run')
/** As V8 writes them, also inside JSON, and as Firefox and Safari do. */
const FRAMES =
  /(?:^|\n|\\n) *at (?:(?!\\n).)*(?::\d+:\d+\)?|\((?:<anonymous>|native|index \d+)\))|(?:^|\n)\S*@\S+:\d+:\d+/g
const MAX_CAUSES = 10
const NONE: readonly Face[] = []

/** What a face gave, without the frames of stack traces. Where an error was made is no part of what it is. */
function withoutFrames(shown: unknown, depth = 0): unknown {
  if (typeof shown === 'string') return shown.replace(FRAMES, '')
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

function ask(value: object, { key, role }: Face): unknown {
  const member = (value as Fields)[key] as () => unknown
  const shown =
    role === 'getter' ? member : key === Symbol.toPrimitive ? primitiveOf(value, member) : member.call(value)
  // An async getter has just made this promise, and nobody else will handle it.
  if (nativeKind(shown) === 'promise') void Promise.prototype.catch.call(shown, () => undefined)
  return shown
}

function run(value: object, face: Face): unknown {
  try {
    const shown = ask(value, face)
    if (face.mentionsStack && (face.role === 'form' || isError(value))) return withoutFrames(shown)
    // The language's own iterators over collections change nothing, and one that is made for each read is ours alone.
    const isView = isObject(shown) && 'next' in shown && /^(Array|Map|Set|String) Iterator$/.test(tagOf(shown))
    return isView && ask(value, face) !== shown ? Array.from(shown as unknown as Iterable<unknown>) : shown
  } catch (thrown) {
    return new Unread('throws', { value: thrown })
  }
}

/** What a getter or a form gives, or an `Unread`. */
export function readFace(value: object, face: Face): unknown {
  const copy = copiedFaces.get(value)
  if (copy) return copy.read(face)
  if (face.consumes) return CONSUMING
  if (!face.writes) return run(value, face)
  const noteTrace = (): void => void traces.set(value, new Set(traces.get(value)).add(face))
  if (face.isLazy) noteTrace()
  return withoutTrace(value, face.paths, () => run(value, face), noteTrace)
}

/** The faces that we have read on each object, and that may have left something which could not be taken back. */
const traces = new WeakMap<object, ReadonlySet<Face>>()

export const hasTraces = (value: object): boolean => traces.has(value)

/** Leaves the same traces on both objects, so that they do not differ by our doing. */
export function evenOutTraces(a: object, b: object): void {
  for (const face of traces.get(a) ?? NONE) if (!traces.get(b)?.has(face)) readFace(b, face)
  for (const face of traces.get(b) ?? NONE) if (!traces.get(a)?.has(face)) readFace(a, face)
}

/** What `a.equals(b)` says, if it says yes or no. */
export function askEquals(a: object, b: object, face: Face): boolean | undefined {
  const call = (): unknown => {
    try {
      return (a as { equals(other: unknown): unknown }).equals(b)
    } catch {
      return undefined
    }
  }
  const answer = face.writes ? withoutTrace(a, face.paths, () => withoutTrace(b, face.paths, call)) : call()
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
export function twinOf(value: object): object {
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
