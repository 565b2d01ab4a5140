// Searching a string, a collection, a map or a record. `contain`, `anyOf`, `value` and `within` share this code.
import { Differences } from '../report/differences.js'
import { type Evidence, evidenceOfLack } from '../report/evidence.js'
import { explainNearest } from '../report/item-hints.js'
import { show, showAccess, showEntryAccess, showList, wideWidth } from '../report/show.js'
import { showPosition } from '../report/string-hints.js'
import { explainInPair, explainSubstring } from '../report/substring-hints.js'
import { quote } from '../report/text.js'
import { isAsymmetric } from '../values/asymmetric.js'
import { type Fields, isObject, isPlain, isPropertyKey, ownKeys } from '../values/basics.js'
import { NONE } from '../values/buckets.js'
import { type Entry, isCollection, isTree, type Keyed, keyedView } from '../values/containers.js'
import { Finder } from '../values/finder.js'
import type { TreeNode } from '../values/kind.js'
import { kindOf, unwrap } from '../values/kind-of.js'
import { normaliseText } from '../values/rules.js'
import { Sequence, sequenceOf } from '../values/sequence.js'
import { type Copier, copyWith, mapReaderResult } from '../values/snapshot.js'
import { asByteString, asText, isByteRun, isBytes } from './bytes.js'
import type { CheckContext, Judgement } from './check.js'
import { hiddenItemsIn } from './doubts/hidden-items.js'
import { prepareEach, refuseKind, refuseStrayPromise, requireNotEmpty, requireString } from './operands.js'

const MAX_EXPLAINED = 3
/** Roughly how many comparisons a report may spend on listing what is missing. */
const REPORT_EFFORT = 200_000

/** A container that is being searched, whatever its type. */
export interface Haystack {
  has(sought: unknown): boolean
  /** Says where a thing was found. */
  explainFound(sought: unknown): string
  /** Gives hints on a missing thing, such as the item that is nearest to it. */
  explainMissing(sought: unknown): string[]
  /** The container for the report to show, with the position of the thing or of its nearest match. */
  evidenceFor?(sought: unknown): Evidence | undefined
  /** Whether so much has been searched that the report should stop looking for further missing things. */
  isOverBudget(): boolean
}

function textHaystack(text: string, sought: readonly unknown[], context: CheckContext): Haystack {
  for (const part of sought) requireString(part, 'what is looked for in a string')
  const fold = (part: unknown): string => normaliseText(part as string, context.rules)
  const folded = fold(text)
  let effort = 0
  return {
    has: (part) => ((effort += text.length / 100), folded.includes(fold(part))),
    explainFound: (part) => `${show(part)} is at ${showPosition(folded, folded.indexOf(fold(part)))}`,
    explainMissing: (part) => explainInPair(folded, fold(part)) ?? explainSubstring(folded, fold(part)),
    evidenceFor(part) {
      const found = folded.indexOf(fold(part))
      return found === -1 ? evidenceOfLack(text, part as string) : { value: text, near: found }
    },
    isOverBudget: () => effort > REPORT_EFFORT,
  }
}

function itemHaystack(
  sequence: Sequence,
  label: (position: number) => string,
  context: CheckContext,
  holder?: unknown,
): Haystack {
  const finder = new Finder(sequence, context.equality)
  // Explaining a thing finds the item that is nearest to it. Its position is kept here, so that the report can show the
  // items around it.
  const places = new Map<unknown, number | undefined>()
  const placed = (item: unknown, position: number | undefined): number | undefined => (
    places.set(item, position),
    position
  )
  return {
    ...(holder !== undefined && { evidenceFor: (item) => ({ value: holder, near: places.get(item) }) }),
    has: (item) => finder.find(item) !== NONE,
    explainFound(item) {
      const position = placed(item, finder.find(item))!
      return `${label(position)} is ${show(sequence.items[position])}`
    },
    explainMissing: (item) => [
      ...explainNearest(sequence.items, item, context.equality, (position) => label(placed(item, position)!)),
      ...(Array.isArray(item) && item.length > 0 && item.length < 10 && item.every((one) => finder.find(one) !== NONE)
        ? ['an array is looked for as one item; its own items are all there, so spread it']
        : []),
    ],
    isOverBudget: () => finder.comparisons > REPORT_EFFORT + 4 * sequence.items.length,
  }
}

