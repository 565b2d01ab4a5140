// Puts the differences between two unequal values into words, for a report's Reasons: `user.age is 3, not 4`.
import { arrayContainingItems, isAsymmetric, objectContainingFields } from '../values/asymmetric.js'
import { type Fields, isObject, isPlain, isReference, ownKeys } from '../values/basics.js'
import { NONE } from '../values/buckets.js'
import { sameClass, tagOf } from '../values/classes.js'
import { keyedView } from '../values/containers.js'
import type { Equality } from '../values/equality.js'
import { Finder } from '../values/finder.js'
import { kindOf } from '../values/kind-of.js'
import { classlessKind } from '../values/kinds/general.js'
import { MAX_DEPTH } from '../values/misuse.js'
import { PairMap } from '../values/pair-map.js'
import { Sequence } from '../values/sequence.js'
import { isToldWhole, Leaves, PATH_WIDTH, showPath, VALUE_WIDTH } from './leaves.js'
import { looksAlike, nearestItem } from './nearest.js'
import { explainNesting } from './nesting.js'
import { ABSENT, type PartPair, partsThatMayDiffer, showStep } from './parts.js'
import { explainDeepOrder, explainOrder, isReordered, swappedKeys } from './reordering.js'
import { className, isUnnamed, isWhole, show, showAccess, showKey, showKind, showList } from './show.js'
import { nearSpellings } from './spelling.js'
import { listed, nest, withArticle } from './text.js'

const MAX_DIFFERENCES = 5
/** A reason of more characters than this holds a large value. */
const LONG_REASON = 100
/** To look for a wrong nesting at every level of a deep value would take quadratic time. */
const MAX_NESTING_LEVELS = 8
/** Limits the recursion, because getters can lead deeper than the stack allows. */
const MAX_LEVELS = MAX_DEPTH

export const MORE_DIFFERENCES = '… and more differences'
export const ANOTHER_SYMBOL = 'another symbol of the same description'

export interface Inequality {
  reasons: string[]
  fix?: string
  /**
   * Whether a diff would only say the reasons again: they tell all, and there is just one or they hold a large object. For several
   * other changes, a diff shows how they lie to each other.
   */
  isComplete?: boolean
  /** Whether every difference has a reason, and each reason tells all of its own. */
  areAllTold?: boolean
}

/** Names the first few paths at which two values differ. `path` is where the two sit in their outer values, if any. */
export function explainInequality(actual: unknown, expected: unknown, equality: Equality, path = ''): Inequality {
  const differences = new Differences(equality)
  differences.compare(actual, expected, path)
  return differences.result()
}

const hintAtSpelling = (key: string): string => `; there is ${withArticle(show(key))}`

/** The reason for a missing key, with a hint if one of `keys` looks like it. */
export function missingKey(keys: Iterable<unknown>, key: unknown, expected: unknown, path: string): string {
  const [near] = typeof key === 'string' ? nearSpellings(key, keys) : []
  const isNamesake = typeof key === 'symbol' && [...keys].some((other) => looksAlike(other, key))
  const hint = isNamesake ? `; there is ${ANOTHER_SYMBOL}` : near === undefined ? '' : hintAtSpelling(near)
  return `${showPath(path)} is missing (expected ${show(expected, VALUE_WIDTH)})${hint}`
}

const extraKey = (actual: unknown, path: string): string => `${showPath(path)} is extra: ${show(actual, VALUE_WIDTH)}`

/** Walks two values, and collects the first few reasons why they differ. */
export class Differences {
  private readonly reasons: string[] = []
  private readonly visited = new PairMap<true>()
  private readonly leaves: Leaves
  private levels = 0
  private hasToldLargeObject = false
  private tooDeep: string | undefined
  /** The reasons that have the whole of their differences. */
  private readonly wholeReasons = new Set<string>()
  /** Tells the reader which item of a long list the first difference is in, as a position alone does not. */
  private itemNote: string | undefined

  constructor(private readonly equality: Equality) {
    this.leaves = new Leaves(equality, (actual, expected) => explainInequality(actual, expected, equality).reasons)
  }

  get full(): boolean {
    return this.reasons.length > MAX_DIFFERENCES
  }

