// Gathers the facts of a failed step, and makes a report of them.
import { spaced } from '../../base/word-forms.js'
import { equal } from '../operators/built-in/equal.js'
import { type FailingVerdict, isMisuse } from '../operators/check.js'
import { type Facts, obviousIn } from '../operators/facts.js'
import { noteMisuse } from '../operators/inner-assertions.js'
import { faultInArguments } from '../operators/judge.js'
import type { Operator } from '../operators/operator.js'
import { pluginOperators } from '../operators/plugins.js'
import type { RequirementFailure } from '../operators/requirements.js'
import { silence } from '../operators/user-functions.js'
import { type Difference, diffSidesOf } from '../report/diff-sides.js'
import { showPath } from '../report/leaves.js'
import { showEvidence } from '../report/evidence.js'
import { roomBeside } from '../report/render.js'
import { type Headline, HEADLINE_WIDTH, type Report } from '../report/report.js'
import { show } from '../report/show.js'
import { clipMiddle } from '../report/text.js'
import { asWords, ignoredBy, modifiersThatMakeItHold } from '../steps/looser-equality.js'
import { type OtherSubject, tryOtherSubjects } from '../steps/other-subject.js'
import type { Focus, Step, StepFailure } from '../steps/position.js'
import { isThrownMisuse, type Misuse, reasonsFor } from '../values/misuse.js'
import { adviceOnMixUp } from './advice.js'
import { asCode, type ChainWord } from './chain-words.js'
import { detailsOf, detailsOfPart, shownSubject, valueWithDetails } from './details.js'
import { type Circumstances, essentialsOf } from './essentials.js'
import { type ComparedValues, headlineOf, plainHeadline } from './headline.js'
import { masked } from './masking.js'

function pathOf(focus: Focus): string {
  let path = ''
  for (let link = focus; link.parent; link = link.parent) path = (link.path?.() ?? ' → …') + path
  return path
}

function misuseFacts(misuse: Misuse, advice = misuse.fix): Facts {
  return { reasons: reasonsFor(misuse), fix: advice, ...('cause' in misuse && { cause: misuse.cause }) }
}

/** The advice that the misuse itself has, or else a line that says what the operator takes. */
function adviceOn({ fix, omitsUsage }: Misuse, { words, takes }: Operator, written = ''): string | undefined {
  if (fix || omitsUsage) return fix
  return `Use \`${words.includes(written) ? written : words[0]}\` on ${takes ?? 'a value, with the arguments that it takes'}.`
}

function ownFacts(failure: StepFailure): Facts {
  const { verdict, step, focus, context } = failure
  if (isMisuse(verdict)) {
    // A missing subject is more often a fault in the code under test than in the assertion, so the usage would not help.
    const isMissing = focus.value == null && !faultInArguments(failure.operator, step.args)
    const advice = adviceOnMixUp(failure) ?? (isMissing ? verdict.fix : adviceOn(verdict, failure.operator, step.word))
    return misuseFacts(verdict, advice)
  }
  const { expected, opposite, difference, fix, reasons, ...rest } = verdict.explain?.() ?? {}
  const name = spaced(failure.operator.words[0]!)
  const facts = {
    ...rest,
    reasons: [reasons ?? []].flat().map(String),
    evidence: rest.evidence ?? { value: focus.value },
  }
  facts.obvious = obviousIn(facts)
  if (step.negated) return { ...facts, expected: opposite ?? `a value that fails the "${name}" check` }
  const compared: ComparedValues | undefined = difference && { equality: context.equality, ...difference }
  return {
    ...facts,
    expected: expected ?? `a value that passes the "${name}" check`,
    fix: fix ?? adviceOnMixUp(failure),
    difference: compared,
  }
}

/**
 * The facts of a failure. Explaining reads more of a value than the verdict did, so it can meet a getter that throws,
 * or reach a limit.
 */
function factsOf(failure: StepFailure): Facts {
  try {
    return ownFacts(failure)
  } catch (thrown) {
    const why = isThrownMisuse(thrown) ? thrown.misuse : `reading the values threw ${show(thrown)}`
    return { reasons: [`no details: ${why}`], evidence: { value: failure.focus.value } }
  }
}

const OTHER_SUBJECT = {
  error: ['this step was applied to the message; it holds for the error itself', 'Put `.error` after `throw(…)`.'],
  that: [
    'after `and`, this step was applied to the owner; it holds for the value before',
    'Write `that` in the place of `and`.',
  ],
} as const

/** Adds a reason if the step would have held for another value that it could be meant for, after `and` or `throw`. */
function withOtherSubject(facts: Facts, { step, position, context, verdict }: StepFailure): Facts {
  if (isMisuse(verdict) && verdict.isFatal) return facts
  const holds = ({ verdict }: OtherSubject): boolean => !isMisuse(verdict) && verdict.pass !== step.negated
  // Only the nearest other value is tried. After `throw().and`, the error is a further step away, and a negation holds
  // for it too easily.
  const other = tryOtherSubjects(step, position, context.scope).slice(0, 1).find(holds)
  if (!other) return facts
  const [reason, fix] = OTHER_SUBJECT[other.word]
  return { ...facts, reasons: [...(facts.reasons ?? []), reason], fix }
}

