// Compares the hidden state of two objects through their state readers: getters, forms such as `toJSON`, and `equals`.
// Each reader agrees, differs, or leaves us unable to tell, which is reported as a doubt: a pass that strict mode
// refuses.
import { settings } from '../../../base/settings.js'
import { isAsymmetric } from '../asymmetric.js'
import { isObject, isPlain } from '../basics.js'
import { classNameOf } from '../classes.js'
import type { ComparisonContext, Doubt } from '../doubt.js'
import { getPrototypeOf } from '../reflection.js'
import {
  copiedReaders,
  ENDLESS,
  type StateReader,
  type StateReaders,
  nameOfReader,
  originalOf,
  Unread,
} from './state-reader.js'
import { addsNothing } from './find-readers.js'
import { unseenStateOf } from './unseen-state.js'
import { askEquals, isData, runReader, visibleCloneOf } from './run-reader.js'

/** What the comparison of hidden state needs from an `Equality`. */
export interface EqualityWalk {
  readonly context: ComparisonContext
  /** An equality that applies no modifier, matcher or custom tester, and reports no doubts. */
  readonly literal: EqualityWalk
  /** Like `literal`, but compares objects that have hidden state by identity. */
  readonly shallow: EqualityWalk
  equals(a: unknown, b: unknown): boolean
  /** Like `equals`, but only queues any hidden state inside the values, for the comparison that is under way. */
  compare(a: unknown, b: unknown): boolean
  /** Whether two objects agree in their visible parts and in what the given readers return. */
  agreeIn(a: object, b: object, readers: StateReaders): boolean
}

/** The reader throws equal errors on both objects. That counts as agreement, but exposes no state. */
const BOTH_THROW = Symbol('both throw')

/** Whether a reader agrees on two objects. A string says why we cannot tell. */
type ReaderOutcome = boolean | typeof BOTH_THROW | string

// A getter that creates a new object on each read may lead on for ever, and each object may be larger than the last.
// The budget allows 12 levels of new objects. Once it has run out, the rest of the value gets only 3 levels.
const DEPTH_BUDGET = 120
const DEPTH_BUDGET_IF_ENDLESS = 30
const COST_OF_NEW_OBJECT = 10

const PERHAPS = 'perhaps only for what a modifier or a matcher has let pass'
const UNSTEADY = 'gives something else each time'

/** The doubt for two objects that count as equal although some of their state could not be compared. */
export function cannotTell(value: object, why: string): Doubt {
  const what = isPlain(value) ? 'two objects' : `two objects of the class ${classNameOf(value)}`
  return {
    reasons: [`we cannot tell whether ${what} are equal`, why],
    fix: 'Say how they are compared with `valueType`, or write `be` for one and the same object.',
    isUnseen: true,
  }
}

export class HiddenStateComparison {
  private budget = DEPTH_BUDGET
  private used = 0

  constructor(private readonly walk: EqualityWalk) {}

  /** Whether two objects agree in all the readers. `before` is the number of pairs that were compared before them. */
  sameByReaders(a: object, b: object, readers: StateReaders, before: number): boolean {
    if (before > settings.maxItems) return this.accepts(a, 'their getters lead to more objects than `maxItems`')
    if (this.used === 0) this.budget = DEPTH_BUDGET
    const showing: StateReader[] = []
    for (const reader of readers.all) {
      const outcome = this.outcome(a, b, reader, readers)
      if (!this.passes(a, reader, outcome)) return false
      if (outcome !== BOTH_THROW) showing.push(reader)
    }
    const someThrow = showing.length < readers.all.length
    const unseenIn = (value: object): string | undefined => unseenStateOf(value, someThrow ? showing : undefined)
    const unseen =
      someThrow && showing.length === 0
        ? 'all that could show their state throws'
        : (readers.unseen || someThrow) && (unseenIn(a) ?? unseenIn(b))
    return !unseen || originalOf(a) === originalOf(b) || this.accepts(a, unseen)
  }

  sameByReader(a: object, b: object, reader: StateReader, readers: StateReaders): boolean {
    return this.passes(a, reader, this.outcome(a, b, reader, readers))
  }

  private passes(value: object, reader: StateReader, outcome: ReaderOutcome): boolean {
    return typeof outcome === 'string' ? this.accepts(value, `${nameOfReader(reader)} ${outcome}`) : outcome !== false
  }

  private accepts(value: object, why: string): boolean {
    return this.walk.context.accepts(cannotTell(value, why))
  }

  private outcome(a: object, b: object, reader: StateReader, readers: StateReaders): ReaderOutcome {
    // A plain object is often compared with a literal, so a non-enumerable member of it can cause at most a doubt.
    const isExtra = reader.isOwn && isPlain(a)
    if (reader.isOwn && !(Object.hasOwn(a, reader.key) && Object.hasOwn(b, reader.key)))
      return isExtra || 'is on one of them only'
    // An own reader may read the visible fields through a closure, which running it on a clone cannot reveal.
    const mayRestOnFields = reader.isOwn && !this.agreeLiterally(originalOf(a), originalOf(b), [])
    // A partial copy may lack the very getter that returns the same state.
    const isSpared = (): boolean =>
      (reader.danger !== undefined || !copiedReaders.get(a)?.isPartial) && addsNothing(reader, readers, originalOf(a))
    const left = reader.role === 'getter' ? runReader(a, reader) : undefined
    // A getter such as `negated` leads to ever more objects of the same class, which need not be followed.
    if (isObject(left) && getPrototypeOf(left) === getPrototypeOf(a) && isSpared()) return true
    const outcome =
      reader.role === 'getter'
        ? this.outcomeOf(a, b, reader, left, runReader(b, reader), !isExtra && !mayRestOnFields)
        : this.formOutcome(a, b, reader, readers)
    if (typeof outcome === 'string' && isSpared()) return true
    if (outcome !== false) return outcome
    return isExtra ? 'differs, but it is not enumerable, and so is no field' : mayRestOnFields && `differs, ${PERHAPS}`
  }

