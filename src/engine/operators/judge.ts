// Runs an operator's `check`, after the misuse checks that all operators share, and turns any throw into misuse.
import { show } from '../report/show.js'
import { count } from '../report/text.js'
import { criterionOf, requireFinished } from '../values/asymmetric.js'
import { isError, isPromise, isThenable } from '../values/basics.js'
import { unwrap } from '../values/kind-of.js'
import { isThrownMisuse, MAX_DEPTH, type Misuse, refuse } from '../values/misuse.js'
import { type CheckContext, isMisuse, type Verdict } from './check.js'
import { refuseLocator } from './locators.js'
import type { Operator } from './operator.js'
import { silence } from './user-functions.js'

export function refusePromiseSubject(subject: unknown): never {
  silence(subject)
  refuse('the subject is a promise: an `await` or `resolves` is probably missing', {
    fix: 'Write expect(await promise), or await expect(promise).resolves or .rejects.',
  })
}

export function refusePromiseArgument(argument: unknown): never {
  silence(argument)
  refuse('an argument is a promise: an `await` is probably missing', { fix: 'Await the argument.', isIncurable: true })
}

export const MESSAGE_FIX = 'If the last argument is a custom message, write it as msg("…").'

export function checkArity({ arity = 1 }: Operator, args: readonly unknown[]): void {
  const given = args.length
  const least = typeof arity === 'number' ? arity : arity[0]
  const most = typeof arity === 'number' ? arity : arity[1]
  if (given >= least && given <= most) return
  const bound = least === most ? '' : given < least ? 'at least ' : 'at most '
  const takes = most === 0 ? 'no arguments' : bound + count(given < least ? least : most, 'argument')
  const fix = given > most && typeof args.at(-1) === 'string' ? MESSAGE_FIX : undefined
  refuse(`it takes ${takes}, but was given ${given === 0 ? 'none' : given}`, { fix })
}

function isStackOverflow(thrown: unknown): boolean {
  try {
    return isError(thrown) && /^(Maximum call stack|too much recursion)/.test(thrown.message)
  } catch {
    return false
  }
}

export function toMisuse(thrown: unknown): Misuse {
  if (isThrownMisuse(thrown)) return thrown
  if (isStackOverflow(thrown)) {
    return {
      misuse: `the value is nested too deep for the stack, within the limit of ${MAX_DEPTH} levels`,
      cause: thrown,
    }
  }
  return {
    misuse: `the check could not be finished: it threw ${show(thrown)}`,
    fix: 'A getter, a proxy or a function that the check ran has thrown.',
    cause: thrown,
  }
}

export const CANNOT_WAIT = {
  misuse: 'this step has to wait, and nothing can wait here',
  fix: 'Write it in a chain, and await the chain. A condition, a predicate or a flat matcher cannot be awaited.',
  isFatal: true,
  isIncurable: true,
}

function validVerdict(verdict: Verdict): Verdict {
  if (typeof verdict === 'object' && verdict !== null) {
    if (isMisuse(verdict) || typeof verdict.pass === 'boolean') return verdict
  }
  silence(verdict)
  const orAsync = isThenable(verdict) ? ' To return a promise, mark the definition `async: true`.' : ''
  return {
    misuse: `its \`check\` returned ${show(verdict)}`,
    fix: `Return { pass: true }, { pass: false } or { misuse: "why" } from \`check\`.${orAsync}`,
  }
}

function runCheck(operator: Operator, given: unknown, args: readonly unknown[], context: CheckContext): Verdict {
  if (context.notes.deadEnd) return context.notes.deadEnd
  checkArity(operator, args)
  if (!operator.takesPromise && isPromise(given)) refusePromiseSubject(given)
  // A plugin's word may be made for locators.
  if (!operator.site) refuseLocator(given, args)
  for (let i = 0; i < args.length; i++) {
    const criterion = criterionOf(args[i])
    if (criterion) requireFinished(criterion)
  }
  if (operator.async && !context.canWait) return CANNOT_WAIT
  return operator.check(operator.unwrapsSubject && typeof given === 'object' ? unwrap(given) : given, args, context)
}

/** Runs an operator synchronously and returns its verdict. It never throws. */
export function judge(operator: Operator, subject: unknown, args: readonly unknown[], context: CheckContext): Verdict {
  try {
    return validVerdict(runCheck(operator, subject, args, context))
  } catch (thrown) {
    return toMisuse(thrown)
  }
}

class LateVerdict {
  constructor(readonly promise: PromiseLike<Verdict>) {}
}

/** Wraps a promise so that a `check` can return it as a verdict. Use it only if `context.canWait` is true. */
export const later = (promise: PromiseLike<Verdict>): Verdict => new LateVerdict(promise) as unknown as Verdict

/** A verdict itself, or the promise behind a verdict that came from `later`. */
export const promiseOfVerdict = (verdict: Verdict): Verdict | PromiseLike<Verdict> =>
  verdict instanceof LateVerdict ? verdict.promise : verdict

/** Passes a verdict through `next`: at once, or when it is known if it came from `later`. */
export const whenKnown = (verdict: Verdict, next: (verdict: Verdict) => Verdict): Verdict =>
  verdict instanceof LateVerdict ? later(verdict.promise.then(next)) : next(verdict)

/** Runs an operator in a chain that is awaited. It returns a promise only if the operator waits, and never rejects. */
export function judgeOrWait(
  operator: Operator,
  subject: unknown,
  args: readonly unknown[],
  context: CheckContext,
): Verdict | Promise<Verdict> {
  try {
    const verdict = runCheck(operator, subject, args, context)
    if (verdict instanceof LateVerdict) return Promise.resolve(verdict.promise).then(validVerdict).catch(toMisuse)
    return operator.async ? Promise.resolve(verdict).then(validVerdict).catch(toMisuse) : validVerdict(verdict)
  } catch (thrown) {
    return toMisuse(thrown)
  }
}

/** The misuse in these arguments, if they are wrong whatever the subject is. */
export function faultInArguments(operator: Operator, args: readonly unknown[]): Misuse | undefined {
  try {
    checkArity(operator, args)
    operator.validate?.(args)
    return undefined
  } catch (thrown) {
    return toMisuse(thrown)
  }
}
