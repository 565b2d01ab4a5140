import { showPath } from '../../report/leaves.js'
import { hintAtKey, propertyNames } from '../../report/item-hints.js'
import { describe, show, showKind, wideWidth } from '../../report/show.js'
import { firstFew } from '../../report/text.js'
import type { Unless, Yields } from '../../types/chain.js'
import type { Message } from '../../types/message.js'
import type { AtPath, PathHint } from '../../types/paths.js'
import type { Comparable } from '../../types/values.js'
import type { StrictPathCall } from '../../types/strict/calls.js'
import type { IsStrict } from '../../types/strict/mode.js'
import { isReference } from '../../values/basics.js'
import { isMapLike } from '../../values/containers.js'
import type { Doubt } from '../../values/doubt.js'
import type { Misuse } from '../../values/misuse.js'
import type { CheckContext, Judgement } from '../check.js'
import { matcher } from '../define.js'
import { fieldElsewhere } from '../doubts/nested-paths.js'
import { nameAsPattern, placeInJson, placeOutsideJson } from '../doubts/wildcards.js'
import type { Facts } from '../facts.js'
import { asSent, findPlaces, type Place, wayTo } from '../find-places.js'
import {
  prepareEach,
  refuseKind,
  refuseStrayPromise,
  requireName,
  requireNotEmpty,
  requireSomething,
  sayWithValue,
} from '../operands.js'
import type { Check } from '../operator.js'
import { ANY_DEPTH, isWildcard, parsePath, parsePattern } from '../parse-path.js'
import { stepInto } from '../step-into.js'
import { comparisonFacts, refuseLonePromise } from './equal.js'

export const topic = 'Objects'

function keysOf(given: unknown): PropertyKey[] {
  if (typeof given === 'string') return parsePath(given)
  return Array.isArray(given)
    ? Array.from(requireNotEmpty(given), requireName)
    : refuseKind('the path', given, 'a string or an array')
}

/** Explains why `key` cannot be followed from `holder`, the value at `path`. */
export function explainDeadEnd(holder: unknown, key: PropertyKey, path: string): string {
  const place = showPath(path)
  if (!isReference(holder)) return `${place} is ${describe(holder)}, which has no ${show(key)}`
  if (Array.isArray(holder) && typeof key === 'number') return `${place} has length ${holder.length}, so no [${key}]`
  const names = isMapLike(holder) ? [...holder.keys()] : propertyNames(holder)
  return `${place} has no ${show(key)}${hintAtKey(key, names) || `: it is ${show(holder)}`}`
}

export function pathCheck(descend: typeof stepInto): Check {
  return (subject, [given, ...wanted], context) => {
    const keys = keysOf(given)
    const thing = (): string => (wanted.length > 0 ? show(wanted[0], wideWidth()) : 'a value')
    const wording = () => ({
      expected: `${thing()} at ${show(given)}`,
      opposite: `${wanted.length > 0 ? `anything but ${thing()}` : 'nothing'} at ${show(given)}`,
    })
    let value: unknown = requireSomething(subject)
    let way = ''
    for (const key of keys) {
      const next = descend(value, key)
      if (!next) return { pass: false, explain: () => ({ ...wording(), reasons: [explainDeadEnd(value, key, way)] }) }
      value = next.value
      way += next.path
    }
    if (wanted.length > 0) refuseLonePromise(value, wanted[0])
    const [actual, expected] = wanted.length > 0 ? prepareEach([value, wanted[0]], context) : []
    const pass = wanted.length === 0 || context.equality.equals(actual, expected)
    const explain = () => ({
      ...wording(),
      ...(pass
        ? {
            reasons: [`${showPath(way)} is ${show(value)}`],
            obvious: wanted.length > 0 && !isReference(wanted[0]),
            isComplete: true,
          }
        : comparisonFacts(false, actual, expected, context, way)),
    })
    return { pass, explain, yields: { value, path: () => way } }
  }
}

const literalCheck = pathCheck(stepInto)

const isThere = (subject: unknown, keys: readonly PropertyKey[]): boolean =>
  keys.reduce<{ value: unknown } | undefined>((at, key) => at && stepInto(at.value, key), { value: subject }) !==
  undefined

function unreadDoubt(place: Place): Doubt {
  return {
    reasons: [
      'we cannot tell whether the path matches anywhere',
      `${showPath(wayTo(place))} is ${showKind(place.value)}, which was not looked into`,
    ],
    fix: 'Await it or its body, or collect its items, before the assertion.',
  }
}

