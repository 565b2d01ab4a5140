// Copies values: whole, so that `change` can detect a later mutation, or with parts left out, as for `excluding`.
// Hidden state cannot be copied, so a copy keeps what the state readers (hidden/state-reader.ts) return instead.
import { settings } from '../../base/settings.js'
import { NO_TESTERS } from '../../runner-api/testers.js'
import { type Fields, isIterable, isObject, ownKeys } from './basics.js'
import { entriesOf, type Entry } from './containers.js'
import type { ComparisonContext } from './doubt.js'
import { cannotTell } from './hidden/comparison.js'
import { copiedReaders, ENDLESS, type StateReader, Unread } from './hidden/state-reader.js'
import { surveyOf } from './hidden/class-survey.js'
import { stateReadersOf, mayHaveStateReaders } from './hidden/find-readers.js'
import { unseenStateOf } from './hidden/unseen-state.js'
import { hasSideEffects, isOneShot, runReader } from './hidden/run-reader.js'
import { hidesState } from './hidden/revealed-state.js'
import type { Kind } from './kind.js'
import { contentOf, kindOf, copiedContents } from './kind-of.js'
import { isThrownMisuse, MAX_DEPTH, refuseDepth } from './misuse.js'
import { getPrototypeOf, hasEnumerable } from './reflection.js'
import { newScope } from './scope.js'
import { sequenceOf } from './sequence.js'

/** What a copier returns for a part that the copy is to leave out. */
export const OMITTED = Symbol('omitted')

/** Tells `copyWith` how to copy the parts of one value. */
export interface Copier {
  /** Whether the copier may leave parts out. */
  readonly isPartial?: boolean
  /** Receives the copy before it is filled, so that a cyclic reference can be pointed at it. */
  begin(copy: object): void
  /** Returns the copy of one part, or `OMITTED`. There is no `key` for a wrapper's content, or for a map's key. */
  part(value: unknown, key: unknown, role?: 'key'): unknown
  /** Returns the function that replaces a state reader on the copy, or `OMITTED`. `read` runs the original reader. */
  reader(reader: StateReader, read: () => unknown): (() => unknown) | typeof OMITTED
}

/** Applies `map` to the result of a state reader, unless the reader gave no value. */
export const mapReaderResult = (readerResult: unknown, map: (value: unknown) => unknown): unknown =>
  readerResult instanceof Unread ? readerResult : map(readerResult)

/** Whether the value may have hidden state. Unlike `hidesState`, this function runs no getter. */
const mayHideState = (value: object): boolean => surveyOf(value).hasPrivateParts || stateReadersOf(value) !== undefined

function define(copy: object, key: PropertyKey, value: unknown, enumerable: boolean): void {
  Object.defineProperty(copy, key, { value, enumerable, configurable: true })
}

/** The value's items, or `undefined` if it is not iterable, has too many items, or would be consumed by iteration. */
function itemsOf(value: object, kind: Kind): unknown[] | undefined {
  if (!kind.content && (!isIterable(value) || isOneShot(value))) return undefined
  try {
    return Array.from(sequenceOf(value, newScope(NO_TESTERS)).all())
  } catch (thrown) {
    if (isThrownMisuse(thrown)) return undefined
    throw thrown
  }
}

function copyContent(value: object, kind: Kind, copier: Copier): unknown {
  const kept = <T>(parts: T[], partOf: (item: T) => unknown): T[] => parts.filter((item) => partOf(item) !== OMITTED)
  switch (kind.shape) {
    case 'scalar':
      return contentOf(value, kind)
    case 'bytes':
      return Uint8Array.prototype.slice.call(contentOf(value, kind))
    case 'wrapper':
      return copier.part(contentOf(value, kind), undefined)
    case 'map':
    case 'multimap': {
      const entries = entriesOf(value, newScope(NO_TESTERS))
      const copies = Array.from(entries, ([key, item]): Entry => [
        copier.part(key, undefined, 'key'),
        copier.part(item, key),
      ])
      return kept(copies, ([, item]) => item)
    }
    default:
      return kept(
        itemsOf(value, kind)!.map((item, index) => copier.part(item, index)),
        (item) => item,
      )
  }
}

