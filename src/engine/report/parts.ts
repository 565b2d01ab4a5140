// Lines up the parts (items, fields, entries and getters) of two containers, for a report's reasons and its diff.
// Throughout this file, `a` is the actual value and `e` is the expected one.
import { isAsymmetric } from '../values/asymmetric.js'
import { NONE } from '../values/buckets.js'
import { type Fields, isIndex, isIterable, isObject, ownKeys } from '../values/basics.js'
import { sameClass } from '../values/classes.js'
import { type Entry, entriesOf } from '../values/containers.js'
import type { Equality } from '../values/equality.js'
import { addsNothing, stateReadersOfBoth, mayHaveStateReaders } from '../values/hidden/find-readers.js'
import { originalOf } from '../values/hidden/state-reader.js'
import { isData, runReader } from '../values/hidden/run-reader.js'
import { Finder } from '../values/finder.js'
import type { Kind } from '../values/kind.js'
import { contentOf, kindOf } from '../values/kind-of.js'
import { EXACT } from '../values/rules.js'
import { PairMap } from '../values/pair-map.js'
import { pairUp } from '../values/pairing.js'
import { hasEnumerable } from '../values/reflection.js'
import { isVastAndSparse, Sequence, sequenceOf } from '../values/sequence.js'
import { gapsBetween } from './alignment.js'
import { linksLast } from './back-links.js'
import { differInHtml } from './markup.js'
import { nearestItem } from './nearest.js'
import { isShownWhole, show, showAccess, showEntryAccess } from './show.js'
import { typosOf } from './spelling.js'

/** Stands in for a part that one of the two containers does not have. */
export const ABSENT = Symbol('absent')

/** The corresponding parts of two containers, and whether they are equal. */
export interface PartPair {
  /** How the part is reached. A 'member' is an item of a collection that is compared in any order. */
  readonly via: 'index' | 'property' | 'entry' | 'member' | 'method'
  readonly key: unknown
  readonly actual: unknown
  readonly expected: unknown
  readonly same: boolean
}

/** For how many missing items we look for a similar extra item, to show the two as one change. */
const NEAR_PAIRS = 5
const LONG_LIST = 10_000
const MAX_EDITS = 10
const FEW_KEYS = 5

const caches = new WeakMap<Equality, PairMap<unknown>>()

/** Caches work on a pair of lists. The reasons and the diff walk the same lists, and need not compare them twice. */
function cached<T>(equality: Equality, a: object, e: object, work: () => T): T {
  if (!caches.has(equality)) caches.set(equality, new PairMap())
  const cache = caches.get(equality)!
  return (cache.get(a, e) ?? cache.set(a, e, work())) as T
}

export function showStep({ via, key }: PartPair): string {
  if (via === 'entry') return showEntryAccess(key)
  if (via === 'method') return `${showAccess(key as PropertyKey)}()`
  return key === undefined ? '' : showAccess(key as PropertyKey)
}

function compare(via: PartPair['via'], key: unknown, actual: unknown, expected: unknown, equality: Equality): PartPair {
  if (equality.rules.missingIsUndefined && via === 'property' && (actual === ABSENT) !== (expected === ABSENT)) {
    const [present] = [actual, expected].filter((side) => side !== ABSENT)
    if (equality.equals(undefined, present)) return { via, key, actual: present, expected: present, same: true }
  }
  const same = actual === ABSENT || expected === ABSENT ? actual === expected : equality.equals(actual, expected)
  return { via, key, actual, expected, same }
}

function* fieldParts(a: Fields, e: Fields, keys: Iterable<PropertyKey>, equality: Equality): Iterable<PartPair> {
  const read = (from: Fields, key: PropertyKey): unknown => (hasEnumerable(from, key) ? from[key] : ABSENT)
  for (const key of keys) {
    yield compare(
      'property',
      Array.isArray(a) && isIndex(key) ? Number(key) : key,
      read(a, key),
      read(e, key),
      equality,
    )
  }
}

const keysOfBoth = (a: object, e: object): PropertyKey[] => [...new Set([...ownKeys(e), ...ownKeys(a)])]