/** Adds a reason if a negation failed on values that only count as equal, because we cannot see their hidden state. */
function withDoubt(facts: Facts, { step, verdict, context: { doubt } }: StepFailure): Facts {
  if (!doubt?.isUnseen || !step.negated || isMisuse(verdict)) return facts
  return {
    ...facts,
    reasons: [...(facts.reasons ?? []), `but ${doubt.reasons.join(': ')}`],
    fix: facts.fix ?? doubt.fix,
  }
}

/** Names `ignoringClasses` or `ignoringUndefined`, if the step would have held with it. */
function withLooserEquality(facts: Facts, failure: StepFailure): Facts {
  try {
    const modifiers = !failure.step.negated && !isMisuse(failure.verdict) && modifiersThatMakeItHold(failure)
    if (!modifiers) return facts
    const { word = '' } = failure.step
    const place = failure.operator.role?.follows
      ? `straight before \`${word}\``
      : 'in a chain, before the word that compares'
    return {
      ...facts,
      informs: failure.operator.words === equal.words,
      fix: `To ignore ${ignoredBy(modifiers)}, write \`${asWords(modifiers)}\` ${place}.`,
    }
  } catch {
    // A getter threw in the second comparison. The report is still right without the advice.
    return facts
  }
}

function placeOf({ focus }: StepFailure): string | undefined {
  const path = pathOf(focus)
  return path === '' ? undefined : `at ${path.startsWith('.') && path.length <= 160 ? path : showPath(path)}`
}

function placedFacts(failure: StepFailure): Facts {
  const facts = withOtherSubject(withDoubt(factsOf(failure), failure), failure)
  const place = placeOf(failure)
  return place ? { ...facts, reasons: [place, ...(facts.reasons ?? [])] } : facts
}

/** A condition's failed step, in the form that the operator which ran the condition puts into its own report. */
export function asRequirementFailure(failure: StepFailure, steps: readonly Step[] = []): RequirementFailure {
  let known: Facts | undefined
  const facts = (): Facts => (known ??= { ...placedFacts(masked(failure, steps)), isOneOfSeveral: steps.length > 1 })
  return {
    isMisuse: isMisuse(failure.verdict),
    hasUsage: true,
    facts,
    reasons() {
      const { reasons = [], expected = '' } = facts()
      const own = reasons.length > (failure.focus.parent ? 1 : 0) ? reasons : [...reasons, `expected ${expected}`]
      const told = failure.focus.parent ? [`${own[0]!}, ${own[1]!}`, ...own.slice(2)] : [...own]
      return failure.step.message === undefined ? told : [failure.step.message, ...told]
    },
  }
}

function safeDiffSides(difference: ComparedValues | undefined): Difference | undefined {
  try {
    return difference?.equality && diffSidesOf(difference, difference.equality)
  } catch {
    // A getter threw while the diff was made. The report is still right without a diff.
    return undefined
  }
}

/** A report, with the verdict and the thrown value that its error needs too. */
export interface Explanation {
  readonly verdict: FailingVerdict
  readonly report: Report
  /** What a user's function threw. It is wrapped, since the thrown value may itself be `undefined`. */
  readonly thrown?: { readonly value: unknown } | undefined
}

/** Fills in `What we expected` and `What we got instead`. */
function withValues(report: Report, { expected, got, evidence, besideDiff }: Facts): Report {
  if (report.difference) {
    const reasons = [...report.reasons, ...(besideDiff?.reasons ?? [])]
    const short = besideDiff ?? {
      expected: expected?.split('\n')[0],
      got: got?.split('\n')[0] ?? 'a value that differs',
    }
    return { ...report, reasons, expected: short.expected, got: short.got }
  }
  if (got !== undefined || !evidence) return { ...report, expected, got }
  const room = roomBeside({ ...report, expected })
  return { ...report, expected, got: typeof evidence === 'function' ? evidence(room) : showEvidence(evidence, room) }
}

interface Extras extends Circumstances {
  readonly message?: string | undefined
  /** Every line of information, which only the full layout shows. */
  readonly allInformation?: readonly string[]
}

/**
 * Makes the report. If `first`, its first line, is given as text, the outcome in `facts` is appended: ", but it threw
 * …".
 */
