// The operators that pair items one to one: `only`, `members` and `include.members`.
import { explainPairing } from '../../report/item-hints.js'
import { show, showList, wideWidth } from '../../report/show.js'
import type { Next } from '../../types/chain.js'
import type { Message } from '../../types/message.js'
import type { Comparable, ItemOf } from '../../types/values.js'
import type { FindCall } from '../../types/find-call.js'
import type { StrictMembersCall } from '../../types/strict/calls.js'
import type { IsStrict } from '../../types/strict/mode.js'
import { ownKeys } from '../../values/basics.js'
import { isCollection, keyedView } from '../../values/containers.js'
import { type Pairing, pairUp } from '../../values/pairing.js'
import type { CheckContext, Judgement } from '../check.js'
import { withRules } from '../context.js'
import { matcher } from '../define.js'
import { hiddenItemsIn } from '../doubts/hidden-items.js'
import { itemWithFields } from '../doubts/fields.js'
import { oneOfSeveralSought } from '../doubts/several.js'
import {
  MANY,
  prepareEach,
  refuseKind,
  refuseStrayPromise,
  requireCollection,
  requireItems,
  requireList,
  requireNotEmpty,
  sayEach,
  SUBJECT,
} from '../operands.js'
import { isEntries, prepareSearch } from '../search.js'
import { afterContain } from './contain.js'
import { comparisonFacts } from './equal.js'

export const topic = 'Collections'

const ONE_TO_ONE = 'Items are paired one to one by strict deep equality, so repeats count and order does not.'

const validate = ([list]: readonly unknown[]): void => requireCollection(list)

const itemsIn = ([list]: readonly unknown[]): unknown[] => (Array.isArray(list) ? list : [])

/** The items of the subject and of the expected list, prepared for comparison. */
export function itemsOfBoth(
  subject: unknown,
  list: unknown,
  context: CheckContext,
): [ArrayLike<unknown>, readonly unknown[]] {
  const found = requireItems(subject, SUBJECT, context).all()
  return [prepareEach(found, context), prepareEach(requireList(list, context), context)]
}

function pairItems(
  subject: unknown,
  found: ArrayLike<unknown>,
  wanted: readonly unknown[],
  extraAllowed: boolean,
  context: CheckContext,
): Judgement {
  refuseStrayPromise(wanted, () => found)
  // The verdict needs only the first missing item. A report looks for more.
  const first = pairUp(found, wanted, context.equality, 0)
  const pass = first.missing.length === 0 && (extraAllowed || found.length === wanted.length)
  const isAmong = (item: unknown, items: ArrayLike<unknown>): boolean =>
    item !== undefined &&
    Array.prototype.slice.call(items, 0, 1000).some((other) => context.equality.equals(other, item))
  const explain = () => factsOf(first.complete ? first : pairUp(found, wanted, context.equality))
  const factsOf = (pairing: Pairing) => ({
    reasons: pass
      ? [extraAllowed ? 'each of them is there' : 'nothing is missing and nothing is extra']
      : explainPairing(found, wanted, pairing, context.equality, { extraAllowed }),
    expected: `${extraAllowed ? 'at least' : 'exactly'} these items, in any order: ${showList(wanted, wideWidth())}`,
    obvious: pass,
    // The note on repeats helps only if an item is on both sides, but a different number of times.
    informs:
      !pass &&
      (isAmong(wanted[pairing.missing[0]!], found) || (!extraAllowed && isAmong(found[pairing.extra[0]!], wanted))),
    evidence: { value: subject, near: pairing.extra[0] },
    opposite: `${extraAllowed ? 'a value that lacks some of' : 'other items than exactly'} ${showList(wanted)}`,
  })
  return { pass, explain }
}

export function compareWhole(actual: unknown, wanted: unknown, description: string, context: CheckContext): Judgement {
  const pass = context.equality.equals(actual, wanted)
  const explain = () => ({
    ...comparisonFacts(pass, actual, wanted, context),
    expected: `${description}: ${show(wanted)}`,
    opposite: `anything but ${description}: ${show(wanted)}`,
  })
  return { pass, explain }
}

export type OnlyCall<S, F> = FindCall<S, F>

/**
 * The collection has exactly these items, in any order. An item that is there twice must be listed twice. On an object
 * or a Map, `only({ a: 1 })` gives all of its entries, and `only(1, 2)` all of its values.
 * @subject Reference
 * @strictFlat
 * @example
 * expect([1, 2, 2]).to.contain.only(2, 1, 2)
 */
export const only = matcher({
  words: ['only', 'just'],
  flat: ['toContainOnly'],
  says: sayEach,
  arity: MANY,
  compares: true,
  unwrapsSubject: true,
  takes: 'a collection, a map or a record, with all of its items as arguments',
  information: ONE_TO_ONE,
  doubts: () => [({ subject }) => hiddenItemsIn(subject)],
  check(given, things, context) {
    const [subject, wanted] = prepareSearch(given, things, { asEntries: true }, context)
    if (isCollection(subject)) {
      return pairItems(subject, requireItems(subject, SUBJECT, context).all(), wanted, false, context)
    }
    const keyed = keyedView(subject, context.scope) ?? refuseKind(SUBJECT, subject, 'a collection, a map or a record')
    const [entries] = wanted
    if (wanted.length > 1 || !isEntries(entries)) return pairItems(subject, keyed.values(), wanted, false, context)
    const wantedEntries = requireNotEmpty(ownKeys(entries)).map((key) => [keyed.fold(key), entries[key]] as const)
    const foundEntries = keyed.entries()
    if (foundEntries.length > keyed.keys().length)
      return pairItems(subject, foundEntries, wantedEntries, false, withRules(context, { anyOrder: false }))
    const [actual, expected] = keyed.isMap
      ? [new Map(foundEntries), new Map(wantedEntries)]
      : [Object.fromEntries(foundEntries as never), entries]
    return compareWhole(actual, expected, 'exactly these entries', context)
  },
})

interface UsualMembersCall<S, F> {
  <const E = never>(list: Iterable<Comparable<ItemOf<S>, E>> & object, message?: Message): Next<S, F>
}
export type MembersCall<S, F> = IsStrict extends true ? StrictMembersCall<S, F> : UsualMembersCall<S, F>

/**
 * The collection has the same items as the list, in any order. An item that is there twice must be listed twice. Write
 * `ordered.members` if the order matters.
 * @subject Collection
 * @example
 * expect([2, 1]).to.have.members([1, 2])
 */
export const members = matcher({
  words: ['members', 'same.members'],
  validate,
  compares: true,
  takes: 'a collection, with one list of all its items',
  information: 'Items are paired one to one by strict deep equality, so repeats count.',
  check(subject, [list], context) {
    return pairItems(subject, ...itemsOfBoth(subject, list, context), false, context)
  },
})

export type IncludeMembersCall<S, F> = MembersCall<S, F>

/**
 * The collection has all of the list's items, in any order, and may have others. An item that is listed twice must be
 * there twice.
 * @subject Collection
 * @listedAs include.members
 * @example
 * expect([1, 2, 3]).to.include.members([3, 1])
 */
export const includeMembers = matcher({
  validate,
  compares: true,
  words: afterContain('members'),
  doubts: () => [oneOfSeveralSought('`not.contain.anyOf(...list)`', false, itemsIn), itemWithFields(false, itemsIn)],
  takes: 'a collection, with one list of items to look for',
  information: ONE_TO_ONE,
  check(subject, [list], context) {
    return pairItems(subject, ...itemsOfBoth(subject, list, context), true, context)
  },
})
