// After `and` and after `throw`, the user may have meant a step for another value than the one that it was applied to:
// the value that was yielded before, or the error in the place of its message. This file tries the step on those
// values.
import { NO_NOTES, type Verdict } from '../operators/check.js'
import { StepContext } from '../operators/context.js'
import { judge } from '../operators/judge.js'
import { operatorFor } from '../operators/overloads.js'
import { isIterable } from '../values/basics.js'
import { EXACT } from '../values/rules.js'
import { newScope, type Scope } from '../values/scope.js'
import type { Position, Step } from './position.js'

export interface OtherSubject {
  readonly value: unknown
  /** The word that would have applied the step to this value. */
  readonly word: 'that' | 'error'
  readonly verdict: Verdict
}

export function verdictOn(value: unknown, step: Step, scope: Scope): Verdict | undefined {
  const operator = operatorFor(step, value)
  if (operator.callsSubject || operator.async || operator.role?.follows || operator.role?.prepares) return undefined
  // Running the step again would use up an iterator.
  if (isIterable(value) && 'next' in value) return undefined
  return judge(operator, value, step.args, new StepContext(newScope(scope.testers), operator.rules ?? EXACT, NO_NOTES))
}

/** The step's verdict on each other value that it could be meant for. */
export function tryOtherSubjects(step: Step, { focus, yielded }: Position, scope: Scope): OtherSubject[] {
  const message = step.rejoins ? yielded : focus
  const thrown = typeof message?.value === 'string' ? message.notes.thrown : undefined
  const others = [
    ...(step.rejoins && yielded ? [{ value: yielded.value, word: 'that' as const }] : []),
    ...(thrown ? [{ value: thrown.value, word: 'error' as const }] : []),
  ]
  return others.flatMap((other) => {
    const verdict = verdictOn(other.value, step, scope)
    return verdict ? [{ ...other, verdict }] : []
  })
}
