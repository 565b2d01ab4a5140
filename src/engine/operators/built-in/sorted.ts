import { show } from '../../report/show.js'
import type { Next } from '../../types/chain.js'
import type { Message } from '../../types/message.js'
import type { FunctionOf, IfUnknown, ItemOf } from '../../types/values.js'
import { isNumeric, isObject, isPropertyKey } from '../../values/basics.js'
import { refuse } from '../../values/misuse.js'
import { compareInOrder } from '../../values/order.js'
import type { Judgement } from '../check.js'
import { accessor, matcher } from '../define.js'
import { refuseKind, requireItems, requireOrdered, requireSameOrder, SUBJECT } from '../operands.js'
import { extract, type ItemKey } from './items.js'

export const topic = 'Collections'

const DIRECTIONS = { asc: 'ascending', ascending: 'ascending', desc: 'descending', descending: 'descending' } as const
type Direction = keyof typeof DIRECTIONS

function information(subject: unknown, [key]: readonly unknown[]): string | undefined {
  const first: unknown = Array.isArray(subject) ? subject[0] : undefined
  const sample = isObject(first) && isPropertyKey(key) ? first[key] : first
  return typeof sample === 'string'
    ? 'Strings go by code unit, as `<` has it: "Z" comes before "a", and "10" before "9".'
    : undefined
}

function requireOneOrder(values: ArrayLike<unknown>, role: string): void {
  for (let position = 0; position < values.length; position++) {
    const value = values[position]
    if (typeof value !== 'string' && !(isNumeric(value) && value == value)) requireOrdered(value, `${role} ${position}`)
    requireSameOrder(value, values[0])
  }
}

/** Whether two strings look sorted to a reader: in alphabetical order, with digits compared as numbers. */
const looksSorted = (a: unknown, b: unknown, sign: number): boolean =>
  typeof a === 'string' && sign * a.localeCompare(b as string, 'en', { numeric: true }) <= 0

function inOrder(subject: unknown, values: ArrayLike<unknown>, direction: Direction, role: string): Judgement {
  requireOneOrder(values, role)
  const order = DIRECTIONS[direction]
  const sign = order === 'ascending' ? 1 : -1
  let next = 1
  while (next < values.length && sign * compareInOrder(values[next - 1], values[next]) <= 0) next++
  const pass = next >= values.length
  const at = (position: number): string => `${role} ${position} is ${show(values[position], 60)}`
  const explain = () => ({
    reasons: [pass ? 'no pair is out of order' : `the first pair out of order: ${at(next - 1)}, and ${at(next)}`],
    obvious: pass,
    informs: !pass && looksSorted(values[next - 1], values[next], sign),
    evidence: { value: subject, near: pass ? undefined : next },
    expected: `items in ${order} order`,
    opposite: `at least one pair out of ${order} order`,
  })
  return { pass, explain }
}

/**
 * Its items are in ascending order: all numbers, all strings or all Dates.
 * @subject Collection
 * @example
 * expect([1, 2, 2, 10]).to.be.sorted
 */
export const sorted = accessor({
  words: ['sorted'],
  takes: 'a collection of numbers, of strings or of Dates. For other items, use `sortedBy`',
  information,
  check: (subject, _, context) => inOrder(subject, requireItems(subject, SUBJECT, context).all(), 'asc', 'item'),
})

export interface SortedByCall<S, F> {
  (
    keyOrFunction: ItemKey<S> | FunctionOf<ItemOf<S> | IfUnknown<S>, number | bigint | string | object>,
    directionOrMessage?: Direction | Message,
    message?: Message,
  ): Next<S, F>
}

/**
 * The items are sorted by this key, or by the result of this function. The second argument is `'asc'`, which is the
 * default, or `'desc'`. Strings are compared as text, even if they are dates.
 * @subject Collection
 * @example
 * expect([{ age: 40 }, { age: 30 }]).to.be.sortedBy('age', 'desc')
 */
export const sortedBy = matcher({
  words: ['sortedBy'],
  says: (words, [key, given], [, direction]) =>
    `${words} ${key!}${direction ? `, ${DIRECTIONS[direction as Direction] ?? given!}` : ''}`,
  arity: [1, 2],
  takes: `a collection, with a key or a function of one item, and perhaps 'asc' or 'desc'`,
  information,
  check(subject, [selector, direction = 'asc'], context) {
    const items = requireItems(subject, SUBJECT, context).all()
    if (typeof direction !== 'string' || !Object.hasOwn(DIRECTIONS, direction)) {
      refuseKind('the direction', direction, '"asc" or "desc"')
    }
    if (typeof selector === 'function' && selector.length > 1) {
      refuse('the function takes two parameters, like a comparator, but it is given one item at a time')
    }
    return inOrder(subject, extract(items, selector), direction as Direction, 'the key of item')
  },
})
