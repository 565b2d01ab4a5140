// Doubts about which fields or keys a step means, where the operator looks more narrowly than a reader might.
// A doubt is a second reading of a step that passed, under which it would fail. Strict mode refuses such a pass.
import { show } from '../../report/show.js'
import { isObject, isPlain, isPropertyKey, ownKeys } from '../../values/basics.js'
import { isCollection, isMapLike, isRecord, isTree, keyedView } from '../../values/containers.js'
import { doubtBetween } from '../../values/doubt.js'
import { peek } from '../../values/reflection.js'
import { sequenceOf } from '../../values/sequence.js'
import type { DoubtFinder } from '../check.js'
import { isKeyList } from '../operands.js'
import { PartialMatch } from '../partial-match.js'
import { isEntries } from '../search.js'
import { MAX_PAIRS } from './limit.js'
import { namesIn } from './nested-paths.js'

/** `not.contain({ id: 1 })` when `id` is inherited or not enumerable: own enumerable keys, or any readable field? */
export const inheritedEntry: DoubtFinder = ({ subject, args, negated, context, holds }) => {
  if (!negated || !isRecord(subject) || isTree(subject)) return undefined
  for (const entries of args.filter(isEntries)) {
    const isRead = (key: PropertyKey): boolean =>
      key !== '__proto__' && key in subject && context.equals(peek(subject, key), entries[key])
    const key = ownKeys(entries).find((one) => isRead(one) && !holds([{ [one]: entries[one] }]))
    if (key === undefined) continue
    return doubtBetween(
      [`that ${show(key)} is no own, enumerable key`, '`not.have.own.property(…)`'],
      [`the field, which reads ${show(peek(subject, key))}`, '`not.have.property(name, value)`'],
    )
  }
  return undefined
}

/**
 * `not.contain({ id: 1 })` on `[{ id: 1, age: 2 }]`: no item equals the object, or no item has those fields? With
 * `asEntries`, the values of a record are not searched. `listOf` picks the sought things from the arguments.
 */
export function itemWithFields(asEntries: boolean, listOf = (args: readonly unknown[]) => args): DoubtFinder {
  return ({ subject, args, negated, context }) => {
    const shapes = negated ? listOf(args).filter(isEntries) : []
    if (shapes.length === 0 || isTree(subject)) return undefined
    const items = isCollection(subject)
      ? sequenceOf(subject, context.scope).all()
      : ((asEntries && isRecord(subject) ? undefined : keyedView(subject, context.scope)?.values()) ?? [])
    for (const given of shapes.slice(0, Math.ceil(MAX_PAIRS / (items.length + 1)))) {
      const shape = context.prepare(given) as object
      const fits = (item: unknown): boolean =>
        isObject(item) && new PartialMatch(context.equality).fits(context.prepare(item), shape, '', 0)
      const item: unknown = ownKeys(shape).length > 0 ? Array.prototype.find.call(items, fits) : undefined
      if (item === undefined) continue
      return doubtBetween(
        [`that no item is equal to ${show(given)}`, '`not.have.some(should.equal(…))`'],
        [`that no item has those fields, as ${show(item)} does`, '`not.have.some(should.have.subset(…))`'],
      )
    }
    return undefined
  }
}

/** `not.have.property('a')` on a Map with the key "a": a property of the Map object, or a key in it? */
export const keyOfMap: DoubtFinder = (step) => {
  const { subject, negated, context } = step
  const map = negated && isMapLike(subject) ? keyedView(subject, context.scope) : undefined
  if (!map) return undefined
  const isThere = ([key, ...wanted]: readonly unknown[]): boolean =>
    isPropertyKey(key) && map.valuesAt(key).some((value) => wanted.every((one) => context.equals(value, one)))
  const [key] = namesIn(step).find(isThere) ?? []
  if (key === undefined) return undefined
  return doubtBetween(
    ['a property of the map object itself', '`not.satisfy((map) => name in map)`'],
    [`the key ${show(key)}`, '`not.have.key(…)`, or `not.contain({ key: value })`'],
  )
}

/** `not.have.key('id')` when `id` is inherited or not enumerable: own enumerable keys, or any readable field? */
export const inheritedField: DoubtFinder = ({ subject, args, negated, holds }) => {
  if (!negated || !isRecord(subject)) return undefined
  const isField = (key: unknown): boolean => {
    const value = isPropertyKey(key) && key !== '__proto__' ? peek(subject, key) : undefined
    return value !== undefined && typeof value !== 'function' && !holds([key])
  }
  const key = args.flat().find(isField)
  if (key === undefined) return undefined
  return doubtBetween(
    [`that ${show(key)} is no own, enumerable key`, '`not.have.own.property(…)`'],
    [`that there is no such field: it reads ${show(peek(subject, key as string))}`, '`not.have.property(…)`'],
  )
}

/** `not.have.keys(map.keys())` on a Map: the collection itself as one key, or the keys that it lists? */
export const listAsKey: DoubtFinder = ({ subject, args, negated, context, holds, name }) => {
  if (!negated || !isMapLike(subject)) return undefined
  // `keys` and its like take one array or Set as a list of keys, which leaves no doubt.
  if (name !== 'key' && isKeyList(args)) return undefined
  for (const list of args.filter(isCollection)) {
    const keys = Array.from(sequenceOf(list, context.scope).all())
    const isThere =
      name === 'only.keys'
        ? keys.length > 0 && holds([keys])
        : keys.some((key) => keyedView(subject, context.scope)!.has(key))
    if (isThere)
      return doubtBetween(
        ['the list itself as one key', '`not.have.keys([key])`'],
        ['the keys that it lists', '`not.have.any.keys(...list)`'],
      )
  }
  return undefined
}

/** `have.length(1)` on `{ length: 5 }`: the number of its keys, or, as in `toHaveLength`, its field `length`? */
export const lengthField: DoubtFinder = ({ subject, failsOn }) => {
  const length = isPlain(subject) ? peek(subject, 'length') : undefined
  if (typeof length !== 'number' || !Number.isInteger(length) || length < 0 || length >= 2 ** 32) return undefined
  if (!failsOn(Array(length))) return undefined
  return doubtBetween(
    ['the number of its keys', 'an assertion on `Object.keys(…)`'],
    [`its field \`length\`, which is ${length}`, '`have.property("length").that…`'],
  )
}
