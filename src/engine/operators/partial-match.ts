// Partial matching, for `subset` and `throw({ … })`. A shape is the expected value: the actual value must have all of
// the shape's parts, and may have others.
import { Differences, type Inequality } from '../report/differences.js'
import { showPath } from '../report/leaves.js'
import { propertyNames } from '../report/item-hints.js'
import { nearestItem } from '../report/nearest.js'
import { describe, show, showAccess, showEntryAccess, showKey } from '../report/show.js'
import { nest } from '../report/text.js'
import { isAsymmetric } from '../values/asymmetric.js'
import { type Fields, isError, isIterable, isObject, isReference, ownKeys } from '../values/basics.js'
import { NONE } from '../values/buckets.js'
import { isMapLike, isRecord, keyedView, lookUpIn } from '../values/containers.js'
import type { Equality } from '../values/equality.js'
import { Finder } from '../values/finder.js'
import { stateReadersOf } from '../values/hidden/find-readers.js'
import { kindOf, unwrap } from '../values/kind-of.js'
import { MAX_DEPTH, refuseDepth } from '../values/misuse.js'
import { PairMap } from '../values/pair-map.js'
import { type Pairing, pairUp } from '../values/pairing.js'
import { EXACT, type Rules } from '../values/rules.js'
import { Sequence, sequenceOf } from '../values/sequence.js'
import { singleValueOf } from '../values/single-values.js'
import { emptyShape } from './doubts/empty-shape.js'
import { isEntries } from './search.js'
import { stepIntoField } from './step-into.js'

type ShapeKind = 'fields' | 'array' | 'map' | 'set'

/**
 * The way in which a shape is matched in part, or `undefined` if it is compared whole. An empty Map or Set is compared
 * whole, since an empty Map would otherwise match every Map.
 */
export function kindOfShape(shape: unknown, { anyClass }: Rules = EXACT): ShapeKind | undefined {
  if (Array.isArray(shape)) return 'array'
  if (isEntries(shape) || (anyClass && isOnlyFields(shape))) return 'fields'
  const shapeKind = collectionKind(shape)
  return shapeKind && (shape as Set<unknown>).size > 0 ? shapeKind : undefined
}

/** Whether an instance is nothing but some fields, so that under `ignoringClasses` it is a shape as a plain object is. */
function isOnlyFields(value: unknown): boolean {
  if (!isObject(value) || !isRecord(value) || isError(value) || isIterable(value) || isAsymmetric(value)) return false
  return ownKeys(value).length > 0 && !stateReadersOf(value) && singleValueOf(value) === undefined
}

function collectionKind(value: unknown): ShapeKind | undefined {
  const kind = kindOf(value)
  return (kind.shape === 'map' || kind.shape === 'set') && 'content' in kind && !kind.isOrdered ? kind.shape : undefined
}

function suits(actual: unknown, shapeKind: ShapeKind): boolean {
  if (shapeKind === 'fields') return isReference(actual)
  return shapeKind === 'array' ? Array.isArray(actual) : collectionKind(actual) === shapeKind
}

/** Walks a value and a shape together. If it is given `differences`, it also records there why they do not match. */
export class PartialMatch {
  private readonly visited = new PairMap<true>()

  /** `outer` is set for a trial match of one candidate item, and is the walk that started the trial. */
  constructor(
    private readonly equality: Equality,
    private readonly differences?: Differences,
    private readonly outer?: PartialMatch,
  ) {}