/** Lists of different lengths are aligned at both ends, so one inserted item is one difference. */
function* orderedParts(a: ArrayLike<unknown>, e: ArrayLike<unknown>, equality: Equality): Iterable<PartPair> {
  const shorter = Math.min(a.length, e.length)
  let head = 0
  let tail = 0
  if (a.length !== e.length) {
    while (head < shorter && equality.equals(a[head], e[head])) head++
    while (head + tail < shorter && equality.equals(a[a.length - 1 - tail], e[e.length - 1 - tail])) tail++
  }
  const read = (list: ArrayLike<unknown>, i: number): unknown => {
    if (i >= list.length - tail) return ABSENT
    const item = list[i]
    return item !== undefined || i in list || equality.rules.missingIsUndefined ? item : ABSENT
  }
  const end = Math.max(a.length, e.length) - tail
  const knownSame = cached(equality, a, e, () => new Uint8Array(end)).fill(1, 0, head)
  for (let i = 0; i < end; i++) {
    const [actual, expected] = [read(a, i), read(e, i)]
    const same = knownSame[i] === 1 || compare('index', i, actual, expected, equality).same
    knownSame[i] = Number(same)
    yield { via: 'index', key: i, actual, expected, same }
  }
  for (let i = a.length - tail; i < a.length; i++) {
    yield { via: 'index', key: i, actual: a[i], expected: a[i], same: true }
  }
}

/** The parts of two arrays if a few items were dropped or added in several places, and that shifted others. */
function shiftedParts(a: readonly unknown[], e: readonly unknown[], equality: Equality): PartPair[] | undefined {
  let differing = 0
  for (const { same } of orderedParts(a, e, equality)) if (!same && ++differing > MAX_EDITS) break
  // A shift has one extra and one missing item, so it explains more only if more positions differ. Two objects that differ in
  // each of their fields count for more than two.
  if (differing === 2 && a.every(isObject)) differing++
  const gaps = differing < 3 ? undefined : gapsBetween(a, e, (x, y) => equality.equals(x, y), MAX_EDITS)
  const parts: PartPair[] = []
  let done = 0
  const addEqual = (end: number): void => {
    for (; done < end; done++) parts.push({ via: 'index', key: done, actual: a[done], expected: a[done], same: true })
  }
  for (const gap of gaps ?? []) {
    addEqual(gap.actual[0])
    for (let [i, j] = [done, gap.expected[0]]; i < gap.actual[1] || j < gap.expected[1]; i++, j++) {
      const [actual, expected] = [i < gap.actual[1] ? a[i] : ABSENT, j < gap.expected[1] ? e[j] : ABSENT]
      parts.push(compare('index', actual === ABSENT ? j : i, actual, expected, equality))
    }
    done = gap.actual[1]
  }
  if (!gaps || parts.filter(({ same }) => !same).length >= differing) return undefined
  addEqual(a.length)
  return parts
}

function* unorderedParts(
  a: ArrayLike<unknown>,
  e: ArrayLike<unknown>,
  indexed: boolean,
  equality: Equality,
): Iterable<PartPair> {
  const pairing = cached(equality, a, e, () => pairUp(a, e, equality))
  const extra = pairing.extra.slice()
  const unpaired = new Set(extra)
  for (let at = 0; at < a.length; at++)
    if (!unpaired.has(at)) yield { via: 'member', key: undefined, actual: a[at], expected: a[at], same: true }
  const alone = { via: 'member', key: undefined, same: false } as const
  const extraItems = extra.map((position) => a[position])
  for (const [rank, position] of pairing.missing.entries()) {
    const expected = e[position]
    const near = rank < NEAR_PAIRS ? nearestItem(extraItems, expected, equality) : undefined
    if (near === undefined) {
      yield { ...alone, actual: ABSENT, expected }
      continue
    }
    const [key] = extra.splice(near, 1)
    yield { ...alone, key: indexed ? key : undefined, actual: extraItems.splice(near, 1)[0], expected }
  }
  for (const actual of extraItems) yield { ...alone, actual, expected: ABSENT }
}

function* entryParts(a: Map<unknown, unknown>, e: Map<unknown, unknown>, equality: Equality): Iterable<PartPair> {
  const unmatched = [...a.keys()].filter((key) => !e.has(key))
  const finder = new Finder(new Sequence(unmatched), equality)
  const taken = new Set<number>()
  for (const [key, expected] of e) {
    const position = a.has(key) ? NONE : finder.find(key)
    const actualKey = position === NONE || taken.has(position) ? key : unmatched[position]
    taken.add(position)
    yield compare('entry', key, a.has(actualKey) ? a.get(actualKey) : ABSENT, expected, equality)
  }
  for (const [position, key] of unmatched.entries()) {
    if (!taken.has(position)) yield compare('entry', key, a.get(key), ABSENT, equality)
  }
}

