// Gives operators one way to read the keys, entries and length of any container, whatever its kind (see kind.ts).
import { type Fields, isIterable, isObject, isPropertyKey, nativeKind, ownKeys } from './basics.js'
import { traceAlone } from './code/trace.js'
import { surveyOf } from './hidden/class-survey.js'
import { gettersToSearch, showsHiddenState } from './hidden/revealed-state.js'
import type { Kind, TreeNode } from './kind.js'
import { contentOf, kindOf, copiedContents } from './kind-of.js'
import { hasMapMethods } from './kinds/general.js'
import { hasEnumerable, hasMethods } from './reflection.js'
import type { Scope } from './scope.js'
import { sequenceOf } from './sequence.js'

export type Entry = [key: unknown, value: unknown]

interface MapLike {
  has(key: unknown): boolean
  get(key: unknown): unknown
  keys(): Iterable<unknown>
}

/** A common view of a map or a record (an object that is read by its fields). */
export interface Keyed {
  readonly isMap: boolean
  has(key: unknown): boolean
  get(key: unknown): unknown
  /** Every value under a key: none, one, or several in a map with repeated keys. It also finds `unlisted` entries. */
  valuesAt(key: unknown): unknown[]
  keys(): unknown[]
  values(): unknown[]
  /** The `[key, value]` pairs, in the order of `values()`. */
  entries(): Entry[]
  /** The readable entries that `keys()` leaves out, such as an error's message or the getters of hidden state. */
  unlisted(): Entry[]
  /** Normalises a key as the container does. For example, `Headers` stores its names in lower case. */
  fold(key: unknown): unknown
}

/** Whether the value has `has`, `get` and `keys` methods. Immutable's lists and sets do, though they are not maps. */
export function isMapLike(value: unknown): value is MapLike & object {
  return isObject(value) && !Array.isArray(value) && hasMapMethods(value)
}

export function isCollection(value: unknown): value is Iterable<unknown> & object {
  if (Array.isArray(value)) return true
  const { shape } = kindOf(value)
  return shape === 'list' || shape === 'set' || shape === 'bytes' || (shape === 'tree' && isIterable(value))
}

export function isRecord(value: unknown): value is Fields {
  const { shape } = kindOf(value)
  return shape === 'record' || (shape === 'tree' && !isIterable(value))
}

export function isTree(value: unknown): value is TreeNode {
  return kindOf(value).shape === 'tree'
}

/** The entries of a map whose kind has a `content`. */
export function entriesOf(map: object, scope: Scope): ArrayLike<Entry> {
  return sequenceOf(map, scope).all() as ArrayLike<Entry>
}

/** Whether a map's `get` may change it, as that of a cache does when it notes the use of a key and evicts another. */
function getMayWrite(map: MapLike): boolean {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- only its source is read
  const code = Object.hasOwn(map, 'get') ? traceAlone(map.get) : surveyOf(map).traceAt('get')
  return (
    code !== undefined &&
    (code.danger !== undefined || code.callsUnknown || code.isLazy || code.writesOutside || code.written.length > 0)
  )
}

/** Makes a function that gives the value under a key. If `get` may change the map, the value is found among the entries. */
export function lookUpIn(map: MapLike): (key: unknown) => unknown {
  if (!getMayWrite(map)) return (key) => map.get(key)
  if (!hasMethods(map, 'entries'))
    return (key) =>
      hasMethods(map, 'peek') ? (map as unknown as { peek(key: unknown): unknown }).peek(key) : map.get(key)
  let entries: Map<unknown, unknown> | undefined
  // A map may know a key that none of its entries has, such as one in another case.
  return (key) =>
    (entries ??= new Map((map as Map<unknown, unknown>).entries())).has(key) ? entries.get(key) : map.get(key)
}

function mapView(map: MapLike, scope: Scope): Keyed {
  const native = nativeKind(map) === 'map'
  const get = lookUpIn(map)
  const read = (items: Iterable<unknown>): unknown[] => Array.from(sequenceOf(items, scope).all())
  const keys = (): unknown[] => (native ? [...map.keys()] : [...new Set(read(map.keys()))])
  return {
    isMap: true,
    has: (key) => map.has(key),
    get,
    valuesAt: (key) => (map.has(key) ? [get(key)] : []),
    keys,
    values() {
      const { values } = map as Partial<Map<unknown, unknown>>
      if (typeof values !== 'function') return keys().map(get)
      return native ? [...values.call(map)] : read(values.call(map))
    },
    entries: () => keys().map((key) => [key, get(key)]),
    unlisted: () => [],
    fold: (key) => key,
  }
}

