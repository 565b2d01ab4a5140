import { show, showList, wideWidth } from '../../report/show.js'
import type { Next } from '../../types/chain.js'
import type { Message } from '../../types/message.js'
import type { Comparable } from '../../types/values.js'
import type { FindCall } from '../../types/find-call.js'
import type { StrictOneOfCall } from '../../types/strict/calls.js'
import type { IsStrict } from '../../types/strict/mode.js'
import { isObject, isPromise } from '../../values/basics.js'
import { kindOf } from '../../values/kind-of.js'
import type { DoubtFinder } from '../check.js'
import { matcher } from '../define.js'
import { fieldValue, textInFieldValue } from '../doubts/elements.js'
import { inheritedEntry, itemWithFields } from '../doubts/fields.js'
import {
  emptyText,
  keyAmongValues,
  listAsItem,
  otherZero,
  pairAsEntry,
  textInMessage,
  textOfItem,
} from '../doubts/searches.js'
import { oneOfSeveralSought } from '../doubts/several.js'
import { refusePromiseSubject } from '../judge.js'
import { MANY, prepareEach, requireCollection, requireList, sayAny, sayEach } from '../operands.js'
import { haystackOf, searchFor } from '../search.js'

export const topic = 'Strings and collections'

const otherReadings = (): DoubtFinder[] => [
  keyAmongValues,
  textInMessage,
  listAsItem,
  inheritedEntry,
  itemWithFields(true),
  textInFieldValue,
  textOfItem,
  otherZero,
  pairAsEntry,
]

const LEADS = ['contain', 'contains', 'include', 'includes']
const SEARCHING = {
  arity: MANY,
  compares: true,
  unwrapsSubject: true,
  says: sayEach,
  takes: 'a string, a collection, a map or a record, with one or more things to look for',
} as const
const ENTRIES_OR_VALUES = 'In a map or a record, a plain object stands for entries, and anything else for a value.'

export const noteOnEquality = (_: unknown, things: readonly unknown[]): string | undefined =>
  things.some(isObject) ? 'Items are compared whole, by strict deep equality.' : undefined

function noteOnSearch(subject: unknown, things: readonly unknown[]): string | undefined {
  const { shape } = kindOf(subject)
  if (shape === 'record' || shape === 'map' || shape === 'multimap') return ENTRIES_OR_VALUES
  if (shape !== 'list' && shape !== 'set') return undefined
  return things.some(Array.isArray) ? 'An array argument is one item.' : noteOnEquality(subject, things)
}

/** The two-word phrases in which `word` follows a form of `contain` or `include`, such as `include.members`. */
export const afterContain = (word: string): string[] => LEADS.map((lead) => `${lead}.${word}`)

export type ContainCall<S, F> = FindCall<S, F>

/**
 * The subject contains every one of the arguments. In a string, they are substrings. In a collection, they are items,
 * so an array argument is one item. In an object or a Map, `contain({ a: 1 })` looks for that key with that value, and
 * any other argument is looked for among the values.
 * @subject Container
 * @strictFlat
 * @example
 * expect(['a', 'b', 'c']).to.contain('a', 'c')
 */
export const contain = matcher({
  ...SEARCHING,
  words: [...LEADS, 'item', 'items'],
  aliases: ['value', 'string', 'text', 'word', 'item', 'items', 'expression', 'data'],
  flat: ['toContainItem', 'toContainItems'],
  doubts: () => [emptyText, oneOfSeveralSought('`not.contain.anyOf(…)`', true), ...otherReadings()],
  information: noteOnSearch,
  check: (subject, things, context) => searchFor('each', subject, things, { asEntries: true }, context),
})

export type AnyOfCall<S, F> = ContainCall<S, F>

/**
 * The subject contains at least one of the arguments.
 * @subject Container
 * @strictFlat
 * @example
 * expect(['a', 'b']).to.contain.anyOf('b', 'z')
 */
export const anyOf = matcher({
  ...SEARCHING,
  words: ['anyOf', 'any.items', 'any.item'],
  flat: ['toContainAnyOf'],
  says: sayAny,
  doubts: () => [emptyText, ...otherReadings()],
  information: noteOnSearch,
  check: (subject, things, context) => searchFor('any', subject, things, { asEntries: true }, context),
})

export type ValueCall<S, F> = ContainCall<S, F>

/**
 * Every argument is among the values of the object or Map. So `value({ a: 1 })` looks for that object among the values,
 * whereas `contain({ a: 1 })` looks for the key `a`.
 * @subject Container
 * @strictFlat
 * @example
 * expect({ home: { city: 'Oslo' } }).to.have.value({ city: 'Oslo' })
 */
export const value = matcher({
  ...SEARCHING,
  words: ['value', 'values', ...afterContain('value')],
  flat: ['toHaveValues'],
  doubts: () => [
    emptyText,
    oneOfSeveralSought('`not.have.any.values(…)`', false),
    itemWithFields(false),
    fieldValue,
    textOfItem,
  ],
  information: noteOnEquality,
  check: (subject, things, context) => searchFor('each', subject, things, { asEntries: false }, context),
})

export type AnyValuesCall<S, F> = ContainCall<S, F>

/**
 * At least one of the arguments is among the values of the object or Map.
 * @subject Container
 * @strictFlat
 * @example
 * expect({ a: 1, b: 2 }).to.have.any.values(2, 3)
 */
export const anyValues = matcher({
  ...SEARCHING,
  words: ['any.values', 'any.value'],
  flat: ['toHaveAnyValues'],
  says: sayAny,
  doubts: () => [itemWithFields(false), fieldValue, textOfItem],
  information: noteOnEquality,
  check: (subject, things, context) => searchFor('any', subject, things, { asEntries: false }, context),
})

interface UsualOneOfCall<S, F> {
  <const E = never>(list: Iterable<Comparable<S, E>> & object, message?: Message): Next<S, F>
}
export type OneOfCall<S, F> = IsStrict extends true ? StrictOneOfCall<S, F> : UsualOneOfCall<S, F>

/**
 * The subject is equal to one of the list's items.
 * @example
 * expect('draft').to.be.oneOf(['draft', 'sent'])
 */
export const oneOf = matcher({
  words: ['oneOf'],
  compares: true,
  validate: ([list]) => requireCollection(list),
  takesPromise: true,
  takes: 'any value, with one list of the values that it may be',
  information: (subject) => noteOnEquality(subject, [subject]),
  check(given, [list], context) {
    const [subject, choices] = [context.prepare(given), prepareEach(requireList(list, context), context)]
    if (isPromise(subject) && !choices.some(isPromise)) refusePromiseSubject(subject)
    const haystack = haystackOf(choices, [subject], { asEntries: false }, context)
    const pass = haystack.has(subject)
    const explain = () => ({
      reasons: pass
        ? [`in the list, ${haystack.explainFound(subject)}`]
        : [`${show(subject)} is not in the list`, ...haystack.explainMissing(subject)],
      obvious: [`${show(subject)} is not in the list`],
      informs: false,
      showsSubject: !pass,
      expected: `one of ${showList(choices, wideWidth())}`,
      opposite: `none of ${showList(choices)}`,
    })
    return { pass, explain }
  },
})
