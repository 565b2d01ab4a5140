// Doubts about `change`, `increase` and `decrease`, which read a value before and after they call their subject.
import { kindOf } from '../../values/kind-of.js'
import type { DoubtFinder } from '../check.js'
import { withRules } from '../context.js'

/** In `increase(a).and.not.change(b)`, each word calls the function, so `not.change` misses what the first call did to `b`. */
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

const ANY_IDENTITY = Symbol('a value that equals only itself')

/**
 * `change(() => ({ users: count() }))` with an async `count`: each read makes a new promise, which equals no other. The same
 * goes for functions and Blobs. A getter that gives an equal value on one more read has shown a real change.
 */
export const newOnEachRead: DoubtFinder = ({ negated, verdict, context }) => {
  if (negated) return undefined
  const { before, after, readAgain } = verdict.notes!.change!
  const { equality } = withRules(context, {
    normalise: (value) => (kindOf(value).identityReason ? ANY_IDENTITY : value),
  })
  const latest = context.prepare(after)
  if (!equality.equals(latest, context.prepare(before))) return undefined
  if (readAgain && context.equality.equals(context.prepare(readAgain()), latest)) return undefined
  return {
    reasons: [
      'we cannot tell whether the value has changed',
      'it differs only in a promise, a function or the like, which equals only itself and may be new on each read',
    ],
    fix: 'Let the getter give only data. If there is a promise in it, make the getter async and await that promise.',
  }
}