const severalPlaces = (given: unknown, places: number): Misuse => ({
  misuse: `${show(given)} matches ${places} places, so there is no one value to go on with`,
  fix: 'Give `path` a value or a condition as its second argument, or name one place.',
})

const UNSET_HINT =
  'the path exists although its value is undefined; to pass over such fields, give `should.be.defined` as the second argument'
const JSON_HINT = '`toJSON` leaves out each of these places, so `JSON.parse(JSON.stringify(value))` has none of them'

/** A path with wildcards holds if some place matches. */
function patternCheck(subject: unknown, [given, ...wanted]: readonly unknown[], context: CheckContext): Judgement {
  const pattern = parsePattern(given as string)
  const { matches, unread } = findPlaces(requireSomething(subject), pattern, context.scope)
  const [expected] = prepareEach(wanted, context)
  refuseStrayPromise(wanted, () => matches.map(({ value }) => value))
  const fits = ({ value }: Place): boolean =>
    wanted.length === 0 || context.equality.equals(context.prepare(value), expected)
  const found = matches.filter(fits)
  const pass = found.length > 0
  const isLeftOutOfJson = (): boolean =>
    pass && pattern.includes(ANY_DEPTH) && !findPlaces(subject, pattern, context.scope, asSent).matches.some(fits)
  const explain = (): Facts => {
    const thing = wanted.length > 0 ? show(expected, wideWidth()) : 'a value'
    const places = firstFew(
      pass ? found : matches,
      (place) => `${showPath(wayTo(place))} is ${show(place.value)}`,
      'place',
    )
    const isUnset = wanted.length === 0 && found.every(({ value }) => value === undefined)
    let hints = isUnset ? [UNSET_HINT] : []
    try {
      if (isLeftOutOfJson()) hints = [JSON_HINT]
    } catch {
      // A `toJSON` threw. The report still names each place.
    }
    return {
      reasons: places.length > 0 ? [...places, ...hints] : [`no place matches ${show(given)}`],
      expected: `${thing} at some place that matches ${show(given)}`,
      opposite: `${wanted.length > 0 ? `${thing} at no` : 'no'} place that matches ${show(given)}`,
    }
  }
  if (!pass) return { pass, explain, unseen: unread && unreadDoubt(unread) }
  const yields =
    found.length === 1
      ? { value: found[0]!.value, path: () => wayTo(found[0]!) }
      : {
          value: found.map(({ value }) => value),
          path: () => `.${given as string}`,
          deadEnd: severalPlaces(given, found.length),
        }
  return { pass, explain, yields, doubt: () => (isLeftOutOfJson() ? placeOutsideJson(found[0]!) : undefined) }
}

interface UsualPathCall<S, F> {
  <const P extends string | readonly PropertyKey[]>(
    path: P | PathHint<S>,
    message?: Message,
  ): Yields<AtPath<S, P>, S, F>
  <const P extends string | readonly PropertyKey[], const E = never>(
    path: P | PathHint<S>,
    value: Unless<F, Comparable<AtPath<S, P>, E>>,
    message?: Message,
  ): Yields<AtPath<S, P>, S, F>
}
export type PathCall<S, F> = IsStrict extends true ? StrictPathCall<S, F> : UsualPathCall<S, F>

/**
 * The subject has a value at this path, such as `'a.b[0]'` or `['a', 'b', 0]`. If you give a second argument, the value
 * must equal it. Yields the value.
 *
 * In a string path, `*` stands for any one key and `**` for any depth. One match is enough: `path('items[*].id')`
 * passes if any item has an id. To require an id of every item, use `each`. You can go on with `.that` only if there is
 * exactly one match. If a key really is `*`, give the path as an array.
 * @subject Container
 * @example
 * expect({ a: { b: ['x'] } }).to.have.path('a.b[0]').that.equals('x')
 * expect({ user: { name: 'Ada' } }).not.to.have.path('**.password')
 */
export const path = matcher({
  words: ['path'],
  says: sayWithValue,
  arity: [1, 2],
  compares: (args) => args.length === 2,
  takes: `anything but null and undefined. Pass a path such as 'a.b[0]' or ['a', 'b', 0], and optionally the value that you expect there`,
  validate: ([given]) => keysOf(given),
  doubts: () => [fieldElsewhere, nameAsPattern, placeInJson],
  check(subject, args, context) {
    const [given] = args
    const isPattern = typeof given === 'string' && given.includes('*') && parsePattern(given).some(isWildcard)
    return (isPattern && !isThere(subject, keysOf(given)) ? patternCheck : literalCheck)(subject, args, context)
  },
})
