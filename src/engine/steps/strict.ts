// Strict mode. After a step has passed, this file looks for a doubt: another ordinary reading of the words, under which
// the step would fail. No other file reads the `strict` setting.
import { settings } from '../../base/settings.js'
import { isMisuse, type Judgement, type PassedStep } from '../operators/check.js'
import { StepContext } from '../operators/context.js'
import { judge } from '../operators/judge.js'
import { isAccessor, type Operator } from '../operators/operator.js'
import { pluginOperators, plugins } from '../operators/plugins.js'
import { show } from '../report/show.js'
import { isDate } from '../values/basics.js'
import { type Doubt, doubtBetween, type Readings } from '../values/doubt.js'
import { unwrap } from '../values/kind-of.js'
import { isThrownMisuse, type Misuse } from '../values/misuse.js'
import { asWords, ignoredBy, ignoredByJest, modifiersThatMakeItHold } from './looser-equality.js'
import { type OtherSubject, tryOtherSubjects, verdictOn } from './other-subject.js'
import type { StepRun } from './position.js'

/** The misuse that a doubt amounts to, if strict mode is on. */
export function refusalOf(doubt: Doubt | undefined): Misuse | undefined {
  if (!doubt || !settings.strict) return undefined
  const { reasons, ...rest } = doubt
  return {
    ...rest,
    misuse: `strict mode: ${reasons[0]}`,
    details: [reasons[1]],
    isFatal: true,
  }
}

/** A context in which a match that is in doubt counts as a mismatch. */
class DoubtingContext extends StepContext {
  override accepts(doubt: Doubt): boolean {
    super.accepts(doubt)
    return false
  }
}

/** Whether the operator, with no negation, holds when it is run again. */
function holdsAgain({ operator }: StepRun, subject: unknown, args: readonly unknown[], context: StepContext): boolean {
  const verdict = judge(operator, subject, args, context)
  return !isMisuse(verdict) && verdict.pass
}

/**
 * The doubt that a comparison or a condition inside the step has raised, if the step could not have passed without the
 * doubtful match.
 */
function innerDoubt(run: StepRun): Doubt | undefined {
  const { step, operator, focus, context } = run
  if (!context.doubt) return undefined
  // Such an operator cannot be run again. It compares only once, so if a negated step passed, the values differ for
  // certain.
  if (operator.callsSubject || operator.async) return step.negated ? undefined : context.doubt
  const doubting = new DoubtingContext(context.scope, context.rules, context.notes, false, context.isUnderNegation)
  const stillPasses = holdsAgain(run, focus.value, step.args, doubting) !== step.negated
  // If the doubt did not come up in the second run, the first run has changed the values, and the second proves
  // nothing.
  return stillPasses && doubting.doubt ? undefined : context.doubt
}

/** The doubt that a step after `and` or `throw` was meant for another value, on which it would fail. */
function doubtAboutSubject({ step, operator, position, context, verdict }: StepRun): Doubt | undefined {
  if (!step.negated && !(step.rejoins && isAccessor(operator))) return undefined
  // A plugin's word that yields a part of the subject is plainly meant for that subject: `header(…).and.have.json`.
  if (!step.negated && operator.subject && !isMisuse(verdict) && verdict.yields) return undefined
  const fails = ({ value, verdict }: OtherSubject): boolean => {
    // A step that is misuse for the other value was not meant for that value, unless the value is null or undefined.
    const isMissing = (value === null || value === undefined) && isAccessor(operator)
    return isMisuse(verdict) ? isMissing : verdict.pass === step.negated
  }
  // Without a negation, the error is no other reading: `throw().and.be.callable` is plainly about the function.
  const isInDoubt = (other: OtherSubject): boolean => (other.word === 'that' || step.negated) && fails(other)
  const other = tryOtherSubjects(step, position, context.scope).find(isInDoubt)
  if (!other) return undefined
  return doubtBetween(
    step.rejoins
      ? ['the owner, which `and` goes back to', 'a second assertion on the owner']
      : ['the message, which `throw` moves on to', '`.error.that.has.property("message").that…`'],
    other.word === 'error'
      ? [`the error, ${show(other.value)}`, '`.error` after `throw(…)`']
      : [`the value, ${show(other.value)}`, '`that` in the place of `and`'],
  )
}

/** The doubt that a negated step after `but` or `also` was meant for the subject of the step before, as after `and`. */
function doubtAboutBut({ step, position: { focus, previous }, context }: StepRun): Doubt | undefined {
  if (!step.readsAsAnd || !step.negated || step.rejoins || focus === previous) return undefined
  const verdict = verdictOn(previous.value, step, context.scope)
  if (!verdict || isMisuse(verdict) || !verdict.pass) return undefined
  return doubtBetween(
    [`the value that the last word found, ${show(focus.value)}`, '`that` in the place of `but` or `also`'],
    ['the same subject as before', '`and` in the place of `but` or `also`'],
  )
}

const ON_THE_VALUE =
  '`not.strictly.deep.equal(…)` on the compared value itself, or an assertion on the part that differs'

/** The doubt about a negated comparison that would match if it ignored what the runners' `toEqual` ignores. */
function doubtAboutEquality(run: StepRun): Doubt | undefined {
  if (!run.step.negated) return undefined
  const modifiers = modifiersThatMakeItHold(run)
  if (!modifiers) {
    const ignored = ignoredByJest(run)
    if (!ignored) return undefined
    return doubtBetween(
      [`that ${ignored} counts`, ON_THE_VALUE],
      ['that it is ignored, as in Jest’s `toEqual`', 'an assertion on the item, message or field that should differ'],
    )
  }
  const ignored = ignoredBy(modifiers)
  return doubtBetween(
    [`that ${ignored} count`, ON_THE_VALUE],
    [`that ${ignored} are ignored, as in \`toEqual\``, `\`${asWords(modifiers)}\` before the word that compares`],
  )
}