function blankCopy(value: object, kind: Kind, copier: Copier): object {
  const prototype = getPrototypeOf(value)
  const begun = <T extends object>(copy: T): T => (copier.begin(Object.setPrototypeOf(copy, prototype) as T), copy)
  if (Array.isArray(value)) return begun(new Array<unknown>(value.length))
  if (!kind.rebuild) {
    const copy = begun({})
    const content = kind.content ? copyContent(value, kind, copier) : undefined
    if (kind.content || mayHideState(value)) copiedContents.set(copy, { kind, content })
    return copy
  }
  if (kind.shape === 'tree') return kind.rebuild(value as never, undefined as never)
  if (kind.shape !== 'set' && kind.shape !== 'map') {
    return begun(kind.rebuild(value as never, (kind.shape === 'list' ? [] : copyContent(value, kind, copier)) as never))
  }
  // A Set or a Map may contain itself, so the copy is created empty and filled afterwards.
  const copy = begun(kind.rebuild(value as never, [] as never))
  for (const item of copyContent(value, kind, copier) as Entry[]) {
    if (kind.shape === 'set') Set.prototype.add.call(copy, item)
    else Map.prototype.set.call(copy, ...item)
  }
  return copy
}

/** A copy has no hidden state, so each state reader is replaced with one that gets its result through the copier. */
function copyReaders(value: object, copy: object, copier: Copier): void {
  const readers = stateReadersOf(value)
  const others = mayHideState(value) ? surveyOf(value).publicReaders : []
  if (!readers && others.length === 0) return
  const readsByKey = new Map<unknown, () => unknown>()
  for (const reader of [...(readers?.all ?? []), ...others]) {
    if (reader.role === 'equals' || readsByKey.has(reader.key)) continue
    const copiedRead = copier.reader(reader, () => runReader(value, reader))
    const read = copiedRead === OMITTED ? () => undefined : copiedRead
    readsByKey.set(reader.key, read)
    if (Object.hasOwn(copy, reader.key)) continue
    const get = (): unknown => {
      const readerResult = read()
      // A text such as that of `toString()` still includes the omitted parts, so a report must not print it.
      const isWhole = copier.isPartial && reader.role === 'form' && !isObject(readerResult)
      return readerResult instanceof Unread || isWhole ? undefined : readerResult
    }
    Object.defineProperty(copy, reader.key, {
      ...(reader.role === 'form' ? { value: get } : { get }),
      configurable: true,
    })
  }
  const read = (reader: StateReader): unknown => (readsByKey.get(reader.key) ?? (() => runReader(value, reader)))()
  copiedReaders.set(copy, { original: value, isPartial: copier.isPartial ?? false, readers, read })
}

/** Whether a copy is possible and useful. Values of an immutable kind, identity-only values and shadow roots are not copied. */
function isCopyable(value: object, kind: Kind): boolean {
  if (kind.isImmutable || kind.identityReason || kind.shape === 'unreadable') return false
  if (Array.isArray(value) || kind.rebuild) return kind.shape !== 'tree' || !('host' in value && 'mode' in value)
  if (kind.shape === 'list' || kind.shape === 'set' || (!kind.content && isIterable(value)))
    return itemsOf(value, kind) !== undefined
  return (
    kind.content !== undefined ||
    !mayHideState(value) ||
    surveyOf(value).publicReaders.length + ownKeys(value).length > 0
  )
}

/**
 * Copies one level of a value, and leaves its parts to the copier. A value that cannot be copied is returned as it is.
 */
