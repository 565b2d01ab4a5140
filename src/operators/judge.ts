import { show } from '../report/show.js'
import { count } from '../report/text.js'
import { criterionOf, requireFinished } from '../values/asymmetric.js'
import { isPromise } from '../values/basics.js'
import { unwrap } from '../values/kind-of.js'
import { isRefusal, MAX_DEPTH, refuse } from '../values/refusal.js'
import { type CheckContext, type Modifiers, NO_MODIFIERS } from './context.js'
import { isMisuse, type Misuse, type Operator, type Verdict } from './operator.js'
import { silence } from './user-functions.js'

export function refusePromiseSubject(subject: unknown): never {
  silence(subject)
  refuse('the subject is a promise: an `await` or `resolves` is probably missing', {
    fix: 'Write expect(await promise), or await expect(promise).resolves or .rejects.',
  })
}

export function refusePromiseArgument(argument: unknown): never {
  silence(argument)
  refuse('an argument is a promise: an `await` is probably missing', { fix: 'Await the argument.' })
}

function checkArity({ arity = 1 }: Operator, given: number): void {
  const least = typeof arity === 'number' ? arity : arity[0]
  const most = typeof arity === 'number' ? arity : arity[1]
  if (given >= least && given <= most) return
  const bound = least === most ? '' : given < least ? 'at least ' : 'at most '
  const takes = most === 0 ? 'no arguments' : bound + count(given < least ? least : most, 'argument')
  refuse(`it takes ${takes}, but was given ${given === 0 ? 'none' : given}`)
}

function checkModifiers(operator: Operator, modifiers: Modifiers): void {
  for (const name of Object.keys(modifiers) as (keyof Modifiers)[]) {
    if (!operator.modifiers?.includes(name)) {
      refuse(`\`${name}\` has no meaning for this operator`, { fix: `Leave out \`${name}\`.` })
    }
  }
}

export function toMisuse(thrown: unknown): Misuse {
  if (isRefusal(thrown)) return thrown
  if (/^\[(RangeError: Maximum call stack|InternalError: too much recursion)/.test(show(thrown))) {
    return {
      misuse: `the value is nested too deep for the stack, within the limit of ${MAX_DEPTH} levels`,
      cause: thrown,
    }
  }
  return {
    misuse: `the check could not be finished: it threw ${show(thrown)}`,
    fix: 'A getter, a proxy or a function that the check ran has thrown: see the cause.',
    cause: thrown,
  }
}

/** Runs an operator, with the misuse checks that all share. It never throws. */
export function judge(operator: Operator, subject: unknown, args: readonly unknown[], context: CheckContext): Verdict {
  try {
    checkArity(operator, args.length)
    if (context.modifiers !== NO_MODIFIERS) checkModifiers(operator, context.modifiers)
    if (!operator.takesPromise && isPromise(subject)) refusePromiseSubject(subject)
    for (let i = 0; i < args.length; i++) {
      const criterion = criterionOf(args[i])
      if (criterion) requireFinished(criterion)
    }
    const verdict = operator.check(operator.looksInside ? unwrap(subject) : subject, args, context)
    if (typeof verdict === 'object' && verdict !== null) {
      if (isMisuse(verdict) || typeof verdict.pass === 'boolean') return verdict
    }
    silence(verdict)
    return {
      misuse: `its \`check\` returned ${show(verdict)}`,
      fix: 'Return { pass: true }, { pass: false } or { misuse: "why" } from `check`.',
    }
  } catch (thrown) {
    return toMisuse(thrown)
  }
}
