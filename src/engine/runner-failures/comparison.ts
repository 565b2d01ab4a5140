// Finds where two values differ by the equality of one of the runner's matchers. It goes into records, arrays, Maps and Sets,
// and asks the matcher about each part, so that it blames nothing that the matcher ignores.
import type { FailedRun } from '../../runner-api/matcher-run.js'
import { missingKey } from '../report/differences.js'
import { showPath, VALUE_WIDTH } from '../report/leaves.js'
import { propertyNames } from '../report/item-hints.js'
import { nearestItem } from '../report/nearest.js'
import { ABSENT, type PartPair, partsOf, showStep } from '../report/parts.js'
import { explainOrder, isReordered } from '../report/reordering.js'
import { isWhole, show, showAccess } from '../report/show.js'
import { typosOf } from '../report/spelling.js'
import { arrayContainingItems, isAsymmetric, objectContainingFields } from '../values/asymmetric.js'
import {
  type Fields,
  isDate,
  isError,
  isIterable,
  isObject,
  isReference,
  nativeKind,
  ownKeys,
} from '../values/basics.js'
import { kindOf } from '../values/kind-of.js'
import { PairMap } from '../values/pair-map.js'
import { hasEnumerable } from '../values/reflection.js'
import { withoutTrailingUndefined } from '../values/sequence.js'
import { asHints, asPlain, type Finding, hint, plain, under } from './finding.js'
import { type EqualityMatcher, RunnerEquality } from './runner-equality.js'
import { UnsharedItems } from './unshared-items.js'
import { explainClass, explainWhole } from './whole-values.js'

/** Among how many items we look for one that fails only a condition. */
const MAX_TRIED = 50

const isRecord = (value: unknown): value is Fields =>
  isObject(value) &&
  !isAsymmetric(value) &&
  !isIterable(value) &&
  !isError(value) &&
  kindOf(value).shape === 'record' &&
  !kindOf(value).isMarkup

/** How the parts are reached in two maps or two lists of one kind, such as `Headers` or Immutable's lists. */
function stepIntoBoth(actual: unknown, expected: unknown): PartPair['via'] | undefined {
  const kind = kindOf(actual)
  if (kind !== kindOf(expected) || !kind.content) return undefined
  return kind.shape === 'list' ? 'index' : kind.shape === 'map' || kind.shape === 'multimap' ? 'entry' : undefined
}

export class Comparison {
  readonly equality: RunnerEquality
  private readonly visited = new PairMap<true>()

  /** `printed` is all that the runner prints about the failure. */
  constructor(
    readonly run: FailedRun,
    matcher: EqualityMatcher,
    readonly printed: string,
  ) {
    this.equality = new RunnerEquality(run, matcher)
  }

  /** Why two values are unequal. `path` is where they sit in their outer values. */
  *differences(actual: unknown, expected: unknown, path: string): Iterable<Finding> {
    if (!this.equality.equals(actual, expected)) yield* this.inside(actual, expected, path)
  }

  /** Why two values are not the very same, as `toBe` asks. `toBe` runs no asymmetric matcher, so none is explained. */
  identity(actual: unknown, expected: unknown): Iterable<Finding> {
    if (isAsymmetric(expected)) return []
    const isContainer = isObject(actual) && isObject(expected) && !isDate(actual)
    if (!this.equality.equals(actual, expected)) {
      const findings = this.inside(actual, expected, '')
      // Two objects would fail `toBe` even if their parts agreed, so a difference in their parts is no hint.
      return isContainer ? asPlain(findings) : findings
    }
    const runnerSaysSo = /\bto(Strict)?Equal\b/.test(this.printed)
    return runnerSaysSo || !isObject(actual) ? [] : [hint('they are equal, but two instances')]
  }

