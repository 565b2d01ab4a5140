import { Differences, type Inequality, showPath } from '../../report/differences.js'
import { propertyNames } from '../../report/item-hints.js'
import { describe, show, showAccess, showEntryAccess, showKind, wideWidth } from '../../report/show.js'
import type { Next } from '../../types/chain.js'
import type { SubsetArgument } from '../../types/values.js'
import { isMapLike, keyedView } from '../../values/containers.js'
import { unwrap } from '../../values/kind-of.js'
import type { Equality } from '../../values/equality.js'
import { type Fields, isObject, isReference, ownKeys } from '../../values/basics.js'
import { PairMap } from '../../values/pair-map.js'
import { MAX_DEPTH, refuseDepth } from '../../values/misuse.js'
import { sequenceOf } from '../../values/sequence.js'
import { matcher } from '../define.js'
import type { Message } from '../message.js'
import { refuseKind, requireNotEmpty, SUBJECT } from '../operands.js'
import type { Facts } from '../operator.js'
import { isEntries } from '../search.js'
import { stepInto } from './path.js'

export const topic = 'Objects'

const MAX_DRAWN_DEPTH = 8

/** One walk serves the verdict, and, given somewhere to put them, the reasons. */
class PartialMatch {
  private readonly visited = new PairMap<true>()

  constructor(
    private readonly equality: Equality,
    private readonly differences?: Differences,
  ) {}

  fits(given: unknown, shape: unknown, path: string, depth: number): boolean {
    const actual = Array.isArray(shape) && Array.isArray(unwrap(given)) ? unwrap(given) : given
    const isPartial = Array.isArray(shape) ? Array.isArray(actual) : isEntries(shape) && isReference(actual)
    if (!isPartial || this.equality.askTesters(actual, shape) !== undefined) {
      if (this.equality.equals(actual, shape)) return true
      if (isEntries(shape) && !isReference(actual))
        this.differences?.add(`${showPath(path)} is ${describe(actual)}, not an object`)
      else this.differences?.compare(actual, shape, path)
      return false
    }
    if (depth > MAX_DEPTH) refuseDepth()
    if (this.visited.get(actual, shape)) return true
    this.visited.set(actual, shape, true)

    const keys = Array.isArray(shape)
      ? Array.from(sequenceOf(shape, this.equality.scope).items, (_, i) => i)
      : ownKeys(shape as object)
    if (Array.isArray(shape) && shape.length !== (actual as unknown[]).length) {
      this.differences?.add(`${showPath(path)} has length ${(actual as unknown[]).length}, not ${shape.length}`)
      return false
    }
    let allFit = true
    for (const key of keys) {
      if (this.fitsAt(actual as Fields, key, (shape as Fields)[key], path, depth)) continue
      allFit = false
      if (!this.differences || this.differences.full) break
    }
    return allFit
  }

  private fitsAt(holder: Fields, key: PropertyKey, shape: unknown, path: string, depth: number): boolean {
    const { equality, differences } = this
    const map = isMapLike(holder) ? keyedView(holder, equality.scope) : undefined
    const at = differences ? path + (map ? showEntryAccess(key) : showAccess(key)) : ''
    const found = typeof key === 'number' ? { value: holder[key] } : map ? undefined : stepInto(holder, key)
    const values = map?.valuesAt(key) ?? (found ? [found.value] : [])
    if (values.length > 1 && values.some((value) => new PartialMatch(equality).fits(value, shape, at, depth + 1)))
      return true
    if (values.length > 0) return this.fits(values[0], shape, at, depth + 1)
    differences?.missing(map ? map.keys() : propertyNames(holder), key, shape, at)
    return false
  }
}

/** As much of the value as the shape asks about, or `undefined` if a field is missing and the reader needs the others. */
function askedPart(actual: unknown, shape: unknown, equality: Equality, depth = 0): { value: unknown } | undefined {
  if (new PartialMatch(equality).fits(actual, shape, '', 0)) return { value: shape }
  const isList = Array.isArray(shape) && Array.isArray(actual) && shape.length === actual.length
  if (depth > MAX_DRAWN_DEPTH || !(isList || (isEntries(shape) && isReference(actual)))) return { value: actual }
  const asked = (isList ? [] : {}) as Fields
  for (const key of ownKeys(shape)) {
    const found = stepInto(actual, key)
    const part = found && askedPart(found.value, (shape as Fields)[key], equality, depth + 1)
    if (!part) return undefined
    Object.defineProperty(asked, key, { value: part.value, enumerable: true })
  }
  return { value: asked }
}

function partialDifference(subject: object, shape: unknown, equality: Equality): Facts {
  const asked = askedPart(subject, shape, equality)
  const besideDiff = {
    expected: 'a value with at least these fields',
    got: `${showKind(subject)} that differs in them`,
  }
  return asked ? { difference: { actual: asked.value, expected: shape }, besideDiff } : {}
}

/** Why a value lacks the shape's fields, or `undefined` if it has them. */
export function subsetMismatch(value: unknown, shape: unknown, equality: Equality): (() => Inequality) | undefined {
  if (new PartialMatch(equality).fits(value, shape, '', 0)) return undefined
  return () => {
    const differences = new Differences(equality)
    new PartialMatch(equality, differences).fits(value, shape, '', 0)
    return differences.result()
  }
}

function requireShape(shape: unknown): void {
  if (!Array.isArray(shape) && !isEntries(shape)) refuseKind('the shape', shape, 'a plain object or an array')
  requireNotEmpty(Array.isArray(shape) ? shape : ownKeys(shape))
}

export interface SubsetCall<S, F> {
  <const E = never>(
    shape: 'not' extends F ? object : unknown extends S ? object : SubsetArgument<NonNullable<S>, E>,
    message?: Message,
  ): Next<S, F>
}

/**
 * It has the shape's fields, and perhaps others, at every depth. Arrays must have the same length.
 * @subject Reference
 * @example
 * expect({ id: 1, owner: { name: 'Ada', age: 36 } }).to.have.subset({ owner: { name: 'Ada' } })
 */
export const subset = matcher({
  words: ['subset'],
  validate: ([shape]) => requireShape(shape),
  takes: 'an object, with a plain object or an array of the fields that it should have',
  information: 'Plain objects match in part, at every depth; arrays item by item; all else by strict equality.',
  check(subject, [shape], { equality }) {
    if (!isObject(subject)) refuseKind(SUBJECT, subject, 'an object')
    requireShape(shape)
    const explainMismatch = subsetMismatch(subject, shape, equality)
    const pass = explainMismatch === undefined
    const explain = () => {
      return {
        ...(explainMismatch?.() ?? { reasons: ['every field of the shape agrees'] }),
        ...(!pass && partialDifference(subject, shape, equality)),
        expected: `a value with at least ${show(shape, wideWidth())}`,
        opposite: `a value that departs somewhere from ${show(shape)}`,
      }
    }
    return { pass, explain }
  },
})
