// The operators that yield the item at a position: `index`, `at`, `first` and `last`.
import { show } from '../../report/show.js'
import { count } from '../../report/text.js'
import type { Yields } from '../../types/chain.js'
import type { Message } from '../../types/message.js'
import type { ItemOf, ValueAt } from '../../types/values.js'
import type { CheckedKey } from '../../types/strict/calls.js'
import type { IsStrict } from '../../types/strict/mode.js'
import { isCollection } from '../../values/containers.js'
import { Sequence, sequenceOf } from '../../values/sequence.js'
import type { CheckContext, Judgement } from '../check.js'
import { accessor, matcher } from '../define.js'
import { MDN, refuseKind, SUBJECT } from '../operands.js'
import { hasKeys } from './keys.js'

export const topic = 'Strings and collections'

const COUNTING = 'Positions count from 0, and negative ones from the end.'

function hasPosition(subject: unknown, wanted: unknown, context: CheckContext): Judgement {
  if (typeof subject !== 'string' && !isCollection(subject)) refuseKind(SUBJECT, subject, 'a string or a collection')
  if (!Number.isInteger(wanted)) refuseKind('the position', wanted, 'a whole number')
  const sequence =
    typeof subject === 'string' || Array.isArray(subject) ? new Sequence(subject) : sequenceOf(subject, context.scope)
  const index = wanted as number
  const position = index < 0 ? sequence.all().length + index : index
  const pass = position >= 0 && sequence.reaches(position)
  const value = pass ? sequence.items[position] : undefined
  const explain = () => ({
    reasons: [
      pass
        ? `position ${position} holds ${show(value)}`
        : `it has ${count(sequence.items.length, typeof subject === 'string' ? 'character' : 'item')}`,
    ],
    informs: !pass && index > 0 && index === sequence.items.length,
    expected: `a value that reaches position ${index}`,
    opposite: `a value too short for position ${index}`,
  })
  return { pass, explain, yields: { value, path: () => `[${position}]` } }
}

export interface IndexCall<S, F> {
  <const K extends number>(position: K, message?: Message): Yields<ValueAt<S, K>, S, F>
}

/**
 * The collection or string has an item at this index. A negative index counts from the end. Yields the item.
 * @subject Positional
 * @example
 * expect([1, 2, 3]).to.have.index.at(1).equal.to(2)
 */
export const index = matcher({
  words: ['index'],
  unwrapsSubject: true,
  aliases: ['present', 'exists', 'at'],
  flat: ['toHaveIndex'],
  validate: ([position]) => Number.isInteger(position) || refuseKind('the position', position, 'a whole number'),
  takes: 'a string or a collection, with a whole number',
  information: COUNTING,
  reference: `${MDN}/Global_Objects/Array/at`,
  check: (subject, [position], context) => hasPosition(subject, position, context),
})

export interface AtCall<S, F> {
  <const K>(
    keyOrPosition: IsStrict extends true ? CheckedKey<S, F, K> : K,
    message?: Message,
  ): Yields<ValueAt<S, K>, S, F>
}

/**
 * Works as `index` on a collection or string, and as `key` on an object or Map. Yields the item.
 * @subject Container
 * @example
 * expect({ tags: ['a', 'b'] }).to.have.at('tags').at(-1).equal('b')
 */
export const at = matcher({
  words: ['at'],
  says: (words, [place]) => `${words.replace(/at$/, 'a value at')} ${place!}`,
  unwrapsSubject: true,
  takes: 'a string, a collection, a record or a map, with an index or a key',
  information: (subject) => (typeof subject === 'string' || isCollection(subject) ? COUNTING : undefined),
  check: (subject, args, context) =>
    typeof subject === 'string' || isCollection(subject)
      ? hasPosition(subject, args[0], context)
      : hasKeys(subject, args, false, context),
})

export type FirstResult<S, F> = Yields<ItemOf<S>, S, F>

/**
 * The subject has at least one item. Yields the first.
 * @subject Positional
 * @example
 * expect([1, 2, 3]).to.have.first.that.equals(1)
 */
export const first = accessor({
  words: ['first'],
  says: (words) => words.replace(/(?:\b(?:an?|the) )?first$/, 'a first item'),
  unwrapsSubject: true,
  takes: 'a string or a collection',
  check: (subject, _, context) => hasPosition(subject, 0, context),
})

export type LastResult<S, F> = Yields<ItemOf<S>, S, F>

/**
 * The subject has at least one item. Yields the last.
 * @subject Positional
 * @example
 * expect([1, 2, 3]).to.have.last.that.equals(3)
 */
export const last = accessor({
  words: ['last'],
  says: (words) => words.replace(/(?:\b(?:an?|the) )?last$/, 'a last item'),
  unwrapsSubject: true,
  takes: 'a string or a collection',
  check: (subject, _, context) => hasPosition(subject, -1, context),
})
