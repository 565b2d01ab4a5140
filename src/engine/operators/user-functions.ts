// Calls the functions that a user gives to an operator, and reads what they return. A `role` is what a misuse message
// calls the function, such as "the getter".
import { describe, show } from '../report/show.js'
import { criterionOf } from '../values/asymmetric.js'
import { type Callable, isWrittenAsClass, tagOf } from '../values/classes.js'
import { isThenable, nativeKind } from '../values/basics.js'
import { refuse } from '../values/misuse.js'

export type CallOutcome = { readonly threw: boolean; readonly value: unknown }

/**
 * Marks a promise's rejection as handled. The caller is about to report a failure, which an unhandled rejection would
 * bury.
 */
export function silence(promise: unknown): void {
  if (nativeKind(promise) === 'promise') void (promise as Promise<unknown>).then(undefined, () => undefined)
}

const AWAIT_FIX =
  'Await it: `await expect(fn()).rejects.to.throw(…)` for an error, `await expect(fn()).resolves.to…` for a value.'

export const TEST_FUNCTION = 'the test function'
const ASYNC_TEST_FIX =
  'The function that you pass cannot be async. Await its values first, as with `await Promise.all(items.map(load))`, or assert in a `for` loop that awaits.'

/** A finished chain can be thenable but is no promise, and `() => expect(x).to.equal(1)` returns one. */
export const mustBeAwaited = (value: unknown): value is PromiseLike<unknown> =>
  isThenable(value) && tagOf(value) !== 'FinishedChain'

function refusePromise(value: unknown, role: string): void {
  if (!mustBeAwaited(value)) return
  silence(value)
  refuse(`${role} returned a promise, so its outcome is not known yet`, {
    fix: role === TEST_FUNCTION ? ASYNC_TEST_FIX : AWAIT_FIX,
  })
}

export function requireFunction(value: unknown, role: string): Callable {
  if (typeof value !== 'function') refuse(`${role} is ${describe(value)}, not a function`)
  if (isWrittenAsClass(value)) {
    refuse(`${role} is a class, and calling one without \`new\` always throws`, {
      fix: 'Wrap it in a function: () => new TheClass(…).',
    })
  }
  return value as Callable
}

/** Calls a function that is allowed to throw. A function that returns a promise is misuse. */
export function tryCall(fn: Callable, args: readonly unknown[], role: string): CallOutcome {
  let value: unknown
  try {
    value = fn(...args)
  } catch (thrown) {
    return { threw: true, value: thrown }
  }
  refusePromise(value, role)
  return { threw: false, value }
}

/** Calls a function that should not throw. A throw is misuse, so it fails under `not` too. */
export function invoke(fn: Callable, args: readonly unknown[], role: string): unknown {
  const { threw, value } = tryCall(fn, args, role)
  return threw ? refuseThrow(value, role) : value
}

export function refuseThrow(cause: unknown, role: string): never {
  refuse(`${role} threw ${show(cause)}`, { cause, fix: 'Find out why it throws.' })
}

/** Interprets what a test function returned: either `[ok, reasons]`, or any value that counts by its truthiness. */
export function readAnswer(answer: unknown): { pass: boolean; reasons: string[] } {
  if (typeof answer === 'boolean') return { pass: answer, reasons: [] }
  refusePromise(answer, TEST_FUNCTION)
  if (criterionOf(answer)) {
    refuse('the test function returned a condition, which was never applied', {
      fix: 'Pass the condition itself, in place of the function.',
    })
  }
  if (tagOf(answer).endsWith('Generator')) refuse('the test function returned a generator, whose code has not run yet')
  if (!Array.isArray(answer) || !isPair(answer)) return { pass: Boolean(answer), reasons: [] }
  const reasons = [answer[1] ?? []].flat().slice(0, 100)
  return {
    pass: answer[0] === true,
    reasons: reasons.map((reason) => (typeof reason === 'string' ? reason : show(reason))),
  }
}

/** Whether an array is `[ok, reasons]`. `ok` may be any falsy value, as in `[text && text.length > 0, reasons]`. */
function isPair([ok, reasons, ...rest]: unknown[]): boolean {
  return (
    rest.length === 0 && (typeof ok === 'boolean' || (!ok && (Array.isArray(reasons) || typeof reasons === 'string')))
  )
}
