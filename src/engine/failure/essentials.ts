// Picks the sections of the default report: only those that add a fact to its first line.
import { type Facts, obviousIn } from '../operators/facts.js'
import { MORE_DIFFERENCES } from '../report/differences.js'
import { isShort } from '../report/evidence.js'
import type { Headline, Report, Sections } from '../report/report.js'
import { isShownWhole, show, showKind } from '../report/show.js'
import { commonPrefixLength, commonSuffixLength } from '../report/string-hints.js'
import { quote } from '../report/text.js'
import { isError, isObject, isPlain } from '../values/basics.js'

/** What is known of a failure besides its facts. */
export interface Circumstances {
  /** The value that the failing step was applied to. */
  readonly value?: unknown
  /** The reason that says where `value` is inside the chain's subject, such as "at .tags[1]". */
  readonly place?: string | undefined
  /** The text that a value type has added. It may also be the last of the reasons. */
  readonly details?: unknown
  /**
   * Whether the operator is a plugin's. A built-in operator's `expected` text repeats the first line, but a plugin's
   * may add to it.
   */
  readonly isPlugin?: boolean
  /** The lines of the `Information` section, if they bear on this failure. */
  readonly information?: readonly string[] | undefined
}

const SMALL_WORDS = /^(an?|the|of|at|to|is|has|that|with(out)?|whose|anything|but|value|passes|fails|check)$/
const lowerCaseWords = (text: string): string[] => text.toLowerCase().match(/\w+/g) ?? []

/** Whether a plugin's text has a word that is not in the first line. */
function addsWords(text: string | undefined, headline: string): boolean {
  const known = new Set(lowerCaseWords(headline))
  return lowerCaseWords(text ?? '').some((word) => !known.has(word) && !SMALL_WORDS.test(word))
}

const isOneLine = (value: unknown): boolean => typeof value !== 'string' || !value.includes('\n')

/** Whether two texts are easier to compare one below the other than side by side: they are alike, and no hint tells all that differs. */
function needAligning(a: unknown, b: unknown, hasHint: boolean): boolean {
  if (typeof a !== 'string' || typeof b !== 'string' || Math.max(a.length, b.length) <= 24) return false
  const common = commonPrefixLength(a, b) + commonSuffixLength(a, b)
  return common >= 4 && (!hasHint || Math.min(a.length, b.length) - common > 1)
}

/** Tells which values the report's first line and its reasons have shown already. */
class AlreadyShown {
  /** The value that the verdict is about: what was thrown, one side of a comparison, or the step's subject. */
  readonly judged: unknown
  private readonly obvious: readonly string[]

  constructor(
    readonly line: Headline,
    private readonly facts: Facts,
    private readonly subject: unknown,
  ) {
    this.judged = facts.outcome ? facts.outcome.value : facts.difference ? facts.difference.actual : subject
    this.obvious = obviousIn(facts)
  }

  isObvious(text = ''): boolean {
    return this.obvious.includes(text)
  }

  isInLine(value: unknown): boolean {
    return this.line.whole.some((one) => Object.is(one, value))
  }

  /**
   * Whether the judged value is printed inside a value in the first line. Only objects and strings count, since a
   * number can turn up by chance.
   */
  get isPartOfLine(): boolean {
    const { judged, line } = this
    if (this.facts.outcome || !(isObject(judged) || typeof judged === 'string')) return false
    return line.whole.some((one) => isObject(one) && show(one, 200).includes(show(judged, 200)))
  }

  /**
   * Whether the first line shows the judged value. That includes a comparison of some fields of a subject that the
   * first line has whole.
   */
  get isVisible(): boolean {
    const { judged, subject } = this
    if (this.isInLine(judged) || this.isPartOfLine) return true
    return this.facts.difference !== undefined && isObject(judged) && this.isInLine(subject) && isPlain(subject)
  }

  /** Whether the first reason prints the judged value in full. */
  get isInReason(): boolean {
    return this.facts.showsSubject === true && (this.facts.outcome !== undefined || isShort(this.judged))
  }
}

