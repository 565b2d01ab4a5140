// The doubt about a negated `path` that passes only because the field is inside the items of a list, or in JSON text.
// A doubt is a second reading of a step that passed, under which it would fail. Strict mode refuses such a pass.
import { showAccess } from '../../report/show.js'
import { isObject } from '../../values/basics.js'
import { doubtBetween } from '../../values/doubt.js'
import { peek } from '../../values/reflection.js'
import { isVastAndSparse } from '../../values/sequence.js'
import type { DoubtFinder } from '../check.js'
import { parsePath } from '../parse-path.js'

function parsed(subject: unknown): unknown {
  try {
    return typeof subject === 'string' && /^\s*[[{]/.test(subject) ? JSON.parse(subject) : subject
  } catch {
    return subject
  }
}

/** The keys that lead to a value that `fits`. If a list on the way lacks the next key, each of its items is tried. */
function pathTo(
  holder: unknown,
  keys: readonly PropertyKey[],
  fits: (value: unknown) => boolean,
): PropertyKey[] | undefined {
  const [key, ...rest] = keys
  if (key === undefined) return fits(holder) ? [] : undefined
  if (!isObject(holder)) return undefined
  if (key in holder) {
    const way = pathTo(peek(holder, key), rest, fits)
    return way && [key, ...way]
  }
  if (!Array.isArray(holder) || typeof key === 'number' || isVastAndSparse(holder)) return undefined
  for (const [at, item] of holder.entries()) {
    const way = Array.isArray(item) ? undefined : pathTo(item, keys, fits)
    if (way) return [at, ...way]
  }
  return undefined
}

/** `not.have.path('users.id')` on `{ users: [{ id: 1 }] }`: a field of the list itself, or of its items? */
export const nestedPath: DoubtFinder = ({ subject, args: [path, ...wanted], negated, context }) => {
  if (!negated || typeof path !== 'string') return undefined
  const [keys, data] = [parsePath(path), parsed(subject)]
  const fits = (value: unknown): boolean =>
    wanted.every((one) => context.equals(context.prepare(value), context.prepare(one)))
  const way = pathTo(data, keys, fits)
  const isText = data !== subject
  if (!way || (!isText && way.length === keys.length)) return undefined
  const place = way.map((key) => showAccess(key)).join('')
  return doubtBetween(
    [`a field of the ${isText ? 'string' : 'list'} itself`, 'the path as an array of keys'],
    isText
      ? [`the field at ${place} in its JSON`, '`be.json` first']
      : [`the field at ${place}`, '`not.have.some(should.have.path(…))` on the list'],
  )
}
