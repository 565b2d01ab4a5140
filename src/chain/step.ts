// Steps go in, a verdict comes out. Nothing here knows of words, proxies or runners.
import { StepContext, NO_NOTES } from '../operators/context.js'
import { judge, judgeLater, operatorFor } from '../operators/judge.js'
import { isMisuse, type Judgement, type Misuse, type Operator, type Verdict } from '../operators/operator.js'
import { settings } from '../shared/settings.js'
import type { Scope } from '../values/scope.js'
import type { StepFailure, Focus, Position, Step } from './position.js'
import { doubtAbout, restsOnDoubt } from './strict.js'

type Result = Position | StepFailure

export const focusFor = (step: Step, position: Position): Focus => (step.rejoins ? position.previous : position.focus)

function moveOn(step: Step, operator: Operator, position: Position, { notes, yields }: Judgement): Position {
  const { negated } = step
  let focus = focusFor(step, position)
  if (notes && !negated) focus = { ...focus, notes: { ...focus.notes, ...notes } }
  // `error` takes the place of the message that `raise` yielded.
  const previous = operator.follows && yields ? position.previous : focus
  if (yields && !negated) {
    focus = { value: yields.value, notes: notes ?? NO_NOTES, parent: previous, path: yields.path }
    return { failed: false, focus, previous, yielded: focus }
  }
  if (focus === position.focus && previous === position.previous) return position
  return { failed: false, focus, previous, yielded: step.rejoins ? position.yielded : undefined }
}

/**
 * What follows from a verdict. `outerDoubt` is the scope's doubt from before the step. An assertion's own step fails on
 * what has been carried out to it; a step inside a condition hands that on.
 */
function conclude(
  step: Step,
  operator: Operator,
  position: Position,
  context: StepContext,
  given: Verdict,
  outerDoubt: Misuse | undefined,
  isAssertion: boolean,
): Result {
  const { scope } = context
  const focus = focusFor(step, position)
  let verdict = (isAssertion && scope.halt) || given
  if (!isMisuse(verdict) && verdict.pass !== step.negated) {
    if (!settings.strict || !(operator.doubt || scope.doubt || step.negated || step.rejoins))
      return moveOn(step, operator, position, verdict)
    const passed = { step, operator, position, subject: focus.value, verdict, context }
    const inner = scope.doubt !== outerDoubt && restsOnDoubt(passed) ? scope.doubt : undefined
    const doubt = inner ?? doubtAbout(passed)
    scope.doubt = outerDoubt ?? doubt
    if (!doubt || !(isAssertion || scope.takesOtherReading)) return moveOn(step, operator, position, verdict)
    verdict = isAssertion ? doubt : { pass: step.negated }
  }
  scope.doubt = outerDoubt
  return { failed: true, step, operator, position, focus, verdict, context }
}

function run(step: Step, position: Position, scope: Scope, isAssertion: boolean): Result {
  if (isAssertion) scope.doubt = scope.halt = undefined
  const { doubt } = scope
  const { value, notes } = focusFor(step, position)
  const operator = operatorFor(step.operator, value)
  const context = new StepContext(scope, step.modifiers, notes)
  return conclude(step, operator, position, context, judge(operator, value, step.args, context), doubt, isAssertion)
}

/** A step of a chain or a flat matcher. */
export const assertStep = (step: Step, position: Position, scope: Scope): Result => run(step, position, scope, true)

/** The steps of a condition or a predicate. */
export function runSteps(steps: readonly Step[], start: Position, scope: Scope): Result {
  const { doubt } = scope
  let position = start
  for (const step of steps) {
    const next = run(step, position, scope, false)
    if (next.failed) {
      scope.doubt = doubt
      return next
    }
    position = next
  }
  return position
}

/** The steps of a chain that is awaited. */
export async function awaitSteps(steps: readonly Step[], start: Position, scope: Scope): Promise<Result> {
  let result: Result = start
  for (const step of steps) {
    const position: Position = result
    const { value, notes } = focusFor(step, position)
    const operator = operatorFor(step.operator, value)
    if (operator.async || operator.mayWait) {
      scope.doubt = scope.halt = undefined
      const context = new StepContext(scope, step.modifiers, notes, true)
      const verdict = await judgeLater(operator, value, step.args, context)
      result = conclude(step, operator, position, context, verdict, undefined, true)
    } else result = assertStep(step, position, scope)
    if (result.failed) break
  }
  return result
}
