// Copies of values: whole, so that a later change in place shows, or with some parts left out.
import { settings } from '../../base/settings.js'
import { NO_TESTERS } from '../../runner-api/testers.js'
import { type Fields, isIterable, isObject, ownKeys } from './basics.js'
import { entriesOf, type Entry } from './containers.js'
import type { ComparisonContext } from './doubt.js'
import { cannotTell } from './hidden/comparison.js'
import { copiedReaders, ENDLESS, type StateReader, Unread } from './hidden/state-reader.js'
import { stateReadersOf, mayHaveStateReaders, surveyOf } from './hidden/find-readers.js'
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

export interface Copier {
  /** Whether it leaves parts out. */
  readonly isPartial?: boolean
  /** Is given the copy before it is filled, so that a cycle can lead back to it. */
  begin(copy: object): void
  /** The copy of one part. A wrapper's content has no key. */
  part(value: unknown, key: unknown, role?: 'key'): unknown
  /** Gives the function that reads a face of the copy, or `OMITTED`. `read` reads it on the original. */
  reader(reader: StateReader, read: () => unknown): (() => unknown) | typeof OMITTED
}

/** Maps what a face has given, if it gave anything. */
export const mapShown = (readerResult: unknown, map: (value: unknown) => unknown): unknown =>
  readerResult instanceof Unread ? readerResult : map(readerResult)

/** Unlike `hidesState`, this runs no getter. */
const mayHideState = (value: object): boolean => surveyOf(value).hasPrivateParts || stateReadersOf(value) !== undefined

function define(copy: object, key: PropertyKey, value: unknown, enumerable: boolean): void {
  Object.defineProperty(copy, key, { value, enumerable, configurable: true })
}

/** The items, if they can be read without using the value up. */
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
  // A Set or a Map may hold itself, so it is filled after it is made.
  const copy = begun(kind.rebuild(value as never, [] as never))
  for (const item of copyContent(value, kind, copier) as Entry[]) {
    if (kind.shape === 'set') Set.prototype.add.call(copy, item)
    else Map.prototype.set.call(copy, ...item)
  }
  return copy
}

/** A copy has no hidden state. In its place, each face leads back to the original, through the copier. */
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
      // A report must not print a text that has the parts in it which were left out.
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

/** Whether a copy would show anything of it. */
function isCopyable(value: object, kind: Kind): boolean {
  if (kind.isFrozen || kind.identityReason || kind.shape === 'unreadable') return false
  if (Array.isArray(value) || kind.rebuild) return kind.shape !== 'tree' || !('host' in value && 'mode' in value)
  if (kind.shape === 'list' || kind.shape === 'set' || (!kind.content && isIterable(value)))
    return itemsOf(value, kind) !== undefined
  return (
    kind.content !== undefined ||
    !mayHideState(value) ||
    surveyOf(value).publicReaders.length + ownKeys(value).length > 0
  )
}

/** A copy of one level, or the value itself where nothing can be copied. */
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

/** As in a comparison, new objects are followed 12 levels down; but below the third, only so many in all. */
const MAX_NEW_LEVELS = 12
const FREE_NEW_LEVELS = 3
const MAX_DEEP_READS = 2000

interface SnapshotOptions {
  /** May give something to put in a value's place. */
  readonly standIn?: (value: unknown) => unknown
  /** Is told of hidden state that the copy lacks. */
  readonly context?: ComparisonContext
}

/** A deep copy of all that can be copied. */
export function snapshot(whole: unknown, options: SnapshotOptions): unknown {
  const copies = new Map<unknown, unknown>()
  const copy = copyAll(whole, options, copies)
  // Reading a getter has changed the original, which must not count as a change.
  const isStale = [...copies.keys()].some((original) => hasSideEffects(original as object))
  return isStale ? copyAll(whole, options, new Map()) : copy
}

function copyAll(whole: unknown, { standIn, context }: SnapshotOptions, copies: Map<unknown, unknown>): unknown {
  // Faces wait their turn, so that a long chain of getters needs no stack.
  const waiting: (() => void)[] = []
  let deepReads = 0
  const copyShown = (reader: StateReader, read: () => unknown, levels: number): unknown => {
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
    const unseen = context && mayHaveStateReaders(value, kindOf(value)) ? stateReadersOf(value)?.unseen : undefined
    if (unseen) context!.accepts(cannotTell(value, unseen))
    const compared = new Set<unknown>()
    return copyWith(value, {
      begin: (blank) => void copies.set(value, blank),
      part: (part) => copy(part, depth + 1, levels),
      reader(reader, read) {
        if (compared.size === 0) for (const { key } of stateReadersOf(value)?.all ?? []) compared.add(key)
        if (!compared.has(reader.key)) return read
        let fixed: unknown
        waiting.push(() => void (fixed = copyShown(reader, read, levels)))
        return () => fixed
      },
    })
  }
  const result = copy(whole, 0, 0)
  for (const copyDeferred of waiting) copyDeferred()
  return result
}

/** Whether a change inside it could go unseen. */
export function hidesChanges(value: Fields): boolean {
  const kind = kindOf(value)
  return !kind.isFrozen && (!isCopyable(value, kind) || (kind.shape === 'record' && hidesState(value)))
}
