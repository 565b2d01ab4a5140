import { showPath } from '../../report/differences.js'
import { hintAtKey, propertyNames } from '../../report/item-hints.js'
import { describe, show, wideWidth } from '../../report/show.js'
import type { Unless, Yields } from '../../types/chain.js'
import type { Message } from '../../types/message.js'
import type { AtPath, PathHint } from '../../types/paths.js'
import type { Comparable } from '../../types/values.js'
import { isReference } from '../../values/basics.js'
import { isMapLike } from '../../values/containers.js'
import { matcher } from '../define.js'
import { nestedPath } from '../doubts/nested-paths.js'
import { prepareEach, refuseKind, requireName, requireNotEmpty, requireSomething, sayWithValue } from '../operands.js'
import type { Check } from '../operator.js'
import { parsePath } from '../parse-path.js'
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
        ? { reasons: [`${showPath(way)} is ${show(value)}`], obvious: wanted.length > 0 && !isReference(wanted[0]) }
        : comparisonFacts(false, actual, expected, context, way)),
    })
    return { pass, explain, yields: { value, path: () => way } }
  }
}

export interface PathCall<S, F> {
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

/**
 * It has a value at that path, given as `'a.b[0]'` or `['a', 'b', 0]`; perhaps one equal to the second argument. Yields
 * the value.
 * @subject Container
 * @example
 * expect({ a: { b: ['x'] } }).to.have.path('a.b[0]').that.equals('x')
 */
export const path = matcher({
  words: ['path'],
  says: sayWithValue,
  arity: [1, 2],
  compares: (args) => args.length === 2,
  takes: `any value but null and undefined, with a path such as 'a.b[0]' or ['a', 'b', 0], and perhaps a value`,
  validate: ([given]) => keysOf(given),
  doubt: nestedPath,
  check: pathCheck(stepInto),
})
