// Reading a face without changing the object, or anything that the face gives.
import { type Fields, isError, isObject, isPlain, isThenable, nativeKind, ownKeys } from '../basics.js'
import { sourceOf, tagOf } from '../classes.js'
import { getPrototypeOf, hasMethods } from '../reflection.js'
import { copiedFaces, type Face, Unread } from './face.js'
import { conductOf } from './source.js'
import { withoutTrace } from './undo.js'

const CONSUMING = new Unread('would use up what it reads, so it was not run')
const STACK_FRAME = /\n\s+at \S|@\S+:\d+:\d+$/m
const MAX_CAUSES = 10

/** A form in which stack traces are blank. Where an error was made is no part of what it is. */
function withoutStacks(shown: unknown, value: object, depth = 0): unknown {
  if (typeof shown === 'string') {
    const stack = isError(value) ? value.stack : undefined
    return stack ? shown.replaceAll(stack, '').replaceAll(JSON.stringify(stack).slice(1, -1), '') : shown
  }
  if (depth > MAX_CAUSES || !(isPlain(shown) || Array.isArray(shown))) return shown
  const isStack = (key: unknown, part: unknown): boolean =>
    key === 'stack' && STACK_FRAME.test([part].flat().join('\n'))
  const copy = (Array.isArray(shown) ? [] : {}) as Fields
  for (const key of ownKeys(shown)) {
    const part = (shown as Fields)[key]
    const blank = isStack(key, part) ? '' : withoutStacks(part, value, depth + 1)
    Object.defineProperty(copy, key, { value: blank, enumerable: true })
  }
  return copy
}

function ask(value: object, { key, role }: Face): unknown {
  const member = (value as Fields)[key]
  const hint = key === Symbol.toPrimitive ? ['string'] : []
  const shown: unknown = role === 'form' ? Reflect.apply(member as () => unknown, value, hint) : member
  // An async getter has just made this promise, and nobody else will handle it.
  if (nativeKind(shown) === 'promise') void Promise.prototype.catch.call(shown, () => undefined)
  return shown
}

function run(value: object, face: Face): unknown {
  try {
    const shown = ask(value, face)
    if (face.mentionsStack && (face.role === 'form' || isError(value))) return withoutStacks(shown, value)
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
  return face.writes ? withoutTrace(value, face.names, () => run(value, face)) : run(value, face)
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
  const answer = face.writes ? withoutTrace(a, face.names, () => withoutTrace(b, face.names, call)) : call()
  return typeof answer === 'boolean' ? answer : undefined
}

/** Whether what a face gave is a value that can be compared and shown. */
export function isData(shown: unknown): boolean {
  return !(shown instanceof Unread) && typeof shown !== 'function' && !isThenable(shown)
}

/** An object of the same class with the same fields, and none of the hidden state. */
export function twinOf(value: object): object {
  const twin = Object.create(getPrototypeOf(value)) as object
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
  if (!drainingIterators.has(iterate)) drainingIterators.set(iterate, conductOf([sourceOf(iterate)]).consumes)
  return drainingIterators.get(iterate)! || iterable[Symbol.iterator]() === iterable[Symbol.iterator]()
}
