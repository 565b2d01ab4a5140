// Lets an operator call functions that may be async, and wait only if one is.
import type { Callable } from '../values/classes.js'
import type { CheckContext, Verdict } from './check.js'
import { CANNOT_WAIT, later, promiseOfVerdict } from './judge.js'
import { mustBeAwaited, refuseThrow, silence } from './user-functions.js'

/**
 * Calls `fn`, and gives its result to `next`. If the result is a promise, `next` gets the promise's value, and the verdict
 * comes later. A throw or a rejection is misuse.
 */
export function callAndWait(
  [fn, args, role]: readonly [fn: Callable, args: readonly unknown[], role: string],
  { canWait }: CheckContext,
  next: (result: unknown) => Verdict,
): Verdict {
  let result: unknown
  try {
    result = fn(...args)
  } catch (thrown) {
    refuseThrow(thrown, role)
  }
  if (!mustBeAwaited(result)) return next(result)
  if (!canWait) {
    silence(result)
    return { ...CANNOT_WAIT, misuse: `${role} returned a promise, and nothing can wait here` }
  }
  const verdict = Promise.resolve(result).then(next, (thrown) => refuseThrow(thrown, role))
  return later(verdict.then(promiseOfVerdict))
}
