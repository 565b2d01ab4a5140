// The runners' `toEqual` ignores classes and `undefined` fields, and our equality does not. This file runs a step that did
// not hold again in the looser way. Strict mode then doubts a negation that passed, and a report names the modifier to add.
import { isMisuse } from '../operators/check.js'
import { StepContext } from '../operators/context.js'
import { judge } from '../operators/judge.js'
import type { Modifier } from '../operators/modifier.js'
import { ignoringClasses } from '../operators/modifiers/ignoring-classes.js'
import { ignoringUndefined } from '../operators/modifiers/ignoring-undefined.js'
import type { Operator } from '../operators/operator.js'
import { criterionOf } from '../values/asymmetric.js'
import { isObject } from '../values/basics.js'
import { isClass } from '../values/classes.js'
import { combineRules, type Rules } from '../values/rules.js'
import { ERRORS_BY_MESSAGE, LOOSEST, WITH_SHORT_ARRAYS } from '../values/runner-rules.js'
import type { Step, StepRun } from './position.js'

/** Whether the step calls a function of the user's, which must not be called a second time. */
export function callsUsersCode({ args }: Step, operator: Operator): boolean {
  return (
    operator.callsSubject === true ||
    (!operator.compares && args.some((arg) => typeof arg === 'function' && !isClass(arg)))
  )
}

function holdsUnder({ step, operator, focus, context, verdict }: StepRun, rules: Rules): boolean {
  if (!isMisuse(verdict) && verdict.holdsUnder) return verdict.holdsUnder(rules)
  if (operator.async || callsUsersCode(step, operator)) return false
  const scope = { ...context.scope, looserRules: rules }
  const again = judge(
    operator,
    focus.value,
    step.args,
    new StepContext(scope, combineRules(context.rules, rules), context.notes),
  )
  return !isMisuse(again) && again.pass
}

function mayBeLoosened({ step, operator, context }: StepRun): boolean {
  const comparesObjects = operator.compares ? step.args.some(isObject) : step.args.some(criterionOf)
  return comparesObjects && !operator.hasOneReading && !context.scope.looserRules
}

/**
 * Names the difference that Jest's `toEqual` ignores and no modifier of ours does, if the step's operator would hold without it.
 * Otherwise the result is `undefined`.
 */
export function ignoredByJest(run: StepRun): string | undefined {
  // A user who has written `ignoringClasses` has chosen the reading in which hidden state still counts.
  const loosest = run.context.rules.anyClass ? ERRORS_BY_MESSAGE : LOOSEST
  if (!mayBeLoosened(run) || !holdsUnder(run, loosest)) return undefined
  if (holdsUnder(run, WITH_SHORT_ARRAYS)) return '`undefined` at the end of an array'
  return holdsUnder(run, ERRORS_BY_MESSAGE) ? 'an error’s name, cause or field' : 'a class with its hidden state'
}

/**
 * For a step whose operator did not hold: the fewest of `ignoringClasses` and `ignoringUndefined` with which it would. The
 * result is `undefined` if even both would not do.
 */
export function modifiersThatMakeItHold(run: StepRun): Modifier[] | undefined {
  const { step } = run
  if (!mayBeLoosened(run)) return undefined
  const holdsWith = (modifiers: Modifier[]): boolean =>
    holdsUnder(run, modifiers.map((modifier) => modifier.rules!(undefined)).reduce(combineRules))
  const unused = [ignoringClasses, ignoringUndefined].filter((modifier) => !step.modifiers.has(modifier))
  if (unused.length === 0 || !holdsWith(unused)) return undefined
  return unused.map((modifier) => [modifier]).find(holdsWith) ?? unused
}

/** What the modifiers ignore, in words: "classes and undefined fields". */
export const ignoredBy = (modifiers: Modifier[]): string =>
  modifiers.map((modifier) => modifier.says!([]).replace('ignoring ', '')).join(' and ')

/** The modifiers as they are written in a chain. */
export const asWords = (modifiers: Modifier[]): string => modifiers.map(({ word }) => word).join('.')
