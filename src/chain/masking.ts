// A plugin may yield a value with secrets in it. The report is then made from a second run, on the value without them.
import { newScope } from '../values/scope.js'
import type { Focus, Position, Step, StepFailure } from './position.js'
import { assertStep } from './step.js'

/** The same failure on the masked value; or the first, if the steps do not fail there, and so are about a secret. */
export function masked(failure: StepFailure, steps: readonly Step[]): StepFailure {
  let focus: Focus | undefined = failure.focus
  while (focus && !focus.mask) focus = focus.parent
  if (!focus) return failure
  const later = steps.slice(steps.indexOf(focus.mask!.step) + 1, steps.indexOf(failure.step) + 1)
  if (later.some(({ operator }) => operator.async || operator.callsSubject)) return failure
  try {
    const start = { ...focus, value: focus.mask!.apply(later.flatMap(({ args }) => args)) }
    const scope = newScope(failure.context.scope.testers)
    let result: Position | StepFailure = { failed: false, focus: start, previous: focus.parent!, yielded: start }
    for (const step of later) if (!result.failed) result = assertStep(step, result, scope)
    return result.failed && result.step === failure.step ? result : failure
  } catch {
    return failure
  }
}
