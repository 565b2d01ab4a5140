// A plugin's value may hold secrets, such as a token in a response. The report is then made from a second run of the
// steps, on a copy of the value without the secrets.
import { isMisuse } from '../operators/check.js'
import { kindToShow } from '../report/show.js'
import type { Focus, Position, Step, StepFailure } from '../steps/position.js'
import { assertStep } from '../steps/step.js'
import { isObject } from '../values/basics.js'
import { newScope } from '../values/scope.js'

type Mask = (args: readonly unknown[]) => unknown

/**
 * The function that takes the secrets out of a value. It comes from the step that yielded the value or, for the chain's
 * first subject, from its value type.
 */
function maskOf({ mask, parent, value }: Focus): Mask | undefined {
  const ofType = !parent && isObject(value) ? kindToShow(value).masked : undefined
  return mask?.apply ?? (ofType && ((args) => ofType(value as never, args)))
}

/** The innermost value with a mask, among those that the chain went through to reach the failing step. */
export function maskedFocusOf(failure: StepFailure): { focus: Focus; mask: Mask } | undefined {
  for (let focus: Focus | undefined = failure.focus; focus; focus = focus.parent) {
    const mask = maskOf(focus)
    // An operator that has `shownAs` hides its subject's secrets by itself.
    if (mask) return !focus.mask && failure.operator.shownAs ? undefined : { focus, mask }
  }
  return undefined
}

/**
 * The same failure on the masked value. If the steps do not fail in the same way there, they are about a secret, and
 * the original failure is returned.
 */
export function masked(failure: StepFailure, steps: readonly Step[]): StepFailure {
  try {
    const { focus, mask } = maskedFocusOf(failure) ?? {}
    if (!focus) return failure
    // Run the steps again on the masked value, from the point where it became the subject up to the step that failed.
    const later = steps.slice(focus.mask ? steps.indexOf(focus.mask.step) + 1 : 0, steps.indexOf(failure.step) + 1)
    const start = { ...focus, value: mask!(later.flatMap(({ args }) => args)) }
    const cannotRunAgain =
      failure.operator.async || later.some(({ operator }) => operator.async || operator.callsSubject)
    if (cannotRunAgain || start.value === focus.value) return failure
    const scope = newScope(failure.context.scope.testers)
    let result: Position | StepFailure = {
      failed: false,
      focus: start,
      previous: focus.parent ?? start,
      yielded: focus.parent && start,
    }
    for (const step of later) if (!result.failed) result = assertStep(step, result, scope)
    if (!result.failed || result.step !== failure.step) return failure
    return isMisuse(result.verdict) === isMisuse(failure.verdict) ? result : failure
  } catch {
    return failure
  }
}