  private get areAllTold(): boolean {
    const areAllListed = this.reasons.length > 0 && !this.full && this.tooDeep === undefined
    return areAllListed && this.reasons.every((reason) => this.wholeReasons.has(reason))
  }

  private get isComplete(): boolean {
    return this.areAllTold && (this.reasons.length === 1 || this.hasToldLargeObject)
  }

  /** `tellsAll` says that the reason has the whole of this difference, with nothing cut. */
  add(reason: string, tellsAll = false): void {
    if (tellsAll) this.wholeReasons.add(reason)
    this.reasons.push(reason)
  }

  result(): Inequality {
    const reasons = this.reasons.slice(0, MAX_DIFFERENCES)
    if (reasons.length === 0 && this.tooDeep !== undefined)
      reasons.push(`${showPath(this.tooDeep)} differs further down`)
    if (this.full) reasons.push(MORE_DIFFERENCES)
    const { isComplete, areAllTold } = this
    if (isComplete && reasons.length === 1 && this.itemNote)
      reasons[0] = reasons[0]!.replace(/$/m, () => ` (${this.itemNote!})`)
    const { fix } = this.leaves
    return { reasons, isComplete, areAllTold, ...(fix !== undefined && { fix }) }
  }

  missing(keys: Iterable<unknown>, key: unknown, expected: unknown, path: string): void {
    this.add(missingKey(keys, key, expected, path))
  }

  /** Adds the reasons why two values differ. The caller must already know that they are unequal. */
  compare(actual: unknown, expected: unknown, path: string): void {
    if (this.levels > MAX_LEVELS) return void (this.tooDeep ??= path)
    if (this.full) return
    const partial = objectContainingFields(expected)
    if (partial && this.comparePlacing(actual, expected, path)) return
    if (partial && isObject(actual) && this.comparePartial(actual, partial, path)) return
    const items = arrayContainingItems(expected)
    if (items && Array.isArray(actual) && this.compareItems(actual, items, path)) return
    const parts = partsThatMayDiffer(actual, expected, this.equality)
    if (!parts) {
      if (isPlain(actual) && isObject(expected) && !partial && this.comparePlacing(actual, expected, path)) return
      const reason = this.leaves.explain(actual, expected, path)
      // If the whole subject is a string, each line of hints becomes a separate reason.
      if (path === '' && typeof actual === 'string' && !isAsymmetric(expected))
        return reason.split('\n').forEach((one) => this.add(one))
      this.hasToldLargeObject ||= reason.length > LONG_REASON && (isObject(actual) || isObject(expected))
      return this.add(reason, isToldWhole(actual, expected, path))
    }

    if (this.visited.get(actual, expected)) return
    this.visited.set(actual, expected, true)

    if (this.comparePlacing(actual, expected, path)) return
    const before = this.reasons.length
    this.compareClasses(actual as object, expected as object, path)
    if (path.length < PATH_WIDTH && this.compareOrder(actual, expected, path)) return
    let anyDiffers = false
    const hasOtherLength = Array.isArray(actual) && Array.isArray(expected) && actual.length !== expected.length
    if (hasOtherLength) this.add(`${showPath(path)} has length ${actual.length}, not ${expected.length}`)
    let areUnsharedItems = Array.isArray(actual) && this.reasons.length === before + Number(hasOtherLength)
    const toldSide = this.compareKeys(actual, expected, path)
    for (const part of parts) {
      if (this.full) return
      if (part.same || (toldSide && part[toldSide] === ABSENT)) continue
      anyDiffers = true
      this.levels++
      this.comparePart(
        part,
        path,
        () => this.keysOnlyIn(actual, expected),
        () => this.keysOnlyIn(expected, actual),
      )
      this.levels--
      areUnsharedItems &&= part.actual === ABSENT || part.expected === ABSENT
      if (this.isComplete && part.via === 'index') this.itemNote ??= noteOnItem(actual, part)
    }
    if (anyDiffers && areUnsharedItems)
      this.joinReasons(
        before,
        hasOtherLength,
        path !== '' && [actual, expected].some((list) => (list as unknown[]).length === 0),
      )
    if (anyDiffers || this.reasons.length > before) return
    this.add(
      kindOf(actual).isOrdered
        ? `${showPath(path)} has the same entries in another order`
        : this.leaves.explain(actual, expected, path),
    )
  }

