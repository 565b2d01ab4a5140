// Doubts about a check that passes on a promise, where the promise's value may have been meant.
// A doubt is a second reading of a step that passed, under which it would fail. Strict mode refuses such a pass.
import { isAsymmetric } from '../../values/asymmetric.js'
import { isPromise } from '../../values/basics.js'
import { doubtBetween } from '../../values/doubt.js'
import type { DoubtFinder } from '../check.js'

/** `not.be.a('string')` on a promise: the promise itself, or the value that it resolves to? */
export const promiseOrValue: DoubtFinder = ({ subject, args, negated, holds }) => {
  if (!isPromise(subject) || args.some(isPromise)) return undefined
  // If the check fails on a plain object, it really asks for a promise, as `a('promise')` does.
  if (!negated && !holds(args, {})) return undefined
  return doubtBetween(
    ['the promise itself', '`a("promise")`'],
    ['the value of the promise', '`expect(await promise)`, or `await expect(promise).resolves`'],
  )
}

/** `equal(expect.anything())` on a promise: the promise itself, or the value that it resolves to? */
export const promiseMeetsMatcher: DoubtFinder = (step) =>
  step.args.every(isAsymmetric) ? promiseOrValue(step) : undefined