  fits(given: unknown, shape: unknown, path: string, depth: number): boolean {
    const shapeKind = kindOfShape(shape, this.equality.rules)
    const actual = shapeKind && shapeKind !== 'fields' && suits(unwrap(given), shapeKind) ? unwrap(given) : given
    if (
      !shapeKind ||
      actual === shape ||
      !suits(actual, shapeKind) ||
      this.equality.askTesters(actual, shape) !== undefined
    ) {
      if (this.equality.equals(actual, shape)) return true
      // A custom tester has decided, but gives no reason. The parts that do not fit are a better one, if there are any.
      if (
        this.differences &&
        shapeKind === 'array' &&
        Array.isArray(actual) &&
        !this.fitsItems(actual, shape as object, path, depth)
      )
        return false
      if (shapeKind === 'fields' && !isReference(actual))
        this.differences?.add(`${showPath(path)} is ${describe(actual)}, not an object`)
      else this.differences?.compare(actual, shape, path)
      return false
    }
    if (depth > MAX_DEPTH) refuseDepth()
    if (this.hasVisited(actual, shape)) return true
    this.visited.set(actual, shape, true)
    if (shapeKind === 'map')
      return this.fitsMap(actual as Map<unknown, unknown>, shape as Map<unknown, unknown>, path, depth)
    if (shapeKind !== 'fields') return this.fitsItems(actual as object, shape as object, path, depth)
    const fields = shape as Fields
    if (ownKeys(fields).length === 0 && this.isDoubtfullyEmpty(actual as object))
      return this.equality.context.accepts(emptyShape(actual))
    if (
      this.differences &&
      Array.isArray(actual) &&
      ownKeys(fields).length > 0 &&
      !ownKeys(fields).some((key) => stepIntoField(actual, key))
    ) {
      this.differences.add(`${showPath(path)} is an array, not an object with ${showKey(ownKeys(fields)[0]!)}`)
      return false
    }
    return this.each(ownKeys(fields), (key) => this.fitsAt(actual as Fields, key, fields[key], path, depth))
  }

  /** Whether `{}` in a shape matches a value that has something in it. `excluding` may have emptied the shape itself. */
  private isDoubtfullyEmpty(actual: object): boolean {
    const { rules, scope } = this.equality
    if (rules.prepare) return false
    return (
      !isRecord(actual) ||
      keyedView(actual, scope)!
        .values()
        .some((value) => value !== undefined)
    )
  }

  private hasVisited(actual: unknown, shape: unknown): boolean {
    return this.visited.get(actual, shape) ?? this.outer?.hasVisited(actual, shape) ?? false
  }

  /** A trial match. It records no reasons, and the pairs that it visits do not count as visited in this walk. */
  private fitsOnTrial(actual: unknown, shape: unknown, depth: number): boolean {
    return new PartialMatch(this.equality, undefined, this).fits(actual, shape, '', depth + 1)
  }

  private each<T>(parts: Iterable<T>, fits: (part: T) => boolean): boolean {
    let allFit = true
    for (const part of parts) {
      if (fits(part)) continue
      allFit = false
      if (!this.differences || this.differences.full) break
    }
    return allFit
  }

  private fitsAt(holder: Fields, key: PropertyKey, shape: unknown, path: string, depth: number): boolean {
    const { equality, differences } = this
    const map = isMapLike(holder) ? keyedView(holder, equality.scope) : undefined
    const at = differences ? path + (map ? showEntryAccess(key) : showAccess(key)) : ''
    const found = map ? undefined : stepIntoField(holder, key)
    const values = map?.valuesAt(key) ?? (found ? [found.value] : [])
    if (!map && !found && equality.rules.missingIsUndefined && equality.equals(undefined, shape)) return true
    if (values.length > 1 && values.some((value) => this.fitsOnTrial(value, shape, depth))) return true
    if (values.length > 0) return this.fits(values[0], shape, at, depth + 1)
    differences?.missing(map ? map.keys() : propertyNames(holder), key, shape, at)
    return false
  }

  private fitsMap(actual: Map<unknown, unknown>, shape: Map<unknown, unknown>, path: string, depth: number): boolean {
    const { equality, differences } = this
    // Distinct keys that are deeply equal must be paired one to one, which full equality does and the loop below does
    // not.
    if (actual.size === shape.size && equality.equals(actual, shape)) return true
    const keys = [...actual.keys()]
    const finder = new Finder(new Sequence(keys), equality)
    const get = lookUpIn(actual)
    const used = new Set<unknown>()
    return this.each(shape, ([key, part]) => {
      const at = differences ? path + showEntryAccess(key) : ''
      const position = actual.has(key) ? undefined : finder.find(key)
      const own = position === undefined ? key : keys[position]
      if (position !== NONE && !used.has(own)) return used.add(own) && this.fits(get(own), part, at, depth + 1)
      differences?.missing(keys, key, part, at)
      return false
    })
  }

