import { describe, isWhole, show, wideWidth } from '../../report/show.js'
import type { Later, Next, Resolved, Settled } from '../../types/chain.js'
import type { Chain } from '../../types/words.generated.js'
import { isThenable } from '../../values/basics.js'
import { refuse } from '../../values/misuse.js'
import type { Judgement } from '../check.js'
import { accessor } from '../define.js'
import type { Facts } from '../facts.js'
import { CANNOT_WAIT, later } from '../judge.js'
import { MDN } from '../operands.js'
import { refuseThrow, silence } from '../user-functions.js'

export const topic = 'Functions'

/** The facts for a report on a promise that was rejected when it should have resolved, or the reverse. */
export function outcomeFacts(rejected: boolean, value: unknown): Facts {
  const came = rejected ? 'was rejected' : 'resolved'
  // A value that has to be cut anyway is cut to a few lines of a terminal.
  const shown = show(value, isWhole(value, wideWidth()) ? wideWidth() : 400)
  return {
    reasons: [`it ${came} with ${show(value, 300)}`],
    obvious: true,
    outcome: { verb: `it ${came} with`, value },
    showsSubject: show(value, 300) === shown,
    expected: rejected ? 'a promise that resolves' : 'a promise that is rejected',
    got: `a promise that ${came} with ${shown}`,
    ...(rejected && { cause: value }),
  }
}

function settledWith(rejected: boolean, value: unknown): Judgement {
  const explain = (): Facts => ({ ...outcomeFacts(rejected, value), opposite: 'a promise that is rejected' })
  return { pass: !rejected, explain, yields: { value, path: () => '(resolved)' } }
}

function promiseOf(subject: unknown): PromiseLike<unknown> {
  let promise = subject
  try {
    if (typeof subject === 'function' && !isThenable(subject)) promise = (subject as () => unknown)()
  } catch (thrown) {
    refuseThrow(thrown, 'the function')
  }
  if (isThenable(promise)) return promise
  refuse(`the subject ${promise === subject ? 'is' : 'returned'} ${describe(promise)}, not a promise`)
}

interface ResolvingTo<T> extends Pick<Promise<T>, 'then' | 'catch' | 'finally'> {
  /** Ends the chain and gives its current subject, once the chain has passed. */
  readonly subject: Promise<T>
}

export type FulfilledResult<S, F> = 'not' extends F
  ? Next<S, Later<F>>
  : 'condition' extends F
    ? Next<S, F>
    : Chain<Resolved<S>, S, Later<Settled<F>>> & ResolvingTo<Resolved<S>>

/**
 * The promise resolves. You must await the chain. Yields the promise's value, and if the chain ends here, `await`
 * returns that value.
 * @subject Promising
 * @example
 * await expect(Promise.resolve(7)).to.be.fulfilled.that.equals(7)
 */
export const fulfilled = accessor({
  words: ['fulfilled'],
  takes: 'a promise, or a function that returns one. Do not await it first',
  reference: `${MDN}/Global_Objects/Promise`,
  role: { givesValue: true },
  takesPromise: true,
  callsSubject: true,
  mayWait: true,
  check(subject, _, { canWait }) {
    if (!canWait) return (silence(subject), CANNOT_WAIT)
    const outcome = Promise.resolve(promiseOf(subject))
    return later(
      outcome.then(
        (value) => settledWith(false, value),
        (reason: unknown) => settledWith(true, reason),
      ),
    )
  },
})