function listParts(a: ArrayLike<unknown>, e: ArrayLike<unknown>, equality: Equality): Iterable<PartPair> {
  if (equality.rules.anyOrder) return unorderedParts(a, e, true, equality)
  const canShift = Array.isArray(a) && Array.isArray(e) && Math.max(a.length, e.length) <= LONG_LIST
  return (canShift && shiftedParts(a, e, equality)) || orderedParts(a, e, equality)
}

function* arrayParts(a: unknown[] & Fields, e: unknown[] & Fields, equality: Equality): Iterable<PartPair> {
  if (isVastAndSparse(a) || isVastAndSparse(e)) {
    yield compare('property', 'length', a.length, e.length, equality)
    yield* fieldParts(a, e, keysOfBoth(a, e), equality)
    return
  }
  let allSame = true
  for (const part of listParts(a, e, equality)) {
    allSame &&= part.same
    yield part
  }
  // Listing the keys of a long array is slow, so it is done only if the items do not explain the difference.
  if (!allSame && Math.max(a.length, e.length) > LONG_LIST) return
  const namedKeys = keysOfBoth(a, e).filter((key) => !isIndex(key))
  yield* fieldParts(a, e, namedKeys, equality)
  if (allSame) yield* hiddenStateParts(a, e, equality)
}

/** Turns entries into a Map. A key that occurs more than once maps to the list of its values. */
function byKey(entries: ArrayLike<Entry>, kind: Kind): Map<unknown, unknown> {
  if (kind.shape === 'map') return new Map(Array.from(entries))
  const lists = new Map<unknown, unknown[]>()
  for (const [key, value] of Array.from(entries)) (lists.get(key) ?? lists.set(key, []).get(key)!).push(value)
  return new Map(Array.from(lists, ([key, values]) => [key, values.length === 1 ? values[0] : values]))
}

/** The results of the getters that expose hidden state. If all agree, the first differing form (such as `toJSON`). */
function* hiddenStateParts(a: Fields, e: Fields, equality: Equality): Iterable<PartPair> {
  const readers =
    ((equality.rules.anyClass || sameClass(a, e)) && mayHaveStateReaders(a, kindOf(a))
      ? stateReadersOfBoth(a, e)?.all
      : undefined) ?? []
  let allSame = true
  let differsHere = false
  for (const [at, reader] of readers.entries()) {
    const isGetter = reader.role === 'getter'
    if (reader.role === 'equals' || (!isGetter && !allSame)) return
    const [actual, expected] = [runReader(a, reader), runReader(e, reader)]
    // A getter that returns the same class, such as `negated`, adds nothing to a primitive that differs.
    const isSpared = (): boolean =>
      differsHere || addsNothing(reader, { all: readers, unseen: undefined }, originalOf(a))
    if (isObject(actual) && sameClass(a, actual) && isSpared()) continue
    const same = equality.agreeInReader(a, e, reader, readers.slice(0, at + 1))
    allSame &&= same
    differsHere ||= !same && !isObject(actual)
    if (same && !isGetter) continue
    if (same && !(isData(actual) && isData(expected) && actual !== a)) continue
    yield { via: isGetter ? 'property' : 'method', key: reader.key, actual, expected, same }
  }
}

function* recordParts(a: Fields, e: Fields, unlisted: readonly string[], equality: Equality): Iterable<PartPair> {
  const read = (record: Fields, field: string): unknown => (field in record ? record[field] : ABSENT)
  for (const field of unlisted) {
    if (field in a || field in e) yield compare('property', field, read(a, field), read(e, field), equality)
  }
  const listed = keysOfBoth(a, e).filter((key) => !unlisted.includes(key as string))
  yield* fieldParts(a, e, linksLast(e, linksLast(a, listed)), equality)
  for (const part of hiddenStateParts(a, e, equality)) if (!unlisted.includes(part.key as string)) yield part
}

/** Yields the given parts of two collections and then, if those all agree, their fields and hidden state. */
function* thenFields(parts: Iterable<PartPair>, a: Fields, e: Fields, equality: Equality): Iterable<PartPair> {
  let allSame = true
  for (const part of parts) {
    allSame &&= part.same
    yield part
  }
  if (allSame) yield* kindOf(a).hasFields ? recordParts(a, e, [], equality) : hiddenStateParts(a, e, equality)
}