let doubters: { revision: number; operators: Operator[] } | undefined

/** The plugins' operators that have a `doubtOthers`. The list is kept until `use` adds a plugin. */
function pluginsThatDoubtOthers(): Operator[] {
  if (doubters?.revision !== plugins.revision)
    doubters = { revision: plugins.revision, operators: pluginOperators().filter(({ doubtOthers }) => doubtOthers) }
  return doubters.operators
}

function passedStepOf(run: StepRun, verdict: Judgement): PassedStep {
  const { step, operator, focus, context } = run
  const { word, args, negated } = step
  const subject = operator.unwrapsSubject ? unwrap(focus.value) : focus.value
  const holds = (others: readonly unknown[], value = subject): boolean =>
    holdsAgain(run, value, others, new StepContext(context.scope, context.rules, context.notes))
  const failsOn = (value: unknown): boolean => {
    const other = verdictOn(value, step, context.scope)
    return other !== undefined && !isMisuse(other) && other.pass === negated
  }
  return { name: operator.words[0]!, word, subject, args, negated, verdict, context, holds, failsOn }
}

/** A doubt finder has thrown, through a fault of its own or in a getter that it read. The pass may or may not be in doubt. */
function uncheckedReading(thrown: unknown): Doubt {
  return {
    reasons: [
      'we cannot tell whether this passes under another reading',
      `checking that reading threw ${show(thrown)}`,
    ],
    fix: 'Find out why it throws, or assert on the one part of the value that you mean.',
    cause: thrown,
  }
}

/** Runs one doubt finder, if there is one. */
function ask<Given>(
  find: ((given: Given) => Doubt | Readings | undefined) | undefined,
  given: Given,
): Doubt | undefined {
  try {
    const doubt = find?.(given)
    return doubt && 'passes' in doubt ? doubtBetween(doubt.passes, doubt.fails) : doubt
  } catch (thrown) {
    // Misuse shows that the other reading makes no sense for these values, so nobody can have meant it.
    return isThrownMisuse(thrown) ? undefined : uncheckedReading(thrown)
  }
}

/**
 * Asks each doubt finder in turn: the operator's, the verdict's, one that an earlier step left, the `doubtOthers` of
 * plugins for this subject, and the one about equality.
 */
function operatorsDoubt(run: StepRun, verdict: Judgement): Doubt | undefined {
  const { operator, focus } = run
  const others = pluginsThatDoubtOthers()
  const ownFinders = operator.isBeyondDoubt?.(focus.value) ? undefined : operator.doubts?.()
  const hasFinder = ownFinders || verdict.doubt || focus.notes.doubt || others.length > 0
  if (!hasFinder && !run.step.negated) return undefined
  const pass = passedStepOf(run, verdict)
  const ownDoubt = (): Doubt | undefined =>
    ownFinders?.reduce<Doubt | undefined>((found, find) => found ?? find(pass), undefined)
  let doubt = ask(ownDoubt, pass) ?? ask(verdict.doubt, pass) ?? ask(focus.notes.doubt, pass)
  for (const other of others) {
    const isAsked = (): boolean => other.words[0] !== operator.words[0] && Boolean(other.subject?.(focus.value))
    doubt ??= ask(() => (isAsked() ? other.doubtOthers!(pass) : undefined), pass)
  }
  return doubt ?? ask(doubtAboutEquality, run)
}

/**
 * The doubt about a step that has passed. Looking for one may run the step again, so it is done only in strict mode.
 */
export function findDoubt(run: StepRun, verdict: Judgement): Doubt | undefined {
  return settings.strict
    ? (verdict.unseen ??
        innerDoubt(run) ??
        doubtAboutSubject(run) ??
        doubtAboutBut(run) ??
        operatorsDoubt(run, verdict))
    : undefined
}

/** The doubt about a text that is no match for `after(date)` or `below(0)`, but that spells a date or a number which is. */
function doubtAboutText({ step, focus: { value }, context }: StepRun): Doubt | undefined {
  if (typeof value !== 'string' || value.trim() === '') return undefined
  const [kind, spelt] = step.args.some(isDate) ? ['Date', new Date(value)] : ['number', Number(value)]
  const verdict = Number.isNaN(Number(spelt)) ? undefined : verdictOn(spelt, step, context.scope)
  if (!verdict || isMisuse(verdict) || verdict.pass === step.negated) return undefined
  return doubtBetween(
    [
      `that the string ${show(value)} is no ${kind}, and so cannot match`,
      `\`be.a("${kind.toLowerCase()}").and\` before this check in the condition`,
    ],
    [`the ${kind} that the string spells`, `\`should.satisfy((text) => …)\`, and make a ${kind} of the text there`],
  )
}

/** The doubt about a condition's last step, when it has failed and a negation further out turns that failure into a pass. */
export function doubtAboutFailure(run: StepRun): Doubt | undefined {
  const { step, verdict } = run
  if (!settings.strict) return undefined
  if (isMisuse(verdict)) return doubtAboutText(run)
  // The step's mismatch is a pass of its negation, so it has the same doubts.
  return findDoubt({ ...run, step: { ...step, negated: !step.negated } }, verdict)
}