  private fitsItems(actual: object, shape: object, path: string, depth: number): boolean {
    const { equality, differences } = this
    const itemsOf = (list: object) => sequenceOf(equality.normalise(list) as object, equality.scope).all()
    const [found, wanted] = [itemsOf(actual), itemsOf(shape)]
    const isArray = Array.isArray(shape)
    if (found.length !== wanted.length) {
      differences?.add(
        `${showPath(path)} has ${isArray ? 'length' : 'size'} ${found.length}, not ${wanted.length}${this.explainCount(found, wanted, depth)}`,
      )
      return false
    }
    if (!isArray || equality.rules.anyOrder) return this.fitsInAnyOrder(found, wanted, path, depth)
    if (differences && this.fitsOnlyInAnotherOrder(found, wanted, depth)) {
      differences.add(`${showPath(path)} has items that fit, in another order`)
      return false
    }
    const positions = Array.from(wanted, (_, at) => at)
    return this.each(positions, (at) =>
      this.fits(found[at], wanted[at], differences ? path + showAccess(at) : '', depth + 1),
    )
  }

  private fitsOnlyInAnotherOrder(found: ArrayLike<unknown>, wanted: ArrayLike<unknown>, depth: number): boolean {
    if (Array.from(wanted).every((shape, at) => this.fitsOnTrial(found[at], shape, depth))) return false
    return new PartialMatch(this.equality, undefined, this).fitsInAnyOrder(found, wanted, '', depth)
  }

  private pairUp(found: ArrayLike<unknown>, wanted: ArrayLike<unknown>, depth: number): Pairing {
    const { equality, differences } = this
    // Each shape poses as a runner's `objectContaining`, because `pairUp` finds the candidates for those by their
    // fields.
    const asMatcher = (sample: unknown): unknown =>
      kindOfShape(sample, equality.rules)
        ? {
            sample,
            asymmetricMatch: (item: unknown) => this.fitsOnTrial(item, sample, depth),
            toString: () => 'ObjectContaining',
          }
        : sample
    return pairUp(found, Array.from(wanted, asMatcher), equality, differences ? undefined : 0)
  }

  /** A clause that names the one item which is missing or extra, if all the others fit. */
  private explainCount(found: ArrayLike<unknown>, wanted: ArrayLike<unknown>, depth: number): string {
    if (Math.abs(found.length - wanted.length) > 1 || Math.min(found.length, wanted.length) === 0) return ''
    const { missing, extra, complete } = this.pairUp(found, wanted, depth)
    if (!complete || missing.length + extra.length !== 1) return ''
    return extra.length > 0
      ? `: [${extra[0]!}] is extra: ${show(found[extra[0]!], 60)}`
      : `: no item fits ${show(wanted[missing[0]!], 60)}`
  }

  private fitsInAnyOrder(found: ArrayLike<unknown>, wanted: ArrayLike<unknown>, path: string, depth: number): boolean {
    const { equality, differences } = this
    const { missing, extra } = this.pairUp(found, wanted, depth)
    const others = extra.map((at) => found[at])
    for (const shape of differences ? missing.slice(0, 5).map((at) => wanted[at]) : []) {
      const lack = `${showPath(path)} has no item that fits ${show(shape, 60)}`
      const near = others.length === 1 ? 0 : nearestItem(others, shape, equality)
      const reasons = near === undefined ? undefined : subsetMismatch(others[near], shape, equality)?.().reasons
      differences!.add(reasons ? nest(`${lack}; in its nearest item,`, reasons) : lack)
    }
    return missing.length === 0
  }
}

/** Returns `undefined` if the value matches the shape, and otherwise a function that explains why it does not. */
export function subsetMismatch(value: unknown, shape: unknown, equality: Equality): (() => Inequality) | undefined {
  if (new PartialMatch(equality).fits(value, shape, '', 0)) return undefined
  return () => {
    const differences = new Differences(equality)
    new PartialMatch(equality, differences).fits(value, shape, '', 0)
    return differences.result()
  }
}