export function copyWith(value: unknown, copier: Copier): unknown {
  const kind = kindOf(value)
  if (!isObject(value) || !isCopyable(value, kind)) return value
  const copy = blankCopy(value, kind, copier)
  if (!kind.hasFields) {
    if (mayHaveStateReaders(value, kind)) copyReaders(value, copy, copier)
    return copy
  }
  const unlisted = kind.unlistedFields?.filter((name) => name in value) ?? []
  for (const key of new Set([...ownKeys(value), ...unlisted])) {
    const part = copier.part(value[key], key)
    if (part !== OMITTED) define(copy, key, part, hasEnumerable(value, key))
    else if (unlisted.includes(key as string)) define(copy, key, undefined, false)
  }
  if (!kind.content && isIterable(value)) {
    const items = itemsOf(value, kind)!.map((item, index) => copier.part(item, index))
    if (!Object.hasOwn(copy, Symbol.iterator)) define(copy, Symbol.iterator, () => items.values(), false)
    copiedContents.set(copy, { kind, content: items })
  }
  if (mayHaveStateReaders(value, kind)) copyReaders(value, copy, copier)
  return copy
}

/**
 * Getters that create new objects are followed 12 levels down, as in a comparison. Below the third level, at most
 * `MAX_DEEP_READS` such objects are copied in all.
 */
const MAX_NEW_LEVELS = 12
const FREE_NEW_LEVELS = 3
const MAX_DEEP_READS = 2000

interface SnapshotOptions {
  /** Returns a replacement for a value, or `undefined` to have the value copied. */
  readonly standIn?: (value: unknown) => unknown
  /** Receives a doubt for any hidden state that the copy cannot capture. */
  readonly context?: ComparisonContext
}

/** Makes a deep copy. Parts that cannot be copied are shared with the original. */
export function snapshot(whole: unknown, options: SnapshotOptions): unknown {
  const copies = new Map<unknown, unknown>()
  const copy = copyAll(whole, options, copies)
  // If running a getter has changed the original, copy it again, so that our own change is not seen as the test's.
  const isStale = [...copies.keys()].some((original) => hasSideEffects(original as object))
  return isStale ? copyAll(whole, options, new Map()) : copy
}

function copyAll(whole: unknown, { standIn, context }: SnapshotOptions, copies: Map<unknown, unknown>): unknown {
  // State readers are queued, so that a long chain of getters cannot overflow the stack.
  const waiting: (() => void)[] = []
  let deepReads = 0
  const copyReaderResult = (reader: StateReader, read: () => unknown, levels: number): unknown => {
    const readerResult = read()
    if (!isObject(readerResult) || readerResult instanceof Unread || copies.has(readerResult))
      return copies.get(readerResult) ?? readerResult
    const level = levels + Number(reader.isLazy || read() !== readerResult)
    const isTooFar = level > MAX_NEW_LEVELS || (level > FREE_NEW_LEVELS && ++deepReads > MAX_DEEP_READS)
    return isTooFar || waiting.length > settings.maxItems ? ENDLESS : copy(readerResult, 0, level)
  }
  const copy = (value: unknown, depth: number, levels: number): unknown => {
    const known = copies.get(value) ?? standIn?.(value)
    if (known !== undefined) return known
    if (depth > MAX_DEPTH) refuseDepth()
    if (!isObject(value)) return value
    const unseen = context && mayHaveStateReaders(value, kindOf(value)) ? unseenStateOf(value) : undefined
    if (unseen) context!.accepts(cannotTell(value, unseen))
    const compared = new Set<unknown>()
    return copyWith(value, {
      begin: (blank) => void copies.set(value, blank),
      part: (part) => copy(part, depth + 1, levels),
      reader(reader, read) {
        if (compared.size === 0) for (const { key } of stateReadersOf(value)?.all ?? []) compared.add(key)
        if (!compared.has(reader.key)) return read
        let fixed: unknown
        waiting.push(() => void (fixed = copyReaderResult(reader, read, levels)))
        return () => fixed
      },
    })
  }
  const result = copy(whole, 0, 0)
  for (const copyDeferred of waiting) copyDeferred()
  return result
}

/** Whether a mutation of the value could go unnoticed in a comparison with its snapshot. */
export function hidesChanges(value: Fields): boolean {
  const kind = kindOf(value)
  return !kind.isImmutable && (!isCopyable(value, kind) || (kind.shape === 'record' && hidesState(value)))
}
