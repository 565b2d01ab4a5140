// Steps go in, a verdict comes out. Nothing here knows of words, proxies or runners.
import { Context, NO_NOTES } from '../operators/context.js'
import { judge } from '../operators/judge.js'
import { isMisuse } from '../operators/operator.js'
import type { Scope } from '../values/scope.js'
import type { Failure, Position, Step } from './position.js'

export function runStep(step: Step, position: Position, scope: Scope): Position | Failure {
  const { operator, negated } = step
  let focus = step.rejoins ? position.previous : position.focus
  const context = new Context(scope, step.modifiers, focus.notes)
  const verdict = judge(operator, focus.value, step.args, context)
  if (isMisuse(verdict) || verdict.pass === negated) return { failed: true, step, position, focus, verdict, context }

  const { notes, yields } = verdict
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

export function runSteps(steps: readonly Step[], start: Position, scope: Scope): Position | Failure {
  let position = start
  for (const step of steps) {
    const next = runStep(step, position, scope)
    if (next.failed) return next
    position = next
  }
  return position
}
