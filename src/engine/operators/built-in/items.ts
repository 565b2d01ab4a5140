// The operators that look at each item of a collection: `each`, `some`, `unique`, `uniqueBy` and `extracting`.
import { show } from '../../report/show.js'
import { count, firstFew, nest } from '../../report/text.js'
import type { Next, Settled } from '../../types/chain.js'
import type { Message } from '../../types/message.js'
import type { FunctionOf, ItemOf, PropertyOf } from '../../types/values.js'
import type { Chain } from '../../types/words.generated.js'
import { isPropertyKey, isReference } from '../../values/basics.js'
import { findRepeats } from '../../values/finder.js'
import { refuse } from '../../values/misuse.js'
import type { CheckContext, Judgement } from '../check.js'
import { accessor, matcher } from '../define.js'
import { prepareEach, refuseKind, requireItems, SUBJECT } from '../operands.js'
import { toRunnable, type Requirement, type RequirementFailure, requireRequirements } from '../requirements.js'
import { stepInto } from '../step-into.js'
import { invoke, requireFunction } from '../user-functions.js'
import { noteOnEquality } from './contain.js'
import { explainDeadEnd } from './path.js'
import { misuseFrom } from './satisfy.js'

export const topic = 'Collections'

const MAX_ITEMS_SHOWN = 5
const takes = 'a collection, with one condition, predicate, asymmetric matcher or test function'

const sayItems = (words: string, [requirement]: readonly string[]): string => `${words} item meet ${requirement!}`

/** Counts the items that fail, and keeps the first few for the report. */
class Failures {
  total = 0
  private readonly first: [number, unknown, RequirementFailure][] = []

  add(position: number, item: unknown, failure: RequirementFailure): void {
    if (this.total++ < MAX_ITEMS_SHOWN) this.first.push([position, item, failure])
  }

  get firstPosition(): number | undefined {
    return this.first[0]?.[0]
  }

  explain(): string[] {
    const reasons = this.first.map(([position, item, failure]) =>
      nest(`item ${position}${isReference(item) ? `, ${show(item, 40)}` : ''}:`, failure.reasons()),
    )
    return this.total > MAX_ITEMS_SHOWN
      ? [...reasons, `… and ${count(this.total - MAX_ITEMS_SHOWN, 'more item')}`]
      : reasons
  }
}

export interface EachCall<S, F> {
  (requirement: Requirement<ItemOf<S>>, message?: Message): Next<S, F>
}

/**
 * Every item meets the condition, or passes the assertions in a function. An empty collection fails, since nothing was checked.
 * @subject Collection
 * @example
 * expect([1, 2, 3]).to.have.each(should.be.positive)
 */
export const each = matcher({
  words: ['each'],
  says: sayItems,
  validate: requireRequirements,
  takes,
  check(subject, [requirement], context) {
    const items = requireItems(subject, SUBJECT, context).all()
    const runnable = toRunnable(requirement, context)
    if (items.length === 0) {
      refuse('the collection is empty, so nothing was checked', { fix: 'If it should be empty, write `to.be.empty`.' })
    }
    const failures = new Failures()
    for (let position = 0; position < items.length; position++) {
      const failure = runnable.assess(items[position])
      if (failure?.isMisuse) return misuseFrom(failure, `item ${position}:`)
      if (failure) failures.add(position, items[position], failure)
    }
    const explain = () => ({
      reasons: failures.total === 0 ? ['every item meets the requirement'] : failures.explain(),
      obvious: failures.total === 0,
      expected: `a collection in which every item meets ${runnable.words()}`,
      opposite: `a collection in which some item fails ${runnable.words()}`,
      evidence: { value: subject, near: failures.firstPosition },
    })
    return { pass: failures.total === 0, explain }
  },
})

export type SomeCall<S, F> = EachCall<S, F>

/**
 * At least one item meets the condition.
 * @subject Collection
 * @example
 * expect([1, 2, 3]).to.have.some(should.be.even)
 */
export const some = matcher({
  words: ['some'],
  says: sayItems,
  validate: requireRequirements,
  takes,
  check(subject, [requirement], context) {
    const sequence = requireItems(subject, SUBJECT, context)
    const runnable = toRunnable(requirement, context)
    const failures = new Failures()
    let misused: [RequirementFailure, string] | undefined
    let position = 0
    for (; sequence.reaches(position); position++) {
      const failure = runnable.assess(sequence.items[position])
      if (!failure) break
      if (failure.isMisuse) misused ??= [failure, `item ${position}:`]
      failures.add(position, sequence.items[position], failure)
    }
    const pass = position < sequence.items.length
    if (!pass && misused) return misuseFrom(...misused)
    const explain = () => ({
      reasons: pass
        ? [`item ${position} meets the requirement: ${show(sequence.items[position])}`]
        : failures.total === 0
          ? ['the collection is empty']
          : failures.explain(),
      evidence: { value: subject, near: pass ? position : undefined },
      expected: `a collection in which some item meets ${runnable.words()}`,
      opposite: `a collection in which every item fails ${runnable.words()}`,
    })
    return { pass, explain }
  },
})