  /** If the values are right but for their depth or for two swapped fields, adds that as their one difference, and returns true. */
  private comparePlacing(actual: unknown, expected: unknown, path: string): boolean {
    if (this.levels >= MAX_NESTING_LEVELS) return false
    const placeOf = (step: string): string => showPath(path + step)
    const swapped = swappedKeys(actual, expected, this.equality)?.map((key) => placeOf(showAccess(key)))
    const reason = swapped
      ? `${listed(swapped)} have each other’s values`
      : explainNesting(actual, expected, this.equality, placeOf)
    if (reason) this.add(reason, true)
    return Boolean(reason)
  }

  private comparePartial(actual: Fields, shape: Fields, path: string): boolean {
    const before = this.reasons.length
    for (const key of ownKeys(shape)) {
      const at = path + showAccess(key)
      if (!(key in actual)) this.missing(ownKeys(actual), key, shape[key], at)
      else if (!this.equality.equals(actual[key], shape[key])) this.compare(actual[key], shape[key], at)
    }
    return this.reasons.length > before
  }

  /** Names the items that `arrayContaining` asks for in vain. An item that is nearly right is told by how it differs. */
  private compareItems(actual: unknown[], wanted: unknown[], path: string): boolean {
    const before = this.reasons.length
    const finder = new Finder(new Sequence(actual), this.equality)
    const positions = wanted.map((item) => finder.find(item))
    const taken = new Set(positions)
    const others = actual.map((item, at) => (taken.has(at) ? ABSENT : item))
    for (const sought of wanted.filter((_, at) => positions[at] === NONE)) {
      if (this.full) break
      const lack = `${showPath(path)} lacks ${show(sought, VALUE_WIDTH)}`
      const near = nearestItem(others, sought, this.equality)
      const nearest = near === undefined ? undefined : explainInequality(actual[near], sought, this.equality)
      this.add(nearest ? nest(`${lack}; item ${near!} is nearest:`, nearest.reasons) : lack, nearest?.areAllTold)
    }
    return this.reasons.length > before
  }

  private compareClasses(actual: object, expected: object, path: string): void {
    const place = showPath(path)
    const [own, other] = [kindOf(actual), kindOf(expected)]
    const isIgnored = this.equality.rules.anyClass
      ? classlessKind(own) === classlessKind(other) && tagOf(actual) === tagOf(expected)
      : own === other && own.ignoresClass
    if (!isIgnored && !sameClass(actual, expected)) {
      const kind = (value: object): string => (isUnnamed(value) ? 'a plain object' : showKind(value))
      this.add(
        className(actual) === className(expected)
          ? `${place} is of another class that is also named ${className(actual)}`
          : `${place} is ${kind(actual)}, not ${className(expected) === 'Error' ? 'a plain Error' : kind(expected)}`,
      )
    }
  }

  /** If one record only lacks many keys that the other has, adds that as one difference, and returns the side that lacks them. */
  private compareKeys(actual: unknown, expected: unknown, path: string): 'actual' | 'expected' | undefined {
    if (!isPlain(actual) || !isPlain(expected) || this.equality.rules.missingIsUndefined) return undefined
    const [extra, missing] = [this.keysOnlyIn(actual, expected), this.keysOnlyIn(expected, actual)]
    const keys = extra.length === 0 ? missing : missing.length === 0 ? extra : []
    const isOneEmpty = [actual, expected].some((side) => ownKeys(side).length === 0)
    if (keys.length <= (isOneEmpty ? 2 : MAX_DIFFERENCES)) return undefined
    const [key, ...others] = keys as [PropertyKey, ...unknown[]]
    const at = path + showAccess(key)
    const first = keys === extra ? extraKey(actual[key], at) : missingKey([], key, expected[key], at)
    this.add(`${first}, and so are ${others.length} more keys: ${showList(others, VALUE_WIDTH)}`)
    return keys === extra ? 'expected' : 'actual'
  }

  /** A list's missing and extra items, and the length that follows from them, are one difference. */
  private joinReasons(from: number, beginWithLength: boolean, isOneEmpty: boolean): void {
    if (this.full) return
    const [first, ...rest] = this.reasons.splice(from) as [string, ...string[]]
    const few = rest.length > 2 ? [`${rest[0]!}, and ${rest.length - 1} more`] : rest
    if (beginWithLength) this.add(nest(`${first}:`, few), isOneEmpty && few === rest && !rest.join().includes('…'))
    // The runners draw a shift badly, as a change of every item in between.
    else this.add([first, ...rest].join('\n'), ![first, ...rest].some((reason) => reason.includes('…')))
  }

