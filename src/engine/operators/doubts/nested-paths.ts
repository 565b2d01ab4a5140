// The doubt about a negated `path`, `property` or `key` that passes only because of how that word follows a name.
// A doubt is a second reading of a step that passed, under which it would fail. Strict mode refuses such a pass.
import { show, showAccess } from '../../report/show.js'
import { isObject, nativeKind, ownKeys } from '../../values/basics.js'
import { doubtBetween } from '../../values/doubt.js'
import { isThrownMisuse } from '../../values/misuse.js'
import { peek } from '../../values/reflection.js'
import { isVastAndSparse } from '../../values/sequence.js'
import type { DoubtFinder, PassedStep } from '../check.js'
import { asInToEqual } from '../context.js'
import { parsePath } from '../parse-path.js'
import { isEntries } from '../search.js'

/** Each name that a `key` or `property` step asks for, with its expected value if one is given. */
export function namesIn({ name, args }: PassedStep): (readonly unknown[])[] {
  const [first] = args
  if (isEntries(first)) return ownKeys(first).map((key) => [key, first[key]])
  return name === 'property' || name === 'path' ? [args] : args.flat().map((key) => [key])
}

/** JSON text as its data, and any other value as it is. */
export function parsedJson(subject: unknown): unknown {
  try {
    return typeof subject === 'string' && /^\s*[[{]/.test(subject) ? JSON.parse(subject) : subject
  } catch {
    return subject
  }
}

/**
 * The keys that lead to a value that `fits`, through properties. If a list on the way lacks the next key, each of its items
 * is tried.
 */
function pathTo(
  holder: unknown,
  keys: readonly PropertyKey[],
  fits: (value: unknown) => boolean,
): PropertyKey[] | undefined {
  const [key, ...rest] = keys
  if (key === undefined) return fits(holder) ? [] : undefined
  if (holder === null || holder === undefined) return undefined
  if (key in Object(holder)) {
    const way = pathTo(peek(Object(holder) as object, key), rest, fits)
    return way && [key, ...way]
  }
  const items = nativeKind(holder) === 'set' ? [...(holder as Set<unknown>)] : holder
  if (!Array.isArray(items) || typeof key === 'number' || isVastAndSparse(items)) return undefined
  for (const [at, item] of items.entries()) {
    const way = isObject(item) && !Array.isArray(item) ? pathTo(item, keys, fits) : undefined
    if (way) return [at, ...way]
  }
  return undefined
}

/** A text may be one key, or a path. If it is no valid path, it is only a key. */
function keyListsOf(name: unknown): PropertyKey[][] {
  if (typeof name !== 'string') return []
  try {
    return /[.[]/.test(name) ? [parsePath(name), [name]] : [[name]]
  } catch (thrown) {
    if (isThrownMisuse(thrown)) return [[name]]
    throw thrown
  }
}

/**
 * `not.have.property('user.hash')` on `{ user: { hash } }`, or `not.have.path('users.id')` on `{ users: [{ id }] }`: the name as
 * the word reads it, or the field that another reading leads to? A name may be a key or a path, and the field may be in the
 * items of a list, or in JSON text.
 */
export const fieldElsewhere: DoubtFinder = (step) => {
  const { subject, negated, context, holds } = step
  if (!negated) return undefined
  const data = parsedJson(subject)
  const equals = (a: unknown, b: unknown): boolean => asInToEqual(context).equals(a, b)
  for (const [name, ...wanted] of namesIn(step)) {
    const fits = (value: unknown): boolean =>
      wanted.every((one) => equals(context.prepare(value), context.prepare(one)))
    for (const keys of keyListsOf(name)) {
      const way = pathTo(data, keys, fits)
      // `key` and `property` have looked at the subject's own property of that name already.
      if (!way || (way.length === 1 && data === subject && step.name !== 'path')) continue
      // If `path` can follow the same keys, it has reached this field, and the step passed because the value differs.
      if (step.name === 'path' && way.length === keys.length && holds([name], subject)) continue
      const place = way.map((key) => showAccess(key)).join('')
      const asWritten = [
        step.name === 'path'
          ? `the place that ${show(name)} leads to, one key at a time`
          : `a field named ${show(name)} on the subject itself`,
        '`not.have.path([…])`, with the keys in an array',
      ] as const
      const rewritten =
        data !== subject
          ? '`be.json` first'
          : way.length > keys.length
            ? '`not.have.some(…)` on the list, or a `path` with `[*]` for its items'
            : `\`not.have.${way.length > 1 ? 'path' : 'property'}(${show(name)})\``
      return doubtBetween(asWritten, [`the field at ${place}${data === subject ? '' : ' in its JSON'}`, rewritten])
    }
  }
  return undefined
}
