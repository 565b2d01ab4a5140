// After `and`, and after `throw`, there are two values that a step could be meant for.
import { judge } from '../operators/judge.js'
import { StepContext, NO_NOTES } from '../operators/context.js'
import type { Verdict } from '../operators/operator.js'
import { operatorFor } from '../operators/overloads.js'
import { isIterable } from '../values/basics.js'
import { EXACT } from '../values/rules.js'
import { newScope, type Scope } from '../values/scope.js'
import type { Position, Step } from './position.js'

export interface OtherSubject {
  readonly value: unknown
  /** The word that would have led the step to it. */
  readonly word: 'that' | 'error'
  readonly verdict: Verdict
}

/** What the step would say of the value that it was not applied to. */
export function tryOtherSubject(step: Step, { focus, yielded }: Position, scope: Scope): OtherSubject | undefined {
  const thrown = !step.rejoins && typeof focus.value === 'string' ? focus.notes.thrown : undefined
  const other = step.rejoins ? yielded : thrown
  if (!other) return undefined
  const { value } = other
  const operator = operatorFor(step, value)
  if (operator.callsSubject || operator.async || operator.role?.follows || operator.role?.prepares) return undefined
  // A second look must not use up an iterator.
  if (isIterable(value) && 'next' in value) return undefined
  const verdict = judge(
    operator,
    value,
    step.args,
    new StepContext(newScope(scope.testers), operator.rules ?? EXACT, NO_NOTES),
  )
  return { value, word: thrown ? 'error' : 'that', verdict }
}