  /** If two arrays differ only in their order, adds that as their one difference, and returns true. */
  private compareOrder(actual: unknown, expected: unknown, path: string): boolean {
    if (!Array.isArray(actual) || !Array.isArray(expected)) return false
    const reason = `${showPath(path)} has the same items in another order`
    if (!isReordered(actual, expected, this.equality)) {
      const moves = this.levels < MAX_NESTING_LEVELS && explainDeepOrder(actual, expected, this.equality)
      if (moves) this.add(`${reason}, and so have lists inside them: ${moves}`, true)
      return Boolean(moves)
    }

    const isShort = actual.length <= 4 && isWhole(actual, 40)
    // The first line has a short subject whole.
    if (isShort && path === '') this.add(reason, true)
    else
      this.add(
        `${reason}: ${isShort ? `${show(actual)}, not ${show(expected)}` : explainOrder(actual, expected, this.equality)}`,
        true,
      )
    return true
  }

  private comparePart(part: PartPair, path: string, surplusKeys: () => unknown[], lackingKeys: () => unknown[]): void {
    const { actual, expected } = part
    const at = path + showStep(part)
    if (part.via === 'member' && part.key === undefined) {
      const place = showPath(path)
      if (actual === ABSENT) return this.add(`${place} lacks ${show(expected, VALUE_WIDTH)}`)
      if (expected === ABSENT) return this.add(`${place} has an extra ${show(actual, VALUE_WIDTH)}`)
      const { reasons } = explainInequality(actual, expected, this.equality)
      return this.add(nest(`${place} lacks ${show(expected, VALUE_WIDTH)}; in its nearest item,`, reasons))
    }
    const hasNamesake = (holder: () => unknown[]): boolean =>
      typeof part.key === 'symbol' && holder().some((key) => looksAlike(key, part.key))
    if (actual === ABSENT && hasNamesake(surplusKeys)) this.add(`${showPath(at)} is under ${ANOTHER_SYMBOL}`)
    else if (expected === ABSENT && hasNamesake(lackingKeys)) return
    else if (actual === ABSENT) this.missing(surplusKeys(), part.key, expected, at)
    else if (expected === ABSENT && this.isMisspelling(part.key, lackingKeys)) return
    // An extra item is known by its neighbours, which only the diff shows.
    else if (expected === ABSENT) this.add(extraKey(actual, at), part.via !== 'index' && isWhole(actual, VALUE_WIDTH))
    else this.compare(actual, expected, at)
  }

  /** Whether the reason for a missing key has already named this extra key as its likely misspelling. */
  private isMisspelling(key: unknown, lackingKeys: () => unknown[]): boolean {
    if (typeof key !== 'string' || !this.reasons.some((reason) => reason.endsWith(hintAtSpelling(key)))) return false
    return nearSpellings(key, lackingKeys()).length > 0
  }

  /** The keys that only `actual` has. A key that both sides have cannot be a misspelling of a missing key. */
  private keysOnlyIn(actual: unknown, expected: unknown): unknown[] {
    const [own, other] = [actual, expected].map((value) => keyedView(value, this.equality.scope))
    return own?.keys().filter((key) => !other?.has(key)) ?? []
  }
}

/** Names an item of a long list by its first primitive field that is as expected: `in the item with id: 170`. */
function noteOnItem(list: unknown, { actual, expected }: PartPair): string | undefined {
  if (!Array.isArray(list) || list.length < 2 || isWhole(list, VALUE_WIDTH)) return undefined
  if (!isObject(actual) || !isObject(expected) || Array.isArray(actual)) return undefined
  const neighbour = Object(list[list[0] === actual ? 1 : 0]) as Fields
  const key = ownKeys(actual).find(
    (name) => !isReference(actual[name]) && actual[name] === expected[name] && actual[name] !== neighbour[name],
  )
  return key === undefined ? undefined : `in the item with ${showKey(key)}: ${show(actual[key], 30)}`
}
