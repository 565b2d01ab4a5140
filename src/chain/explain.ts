// A failure's facts, gathered into a report.
import type { DetailedShortfall } from '../operators/criteria.js'
import { type Facts, isMisuse, type Misuse } from '../operators/operator.js'
import { spaced } from '../shared/word-forms.js'
import { showPath } from '../report/differences.js'
import type { Report } from '../report/render.js'
import { describe, show } from '../report/show.js'
import { type Difference, sketch } from '../report/sketch.js'
import type { Equality } from '../values/equality.js'
import { isRefusal } from '../values/refusal.js'
import type { Failure, Focus } from './step.js'

/** A difference keeps the comparison that found it, when it is passed up from a condition. */
type Compared = Difference & { readonly equality?: Equality }

function pathOf(focus: Focus): string {
  let path = ''
  for (let link = focus; link.parent; link = link.parent) path = (link.path?.() ?? ' → …') + path
  return path
}

function misuseFacts({ step: { operator } }: Failure, { misuse, fix, ...rest }: Misuse): Facts {
  const usage = `Use \`${operator.words[0]}\` on ${operator.takes ?? 'a value, with the arguments that it takes'}.`
  // Misuse that a nested condition passes up has that condition's advice already.
  const advice = fix && /^Use `\S+` on /m.test(fix) ? [fix] : [fix, operator.takes || !fix ? usage : undefined]
  return { ...rest, reasons: [String(misuse)], fix: advice.filter(Boolean).join('\n') }
}

function ownFacts(failure: Failure): Facts {
  const { verdict, step, focus, context } = failure
  if (isMisuse(verdict)) return misuseFacts(failure, verdict)
  const { expected, opposite, difference, fix, reasons, ...rest } = verdict.explain?.() ?? {}
  const name = spaced(step.operator.words[0]!)
  const facts = { ...rest, reasons: [reasons ?? []].flat().map(String), got: rest.got ?? describe(focus.value) }
  if (step.negated) return { ...facts, expected: opposite ?? `a value that fails the "${name}" check` }
  const compared: Compared | undefined = difference && { equality: context.equality, ...difference }
  return { ...facts, expected: expected ?? `a value that passes the "${name}" check`, fix, difference: compared }
}

/** Explaining reads more of a value than the verdict did, so it can meet a getter that throws, or a limit. */
function factsOf(failure: Failure): Facts {
  try {
    return ownFacts(failure)
  } catch (thrown) {
    const why = isRefusal(thrown) ? thrown.misuse : `reading the values threw ${show(thrown)}`
    return { reasons: [`no details: ${why}`], got: describe(failure.focus.value) }
  }
}

function placedFacts(failure: Failure): Facts {
  const facts = factsOf(failure)
  const path = pathOf(failure.focus)
  if (path === '') return facts
  const place = `at ${path.startsWith('.') && path.length <= 160 ? path : showPath(path)}`
  return { ...facts, reasons: [place, ...(facts.reasons ?? [])] }
}

/** A failure as a condition gives it to whoever ran it. */
export function shortfallOf(failure: Failure): DetailedShortfall {
  let known: Facts | undefined
  const facts = (): Facts => (known ??= placedFacts(failure))
  return {
    misuse: isMisuse(failure.verdict),
    facts,
    reasons() {
      const { reasons = [], expected = '' } = facts()
      const own = reasons.length > (failure.focus.parent ? 1 : 0) ? reasons : [...reasons, `expected ${expected}`]
      const told = failure.focus.parent ? [`${own[0]!}, ${own[1]!}`, ...own.slice(2)] : [...own]
      return failure.step.message === undefined ? told : [failure.step.message, ...told]
    },
  }
}

function sketchSafely(difference: Compared | undefined): Difference | undefined {
  try {
    return difference?.equality && sketch(difference, difference.equality)
  } catch {
    // The reasons stand without it.
    return undefined
  }
}

/** A report with what is needed to throw it. */
export interface Finding {
  readonly report: Report
  /** Present if something was thrown, even `undefined`. */
  readonly thrown?: { readonly value: unknown } | undefined
}

export function findingOf(facts: Facts, headline: string, message?: string, information?: readonly string[]): Finding {
  const { reasons = [], expected, got, fix } = facts
  const report = {
    headline,
    message,
    reasons,
    expected,
    got,
    difference: sketchSafely(facts.difference),
    fix,
    information,
  }
  return { report, thrown: 'cause' in facts ? { value: facts.cause } : undefined }
}

export function explainFailure(failure: Failure, headline: string, chainMessage?: string): Finding {
  const { operator, message } = failure.step
  const lines = [operator.information ?? []].flat().slice(0, operator.reference ? 2 : 3)
  if (operator.reference) lines.push(`Reference: ${operator.reference}`)
  const information = lines.length > 0 && !isMisuse(failure.verdict) ? [lines.join('\n')] : []
  const messages = [chainMessage, message].filter(Boolean).join('\n')
  return findingOf(placedFacts(failure), headline, messages || undefined, information)
}

/** For words that make no sense, whatever the subject. */
export function explainMisuse({ misuse, fix, ...rest }: Misuse, headline: string, message?: string): Finding {
  return findingOf({ ...rest, reasons: misuse.split('\n'), fix }, headline, message)
}