function needsDiff(full: Report, { difference, isComplete }: Facts, shown: AlreadyShown): boolean {
  const { judged } = shown
  if (!full.difference || isComplete) return false
  // The first line doubles each backslash, and the diff does not.
  if ([judged, difference?.expected].some((side) => typeof side === 'string' && side.includes('\\'))) return true
  const hasHint = full.reasons.some((reason) => !shown.isObvious(reason))
  if (needAligning(judged, difference?.expected, hasHint)) return true
  const areShortTexts = typeof judged === 'string' && [judged, difference?.expected].every((side) => isShort(side, 50))
  if (areShortTexts && full.reasons.some((reason) => shown.isObvious(reason))) return false
  return !(shown.isVisible && shown.line.hasArguments && isOneLine(judged))
}

/**
 * The reasons without the obvious ones. An obvious first reason stays if nothing else shows the value. The place is put
 * on the first reason's line.
 */
function reasonsOf(full: Report, facts: Facts, shown: AlreadyShown, about: Circumstances): string[] {
  const { place, details } = about
  const showsValue =
    shown.isInReason || facts.difference !== undefined || (place !== undefined && typeof details === 'string')
  const isBelow =
    needsDiff(full, facts, shown) || (!place && full.got !== details && needsGot(full, facts, shown, about, []))
  const keepsFirst = showsValue && !shown.isInLine(shown.judged) && !isBelow
  const own = full.reasons
    .filter((reason) => reason !== place)
    .filter((reason, at) => !shown.isObvious(reason) || (at === 0 && keepsFirst))
  if (own.length === 1 && own[0] === MORE_DIFFERENCES) return []
  return place && own.length > 0 && own[0] !== details ? [`${place}, ${own[0]!}`, ...own.slice(1)] : own
}

function needsGot(
  full: Report,
  facts: Facts,
  shown: AlreadyShown,
  about: Circumstances,
  reasons: readonly string[],
): boolean {
  const { outcome, evidence, difference } = facts
  if (full.difference || shown.isObvious(full.got)) return false
  if (full.got === about.details) return true
  if (facts.isComplete) return false
  if (typeof evidence === 'function') return true
  if (outcome) return !shown.isVisible && !shown.isInReason
  if (facts.got !== undefined) return !about.isPlugin || addsWords(full.got, [shown.line.text, ...reasons].join(' '))
  const isAboutSubject = Object.is(evidence?.value, about.value)
  if (shown.isInLine(about.value) || (isAboutSubject && !difference && shown.isPartOfLine)) return false
  return !(shown.isInReason && Object.is(evidence?.value, shown.judged))
}

function needsExpected(
  full: Report,
  facts: Facts,
  shown: AlreadyShown,
  { isPlugin }: Circumstances,
  reasons: readonly string[],
): boolean {
  if (facts.difference && reasons.some((reason) => reason.endsWith(` not ${show(facts.difference!.expected, 1000)}`)))
    return false
  if (full.difference || (facts.difference && facts.isComplete) || shown.isObvious(full.expected)) return false
  if (!shown.line.hasArguments || (facts.isOneOfSeveral && !facts.difference)) return true
  return isPlugin === true && addsWords(full.expected, shown.line.text)
}

/** A value type's own `show` may be there to mask what the message has, so such an error gives none. */
function messageOf(value: unknown): unknown {
  try {
    return isError(value) && !isShownWhole(value as never) ? value.message : undefined
  } catch {
    // The value is a revoked proxy, or its getter threw. The report is still right without a message.
    return undefined
  }
}

/** The message of a subject that is an error, if the report has it nowhere else. It often says why the error was made. */
function untoldMessage(subject: unknown, texts: readonly string[]): string | undefined {
  const message = messageOf(subject)
  if (typeof message !== 'string') return undefined
  const isTold = texts.some((text) =>
    [message, quote(message).slice(1, -1)].some((form) => text.includes(form.slice(0, 60))),
  )
  return isTold ? undefined : `${showKind(subject)} with the message ${show(message, 300)}`
}

export function essentialsOf(full: Report, line: Headline, facts: Facts, about: Circumstances): Sections {
  const shown = new AlreadyShown(line, facts, about.value)
  const reasons = reasonsOf(full, facts, shown, about)
  const difference = needsDiff(full, facts, shown) ? full.difference : undefined
  const got = needsGot(full, facts, shown, about, reasons) ? full.got : undefined
  const isAboutMessage = reasons.some((reason) => /\bmessage\b/.test(reason))
  return {
    reasons,
    expected: needsExpected(full, facts, shown, about, reasons) ? full.expected : undefined,
    got: got ?? (difference || isAboutMessage ? undefined : untoldMessage(about.value, [line.text, ...reasons])),
    difference,
    information: about.information,
  }
}