  /** Names the one of `candidates` that is nearest to `sought`, and says how it differs. */
  nearest(candidates: ArrayLike<unknown>, sought: unknown, label: (position: number) => string): Finding[] {
    const position = nearestItem(candidates, sought, this.equality.quick)
    if (position === undefined) return this.failingOnlyConditions(candidates, sought, label)
    const candidate = candidates[position]
    const heading = `${label(position)} is nearest:${typeof candidate === 'string' ? ` ${show(candidate, VALUE_WIDTH)};` : ''}`
    const findings = under(heading, this.differences(candidate, sought, ''))
    return candidates.length > 1 ? asHints(findings) : findings
  }

  /**
   * Whether a field has the value that the matcher saw. A getter may give another value each time, so a primitive that it gives
   * is believed only if the runner has printed it.
   */
  isAsSeen(holder: object, key: PropertyKey, value: unknown): boolean {
    if (isObject(value) || 'value' in (Object.getOwnPropertyDescriptor(holder, key) ?? {})) return true
    return (
      this.printed.includes(typeof value === 'string' ? `"${value}"` : show(value)) ||
      this.printed.includes(`'${String(value)}'`)
    )
  }

  /** Explains the first candidate that differs from `sought` only where a condition fails, as the runner says nothing on why. */
  private failingOnlyConditions(
    candidates: ArrayLike<unknown>,
    sought: unknown,
    label: (position: number) => string,
  ): Finding[] {
    for (let position = 0; position < Math.min(candidates.length, MAX_TRIED); position++) {
      const findings: Finding[] = []
      for (const finding of this.differences(candidates[position], sought, '')) {
        findings.push(finding)
        if (!finding.isOfCondition) break
      }
      if (findings.at(-1)?.isOfCondition) return under(`${label(position)}:`, findings)
    }
    return []
  }

  /** Like `differences`, for two values that are known to be unequal. */
  private *inside(actual: unknown, expected: unknown, path: string): Iterable<Finding> {
    if (isObject(actual) && isObject(expected)) {
      if (this.visited.get(actual, expected)) return
      this.visited.set(actual, expected, true)
    }
    yield* this.ofParts(actual, expected, path) ?? explainWhole(actual, expected, path, this)
  }

  /** The findings about the parts of two containers, or `undefined` if the two are compared as a whole. */
  private ofParts(actual: unknown, expected: unknown, path: string): Iterable<Finding> | undefined {
    if (!isReference(actual) || this.equality.askTesters(actual, expected) !== undefined) return undefined
    const [fields, items] = [objectContainingFields(expected), arrayContainingItems(expected)]
    // Inside the runner's asymmetric matchers, values are compared as `toEqual` does, whatever matcher holds them.
    if (fields) return this.asToEqual().ofFields(actual, fields, path, true)
    if (items)
      return Array.isArray(actual) ? new UnsharedItems(actual, items, path, this.asToEqual()).lacking() : undefined
    if (Array.isArray(actual) && Array.isArray(expected)) return this.ofArrays(actual, expected, path)
    const via = stepIntoBoth(actual, expected)
    if (via) return this.ofPairs(actual, expected as object, via, path)
    if (nativeKind(actual) === 'set' && nativeKind(expected) === 'set')
      return new UnsharedItems(
        [...(actual as never as Set<unknown>)],
        [...(expected as Set<unknown>)],
        path,
        this,
      ).lackingAndExtra()
    if (!isRecord(expected)) return undefined
    if (this.equality.matcher === 'toMatchObject') return this.ofFields(actual, expected, path, true)
    return isRecord(actual) ? this.ofFields(actual, expected, path, false) : undefined
  }

  private asToEqual(): Comparison {
    return this.equality.matcher === 'toEqual' ? this : new Comparison(this.run, 'toEqual', this.printed)
  }

