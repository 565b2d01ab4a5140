// Doubts about `change`, `increase` and `decrease`, which read a value before and after they call their subject.
import { isPromise } from '../../values/basics.js'
import type { DoubtFinder } from '../check.js'
import { withRules } from '../context.js'

/** In `increase(a).and.not.change(b)`, each word calls the function. Only the first call may have changed `b`. */
export const secondCall: DoubtFinder = ({ negated, context }) =>
  negated && context.notes.change
    ? {
        reasons: [
          'we cannot tell what the first call did to this value',
          'this word has called the function a second time',
        ],
        fix: 'Read both values in one getter, as in `change(() => [a, b]).into([…])`.',
      }
    : undefined

/** `not.change` on a value with hidden state, which may have changed unseen. */
export const unseenChange: DoubtFinder = ({ negated, verdict }) => (negated ? verdict.notes?.change?.doubt : undefined)

const ANY_PROMISE = Symbol('a promise')

/** `change(() => ({ users: count() }))` with an async `count`: each read makes a new promise, which equals no other. */
export const onlyPromisesDiffer: DoubtFinder = ({ negated, verdict, context }) => {
  if (negated) return undefined
  const { before, after } = verdict.notes!.change!
  const { equality } = withRules(context, { normalise: (value) => (isPromise(value) ? ANY_PROMISE : value) })
  if (!equality.equals(context.prepare(after), context.prepare(before))) return undefined
  return {
    reasons: ['we cannot tell whether the value has changed', 'it differs only in a promise, which was not awaited'],
    fix: 'Make the getter async, and await each promise in it.',
  }
}
