// Explains two lists or records that have the same values in other places. One moved item is one change, however many it displaces.
import { type Fields, isObject, isPlain, isReference, ownKeys } from '../values/basics.js'
import { Equality } from '../values/equality.js'
import { pairUp } from '../values/pairing.js'
import { show, showKey, showList } from './show.js'

const MAX_ITEMS = 10_000
/** The searches for a reordered tree and for two swapped fields compare every part again, and so are made only among this many. */
const MAX_SIBLINGS = 100
const WIDTH = 60

export function isReordered(actual: readonly unknown[], expected: readonly unknown[], equality: Equality): boolean {
  return !equality.rules.anyOrder && haveMovedItems(actual, expected, equality)
}

function haveMovedItems(actual: readonly unknown[], expected: readonly unknown[], equality: Equality): boolean {
  if (actual.length !== expected.length || actual.length < 2 || actual.length > MAX_ITEMS) return false
  if (actual.every((item, at) => equality.equals(item, expected[at]))) return false
  return pairUp(actual, expected, equality, 0).missing.length === 0
}

/** Says what has moved in two lists whose items also hold lists in another order, as in a tree. It is `undefined` if more differs. */
export function explainDeepOrder(
  actual: readonly unknown[],
  expected: readonly unknown[],
  { context, rules }: Equality,
): string | undefined {
  if (rules.anyOrder || actual.length > MAX_SIBLINGS || !actual.every(isObject)) return undefined
  const anyOrder = new Equality(context, { ...rules, anyOrder: true })
  return haveMovedItems(actual, expected, anyOrder) ? explainOrder(actual, expected, anyOrder) : undefined
}

/** A field whose primitive value is different in each of the items, as an id is. */
function identifyingKey(items: readonly unknown[]): PropertyKey | undefined {
  if (!items.every((item) => isObject(item) && !Array.isArray(item))) return undefined
  const records = items as readonly Fields[]
  return ownKeys(records[0]!).find((key) => {
    const values = records.map((record) => record[key])
    return !values.some(isReference) && new Set(values).size === values.length
  })
}

/** Says what has moved, for two lists of which `isReordered` holds. */
export function explainOrder(actual: readonly unknown[], expected: readonly unknown[], equality: Equality): string {
  const differs = (item: unknown, at: number): boolean => !equality.equals(item, expected[at])
  const [first, last] = [actual.findIndex(differs), actual.findLastIndex(differs)]
  const [found, wanted] = [actual.slice(first, last + 1), expected.slice(first, last + 1)]
  const becomesRight = (items: unknown[]): boolean => items.every((item, at) => equality.equals(item, wanted[at]))
  const item = (at: number): string => `[${at}] ${show(actual[at], WIDTH)}`

  if (becomesRight([found.at(-1), ...found.slice(1, -1), found[0]]))
    return `${item(first)} and ${item(last)} are swapped`
  if (becomesRight([...found.slice(1), found[0]])) return `${item(first)} belongs at [${last}]`
  if (becomesRight([found.at(-1), ...found.slice(0, -1)])) return `${item(last)} belongs at [${first}]`
  if (found.length === actual.length && becomesRight([...found].reverse())) return 'they are reversed'

  const key = identifyingKey(found)
  const names = (items: unknown[]): string =>
    showList(key === undefined ? items : items.map((one) => (Object(one) as Fields)[key]), 2 * WIDTH)
  const how = [...(first > 0 ? [`from [${first}] on`] : []), ...(key === undefined ? [] : [`by ${showKey(key)}`])]
  return `${how.map((words) => `${words}, `).join('')}they come as ${names(found)}\nand should come as ${names(wanted)}`
}

/** The two keys of a record that hold each other's objects, if nothing else differs. Two primitives are seen at a glance. */
export function swappedKeys(
  actual: unknown,
  expected: unknown,
  equality: Equality,
): [PropertyKey, PropertyKey] | undefined {
  if (!isPlain(actual) || !isPlain(expected)) return undefined
  const keys = ownKeys(expected)
  if (keys.length > MAX_SIBLINGS || keys.length !== ownKeys(actual).length) return undefined
  const differing: PropertyKey[] = []
  for (const key of keys) {
    if (!Object.hasOwn(actual, key)) return undefined
    if (!equality.equals(actual[key], expected[key]) && differing.push(key) > 2) return undefined
  }
  const [one, other] = differing as [PropertyKey, PropertyKey]
  const isAt = (from: PropertyKey, to: PropertyKey): boolean =>
    isObject(actual[from]) && equality.equals(actual[from], expected[to])
  return differing.length === 2 && isAt(one, other) && isAt(other, one) ? [one, other] : undefined
}
