// Runs a chain's steps on a subject. Nothing here knows of words, proxies or runners.
import { audit } from '../../runner-api/audit.js'
import { isMisuse, type Judgement, NO_NOTES, type Verdict } from '../operators/check.js'
import { StepContext } from '../operators/context.js'
import { faultInArguments, judge, judgeOrWait } from '../operators/judge.js'
import type { Operator } from '../operators/operator.js'
import { operatorFor } from '../operators/overloads.js'
import type { ComparisonContext } from '../values/doubt.js'
import { type Misuse, refuse } from '../values/misuse.js'
import { combineRules, EXACT } from '../values/rules.js'
import type { Scope } from '../values/scope.js'
import { callsUsersCode } from './looser-equality.js'
import type { DoubtfulPass, Focus, Position, Step, StepFailure, StepRun } from './position.js'
import { doubtAboutFailure, findDoubt, refusalOf } from './strict.js'

type Result = Position | StepFailure

export const focusFor = (step: Step, position: Position): Focus => (step.rejoins ? position.previous : position.focus)

/**
 * The misuse for going on after a matcher from `fromMatchers` that shares a word with us. Our `attribute('id').that…` goes on with
 * the attribute's value, but jest-dom's `attribute` has no value to give.
 */
const deadEndAfter = ({ words }: Operator): Misuse => ({
  misuse: `for this subject, \`${words[0]}\` is a plugin’s matcher, which yields no value`,
  fix: 'Give it the value as an argument, or go on with `and`.',
})

const NOT_RUN_AGAIN: Misuse = { misuse: 'this step calls a function, and so is not run a second time', isFatal: true }

function moveOn(step: Step, operator: Operator, position: Position, verdict: Judgement): Position {
  const { negated } = step
  const { yields, doubtNext } = verdict
  const notes = doubtNext ? { doubt: doubtNext } : verdict.notes
  let focus = focusFor(step, position)
  if (operator.shownAs) focus = { ...focus, notes: { ...focus.notes, shownAs: operator.shownAs } }
  if (notes && !negated) focus = { ...focus, notes: { ...focus.notes, ...notes } }
  // `error` takes the place of the message that `throw` yielded, so `and` still goes back to the function.
  const previous = operator.role?.follows && yields ? position.previous : focus
  if (yields && !negated) {
    focus = {
      value: yields.value,
      notes: yields.deadEnd ? { deadEnd: yields.deadEnd } : (notes ?? NO_NOTES),
      parent: previous,
      path: yields.path,
    }
    if (yields.masked) focus = { ...focus, mask: { step, apply: yields.masked } }
    if (yields.details) focus = { ...focus, details: yields.details }
    return { failed: false, focus, previous, yielded: focus }
  }
  if (operator.givesWay && !step.operator.givesWay && !negated)
    return {
      failed: false,
      focus: { ...focus, notes: { deadEnd: deadEndAfter(operator) } },
      previous,
      yielded: undefined,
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

function runStep(step: Step, position: Position, scope: Scope, isUnderNegation = false): Result | DoubtfulPass {
  const focus = focusFor(step, position)
  const operator = operatorFor(step, focus.value)
  const { looserRules } = scope
  const rules = operator.rules ?? EXACT
  const context = new StepContext(
    scope,
    looserRules && !operator.hasOneReading ? combineRules(rules, looserRules) : rules,
    focus.notes,
    false,
    step.negated !== isUnderNegation,
  )
  const verdict =
    looserRules && callsUsersCode(step, operator) ? NOT_RUN_AGAIN : judge(operator, focus.value, step.args, context)
  return conclude({ step, operator, position, focus, context, verdict })
}

function withoutDoubt(result: Result | DoubtfulPass): Result {
  if (!result.doubt) return result
  const verdict = refusalOf(result.doubt)
  return verdict ? { ...result.run, verdict, failed: true } : result.next
}

/** Shows a step that has passed to the recorder of `expect-grappa audit`, if that is running. */
function audited(step: Step, position: Position, result: Result): Result {
  if (!audit.recorder || result.failed) return result
  const { operator, word, args, negated } = step
  const subject = focusFor(step, position).value
  audit.recorder.noteStep({ name: operator.words[0]!, word, subject, args, negated, thrown: result.focus.notes.thrown })
  return result
}

/** Runs one step of a chain, or a flat matcher. In strict mode, a doubt becomes a failure. */
export const assertStep = (step: Step, position: Position, scope: Scope): Result =>
  audited(step, position, withoutDoubt(runStep(step, position, scope)))

/** Like `assertStep`, in a chain that can be awaited. It gives a promise only if the step waits. */
export function assertOrWait(step: Step, position: Position, scope: Scope): Result | Promise<Result> {
  const focus = focusFor(step, position)
  const operator = operatorFor(step, focus.value)
  const context = new StepContext(scope, operator.rules ?? EXACT, focus.notes, true, step.negated)
  const answer = judgeOrWait(operator, focus.value, step.args, context)
  const end = (verdict: Verdict): Result =>
    audited(step, position, withoutDoubt(conclude({ step, operator, position, focus, context, verdict })))
  return answer instanceof Promise ? answer.then(end) : end(answer)
}

/** Runs the steps of a chain that is awaited. */
export async function awaitSteps(
  steps: readonly Step[],
  start: Position | Promise<Result>,
  scope: Scope,
): Promise<Result> {
  let result = start instanceof Promise ? await start : start
  for (const step of steps) {
    if (result.failed) break
    const next = assertOrWait(step, result, scope)
    // Steps that need not wait run in one go, so that nothing can change the subject between them.
    result = next instanceof Promise ? await next : next
  }
  return result
}

/** The misuse, if the step's arguments suit no subject at all. */
export function faultInStep({ operator, overloads = [operator], args }: Step): Misuse | undefined {
  const faults = overloads.map((overload) => faultInArguments(overload, args))
  return faults.includes(undefined) ? undefined : faults.at(-1)
}

/**
 * Runs the steps of a condition or a predicate. A doubt is passed to the caller, and is no failure here: under a
 * negation further out, a failure would become a pass.
 */
export function runSteps(steps: readonly Step[], start: Position, caller: ComparisonContext): Result {
  let position = start
  let doubtful: DoubtfulPass | undefined
  for (const step of steps) {
    const result = runStep(step, position, caller.scope, caller.isUnderNegation)
    if (result.failed) {
      const { verdict } = result
      if (isMisuse(verdict) && verdict.isFatal) refuse(verdict.misuse, verdict)
      const doubt = caller.isUnderNegation && step === steps.at(-1) && doubtAboutFailure(result)
      return doubt && !caller.accepts(doubt) ? position : result
    }
    if (result.doubt) doubtful ??= result
    position = result.doubt ? result.next : result
  }
  if (!doubtful || caller.accepts(doubtful.doubt)) return position
  return { ...doubtful.run, verdict: { pass: doubtful.run.step.negated }, failed: true }
}
