// By default, a report has only those parts that add a fact to its first line.
import { type Facts, obviousIn } from '../operators/operator.js'
import { isShort } from '../report/evidence.js'
import type { Headline, Report, Sections } from '../report/report.js'
import { show } from '../report/show.js'
import { isObject, isPlain } from '../values/basics.js'

/** What is known of a failure besides its facts. */
export interface Circumstances {
  /** The value that the failing step was applied to. */
  readonly value?: unknown
  /** The reason that says where that value is, if it is not the chain's subject. */
  readonly place?: string | undefined
  /** What a value type has added, which may be the last of the reasons. */
  readonly details?: unknown
  /** A plugin's wording is not known to follow its words. */
  readonly isPlugin?: boolean
  /** The information, if it bears on this failure. */
  readonly information?: readonly string[] | undefined
}

const SMALL_WORDS = /^(an?|the|of|at|to|is|has|that|with(out)?|whose|anything|but|value|passes|fails|check)$/
const wordsIn = (text: string): string[] => text.toLowerCase().match(/\w+/g) ?? []

/** Whether a plugin's text has a word that is not in the first line. */
function addsWords(text: string | undefined, headline: string): boolean {
  const known = new Set(wordsIn(headline))
  return wordsIn(text ?? '').some((word) => !known.has(word) && !SMALL_WORDS.test(word))
}

const isOneLine = (value: unknown): boolean => typeof value !== 'string' || !value.includes('\n')

export function essentialsOf(full: Report, line: Headline, facts: Facts, about: Circumstances): Sections {
  const obvious = obviousIn(facts)
  const { outcome, difference, evidence, showsSubject = false } = facts
  const isInLine = (value: unknown): boolean => line.whole.some((one) => Object.is(one, value))
  const judged = outcome ? outcome.value : difference ? difference.actual : about.value
  // A number turns up in other values by chance.
  const text = !outcome && (isObject(judged) || typeof judged === 'string') ? show(judged, 200) : undefined
  const isPart = text !== undefined && line.whole.some((one) => isObject(one) && show(one, 200).includes(text))
  const isVisible =
    isInLine(judged) ||
    isPart ||
    (difference !== undefined && isObject(judged) && isInLine(about.value) && isPlain(about.value))

  const isListed = (said = ''): boolean => obvious.includes(said)
  const isInReason = [judged, difference?.expected].every((side) => isShort(side, 50)) && full.reasons.some(isListed)
  const needsDiff =
    full.difference !== undefined &&
    !(typeof judged === 'string' && isInReason) &&
    !(isVisible && line.hasArguments && isOneLine(judged))
  // A reason that is obvious from the value must stay where nothing else shows that value.
  const showsValue = showsSubject && (outcome !== undefined || isShort(judged))
  const isBesideDetails = about.place !== undefined && typeof about.details === 'string'
  const isFirstNeeded = !isInLine(judged) && !needsDiff && (showsValue || difference !== undefined || isBesideDetails)
  const own = full.reasons
    .filter((reason) => reason !== about.place)
    .filter((reason, at) => !isListed(reason) || (at === 0 && isFirstNeeded))
  const reasons =
    about.place && own.length > 0 && own[0] !== about.details ? [`${about.place}, ${own[0]!}`, ...own.slice(1)] : own

  const isGotNew = (): boolean => {
    if (full.difference || isListed(full.got)) return false
    if (full.got === about.details) return true
    if (outcome) return !isVisible && !showsValue
    if (facts.got !== undefined) return !about.isPlugin || addsWords(full.got, [line.text, ...reasons].join(' '))
    if (typeof evidence === 'function') return true
    const value = evidence?.value
    if (Object.is(value, about.value) ? isInLine(value) || (!difference && isPart) : isInLine(about.value)) return false
    return !(showsValue && Object.is(value, judged))
  }
  const isExpectedNew =
    !line.hasArguments ||
    (facts.isOneOfSeveral === true && !difference) ||
    (about.isPlugin === true && addsWords(full.expected, line.text))
  return {
    reasons,
    expected: isExpectedNew && !full.difference && !isListed(full.expected) ? full.expected : undefined,
    got: isGotNew() ? full.got : undefined,
    difference: needsDiff ? full.difference : undefined,
    information: about.information,
  }
}
