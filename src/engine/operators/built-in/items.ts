// The operators that look at each item of a collection: `each`, `some`, `unique`, `uniqueBy` and `extracting`.
import { isWhole, show, wideWidth } from '../../report/show.js'
import { count, firstFew, nest } from '../../report/text.js'
import type { IfGeneric, Next, Settled } from '../../types/chain.js'
import type { Message } from '../../types/message.js'
import type { FunctionOf, IfUnknown, ItemOf, PropertyOf } from '../../types/values.js'
import type { Chain } from '../../types/words.generated.js'
import { isPropertyKey, isReference } from '../../values/basics.js'
import { findRepeats } from '../../values/finder.js'
import { refuse } from '../../values/misuse.js'
import type { CheckContext, Judgement } from '../check.js'
import { accessor, matcher } from '../define.js'
import type { Facts } from '../facts.js'
import { nearestFailures } from '../nearest-failure.js'
import { prepareEach, refuseKind, requireItems, SUBJECT } from '../operands.js'
import { toRunnable, type Requirement, type RequirementFailure, requireRequirements } from '../requirements.js'
import { stepInto } from '../step-into.js'
import { invoke, requireFunction } from '../user-functions.js'
import { noteOnEquality } from './contain.js'
import { explainDeadEnd } from './path.js'
import { misuseFrom } from './satisfy.js'

export const topic = 'Collections'

const MAX_ITEMS_SHOWN = 5
/** The most items among which the nearest is looked for. Each has to be explained. */
const MAX_RANKED = 5000
const FEW_ITEMS = 3
const ITEM_WIDTH = 70
const MAX_EVIDENCE_LINES = 18
const takes = 'a collection, with one condition, predicate, asymmetric matcher or test function'

const sayItems = (words: string, [requirement]: readonly string[]): string => `${words} item meet ${requirement!}`

/** An item that fails a requirement. */
type FailedItem = readonly [position: number, item: unknown, failure: RequirementFailure]

function explainItem([position, item, failure]: FailedItem, remark = ''): string {
  return nest(`item ${position}${remark}${isReference(item) ? `, ${show(item, ITEM_WIDTH)}` : ''}:`, failure.reasons())
}

/** Counts the items that fail, and keeps the first `limit` of them for the report. */
class Failures {
  total = 0
  readonly kept: FailedItem[] = []

  constructor(private readonly limit: number) {}

  add(...failed: FailedItem): void {
    if (this.total++ < this.limit) this.kept.push(failed)
  }

  explain(shown: readonly FailedItem[] = this.kept): string[] {
    const more = this.total - shown.length
    return [...shown.map((failed) => explainItem(failed)), ...(more > 0 ? [`… and ${count(more, 'more item')}`] : [])]
  }

  /** Why no item meets the requirement: the nearest item if there is one, or else an example and a look at the collection. */
  explainAll(subject: unknown): Facts {
    const { kept, total } = this
    if (total === 0) return { reasons: ['the collection is empty'] }
    const canRank = total > 1 && total === kept.length && kept.every(([, item]) => isReference(item))
    const nearest = canRank ? nearestFailures(kept.map(([, , failure]) => failure.reasons())) : []
    if (nearest.length === 1) return { reasons: [explainItem(kept[nearest[0]!]!, ' is nearest')], isComplete: true }
    if (total <= FEW_ITEMS)
      return { reasons: this.explain(), isComplete: kept.every(([, item]) => isWhole(item, ITEM_WIDTH)) }
    return {
      reasons: this.explain(
        nearest.length > 0 && nearest.length <= FEW_ITEMS ? nearest.map((at) => kept[at]!) : [kept[nearest[0] ?? 0]!],
      ),
      evidence: { value: subject, near: nearest[0], maxLines: MAX_EVIDENCE_LINES },
    }
  }
}

export interface EachCall<S, F> {
  (requirement: Requirement<ItemOf<S> | IfUnknown<S>>, message?: Message): Next<S, F>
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
    const failures = new Failures(MAX_ITEMS_SHOWN)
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
      evidence: { value: subject, near: failures.kept[0]?.[0] },
      isComplete:
        failures.total > 0 && failures.kept.every(([, item]) => isReference(item) && isWhole(item, ITEM_WIDTH)),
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
    const failures = new Failures(MAX_RANKED)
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
      ...(pass
        ? {
            reasons: [`item ${position} meets the requirement: ${show(sequence.items[position], wideWidth() >> 2)}`],
            isComplete: true,
          }
        : failures.explainAll(subject)),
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
  (keyOrFunction: ItemKey<S> | FunctionOf<ItemOf<S> | IfUnknown<S>>, message?: Message): Next<S, F>
}

/**
 * No two items have the same value for this key. If you pass a function, no two items give the same result.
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
/** For items of a generic type the compiler cannot work out `KeyOfItems`, but it does know `keyof`. */
export type ItemKey<S> = KeyOfItems<S> | IfGeneric<ItemOf<S>, keyof ItemOf<S>>

type KeyOfItems<S> =
  unknown extends ItemOf<S>
    ? PropertyKey
    : [ItemOf<S>] extends [never]
      ? PropertyKey
      : ItemOf<S> extends ReadonlyMap<unknown, unknown>
        ? PropertyKey
        : KeyOfAny<ItemOf<S>>
type KeyOfAny<T> = T extends unknown ? keyof T : never

export interface ExtractingCall<S, F> {
  <R>(select: FunctionOf<ItemOf<S> | IfUnknown<S>, R>, message?: Message): Chain<R[], S, Settled<F>>
  <K extends ItemKey<S>>(key: K, message?: Message): Chain<PropertyOf<ItemOf<S>, K>[], S, Settled<F>>
}

/**
 * Yields a list with each item's value for this key, like `map`. You can pass a function instead of a key. It checks
 * nothing itself, so another word must follow.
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
