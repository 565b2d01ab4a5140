// Checks on subjects and arguments that several operators share. Most return the value with a narrower type, and all
// refuse a wrong value as misuse. A `role` is what the message calls the value, such as "the subject".
import { describe } from '../report/show.js'
import { listed } from '../report/text.js'
import { isDate, isNumeric, isPromise, isPropertyKey, nativeKind } from '../values/basics.js'
import { isCollection } from '../values/containers.js'
import { unwrap } from '../values/kind-of.js'
import { refuse } from '../values/misuse.js'
import { hasOrder, shareOrder } from '../values/order.js'
import { type Sequence, sequenceOf } from '../values/sequence.js'
import type { CheckContext } from './check.js'
import { refusePromiseArgument } from './judge.js'

export const SUBJECT = 'the subject'
/** The arity of an operator that takes one or more arguments. */
export const MANY = [1, Infinity] as const
export const MDN = 'https://developer.mozilla.org/docs/Web/JavaScript/Reference'

export type Orderable = number | bigint | object

export function refuseKind(role: string, value: unknown, wanted: string): never {
  if (isPromise(value)) refusePromiseArgument(value)
  refuse(`${role} is ${describe(value)}, not ${wanted}`)
}

export function requireString(value: unknown, role: string): string {
  return typeof value === 'string' ? value : refuseKind(role, value, 'a string')
}

export function requireNumeric(value: unknown, role: string): number | bigint {
  return isNumeric(value) ? value : refuseKind(role, value, 'a number')
}

export function requireCount(value: unknown, role: string, least = 0): number {
  if (Number.isInteger(value) && (value as number) >= least) return value as number
  return refuseKind(role, value, `a whole number from ${least} up`)
}

export function requireTolerance(value: unknown): number {
  if (typeof value === 'number' && value >= 0 && value !== Infinity) return value
  return refuseKind('the tolerance', value, 'a finite number from 0 up')
}

export function requireName(value: unknown): PropertyKey {
  return isPropertyKey(value) ? value : refuseKind('a name', value, 'a string, a number or a symbol')
}

/** Requires a value that can be ordered, such as a number or a Date. NaN and an invalid Date are refused. */
export function requireOrdered(value: unknown, role: string): Orderable {
  if (typeof value === 'number' && value === value) return value
  if (!hasOrder(value)) refuseKind(role, value, 'a number or a Date')
  const amount = isDate(value) ? value.getTime() : value
  if (amount !== amount)
    refuse(`${role} is ${isNumeric(value) ? 'NaN' : 'an invalid Date'}, which has no order`, { omitsUsage: true })
  return value as Orderable
}

export function requireSameOrder(a: unknown, b: unknown): void {
  if (!shareOrder(a, b)) refuse(`${describe(a)} cannot be compared with ${describe(b)}`)
}

export function requireSomething(subject: unknown): NonNullable<unknown> {
  return subject ?? refuse(`${SUBJECT} is ${String(subject)}, which has no properties`)
}

export function requireCollection(value: unknown): void {
  if (!isCollection(unwrap(value))) refuseKind('the list', value, 'a collection')
}

export function requireItems(value: unknown, role: string, context: CheckContext): Sequence {
  const collection = unwrap(value)
  return isCollection(collection) ? sequenceOf(collection, context.scope) : refuseKind(role, value, 'a collection')
}

export function requireNotEmpty<T extends ArrayLike<unknown>>(list: T): T {
  if (list.length > 0) return list
  refuse('there is nothing to look for: the list is empty', {
    fix: 'Give at least one. To say that there are none, write `to.be.empty`.',
  })
}

/** Requires a collection that is not empty, given as one argument, and returns its items. */
export function requireList(value: unknown, context: CheckContext): readonly unknown[] {
  const items = requireItems(value, 'the list', context).all()
  return requireNotEmpty(Array.isArray(items) ? items : Array.from(items))
}

/** Refuses a search for a promise, as a missing `await`, unless the searched values include a promise too. */
export function refuseStrayPromise(sought: readonly unknown[], among: () => ArrayLike<unknown>): void {
  const promise = sought.find(isPromise)
  if (promise && !Array.prototype.some.call(among(), isPromise)) refusePromiseArgument(promise)
}

/** Applies `rules.prepare` to each item or argument. Without that rule, the list itself is returned. */
export function prepareEach<List extends ArrayLike<unknown>>(values: List, { rules }: CheckContext): List | unknown[] {
  const { prepare } = rules
  return prepare ? Array.from(values, (value) => prepare(value)) : values
}

/** A `says` function that joins the arguments with "and": `have keys "a" and "b"`. */
export const sayEach = (words: string, shown: readonly string[]): string => `${words} ${listed(shown)}`

export const sayAny = (words: string, shown: readonly string[]): string => `${words} ${listed(shown, 'or')}`

/** A `says` function for a name and an optional value: `have property "a" equal to 1`. */
export const sayWithValue = (words: string, shown: readonly string[]): string => `${words} ${shown.join(' equal to ')}`

/** Whether the arguments are one array or Set, which `keys` takes for a list of keys. */
export function isKeyList(args: readonly unknown[]): boolean {
  return args.length === 1 && (Array.isArray(args[0]) || nativeKind(args[0]) === 'set')
}
