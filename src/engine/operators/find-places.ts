// Finds the places in a value that a pattern with wildcards matches, such as `**.hash` or `lines[*].id`.
import { settings } from '../../base/settings.js'
import { describe, showAccess, showEntryAccess } from '../report/show.js'
import { isIndex, isIterable, isObject, isPromise, ownKeys } from '../values/basics.js'
import { isCollection, isMapLike, isRecord, isTree, keyedView } from '../values/containers.js'
import { surveyOf } from '../values/hidden/class-survey.js'
import { isOneShot, runSafely } from '../values/hidden/run-reader.js'
import { Unread } from '../values/hidden/state-reader.js'
import { kindOf, unwrap } from '../values/kind-of.js'
import { refuse } from '../values/misuse.js'
import { hasMethods } from '../values/reflection.js'
import type { Scope } from '../values/scope.js'
import { sequenceOf } from '../values/sequence.js'
import { isBytes } from './bytes.js'
import { ANY_DEPTH, ANY_KEY, isWildcard } from './parse-path.js'
import { showKeyAccess } from './search.js'
import { stepInto } from './step-into.js'

/** A value inside the subject, with the way to it. */
export interface Place {
  readonly value: unknown
  readonly parent: Place | undefined
  /** The last step of the way, such as `.hash` or `[0]`. */
  readonly step: string
}

export interface Search {
  readonly matches: Place[]
  /** The first place that the pattern had to look inside, and could not, such as a promise or an iterator. */
  readonly unread: Place | undefined
}

export function wayTo(place: Place): string {
  let way = ''
  for (let link: Place | undefined = place; link; link = link.parent) way = link.step + way
  return way
}

/** Looking inside a promise, or the body of a request or a response, needs an `await`, and reading an iterator would use it up. */
const cannotBeRead = (value: unknown): boolean =>
  isPromise(value) ||
  (kindOf(value).summary !== undefined && 'bodyUsed' in (value as object)) ||
  (isIterable(value) && !kindOf(value).content && isOneShot(value))

/** All that a wildcard stands for in the value: its items, entries, fields, and the getters of its hidden state. */
function partsIn(given: object, scope: Scope): [step: string, value: unknown][] {
  const value = unwrap(given)
  if (!isObject(value) || isTree(value) || isBytes(value)) return []
  const keyed = keyedView(value, scope)
  const entries = keyed ? [...keyed.entries(), ...keyed.unlisted()] : []
  const parts = entries.map(([key, part]): [string, unknown] => [showKeyAccess(keyed!, key), part])
  if (isRecord(value)) return parts
  const items = isCollection(value) && !Array.isArray(value) ? Array.from(sequenceOf(value, scope).all()) : []
  const fields = kindOf(value).hasFields ? ownKeys(value) : []
  return [
    ...parts,
    ...items.map((item, at): [string, unknown] => [`[${at}]`, item]),
    ...fields.map((key): [string, unknown] => [
      showAccess(Array.isArray(value) && isIndex(key) ? Number(key) : key),
      value[key],
    ]),
  ]
}

/** Like `stepInto`, but an inherited method is no match: `**.at` is not meant for the method `at` of every array. */
function fieldOf(holder: object, key: PropertyKey, scope: Scope): [step: string, value: unknown][] {
  const map = isMapLike(holder) ? keyedView(holder, scope) : undefined
  if (map) return map.valuesAt(key).map((value) => [showEntryAccess(key), value])
  const found = stepInto(holder, key)
  const isInherited = !Object.hasOwn(holder, key) && (typeof found?.value === 'function' || key === '__proto__')
  return found && !isInherited ? [[found.path, found.value]] : []
}

/** What an object's `toJSON` gives, which for an ORM's model is its data without its bookkeeping. Any other object stays as it is. */
export function asSent(holder: object): unknown {
  if (isBytes(holder) || !hasMethods(holder, 'toJSON')) return holder
  const run = (): unknown => (holder as { toJSON(): unknown }).toJSON()
  const reader = surveyOf(holder).publicReaders.find(({ key }) => key === 'toJSON')
  const sent = reader ? runSafely([holder], reader, run) : run()
  return sent instanceof Unread ? holder : sent
}

/**
 * The nearest places come first. An object that is reached in several ways, as in a cycle, is searched only once. `open` gives
 * what to search in the place of each object.
 */
export function findPlaces(
  subject: unknown,
  pattern: readonly PropertyKey[],
  scope: Scope,
  open = (holder: object): unknown => holder,
): Search {
  const keys = pattern.at(-1) === ANY_DEPTH ? [...pattern, ANY_KEY] : pattern
  const matches: Place[] = []
  let unread: Place | undefined
  const seen = keys.map(() => new Set<object>())
  const queue: [place: Place, matched: number][] = []
  function reach(place: Place, matched: number): void {
    const { value } = place
    if (matched === keys.length) return void matches.push(place)
    if (!isObject(value) || seen[matched]!.has(value)) return
    seen[matched]!.add(value)
    if (seen[matched]!.size > settings.maxItems)
      refuse(`${describe(subject)} leads to more than ${settings.maxItems} objects, which is the limit`, {
        fix: 'Search a part of it, or raise `maxItems` with `configure`.',
      })
    queue.push([place, matched])
    if (keys[matched] === ANY_DEPTH) reach(place, matched + 1)
  }
  reach({ value: subject, parent: undefined, step: '' }, 0)
  for (const [parent, matched] of queue) {
    const [holder, key] = [open(parent.value as object), keys[matched]!]
    if (!isObject(holder)) continue
    if (cannotBeRead(holder)) unread ??= parent
    else
      for (const [step, value] of isWildcard(key) ? partsIn(holder, scope) : fieldOf(holder, key, scope))
        reach({ value, parent, step }, key === ANY_DEPTH ? matched : matched + 1)
  }
  return { matches, unread }
}
