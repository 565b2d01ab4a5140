// Strict mode: a step has passed; would it have under the other reading?
import { StepContext } from '../operators/context.js'
import { judge } from '../operators/judge.js'
import {
  isAccessor,
  isMisuse,
  type Judgement,
  type Misuse,
  type Operator,
  type Verdict,
} from '../operators/operator.js'
import { show } from '../report/show.js'
import { unwrap } from '../values/kind-of.js'
import { doubtBetween } from '../values/misuse.js'
import { tryOtherSubject } from './other-subject.js'
import type { Position, Step } from './position.js'

export interface PassedStep {
  readonly step: Step
  readonly operator: Operator
  readonly position: Position
  readonly subject: unknown
  readonly verdict: Judgement
  readonly context: StepContext
}

function retry(
  { operator, context }: PassedStep,
  subject: unknown,
  args: readonly unknown[],
  takesOtherReading: boolean,
): Verdict {
  const scope = { ...context.scope, doubt: undefined, takesOtherReading }
  return judge(operator, subject, args, new StepContext(scope, context.modifiers, context.notes))
}

const isMatch = (verdict: Verdict): boolean => !isMisuse(verdict) && verdict.pass

/** Something further in has passed doubtfully. That matters only if this step could not have passed without it. */
export function restsOnDoubt(passed: PassedStep): boolean {
  const { step, operator, subject } = passed
  if (step.negated) return false
  return Boolean(operator.callsSubject || operator.async) || !isMatch(retry(passed, subject, step.args, true))
}

function doubtAboutSubject({ step, operator, position, context }: PassedStep): Misuse | undefined {
  if (!step.negated && !(step.rejoins && isAccessor(operator))) return undefined
  const other = tryOtherSubject(step, position, context.scope)
  if (!other) return undefined
  const { value, verdict, word } = other
  // A question that makes no sense for the other value was not meant for it, unless that value is missing.
  const isMissing = (value === null || value === undefined) && isAccessor(operator)
  if (isMisuse(verdict) ? !isMissing : verdict.pass !== step.negated) return undefined
  return word === 'error'
    ? doubtBetween(
        ['the message, which `throw` moves on to', '`.error.that.has.property("message").that…`'],
        [`the error, ${show(value)}`, '`.error` after `throw(…)`'],
      )
    : doubtBetween(
        ['the owner, which `and` goes back to', 'a second assertion on the owner'],
        [`the value, ${show(value)}`, '`that` in the place of `and`'],
      )
}

export function doubtAbout(passed: PassedStep): Misuse | undefined {
  const { step, operator, verdict, context } = passed
  const { args, negated } = step
  const doubt = doubtAboutSubject(passed)
  if (doubt || !operator.doubt || step.modifiers.strictly) return doubt
  const subject = operator.looksInside ? unwrap(passed.subject) : passed.subject
  const holds = (others: readonly unknown[], value = subject): boolean => isMatch(retry(passed, value, others, false))
  try {
    return operator.doubt({ subject, args, negated, verdict, context, holds })
  } catch {
    // The other reading cannot even be checked on these values.
    return undefined
  }
}
