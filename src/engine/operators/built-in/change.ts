// The operators that read a value before and after calling their subject, and the words that may follow them.
import { NO_TESTERS } from '../../../runner-api/testers.js'
import { contrastOf } from '../../report/contrast.js'
import { isShort } from '../../report/evidence.js'
import { isRoundingError } from '../../report/number-hints.js'
import { describe, show } from '../../report/show.js'
import type { Later, Next, Settled } from '../../types/chain.js'
import type { Message } from '../../types/message.js'
import type { Subset } from '../../types/values.js'
import type { AnyValue } from '../../types/strict/mode.js'
import type { ValueArgument } from '../../types/strict/values.js'
import { isObject } from '../../values/basics.js'
import { DoubtCollector } from '../../values/doubt.js'
import { Equality } from '../../values/equality.js'
import { refuse } from '../../values/misuse.js'
import { compareInOrder } from '../../values/order.js'
import { newScope } from '../../values/scope.js'
import { hidesChanges, snapshot } from '../../values/snapshot.js'
import { callAndWait } from '../call-and-wait.js'
import type { CheckContext, Judgement, Notes, Verdict } from '../check.js'
import { matcher } from '../define.js'
import { newOnEachRead, secondCall, unseenChange } from '../doubts/changes.js'
import { prepareEach, requireNumeric, requireOrdered, requireSameOrder, SUBJECT } from '../operands.js'
import { mustBeAwaited, requireFunction } from '../user-functions.js'
import { comparisonFacts, refuseLonePromise } from './equal.js'

export const topic = 'Functions'

type Change = NonNullable<Notes['change']>

const WATCHING = {
  takes: 'a function, with a getter that reads the value to watch',
  callsSubject: true,
  mayWait: true,
  doubts: () => [secondCall],
  says: (words: string) => `${words} the value`,
  validate: ([getter]: readonly unknown[]) => requireFunction(getter, 'the getter'),
}
const FOLLOWING = { role: { follows: ['change', 'increase', 'decrease'] } }

const withoutTesters = (): DoubtCollector => new DoubtCollector(newScope(NO_TESTERS))

/** Reads the value, calls the subject, and reads the value again. Each of the three may have to be waited for. */
function watch(
  subject: unknown,
  getter: unknown,
  sign: 1 | -1,
  context: CheckContext,
  judge: (change: Change) => Judgement,
): Verdict {
  const act = [requireFunction(subject, SUBJECT), context.notes.callArguments ?? [], 'the function'] as const
  const readValue = requireFunction(getter, 'the getter')
  let isGetterAsync = false
  const readNotingAsync = (): unknown => {
    const result = readValue()
    isGetterAsync ||= mustBeAwaited(result)
    return result
  }
  const read = [readNotingAsync, [], 'the getter'] as const
  return callAndWait(read, context, (first) => {
    const caller = withoutTesters()
    const copy = snapshot(first, { context: caller })
    return callAndWait(act, context, () =>
      callAndWait(read, context, (after) => {
        // Later steps get the original value, which is more faithful than its copy, unless the call has mutated it.
        const before = new Equality(caller).equals(first, copy) ? first : copy
        if (isObject(after) && before === after && hidesChanges(after)) {
          refuse(`the getter gives ${describe(before)} both times, and a change inside it cannot be seen`, {
            fix: 'Read a value out of it in the getter, or copy it into an array.',
          })
        }
        return judge({ before, after, sign, doubt: caller.doubt, readAgain: isGetterAsync ? undefined : readValue })
      }),
    )
  })
}

function changeVerdict(pass: boolean, change: Change, expected: string, opposite: string): Judgement {
  const explain = () => {
    const [before, after] = [show(change.before), show(change.after)]
    const equality = new Equality(withoutTesters())
    if (equality.equals(change.before, change.after))
      return { reasons: [`it was ${before} before and after`], expected, opposite, got: '' }
    const isCut = !isShort(change.before) || !isShort(change.after)
    const [from, to] = isCut ? contrastOf(change.before, change.after, equality) : [before, after]
    return { reasons: [`it went from ${from} to ${to}`], expected, opposite, got: '' }
  }
  return { pass, explain, notes: { change } }
}

function checkMove(sign: 1 | -1, verb: string, opposite: string) {
  return (subject: unknown, [getter]: readonly unknown[], context: CheckContext): Verdict =>
    watch(subject, getter, sign, context, (change) => {
      const before = requireOrdered(change.before, 'the value before')
      const after = requireOrdered(change.after, 'the value after')
      requireSameOrder(before, after)
      const pass = sign * compareInOrder(after, before) > 0
      return changeVerdict(pass, change, `a call that ${verb} the value`, `a call that keeps or ${opposite} the value`)
    })
}

interface Amounts<T, S, F> {
  /** The value changed by this much. After `decrease`, give the amount that it fell by. */
  by(amount: number | bigint, message?: Message): Changed<T, S, F>
  /** The value was equal to this before the call. */
  from<const E extends AnyValue = never>(before: ValueArgument<T, Settled<F>, E>, message?: Message): Changed<T, S, F>
  /** The value was equal to this after the call. */
  into<const E extends AnyValue = never>(after: ValueArgument<T, Settled<F>, E>, message?: Message): Changed<T, S, F>
  /** For the next `from` or `into`, an instance may equal a plain object. */
  readonly ignoringClasses: Amounts<T | Subset<T>, S, F>
  /** For the next `from` or `into`, a missing field counts as `undefined`. */
  readonly ignoringUndefined: Amounts<T, S, F>
}