/** A haystack that hands each sought thing to the haystack that `choose` picks for it. */
function eitherHaystack(choose: (sought: unknown) => Haystack): Haystack {
  let last: Haystack | undefined
  return {
    has: (sought) => (last = choose(sought)).has(sought),
    explainFound: (sought) => choose(sought).explainFound(sought),
    explainMissing: (sought) => choose(sought).explainMissing(sought),
    evidenceFor: (sought) => choose(sought).evidenceFor?.(sought),
    isOverBudget: () => last?.isOverBudget() ?? false,
  }
}

function bytesHaystack(bytes: object, items: Haystack, context: CheckContext): Haystack {
  let known: string | undefined
  const fold = (run: unknown): string => normaliseText(asByteString(run), context.rules)
  const all = (): string => (known ??= fold(bytes))
  const runs: Haystack = {
    has: (run) => all().includes(fold(run)),
    explainFound: (run) => `${show(run)} is at byte ${all().indexOf(fold(run))}`,
    explainMissing: (run) => (typeof run === 'string' ? explainSubstring(asText(bytes), run) : []),
    evidenceFor: (run) =>
      typeof run === 'string' ? textHaystack(asText(bytes), [], context).evidenceFor!(run) : undefined,
    isOverBudget: () => false,
  }
  return eitherHaystack((sought) => (isByteRun(sought) ? runs : items))
}

function nodesBelow(root: TreeNode): TreeNode[] {
  const nodes = Array.from(root.childNodes)
  for (const node of nodes) for (const child of Array.from(node.childNodes)) nodes.push(child)
  return nodes
}

/**
 * Searches a DOM node: for a string in its text, for a plain object in its properties, and otherwise in its
 * descendants.
 */
function treeHaystack(root: TreeNode, context: CheckContext): Haystack {
  const text = { ...textHaystack(root.textContent ?? '', [], context), evidenceFor: () => undefined }
  const nodes = itemHaystack(new Sequence(nodesBelow(root)), () => 'a node inside it', context)
  const fields = root as unknown as Fields
  const properties = {
    isMap: false,
    valuesAt: (key: unknown) => ((key as string) in root ? [fields[key as string]] : []),
    keys: () => [],
  }
  const entries: Haystack = {
    has: (sought) => hasEntries(properties, sought as Fields, context),
    explainFound: (sought) => `it has the properties ${show(sought)}`,
    explainMissing: (sought) => explainEntries(properties, sought as Fields, context),
    isOverBudget: () => false,
  }
  return eitherHaystack((sought) => (typeof sought === 'string' ? text : isEntries(sought) ? entries : nodes))
}

type Entries = Pick<Keyed, 'isMap' | 'valuesAt' | 'keys'>

export function showKeyAccess(keyed: Pick<Keyed, 'isMap'>, key: unknown): string {
  return keyed.isMap || !isPropertyKey(key) ? showEntryAccess(key) : showAccess(key)
}

/** Whether a value is a plain object that can stand for a set of keys and values. An asymmetric matcher cannot. */
export function isEntries(value: unknown): value is Fields {
  return isPlain(value) && !isAsymmetric(value) && !('name' in kindOf(value))
}

function hasEntry(keyed: Entries, key: unknown, wanted: unknown, { equality }: CheckContext): boolean {
  const values = keyed.valuesAt(key)
  const isUndefined = values.length === 0 && !keyed.isMap && equality.rules.missingIsUndefined
  return (isUndefined ? [undefined] : values).some((value) => equality.equals(value, wanted))
}

