// Steps go in, a verdict comes out. Nothing here knows of words, proxies or runners.
import { NO_NOTES, StepContext } from '../operators/context.js'
import { judge, judgeOrWait } from '../operators/judge.js'
import { isMisuse, type Judgement, type Operator } from '../operators/operator.js'
import { operatorFor } from '../operators/overloads.js'
import type { Caller } from '../values/doubt.js'
import { refuse } from '../values/misuse.js'
import { EXACT } from '../values/rules.js'
import type { Scope } from '../values/scope.js'
import type { DoubtfulPass, Focus, Position, Step, StepFailure, StepRun } from './position.js'
import { findDoubt, refusalOf } from './strict.js'

type Result = Position | StepFailure

export const focusFor = (step: Step, position: Position): Focus => (step.rejoins ? position.previous : position.focus)

function moveOn(step: Step, operator: Operator, position: Position, verdict: Judgement): Position {
  const { negated } = step
  const { yields, doubtNext } = verdict
  const notes = doubtNext ? { doubt: doubtNext } : verdict.notes
  let focus = focusFor(step, position)
  if (operator.shownAs) focus = { ...focus, notes: { ...focus.notes, shownAs: operator.shownAs } }
  if (notes && !negated) focus = { ...focus, notes: { ...focus.notes, ...notes } }
  // `error` takes the place of the message that `raise` yielded.
  const previous = operator.role?.follows && yields ? position.previous : focus
  if (yields && !negated) {
    focus = { value: yields.value, notes: notes ?? NO_NOTES, parent: previous, path: yields.path }
    if (yields.masked) focus = { ...focus, mask: { step, apply: yields.masked } }
    return { failed: false, focus, previous, yielded: focus }
  }
  if (focus === position.focus && previous === position.previous) return position
  return { failed: false, focus, previous, yielded: step.rejoins ? position.yielded : undefined }
}

function conclude(run: StepRun): Result | DoubtfulPass {
  const { step, operator, position, verdict } = run
  if (isMisuse(verdict) || verdict.pass === step.negated) return { ...run, failed: true }
  const next = moveOn(step, operator, position, verdict)
  const doubt = findDoubt(run, verdict)
  return doubt ? { failed: false, doubt, run, next } : next
}

function runStep(step: Step, position: Position, scope: Scope): Result | DoubtfulPass {
  const focus = focusFor(step, position)
  const operator = operatorFor(step, focus.value)
  const context = new StepContext(scope, operator.rules ?? EXACT, focus.notes)
  const verdict = judge(operator, focus.value, step.args, context)
  return conclude({ step, operator, position, focus, context, verdict })
}

function withoutDoubt(result: Result | DoubtfulPass): Result {
  if (!result.doubt) return result
  const verdict = refusalOf(result.doubt)
  return verdict ? { ...result.run, verdict, failed: true } : result.next
}

/** A step of a chain or a flat matcher. */
export const assertStep = (step: Step, position: Position, scope: Scope): Result =>
  withoutDoubt(runStep(step, position, scope))

/** The steps of a chain that is awaited. */
export async function awaitSteps(steps: readonly Step[], start: Position, scope: Scope): Promise<Result> {
  let result: Result = start
  for (const step of steps) {
    const position: Position = result
    const focus = focusFor(step, position)
    const operator = operatorFor(step, focus.value)
    const context = new StepContext(scope, operator.rules ?? EXACT, focus.notes, true)
    const answer = judgeOrWait(operator, focus.value, step.args, context)
    // Steps that need not wait run in one go, so that nothing can change the subject between them.
    const verdict = answer instanceof Promise ? await answer : answer
    result = withoutDoubt(conclude({ step, operator, position, focus, context, verdict }))
    if (result.failed) break
  }
  return result
}

/**
 * The steps of a condition or a predicate. A doubt goes to the caller, and is no failure here: under a negation further
 * out, a failure would become a pass.
 */
export function runSteps(steps: readonly Step[], start: Position, caller: Caller): Result {
  let position = start
  let doubtful: DoubtfulPass | undefined
  for (const step of steps) {
    const result = runStep(step, position, caller.scope)
    if (result.failed) {
      const { verdict } = result
      return isMisuse(verdict) && verdict.isFatal ? refuse(verdict.misuse, verdict) : result
    }
    if (result.doubt) doubtful ??= result
    position = result.doubt ? result.next : result
  }
  if (!doubtful || caller.accepts(doubtful.doubt)) return position
  return { ...doubtful.run, verdict: { pass: doubtful.run.step.negated }, failed: true }
}