  /** Whether the visible parts and the given readers agree without the help of any modifier, matcher or tester. */
  private agreeLiterally(a: object, b: object, all: readonly StateReader[]): boolean {
    const { literal } = this.walk
    return literal === this.walk || literal.agreeIn(a, b, { all, unseen: undefined })
  }

  /**
   * Compares a form or asks `equals`. Both cover the whole value, so they also expose differences that a modifier or a
   * matcher has allowed. A difference is therefore final only if everything before it agrees literally.
   */
  private formOutcome(a: object, b: object, reader: StateReader, readers: StateReaders): ReaderOutcome {
    const left = reader.role === 'form' ? runReader(a, reader) : undefined
    const outcome =
      reader.role === 'form'
        ? this.outcomeOf(a, b, reader, left, runReader(b, reader), false)
        : equalsOutcome(a, b, reader)
    if (outcome === true || outcome === BOTH_THROW) return outcome
    // A partial copy can omit parts from a form that is an object, but a text always describes the whole original.
    const whole = (value: object): object =>
      !isObject(left) && copiedReaders.get(value)?.isPartial ? originalOf(value) : value
    const earlier = readers.all.slice(0, readers.all.indexOf(reader))
    if (outcome === false && this.agreeLiterally(whole(a), whole(b), earlier)) return false
    if (addsNothing(reader, readers, originalOf(a))) return true
    const verb = reader.role === 'form' ? 'differs' : 'says no'
    return outcome || `${verb}, ${PERHAPS}`
  }

  /**
   * Compares the two results of a reader. `mayDefer` says that any difference inside them would be final, and not a
   * doubt, so their own hidden state can be queued for later.
   */
  private outcomeOf(
    a: object,
    b: object,
    reader: StateReader,
    left: unknown,
    right: unknown,
    mayDefer: boolean,
  ): ReaderOutcome {
    const { walk } = this
    // First settle the cases that need no deep comparison.
    if (Object.is(left, right) && !(left instanceof Unread)) return true
    if (!reader.surelyReadsState && this.restsOnFields(a, reader) && this.restsOnFields(b, reader)) return true
    const hasMatcher = isAsymmetric(left) || isAsymmetric(right)
    if (left instanceof Unread || right instanceof Unread) return this.unreadOutcome(left, right)
    if (!hasMatcher && !(isData(left) && isData(right))) return 'gives a function or a promise'
    // A difference counts only if the reader is steady: if a second read gives the same result on each object.
    const isSteady = (by: EqualityWalk): boolean =>
      by.equals(left, runReader(a, reader)) && by.equals(right, runReader(b, reader))
    if (hasMatcher || !isObject(left) || !isObject(right))
      return walk.equals(left, right) || (isSteady(walk.literal) ? false : UNSTEADY)

    // A result that holds the same instances on each read is stored, and not newly made, so it costs less to follow.
    const isStored = !reader.isLazy && isSteady(walk.shallow)
    if (isStored && mayDefer) return walk.compare(left, right)
    return this.descend(
      isStored ? 1 : COST_OF_NEW_OBJECT,
      () => walk.equals(left, right) || (isStored || isSteady(walk.literal) ? false : UNSTEADY),
    )
  }

  /** Runs `compare` one level deeper, unless that would exceed the depth budget. */
  private descend(cost: number, compare: () => ReaderOutcome): ReaderOutcome {
    if (this.used + cost > this.budget) {
      this.budget = DEPTH_BUDGET_IF_ENDLESS
      return ENDLESS.why
    }
    this.used += cost
    const outcome = compare()
    this.used -= cost
    return outcome
  }

  private unreadOutcome(left: unknown, right: unknown): ReaderOutcome {
    const unread = [left, right].filter((result) => result instanceof Unread)
    const notRun = unread.find(({ thrown }) => !thrown)
    if (notRun) return notRun.why
    if (unread.length === 1) return 'throws on one side only'
    const [first, second] = unread.map(({ thrown }) => thrown!.value)
    return this.walk.literal.equals(first, second) ? BOTH_THROW : 'throws different errors'
  }

  /** Whether the reader gives the same result on a clone with only the visible fields, and so exposes nothing more. */
  private restsOnFields(given: object, reader: StateReader): boolean {
    const value = originalOf(given)
    const [own, ofClone] = [runReader(value, reader), runReader(visibleCloneOf(value), reader)]
    if (own instanceof Unread || ofClone instanceof Unread) return this.unreadOutcome(own, ofClone) === BOTH_THROW
    // A getter that gives a function without any hidden state is a method that is bound on first use.
    return (
      Object.is(own, ofClone) ||
      (typeof own === 'function' && typeof ofClone === 'function') ||
      this.descend(COST_OF_NEW_OBJECT, () => this.walk.literal.equals(own, ofClone)) !== false
    )
  }
}

/**
 * Asks `a.equals(b)`. A no counts only if `a` equals itself, and the method is not satisfied by visible fields alone.
 */
function equalsOutcome(givenA: object, givenB: object, reader: StateReader): ReaderOutcome {
  const [a, b] = [originalOf(givenA), originalOf(givenB)]
  const answer = a === b || askEquals(a, b, reader)
  if (answer === true || (!reader.surelyReadsState && askEquals(a, visibleCloneOf(a), reader) === true)) return true
  if (answer === false && askEquals(a, a, reader) === true) return false
  return !reader.surelyReadsState || 'gives no clear answer'
}