/**
 * A view that is built from a map's entries. The methods of `Headers` and `URLSearchParams` are not used, because they
 * coerce keys to strings, and `get` gives only one value for a repeated key.
 */
function entriesView(entries: Entry[], kind: Kind): Keyed {
  const fold = (key: unknown): unknown => (typeof key === 'string' ? (kind.foldKey?.(key) ?? key) : key)
  const byKey = new Map<unknown, unknown[]>()
  for (const [key, value] of entries) (byKey.get(key) ?? byKey.set(key, []).get(key)!).push(value)
  const get = (key: unknown): unknown => {
    const values = byKey.get(fold(key))
    return values && (kind.joinValues ? kind.joinValues(values) : values[0])
  }
  return {
    isMap: true,
    has: (key) => byKey.has(fold(key)),
    get,
    valuesAt: (key) => (byKey.has(fold(key)) ? [...new Set([get(key), ...byKey.get(fold(key))!])] : []),
    keys: () => [...byKey.keys()],
    values: () => entries.map(([, value]) => value),
    entries: () => entries,
    unlisted: () => [],
    fold,
  }
}

function recordView(record: Fields, { unlistedFields = [], hasFields }: Kind): Keyed {
  const isListed = (key: unknown): key is PropertyKey => isPropertyKey(key) && hasEnumerable(record, key)
  const unlisted = (key?: unknown): Entry[] => [
    ...unlistedFields.filter((name) => name in record && !isListed(name)).map((name): Entry => [name, record[name]]),
    ...(hasFields ? gettersToSearch(record, key) : []),
  ]
  return {
    isMap: false,
    has: (key) => isListed(key) || (unlistedFields.includes(key as string) && Object.hasOwn(record, key as string)),
    get: (key) => record[key as PropertyKey],
    valuesAt: (key) =>
      isListed(key) ? [record[key]] : unlisted(key).flatMap(([name, value]) => (name === key ? [value] : [])),
    keys: () => ownKeys(record),
    values: () => ownKeys(record).map((key) => record[key]),
    entries: () => ownKeys(record).map((key) => [key, record[key]]),
    unlisted: () => unlisted(),
    fold: (key) => key,
  }
}

export function keyedView(value: unknown, scope: Scope): Keyed | undefined {
  const kind = kindOf(value)
  if (kind.shape === 'multimap' || (kind.shape === 'map' && copiedContents.has(value as object) && kind.content)) {
    return entriesView(Array.from(entriesOf(value as object, scope)), kind)
  }
  if (isRecord(value)) return recordView(value, kind)
  return isMapLike(value) ? mapView(value, scope) : undefined
}

/** Whether a record exposes data besides its enumerable fields, so that having no fields does not make it empty. */
function showsMoreThanFields(record: object, kind: Kind): boolean {
  return kind.unlistedFields !== undefined || (kind.hasFields === true && showsHiddenState(record))
}

/** The number of a value's characters, items, children or keys, or `undefined` if the value has no length. */
export function lengthOf(value: unknown, scope: Scope): number | undefined {
  if (typeof value === 'string' || Array.isArray(value)) return value.length
  const native = nativeKind(value)
  if (native === 'primitive') return undefined
  const kind = kindOf(value)
  if (kind.shape === 'bytes') return (contentOf(value as object, kind) as Uint8Array).length
  if (native !== 'plain' && !copiedContents.has(value as object)) {
    const { length, size } = value as Fields
    if (typeof length === 'number') return length
    if (typeof size === 'number') return size
  }
  if (isIterable(value)) return sequenceOf(value, scope).all().length
  if (kind.shape === 'tree') return (value as TreeNode).childNodes.length
  const keys = keyedView(value, scope)?.keys().length
  return keys === 0 && kind.shape === 'record' && showsMoreThanFields(value as object, kind) ? undefined : keys
}
