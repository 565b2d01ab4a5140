// Copies of values: whole, so that a later change in place shows, or with some parts left out.
import { type Fields, isIterable, isObject, ownKeys } from './basics.js'
import { type Entry, entriesOf } from './containers.js'
import { facesOf, hasAnyFace, MAX_NESTED_FACES, PASSED_OVER, readFace } from './hidden/faces.js'
import type { Kind } from './kind.js'
import { contentOf, kindOf, lookalikes } from './kind-of.js'
import { getPrototypeOf, hasEnumerable } from './reflection.js'
import { isThrownMisuse, MAX_DEPTH, refuseDepth } from './misuse.js'
import { newScope, NO_TESTERS } from './scope.js'
import { sequenceOf } from './sequence.js'

/** What a copier returns for a part that the copy is to leave out. */
export const OMITTED = Symbol('omitted')

export interface Copier {
  /** Whether it leaves parts out. The faces that sum the whole value up would then bring them back. */
  readonly isPartial?: boolean
  /** Is given the copy before it is filled, so that a cycle can lead back to it. */
  begin(copy: object): void
  /** The copy of one part. A wrapper's content has no key. */
  part(value: unknown, key: unknown, role?: 'key' | 'face'): unknown
}

function define(copy: object, key: PropertyKey, value: unknown, enumerable: boolean): void {
  Object.defineProperty(copy, key, { value, enumerable, configurable: true })
}

/** The items, if they can be read without using the value up. */
function itemsOf(value: object, kind: Kind): unknown[] | undefined {
  if (!kind.content && (!isIterable(value) || value[Symbol.iterator]() === value[Symbol.iterator]())) return undefined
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
    if (kind.content || facesOf(value))
      lookalikes.set(copy, { kind, content, original: copier.isPartial ? copy : value })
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

/** What a copy has in the place of state that is out of sight: each face, fixed at what it gives now. */
function copyFaces(value: object, copy: object, copier: Copier): void {
  const faces = facesOf(value)
  for (const face of faces ? [...faces.getters, ...faces.forms] : []) {
    const isForm = faces!.forms.includes(face)
    const shown = isForm && copier.isPartial && face !== 'toJSON' ? PASSED_OVER : readFace(value, face, faces!)
    const isKept = shown !== PASSED_OVER && (!isForm || !copier.isPartial || isObject(shown))
    const part = isKept ? copier.part(shown, isForm ? undefined : face, 'face') : OMITTED
    const fixed = part === OMITTED ? PASSED_OVER : part
    if (!Object.hasOwn(copy, face)) define(copy, face, isForm ? () => fixed : fixed, false)
  }
}

/** Whether a copy would show anything of it. */
function isCopyable(value: object, kind: Kind): boolean {
  if (kind.isFrozen || kind.identityReason || kind.shape === 'unreadable') return false
  if (Array.isArray(value) || kind.rebuild) return kind.shape !== 'tree' || !('host' in value && 'mode' in value)
  if (kind.shape === 'list' || kind.shape === 'set' || (!kind.content && isIterable(value)))
    return itemsOf(value, kind) !== undefined
  const faces = kind.content ? undefined : facesOf(value)
  return !faces || hasAnyFace(faces) || ownKeys(value).length > 0
}

/** A copy of one level, or the value itself where nothing can be copied. */
export function copyWith(value: unknown, copier: Copier): unknown {
  const kind = kindOf(value)
  if (!isObject(value) || !isCopyable(value, kind)) return value
  const copy = blankCopy(value, kind, copier)
  if (!kind.hasFields) return copy
  const unlisted = kind.unlistedFields?.filter((name) => name in value) ?? []
  for (const key of new Set([...ownKeys(value), ...unlisted])) {
    const part = copier.part(value[key], key)
    if (part !== OMITTED) define(copy, key, part, hasEnumerable(value, key))
    else if (unlisted.includes(key as string)) define(copy, key, undefined, false)
  }
  if (!kind.content && isIterable(value)) {
    const items = itemsOf(value, kind)!.map((item, index) => copier.part(item, index))
    if (!Object.hasOwn(copy, Symbol.iterator)) define(copy, Symbol.iterator, () => items.values(), false)
    lookalikes.set(copy, { kind, content: items, original: value })
  }
  copyFaces(value, copy, copier)
  return copy
}

/** A deep copy of all that can be copied. `standIn` may give something to put in a value's place. */
export function snapshot(whole: unknown, standIn?: (value: unknown) => unknown): unknown {
  const copies = new Map<unknown, unknown>()
  const copy = (value: unknown, depth: number, faces: number): unknown => {
    const known = copies.get(value) ?? standIn?.(value)
    if (known !== undefined) return known
    if (depth > MAX_DEPTH) refuseDepth()
    if (!isObject(value) || faces > MAX_NESTED_FACES) return value
    return copyWith(value, {
      begin: (blank) => void copies.set(value, blank),
      part: (part, _, role) => copy(part, depth + 1, faces + Number(role === 'face')),
    })
  }
  return copy(whole, 0, 0)
}

/** Whether a change inside it could go unseen. */
export function hidesChanges(value: Fields): boolean {
  const kind = kindOf(value)
  return !kind.isFrozen && (!isCopyable(value, kind) || (kind.shape === 'record' && facesOf(value) !== undefined))
}
