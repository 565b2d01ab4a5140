import { showPath } from '../../report/differences.js'
import { hintAtKey, propertyNames } from '../../report/item-hints.js'
import { describe, show, showAccess, showEntryAccess } from '../../report/show.js'
import type { Yields } from '../../types/chain.js'
import type { PropertyOf, ValueAt } from '../../types/values.js'
import { isMapLike } from '../../values/containers.js'
import { type Fields, isReference } from '../../values/basics.js'
import { unwrap } from '../../values/kind-of.js'
import { refuse } from '../../values/refusal.js'
import { matcher } from '../define.js'
import type { Message } from '../message.js'
import { refuseKind, requireName, requireNotEmpty, requireSomething } from '../operands.js'

function parsePath(text: string): PropertyKey[] {
  const step = /(?:^|(?<=.)\.)([^.[\]]+)|\[(\d+)\]|\["([^"]*)"\]|\['([^']*)'\]/sy
  const keys: PropertyKey[] = []
  step.lastIndex = 0
  const path = text.replace(/^\./, '')
  do {
    const at = step.lastIndex
    const found = step.exec(path) ?? refuse(`the path ${show(text)} cannot be read from position ${at} on`)
    keys.push(found[2] === undefined ? (found[1] ?? found[3] ?? found[4]!) : Number(found[2]))
  } while (step.lastIndex < path.length)
  return keys
}

/** One step down: to an entry of a map, or else to a property. */
export function stepInto(holder: unknown, key: PropertyKey): { value: unknown; path: string } | undefined {
  if (holder === null || holder === undefined) return undefined
  if (isMapLike(holder)) return holder.has(key) ? { value: holder.get(key), path: showEntryAccess(key) } : undefined
  if (key in Object(holder)) return { value: (holder as Fields)[key], path: showAccess(key) }
  const content = unwrap(holder)
  return Object.is(content, holder) ? undefined : stepInto(content, key)
}

export function explainDeadEnd(holder: unknown, key: PropertyKey, path: string): string {
  const place = showPath(path)
  if (!isReference(holder)) return `${place} is ${describe(holder)}, which has no ${show(key)}`
  if (Array.isArray(holder) && typeof key === 'number') return `${place} has length ${holder.length}, so no [${key}]`
  const names = isMapLike(holder) ? [...holder.keys()] : propertyNames(holder)
  return `${place} has no ${show(key)}${hintAtKey(key, names) || `: it is ${show(holder)}`}`
}

type Step<S, K> =
  NonNullable<S> extends Iterable<unknown>
    ? K extends keyof NonNullable<S> & string
      ? PropertyOf<S, K>
      : ValueAt<S, K>
    : PropertyOf<S, K>
type Follow<S, Keys> = Keys extends readonly [infer K, ...infer Rest]
  ? Follow<Step<S, K>, Rest>
  : Keys extends readonly []
    ? S
    : unknown
type Split<Text> = Text extends ''
  ? []
  : Text extends `.${infer Rest}`
    ? Split<Rest>
    : Text extends `[${infer K extends number}]${infer Rest}`
      ? [K, ...Split<Rest>]
      : Text extends `[${string}`
        ? unknown[]
        : Text extends `${infer Head}.${infer Rest}`
          ? [...Split<Head>, ...Split<Rest>]
          : Text extends `${infer Head}[${infer Rest}`
            ? [Head, ...Split<`[${Rest}`>]
            : string extends Text
              ? unknown[]
              : [Text]

export interface PathCall<S, F> {
  <const P extends string | readonly PropertyKey[]>(
    path: P,
    message?: Message,
  ): Yields<Follow<S, P extends string ? Split<P> : P>, S, F>
}

/**
 * It has a value at that path, given as `'a.b[0]'` or `['a', 'b', 0]`. Yields the value.
 * @subject Container
 * @example
 * expect({ a: { b: ['x'] } }).to.have.path('a.b[0]').that.equals('x')
 */
export const path = matcher({
  words: ['path'],
  takes: `any value but null and undefined, with a path such as 'a.b[0]' or ['a', 'b', 0]`,
  check(subject, [given]) {
    if (typeof given !== 'string' && !Array.isArray(given)) refuseKind('the path', given, 'a string or an array')
    const keys = typeof given === 'string' ? parsePath(given) : Array.from(requireNotEmpty(given), requireName)
    const wording = () => ({ expected: `a value at ${show(given)}`, opposite: `nothing at ${show(given)}` })
    let value: unknown = requireSomething(subject)
    let way = ''
    for (const key of keys) {
      const next = stepInto(value, key)
      if (!next) return { pass: false, explain: () => ({ ...wording(), reasons: [explainDeadEnd(value, key, way)] }) }
      value = next.value
      way += next.path
    }
    const explain = () => ({ ...wording(), reasons: [`${showPath(way)} is ${show(value)}`] })
    return { pass: true, explain, yields: { value, path: () => way } }
  },
})