function heldParts(a: Fields, e: Fields, kind: Kind, equality: Equality): Iterable<PartPair> {
  const { scope } = equality
  if (kind.content && (kind.shape === 'map' || kind.shape === 'multimap')) {
    return entryParts(byKey(entriesOf(a, scope), kind), byKey(entriesOf(e, scope), kind), equality)
  }
  const [found, wanted] = [sequenceOf(a, scope).all(), sequenceOf(e, scope).all()]
  const inside = equality.inside(kind)
  return kind.shape === 'set' ? unorderedParts(found, wanted, false, inside) : listParts(found, wanted, inside)
}

/**
 * Whether two records have many keys and none in common, even misspelt. If they are of two classes, a few common keys may be chance.
 * A list of the keys would hide that one is the wrong object.
 */
function areUnrelated(a: Fields, e: Fields): boolean {
  const [own, wanted] = [ownKeys(a), ownKeys(e)]
  if (Math.min(own.length, wanted.length) === 0 || own.length + wanted.length <= FEW_KEYS) return false
  const common = own.filter((key) => Object.hasOwn(e, key)).length
  if (common > 0)
    return (
      !sameClass(a, e) &&
      2 * common <= Math.min(own.length, wanted.length) &&
      own.length + wanted.length - 2 * common > MAX_EDITS
    )
  return !wanted.slice(0, FEW_KEYS).some((key) => typosOf(key, own).length > 0)
}

/** The parts of two containers of the same shape, or `undefined` for values that are compared as a whole. */
export function partsOf(actual: unknown, expected: unknown, equality: Equality): Iterable<PartPair> | undefined {
  const [a, e] = [equality.normalise(actual), equality.normalise(expected)]
  if (!isObject(a) || !isObject(e) || isAsymmetric(a) || isAsymmetric(e)) return undefined
  if (equality.rules.identityReason || equality.askTesters(a, e) !== undefined) return undefined
  const [kind, other] = [kindOf(a), kindOf(e)]
  if (kind.shape !== other.shape || kind.identityReason || other.identityReason || differInHtml(a, e)) return undefined
  if ((isShownWhole(a) || isShownWhole(e)) && (show(a) !== show(e) || ('show' in kind && kind.shape !== 'wrapper')))
    return undefined
  if (Array.isArray(a) && Array.isArray(e) && kind.shape === 'list') return arrayParts(a as never, e as never, equality)
  if (kind !== other && (kind.content || other.content || kind.unlistedFields !== other.unlistedFields))
    return undefined
  if (kind.shape === 'wrapper') return partsOf(contentOf(a, kind), contentOf(e, kind), equality.inside(kind))
  if (kind.shape === 'scalar' || kind.shape === 'tree') return undefined
  if (kind.content || (isIterable(a) && isIterable(e))) {
    const held = heldParts(a, e, kind, equality)
    return kind.hasFields || mayHaveStateReaders(a, kind) ? thenFields(held, a, e, equality) : held
  }
  return areUnrelated(a, e) ? undefined : recordParts(a, e, kind.unlistedFields ?? [], equality)
}

/** Like `partsOf`, but may leave equal parts out. That makes it fast on buffers with millions of equal bytes. */
export function partsThatMayDiffer(a: unknown, e: unknown, equality: Equality): Iterable<PartPair> | undefined {
  const parts = partsOf(a, e, equality)
  const kind = kindOf(a)
  if (!parts || kind.shape !== 'bytes' || mayHaveStateReaders(a as object, kind) || kind !== kindOf(e)) return parts
  const [found, wanted] = [a, e].map((bytes) => contentOf(bytes as object, kind)) as [Uint8Array, Uint8Array]
  const isPlain = equality.inside(kind).rules === EXACT && equality.scope.testers.length === 0
  return isPlain && found.length === wanted.length ? differingBytes(found, wanted) : parts
}

function* differingBytes(a: Uint8Array, e: Uint8Array): Iterable<PartPair> {
  for (let i = 0; i < a.length; i++) {
    if (a[i] !== e[i]) yield { via: 'index', key: i, actual: a[i], expected: e[i], same: false }
  }
}