export function explanationOf(
  verdict: FailingVerdict,
  facts: Facts,
  first: Headline | string,
  { message, allInformation: information, ...circumstances }: Extras = {},
): Explanation {
  const { reasons = [], fix } = facts
  const given = typeof first === 'string' ? plainHeadline(first, facts.outcome) : first
  const isCut = given.text.length > HEADLINE_WIDTH
  const line = isCut ? { text: clipMiddle(given.text, HEADLINE_WIDTH), whole: [], hasArguments: false } : given
  const difference = safeDiffSides(facts.difference)
  const full = withValues({ headline: line.text, message, reasons, difference, fix, information }, facts)
  const spans = isCut ? undefined : { got: given.got, wanted: given.wanted }
  const report = { ...full, spans, essentials: essentialsOf(full, line, facts, circumstances) }
  return { verdict, report, thrown: 'cause' in facts ? { value: facts.cause } : undefined }
}

function informationOn(failure: StepFailure, { informs }: Facts): Pick<Extras, 'information' | 'allInformation'> {
  const { step, operator, focus, verdict } = failure
  const { information, reference } = operator
  const isAboutFailure = typeof information === 'function'
  if (isMisuse(verdict)) return {}
  const given = isAboutFailure ? information(focus.value, step.args, step.negated) : information
  if (isAboutFailure && given === undefined) return {}
  const lines = [given ?? []].flat().slice(0, reference ? 2 : 3)
  const asItem = (all: string[]): string[] => (all.length > 0 ? [all.join('\n')] : [])
  return {
    information: (informs ?? isAboutFailure) ? asItem(lines) : [],
    allInformation: asItem(reference ? [...lines, `Reference: ${reference}`] : lines),
  }
}

/** For a step after `throw` or `rejects`, gives the error as the cause, so that the reader sees where it was thrown. */
function thrownBefore({ focus }: StepFailure): Facts {
  for (let link: Focus | undefined = focus; link; link = link.parent) {
    if (link.notes.rejected || link.notes.thrown)
      return { cause: link.notes.thrown ? link.notes.thrown.value : link.value }
  }
  return {}
}

/** Leaves out a line of a value type's details that only gives one of the reasons again, such as why a body is not shown. */
function withoutReasons(details: unknown, { reasons = [] }: Facts): unknown {
  if (typeof details !== 'string') return details
  return details
    .split('\n')
    .filter((line) => !reasons.some((reason) => line.endsWith(`, as ${reason}`)))
    .join('\n')
}

function withDetails(facts: Facts, failure: StepFailure, details: unknown): Facts {
  if (typeof details !== 'string') return facts
  const isAboutIt =
    (facts.got === undefined || facts.outcome?.value === failure.focus.value) &&
    failure.focus === valueWithDetails(failure)?.focus &&
    !facts.difference
  return isAboutIt ? { ...facts, got: details } : { ...facts, reasons: [...(facts.reasons ?? []), details] }
}

/**
 * Explains a failed step. `subject` and `words` are those of the whole chain. `detailsOfType` is the text that the
 * subject's value type adds, if any.
 */
export function explainFailure(
  failure: StepFailure,
  subject: unknown,
  words: readonly ChainWord[],
  chainMessage?: string,
  detailsOfType = detailsOf(failure, false),
): Explanation {
  const verdict = isMisuse(failure.verdict) ? 'misuse' : 'mismatch'
  if (isMisuse(failure.verdict)) noteMisuse(failure.verdict)
  silence(detailsOfType)
  const own = withLooserEquality(placedFacts(failure), failure)
  const details = withoutReasons(detailsOfPart(failure, own) ?? detailsOfType, own)
  const facts = { ...thrownBefore(failure), ...withDetails(own, failure, details) }
  const extras: Extras = {
    message: [chainMessage, failure.step.message].filter(Boolean).join('\n') || undefined,
    value: failure.focus.value,
    place: placeOf(failure),
    details,
    isPlugin: pluginOperators().some(({ origin }) => origin === failure.operator.origin),
  }
  try {
    const operator = faultInArguments(failure.operator, failure.step.args) ? undefined : failure.operator
    const line = headlineOf({
      subject: shownSubject(failure, subject),
      words,
      operator,
      outcome: facts.outcome,
      compared: facts.difference,
    })
    return explanationOf(verdict, facts, line, { ...extras, ...informationOn(failure, facts) })
  } catch {
    // A getter or a plugin's function threw while the first line was made. A plain first line takes its place.
    return explanationOf(verdict, facts, `${asCode(`expect(${show(subject, 40)})`, words)} fails`, extras)
  }
}

export function withReason(explanation: Explanation, reason: string): Explanation {
  const { report } = explanation
  const essentials = report.essentials && { ...report.essentials, reasons: [...report.essentials.reasons, reason] }
  return { ...explanation, report: { ...report, reasons: [...report.reasons, reason], essentials } }
}

/** Explains words that make no sense, whatever the subject. */
export function explainMisuse(misuse: Misuse, headline: string, message?: string): Explanation {
  noteMisuse(misuse)
  return explanationOf('misuse', misuseFacts(misuse), headline, { message })
}