  /** With `isPartial`, the actual value may have further fields, and may inherit the expected ones. */
  private *ofFields(actual: Fields, expected: Fields, path: string, isPartial: boolean): Iterable<Finding> {
    const has = (holder: Fields, key: PropertyKey): boolean => (isPartial ? key in holder : hasEnumerable(holder, key))
    const isMissingUndefined = !isPartial && this.equality.matcher === 'toEqual'
    const surplus = isPartial ? [] : ownKeys(actual).filter((key) => !has(expected, key))
    let anyDiffers = false
    for (const key of [...ownKeys(expected), ...surplus]) {
      const [found, wanted] = [actual, expected].map((holder) => (has(holder, key) ? holder[key] : ABSENT))
      const isOnOneSide = found === ABSENT || wanted === ABSENT
      const sides = [found, wanted].map((side) => (side === ABSENT ? undefined : side))
      if ((isMissingUndefined || !isOnOneSide) && this.equality.equals(sides[0], sides[1])) continue
      anyDiffers = true
      const at = path + showAccess(key)
      if (found !== ABSENT && !this.isAsSeen(actual, key, found)) continue
      if (wanted !== ABSENT && !isPartial && !this.isAsSeen(expected, key, wanted)) continue
      if (found === ABSENT) {
        const others = isPartial
          ? propertyNames(actual).filter((name) => !(name in expected))
          : surplus.filter((name) => actual[name] !== undefined)
        const text = missingKey(typeof key === 'symbol' ? others : typosOf(key, others), key, wanted, at)
        yield { text, isHint: text !== missingKey([], key, wanted, at) }
      } else yield* this.ofPart(found, wanted, at)
    }
    if (!anyDiffers && this.equality.matcher === 'toStrictEqual') yield* explainClass(actual, expected, path, this)
  }

  private ofPart(actual: unknown, expected: unknown, path: string): Iterable<Finding> {
    if (actual === ABSENT) return [plain(missingKey([], undefined, expected, path))]
    if (expected === ABSENT) return [plain(`${showPath(path)} is extra: ${show(actual, VALUE_WIDTH)}`)]
    return this.inside(actual, expected, path)
  }

  private *ofPairs(actual: object, expected: object, via: PartPair['via'], path: string): Iterable<Finding> {
    let anyDiffers = false
    for (const part of partsOf(actual, expected, this.equality) ?? []) {
      if (part.via !== via) break
      if (part.same) continue
      anyDiffers = true
      yield* this.ofPart(part.actual, part.expected, path + showStep(part))
    }
    if (!anyDiffers && this.equality.matcher === 'toStrictEqual') yield* explainClass(actual, expected, path, this)
  }

  private *ofArrays(found: unknown[], wanted: unknown[], path: string): Iterable<Finding> {
    if (this.isReordered(found, wanted)) {
      const { matcher, quick } = this.equality
      const how =
        matcher === 'toMatchObject' || isWhole(found, VALUE_WIDTH) ? '' : `: ${explainOrder(found, wanted, quick)}`
      yield hint(`${showPath(path)} has the same items in another order${how}`)
      return
    }
    // Jest's `toEqual` ignores `undefined` at the end of an array.
    const isTrimmed = this.equality.equals([undefined], [])
    const [actual, expected] = isTrimmed
      ? [withoutTrailingUndefined(found), withoutTrailingUndefined(wanted)]
      : [found, wanted]
    if (actual.length !== expected.length)
      yield plain(`${showPath(path)} has length ${actual.length}, not ${expected.length}`)
    yield* this.ofPairs(actual, expected, 'index', path)
  }

  /** Whether two lists have the same items, in another order. */
  isReordered(actual: readonly unknown[], expected: readonly unknown[]): boolean {
    if (actual.length !== expected.length) return false
    const { equality } = this
    const asMatcher = (shape: unknown): object => ({ asymmetricMatch: (item: unknown) => equality.equals(item, shape) })
    const wanted = equality.matcher === 'toMatchObject' ? expected.map(asMatcher) : expected
    return isReordered(actual, wanted, equality.quick)
  }
}
