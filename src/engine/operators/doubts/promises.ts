// Doubts about a check that passes on a promise, where the promise's value may have been meant.
import { isAsymmetric } from '../../values/asymmetric.js'
import { isPromise } from '../../values/basics.js'
import { doubtBetween } from '../../values/doubt.js'
import type { DoubtFinder } from '../check.js'

/** A check that does not ask for a promise, and that passes whatever the promise gives. */
export const everyPromise: DoubtFinder = ({ subject, args, negated, holds }) => {
  if (!isPromise(subject) || args.some(isPromise)) return undefined
  // A plain object stands for a value that has nothing of a promise.
  if (!negated && !holds(args, {})) return undefined
  return doubtBetween(
    ['the promise itself', '`a("promise")`'],
    ['the value of the promise', '`expect(await promise)`, or `await expect(promise).resolves`'],
  )
}

/** A promise that was not awaited meets matchers such as `expect.anything()`, whatever it resolves to. */
export const everyPromiseMeets: DoubtFinder = (pass) => (pass.args.every(isAsymmetric) ? everyPromise(pass) : undefined)