/**
 * No two items are equal.
 * @subject Collection
 * @example
 * expect([{ id: 1 }, { id: 2 }]).to.be.unique
 */
export const unique = accessor({
  words: ['unique'],
  compares: true,
  takes: 'a collection',
  information: (subject, _, negated) => (negated ? noteOnEquality(subject, [subject]) : undefined),
  check: (subject, _, context) =>
    withoutRepeats(subject, requireItems(subject, SUBJECT, context).all(), 'item', context),
})

function withoutRepeats(subject: unknown, values: ArrayLike<unknown>, noun: string, context: CheckContext): Judgement {
  const repeats = findRepeats(prepareEach(values, context), context.equality)
  const explainRepeat = (positions: number[]): string =>
    `${show(values[positions[0]!], 60)} is at ${show(positions, 60)}`
  const explain = () => ({
    reasons: repeats.length === 0 ? [`no ${noun} repeats`] : firstFew(repeats, explainRepeat, `repeated ${noun}`),
    obvious: repeats.length === 0,
    informs: false,
    evidence: { value: subject, near: repeats[0]?.[1] },
    expected: `a collection in which no ${noun} repeats`,
    opposite: `a collection with a repeated ${noun}`,
  })
  return { pass: repeats.length === 0, explain }
}

export interface UniqueByCall<S, F> {
  (keyOrFunction: ItemKey<S> | FunctionOf<ItemOf<S>>, message?: Message): Next<S, F>
}

/**
 * No two items have an equal value at a key, or by a function.
 * @subject Collection
 * @example
 * expect([{ id: 1 }, { id: 2 }]).to.be.uniqueBy('id')
 */
export const uniqueBy = matcher({
  words: ['uniqueBy'],
  compares: true,
  takes: 'a collection, with a key that every item has, or a function of one item',
  validate: ([selector]) => extract([], selector),
  check: (subject, [selector], context) =>
    withoutRepeats(subject, extract(requireItems(subject, SUBJECT, context).all(), selector), 'key', context),
})

/**
 * Each item's value at a key, or the result of a function on it. A missing key is misuse, as it is often a misspelling.
 */
export function extract(items: ArrayLike<unknown>, selector: unknown): unknown[] {
  if (typeof selector === 'function') {
    const select = requireFunction(selector, 'the argument')
    return Array.from(items, (item) => invoke(select, [item], 'the function'))
  }
  if (!isPropertyKey(selector)) refuseKind('the argument', selector, 'a key or a function')
  return Array.from(items, (item, position) => {
    const found = stepInto(item, selector) ?? refuse(explainDeadEnd(item, selector, `item ${position}`))
    return found.value
  })
}

/** The keys of a collection's items, or any key if the items' type does not tell. */
export type ItemKey<S> =
  unknown extends ItemOf<S>
    ? PropertyKey
    : [ItemOf<S>] extends [never]
      ? PropertyKey
      : ItemOf<S> extends ReadonlyMap<unknown, unknown>
        ? PropertyKey
        : KeyOfAny<ItemOf<S>>
type KeyOfAny<T> = T extends unknown ? keyof T : never

export interface ExtractingCall<S, F> {
  <R>(select: FunctionOf<ItemOf<S>, R>, message?: Message): Chain<R[], S, Settled<F>>
  <K extends ItemKey<S>>(key: K, message?: Message): Chain<PropertyOf<ItemOf<S>, K>[], S, Settled<F>>
}

/**
 * Asserts nothing, but yields the list of each item's value at a key, or by a function.
 * @subject Collection
 * @example
 * expect([{ id: 1 }, { id: 2 }]).when.extracting('id').to.equal([1, 2])
 */
export const extracting = matcher({
  words: ['extracting'],
  says: (_, [selector]) => `taking ${selector!} of each item`,
  role: { prepares: true },
  takes: 'a collection, with a key that every item has, or a function',
  check(subject, [selector], context) {
    const value = extract(requireItems(subject, SUBJECT, context).all(), selector)
    return { pass: true, yields: { value, path: () => `.extracting(${show(selector, 40)})` } }
  },
})