export function hasEntries(keyed: Entries, entries: Fields, context: CheckContext): boolean {
  return requireNotEmpty(ownKeys(entries)).every((key) => hasEntry(keyed, key, entries[key], context))
}

function explainEntries(keyed: Entries, entries: Fields, context: CheckContext): string[] {
  const differences = new Differences(context.equality)
  for (const key of ownKeys(entries)) {
    if (differences.full) break
    if (hasEntry(keyed, key, entries[key], context)) continue
    const [path, values] = [showKeyAccess(keyed, key), keyed.valuesAt(key)]
    if (values.length === 0) differences.missing(keyed.keys(), key, entries[key], path)
    else if (values.length === 1) differences.compare(values[0], entries[key], path)
    else differences.add(`${show(key)} has the values ${showList(values)}, and not ${show(entries[key])}`)
  }
  return differences.result().reasons
}

function keyedHaystack(
  container: unknown,
  keyed: Keyed,
  sought: readonly unknown[],
  asEntries: boolean,
  context: CheckContext,
): Haystack {
  let values: Haystack | undefined
  const entryAt = (position: number): Entry | undefined => [...keyed.entries(), ...keyed.unlisted()][position]
  const label = (position: number): string => `the value at ${showKeyAccess(keyed, entryAt(position)?.[0])}`
  const allValues = (): unknown[] => [...keyed.values(), ...keyed.unlisted().map(([, value]) => value)]
  const amongValues = (): Haystack => (values ??= itemHaystack(new Sequence(allValues()), label, context))
  const meansEntries = (thing: unknown): thing is Fields => asEntries && isEntries(thing)
  for (const thing of sought) if (meansEntries(thing)) requireNotEmpty(ownKeys(thing))
  refuseStrayPromise(sought, () => keyed.values())
  let isHidden: boolean | undefined
  const mayBeHidden = (): boolean => {
    const doubt = isHidden === undefined ? hiddenItemsIn(container) : undefined
    return (isHidden ??= doubt !== undefined && !context.accepts(doubt))
  }
  return {
    has: (thing) =>
      meansEntries(thing) ? hasEntries(keyed, thing, context) : amongValues().has(thing) || mayBeHidden(),
    explainFound: (thing) =>
      meansEntries(thing) ? `it has the entries ${show(thing)}` : amongValues().explainFound(thing),
    explainMissing(thing) {
      if (!meansEntries(thing)) {
        const isKey = keyed.has(thing) ? [`${show(thing)} is a key, not a value: use \`key\``] : []
        return [...isKey, ...amongValues().explainMissing(thing)]
      }
      const isValue = amongValues().has(thing) ? ['the object is among the values: use `value`'] : []
      return [...explainEntries(keyed, thing, context), ...isValue]
    },
    isOverBudget: () => values?.isOverBudget() ?? false,
  }
}

interface SearchOptions {
  /** Whether a sought plain object stands for entries of a map or record, and not for one of its values. */
  readonly asEntries: boolean
  /** What a misuse message calls the container. The default is "the subject". */
  readonly role?: string
}

export function haystackOf(
  given: unknown,
  sought: readonly unknown[],
  search: SearchOptions,
  context: CheckContext,
): Haystack {
  const container = unwrap(given)
  if (typeof container === 'string') return textHaystack(container, sought, context)
  if (isTree(container)) return treeHaystack(container, context)
  if (isCollection(container)) {
    const sequence = sequenceOf(container, context.scope)
    refuseStrayPromise(sought, () => sequence.all())
    const items = itemHaystack(sequence, (position) => `item ${position}`, context, given)
    return isBytes(container) ? bytesHaystack(container, items, context) : items
  }
  const keyed = keyedView(container, context.scope)
  if (keyed) return keyedHaystack(container, keyed, sought, search.asEntries, context)
  return refuseKind(search.role ?? 'the subject', container, 'a string, a collection, a map or a record')
}

/**
 * Applies `rules.prepare` to both sides of a search. On the subject's side it is applied to each item or value, or to
 * the whole subject if only entries are sought.
 */