/** The chain can be awaited if its subject is an async function. `any` is not taken for one. */
type AwaitableIfAsync<S> = S extends (...args: never[]) => infer R
  ? 0 extends 1 & R
    ? unknown
    : [R] extends [never]
      ? unknown
      : [R] extends [PromiseLike<unknown>]
        ? Pick<Promise<void>, 'then' | 'catch' | 'finally'>
        : unknown
  : unknown

type Changed<T, S, F> = ('not' extends F ? Next<S, F> : Next<S, F> & Amounts<T, S, F>) & AwaitableIfAsync<S>

/** The result for a getter that returns `P`, which is a promise or `any`. */
type ChangedLater<P, S, F> = 0 extends 1 & P ? Changed<P, S, F> : Changed<Awaited<P>, S, Later<F>>

export interface ChangeCall<S, F> {
  <P extends PromiseLike<unknown>>(getter: () => P, message?: Message): ChangedLater<P, S, F>
  <T>(getter: () => T, message?: Message): Changed<T, S, F>
}

/**
 * Calls the function, and checks that this changes a value. The argument is a function that reads the value. A change
 * inside an object or array counts too. You can go on with `by`, `from` and `into`.
 *
 * If either function is async, await the chain. Each `change`, `increase` or `decrease` in a chain calls the function
 * again.
 * @subject Invocable
 * @example
 * const list = [1]
 * expect(() => list.push(2)).to.change(() => list.length).from(1).into(2)
 * await expect(async () => list.push(3)).to.change(async () => list.length).by(1)
 */
export const change = matcher({
  ...WATCHING,
  words: ['change'],
  compares: true,
  doubts: () => [secondCall, unseenChange, newOnEachRead],
  check: (subject, [getter], context) =>
    watch(subject, getter, 1, context, (seen) => {
      const caller = new DoubtCollector(context.scope)
      const pass = !new Equality(caller, context.rules).equals(
        context.prepare(seen.after),
        context.prepare(seen.before),
      )
      const change = { ...seen, doubt: seen.doubt ?? caller.doubt }
      return changeVerdict(pass, change, 'a call that changes the value', 'a call that leaves the value as it is')
    }),
})

export interface IncreaseCall<S, F> {
  <P extends PromiseLike<number | bigint | object>>(getter: () => P, message?: Message): ChangedLater<P, S, F>
  <T extends number | bigint | object>(getter: () => T, message?: Message): Changed<T, S, F>
}

/**
 * Like `change`, but the value must go up.
 * @subject Invocable
 * @example
 * let total = 0
 * expect(() => (total += 5)).to.increase(() => total).by(5)
 */
export const increase = matcher({ ...WATCHING, words: ['increase'], check: checkMove(1, 'raises', 'lowers') })

export type DecreaseCall<S, F> = IncreaseCall<S, F>

/**
 * Like `change`, but the value must go down.
 * @subject Invocable
 * @example
 * let stock = 9
 * expect(() => (stock -= 2)).to.decrease(() => stock).by(2)
 */
export const decrease = matcher({ ...WATCHING, words: ['decrease'], check: checkMove(-1, 'lowers', 'raises') })

function notedChange({ notes }: CheckContext): Change {
  return notes.change ?? refuse('no change was seen', { fix: 'Leave out the negation before `change`, or stop there.' })
}

function movedBy(before: number | bigint, after: number | bigint, amount: number | bigint): boolean {
  if (typeof before === 'bigint' && typeof after === 'bigint') return after - before == amount
  // This code does the addition, so a rounding error in it must not fail the user's test.
  const target = Number(before) + Number(amount)
  return target === Number(after) || isRoundingError(target, Number(after))
}

/**
 * Comes after `change`, `increase` or `decrease`, and says by how much. After `change`, a negative amount means that
 * the value went down.
 * @example
 * let total = 0
 * expect(() => (total -= 5)).to.change(() => total).by(-5)
 */
export const by = matcher({
  ...FOLLOWING,
  words: ['by'],
  takes: 'a change of a number, with the amount',
  check(_, [given], context) {
    const change = notedChange(context)
    const amount = requireOrdered(requireNumeric(given, 'the amount'), 'the amount') as number | bigint
    const before = requireNumeric(change.before, 'the value before')
    const after = requireNumeric(change.after, 'the value after')
    const pass = movedBy(before, after, change.sign > 0 ? amount : -amount)
    return changeVerdict(pass, change, `a change by ${show(amount)}`, `a change by any amount but ${show(amount)}`)
  },
})

function checkValueAt(moment: 'before' | 'after') {
  return (_: unknown, [given]: readonly unknown[], context: CheckContext): Judgement => {
    const change = notedChange(context)
    refuseLonePromise(change[moment], given)
    const [actual, expected] = prepareEach([change[moment], given], context)
    const pass = context.equality.equals(actual, expected)
    const explain = () => ({
      ...comparisonFacts(pass, actual, expected, context, moment),
      expected: `${show(expected)} ${moment} the call`,
      opposite: `anything but ${show(expected)} ${moment} the call`,
      got: `a change from ${show(change.before)} to ${show(change.after)}`,
    })
    return { pass, explain, notes: { change } }
  }
}

/**
 * After `change`, `increase` or `decrease`: the value was equal to this before the call.
 * @example
 * let state = 'idle'
 * expect(() => (state = 'busy')).to.change(() => state).from('idle')
 */
export const from = matcher({
  ...FOLLOWING,
  words: ['from'],
  compares: true,
  takes: 'a change, with one value',
  check: checkValueAt('before'),
})

/**
 * After `change`, `increase` or `decrease`: the value was equal to this after the call.
 * @example
 * let state = 'idle'
 * expect(() => (state = 'busy')).to.change(() => state).into('busy')
 */
export const into = matcher({
  ...FOLLOWING,
  words: ['into'],
  compares: true,
  takes: 'a change, with one value',
  check: checkValueAt('after'),
})