export function prepareSearch(
  subject: unknown,
  things: readonly unknown[],
  { asEntries }: SearchOptions,
  context: CheckContext,
): [subject: unknown, things: readonly unknown[]] {
  const { prepare } = context.rules
  if (!prepare) return [subject, things]
  const sought = prepareEach(things, context)
  if (isCollection(subject)) return [prepareEach(sequenceOf(subject, context.scope).all(), context), sought]
  if (asEntries && things.every(isEntries)) return [prepare(subject), sought]
  const copier: Copier = {
    isPartial: true,
    begin() {},
    part: (part) => prepare(part),
    reader: (_, read) => () => mapReaderResult(read(), prepare),
  }
  return [copyWith(subject, copier), sought]
}

export const notThere = (thing: unknown): string => `${show(thing)} is not there`

export function explainAbsent(haystack: Haystack, sought: readonly unknown[]): string[] {
  const missing: unknown[] = []
  let searched = 0
  for (; searched < sought.length && !(missing.length > 0 && haystack.isOverBudget()); searched++) {
    if (!haystack.has(sought[searched])) missing.push(sought[searched])
  }
  const amount = `${searched < sought.length ? 'at least ' : ''}${missing.length} of ${sought.length}`
  const summary = sought.length === 1 ? notThere(sought[0]) : `${amount} missing: ${showList(missing)}`
  return [summary, ...missing.slice(0, MAX_EXPLAINED).flatMap((thing) => haystack.explainMissing(thing))]
}

/** Whether some item has all the fields of the sought object, which suggests that a partial match was meant. */
function isPartOfItem(subject: unknown, thing: unknown, { equality }: CheckContext): boolean {
  if (!isEntries(thing) || !Array.isArray(subject)) return false
  const hasFields = (item: unknown): boolean =>
    isObject(item) && ownKeys(thing).every((key) => key in item && equality.equals(item[key], thing[key]))
  return subject.slice(0, 1000).some(hasFields)
}

/** Whether the subject has each, or any, of the things. */
export function searchFor(
  quantity: 'each' | 'any',
  given: unknown,
  things: readonly unknown[],
  search: SearchOptions,
  context: CheckContext,
): Judgement {
  const [subject, sought] = prepareSearch(given, things, search, context)
  const haystack = haystackOf(subject, sought, search, context)
  const has = (thing: unknown): boolean => haystack.has(thing)
  const pass = quantity === 'each' ? sought.every(has) : sought.some(has)
  const explain = () => {
    const things = showList(sought, wideWidth())
    const [some, fewer] =
      quantity === 'each' ? ['each of', 'lacks at least one of'] : ['at least one of', 'has none of']
    const found = (): unknown[] => (quantity === 'each' ? sought.slice(0, MAX_EXPLAINED) : [sought.find(has)])
    const reasons = pass ? found().map((thing) => haystack.explainFound(thing)) : explainAbsent(haystack, sought)
    const expected = `a value that contains ${sought.length === 1 ? '' : `${some} `}${things}`
    // The hint for a long text has that text whole, and sometimes the subject too.
    const isInHint = (text: unknown): boolean =>
      !pass &&
      sought.length === 1 &&
      typeof text === 'string' &&
      reasons[1]?.includes('\n') === true &&
      [text, quote(text)].some((form) => reasons[1]!.includes(` ${form}\n`) || reasons[1]!.endsWith(` ${form}`))
    return {
      reasons,
      obvious: !pass &&
        (sought.length === 1 || quantity === 'any') && [reasons[0]!, ...(isInHint(sought[0]) ? [expected] : [])],
      isComplete: isInHint(subject),
      informs: !pass && isPartOfItem(subject, sought[0], context),
      evidence: haystack.evidenceFor?.(pass ? found()[0] : sought.find((thing) => !has(thing))),
      expected,
      opposite: `a value that ${sought.length === 1 ? 'lacks' : fewer} ${things}`,
    }
  }
  return { pass, explain }
}
