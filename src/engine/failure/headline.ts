// Writes the first line of a report. The values are whole if they fit. Otherwise they are cut, keeping the part that
// tells them apart.
import type { Facts } from '../operators/facts.js'
import type { Operator } from '../operators/operator.js'
import { contrastOf } from '../report/contrast.js'
import { type Headline, HEADLINE_WIDTH, type Span } from '../report/report.js'
import { nameOf, show, showKind, withMockName } from '../report/show.js'
import { listed } from '../report/text.js'
import { criterionOf, isAsymmetric } from '../values/asymmetric.js'
import { isPlain, isPromise } from '../values/basics.js'
import { isClass } from '../values/classes.js'
import { mockNameOf, recordingOf } from '../values/mocks.js'
import type { ChainWord } from './chain-words.js'
import { type SentenceClause, clausesOf, joinClauses, sayClause } from './prose.js'

export type ComparedValues = NonNullable<Facts['difference']>

export interface Sentence {
  readonly subject: unknown
  readonly words: readonly ChainWord[]
  readonly operator?: Operator | undefined
  readonly outcome?: Facts['outcome']
  readonly compared?: ComparedValues | undefined
}

interface Shown {
  readonly text: string
  readonly isWhole: boolean
}

/** How many characters the subject and the other values may take. With 0, a long value is only named, as "an array". */
interface Layout {
  readonly subject: number
  readonly others: number
  /** Shortens the ending ", but it threw …" to the value's type, or leaves the ending out. */
  readonly outcome?: 'kind' | 'none'
  /** The two compared values are cut down to their difference, to this many levels and this width. */
  readonly contrast?: readonly [levels: number, width: number]
}

const ALL = HEADLINE_WIDTH
const CONTRASTS: Layout[] = [
  { subject: 40, others: 40, contrast: [4, 40] },
  { subject: 20, others: 20, contrast: [2, 30] },
  { subject: 0, others: 20, contrast: [1, 20] },
]
const NARROWER: Layout[] = [
  ...[50, 20, 0].map((subject) => ({ subject, others: ALL })),
  { subject: 30, others: ALL, outcome: 'kind' },
  { subject: 30, others: ALL, outcome: 'none' },
  ...[50, 24].map((others) => ({ subject: 30, others, outcome: 'none' as const })),
  ...[24, 0].map((others) => ({ subject: 0, others, outcome: 'none' as const })),
]

const asShown = (value: unknown, text: string): Shown => ({ text, isWhole: text === show(value, 4 * ALL) })

function shown(value: unknown, width: number): Shown {
  const text = show(value, width || 16)
  const isTooLong = width === 0 && text.length > 24
  if (!isTooLong) return asShown(value, text)
  return asShown(value, criterionOf(value) ? 'the condition' : isAsymmetric(value) ? 'the matcher' : showKind(value))
}

/** Words for a function or a promise, such as "the mock", since neither has content to show. */
function named(value: unknown, mock: string, unnamed: string): Shown | undefined {
  if (isPromise(value)) return { text: 'the given promise', isWhole: true }
  if (typeof value !== 'function' || isClass(value) || isAsymmetric(value) || '~standard' in value) return undefined
  if (recordingOf(value)) return { text: withMockName(mock, value), isWhole: true }
  const name = nameOf(value)
  const text = name.startsWith('bound ') ? `the bound function ${name.slice(6)}`.trimEnd() : `the function ${name}`
  return { text: name === '(anonymous)' ? unnamed : text, isWhole: true }
}

const hasNoContent = (subject: unknown): boolean => typeof subject === 'function' || isPromise(subject)

function shownSubject(subject: unknown, width: number, isCompared: boolean): Shown {
  if (isPromise(subject)) return { text: 'a promise', isWhole: true }
  return named(subject, 'the mock', isCompared ? 'an anonymous function' : 'the function') ?? shown(subject, width)
}

function shownArguments(args: readonly unknown[], width: number): Shown[] {
  if (width === 0 && args.length > 1 && args.every(isAsymmetric))
    return [{ text: args.every(criterionOf) ? 'the conditions' : 'the matchers', isWhole: false }]
  const all: Shown[] = []
  for (let at = 0, length = 0; at < args.length; at++) {
    if (at >= 2 && length > width) return [...all, { text: `${args.length - at} more`, isWhole: false }]
    all.push(
      named(args[at], mockNameOf(args[at]) ? 'the mock' : 'a mock', 'the given function') ?? shown(args[at], width),
    )
    length += all[at]!.text.length + 2
  }
  return all
}

/**
 * What a call returned or threw. A long value is named by its type and never cut, so that the report has it once, in
 * this line or below.
 */
function shownOutcome({ value, text }: NonNullable<Facts['outcome']>, width: number): Shown {
  if (text !== undefined) return { text, isWhole: true }
  const whole = shown(value, ALL)
  return whole.text.length <= 24 || (whole.isWhole && width === ALL) ? whole : asShown(value, showKind(value))
}

/**
 * The two compared values cut down to their difference, with the index of the argument that the expected value stands
 * for.
 */
function contrasted(compared: ComparedValues, args: readonly unknown[], [levels, width]: readonly [number, number]) {
  let { actual, expected } = compared
  let position = args.length - 1
  let verb: string | undefined
  if (compared.areArguments) {
    const [found, wanted] = [actual, expected] as [unknown[], unknown[]]
    const at = wanted.findIndex((one, i) => i < found.length && !compared.equality!.equals(found[i], one))
    if (at === -1) return undefined
    ;[actual, expected, position] = [found[at], wanted[at], args.length - wanted.length + at]
    if (wanted.length > 1) verb = `arguments[${at}]${compared.callName ? ` of ${compared.callName}` : ''} was`
  }
  const [got, wanted] = contrastOf(actual, expected, compared.equality!, levels, width)
  const isAll = !compared.areArguments && asShown(actual, got).isWhole
  // If the argument is a condition, the expected value is somewhere inside it, and so stands for no argument.
  return {
    got: { text: got, isWhole: isAll },
    wanted: asShown(expected, wanted),
    position: isAsymmetric(args[position]) ? -1 : position,
    verb,
  }
}

function shownActual({ actual, expected, areArguments }: ComparedValues, width: number): Shown {
  if (!areArguments) return shown(actual, width)
  const all = shownArguments(actual as unknown[], width)
  const only = all.length < (expected as unknown[]).length ? 'only ' : ''
  return {
    text: all.length > 0 ? only + listed(all.map(({ text }) => text)) : 'no arguments',
    isWhole: all.every(({ isWhole }) => isWhole),
  }
}

function spanOf(text: string, parts: readonly string[], offset: number): Span | undefined {
  if (parts.length === 0) return undefined
  const [start, last] = [text.indexOf(parts[0]!), text.lastIndexOf(parts.at(-1)!)]
  return start === -1 || last < start ? undefined : [offset + start, offset + last + parts.at(-1)!.length]
}

/** Whether the compared value is some fields of a plain subject, and so can stand for the subject. */
const isPartOfRecord = (compared: ComparedValues | undefined, subject: unknown): boolean =>
  compared?.partOf === subject && isPlain(subject)

const asPart = ({ text }: Shown): Shown => ({ text: text.replace(/^{ (?!…)/, '{ …, '), isWhole: false })

/** Builds the line in one layout: "expected", the subject, the clauses, and any ", but …" ending. */
function layOut(
  { subject, outcome, compared }: Sentence,
  clauses: readonly SentenceClause[],
  layout: Layout,
): Headline {
  const args = clauses.map((clause) => shownArguments(clause.args ?? [], layout.others))
  const contrast = layout.contrast && contrasted(compared!, clauses.at(-1)!.args ?? [], layout.contrast)
  if (contrast && args.at(-1)![contrast.position]) args.at(-1)![contrast.position] = contrast.wanted
  const isAboutSubject = compared !== undefined && Object.is(compared.actual, subject)
  const isPart = isPartOfRecord(compared, subject)
  const first =
    contrast && isAboutSubject
      ? contrast.got
      : contrast && isPart
        ? asPart(contrast.got)
        : shownSubject(subject, layout.subject, isAboutSubject)
  const hidesActual = compared && !isAboutSubject && !isPart && (!first.isWhole || hasNoContent(subject))
  const ending =
    layout.outcome !== 'none' &&
    (outcome
      ? shownOutcome(outcome, layout.outcome ? 0 : layout.others)
      : hidesActual && !layout.outcome && (contrast?.got ?? shownActual(compared, layout.others)))

  const texts = args.map((list) => list.map(({ text }) => text))
  const said = clauses.map((clause, at) => sayClause(clause, texts[at]!))
  const start = `expected ${first.text}${joinClauses(clauses, said)}`
  // In "not to throw a TypeError, but it threw a TypeError", the ending adds nothing.
  const after = ending && (ending.isWhole || !outcome || !start.endsWith(` ${ending.text}`)) && ending
  const verb = outcome?.verb ?? contrast?.verb ?? (compared?.callName ? `${compared.callName} had` : 'got')
  const text = after ? `${start}, but ${verb} ${after.text}` : start
  const lastClause = said.at(-1) ?? ''
  return {
    text,
    got: after ? [text.length - after.text.length, text.length] : [9, 9 + first.text.length],
    wanted: spanOf(lastClause, texts.at(-1) ?? [], start.length - lastClause.length),
    whole: [
      ...(first.isWhole ? [subject] : []),
      ...(isPart && contrast?.got.isWhole ? [compared!.actual] : []),
      ...(after && after.isWhole ? [outcome ? outcome.value : compared!.actual] : []),
    ],
    hasArguments: args.at(-1)?.every(({ isWhole }) => isWhole) ?? true,
  }
}

/** Rewords `rejects.to.throw(…)` as "a promise to be rejected", since that chain calls no function. */
function aboutRejection(
  sentence: Sentence,
  [first, ...rest]: SentenceClause[],
): [Sentence, SentenceClause[]] | undefined {
  const isRejection = sentence.words.some(({ word }) => word === 'rejects')
  const words = first?.words.replace(/(throw|raise)\b.*/, `be rejected${first.args?.length ? ' with' : ''}`)
  if (!isRejection || words === first?.words) return undefined
  // If `throw` itself has failed and gives no outcome, the fault is in the message and not in the error as a whole.
  const outcome =
    sentence.outcome || rest.length > 0 ? { verb: 'it was rejected with', value: sentence.subject } : undefined
  return [{ ...sentence, subject: Promise.resolve(), outcome }, [{ ...first!, words: words! }, ...rest]]
}

const fits = ({ text }: Headline): boolean => text.length <= HEADLINE_WIDTH

/** The line in the widest layout that fits, or else in the narrowest. */
function widestLine(sentence: Sentence, clauses: readonly SentenceClause[]): Headline {
  const { compared, subject } = sentence
  let line = layOut(sentence, clauses, { subject: ALL, others: ALL })
  if (!compared?.equality) {
    for (const layout of NARROWER) if (!fits(line)) line = layOut(sentence, clauses, layout)
    return line
  }
  // For a comparison, prefer a layout that shows both values whole, then one that shows where they differ, then any.
  const hasBoth = (): boolean =>
    line.hasArguments &&
    line.whole.some((value) => Object.is(value, compared.actual) || (Object.is(value, subject) && !hasNoContent(value)))
  if (fits(line) && hasBoth()) return line
  // Beside a shape, the subject's other fields may be the clue, and the reasons have the ones that differ.
  for (const width of isPartOfRecord(compared, subject) ? [90, 80, 70, 60] : []) {
    line = layOut(sentence, clauses, { subject: width, others: ALL })
    if (fits(line) && line.hasArguments && !/… \d+ more }$/.test(show(subject, width))) return line
  }
  for (const layout of Object.is(compared.actual, subject) ? [] : NARROWER.slice(0, 3)) {
    line = layOut(sentence, clauses, layout)
    if (fits(line) && hasBoth()) return line
  }
  for (const layout of [...CONTRASTS, ...NARROWER]) {
    line = layOut(sentence, clauses, layout)
    if (fits(line)) break
  }
  return line
}

const withModifiersCounted = (clause: SentenceClause): SentenceClause =>
  clause.afterwards.length > 1 ? { ...clause, afterwards: [`with ${clause.afterwards.length} modifiers`] } : clause

/** The first line for a chain: `expected [1, 2, 3] to have length 4`. */
export function headlineOf(given: Sentence): Headline {
  const said = clausesOf(given.words, given.operator)
  const [sentence, clauses] = aboutRejection(given, said) ?? [given, said]
  const line = widestLine(sentence, clauses)
  return fits(line) ? line : widestLine(sentence, clauses.map(withModifiersCounted))
}

/** A first line from a given text. If there is an outcome, ", but it threw …" or the like is appended. */
export function plainHeadline(start: string, outcome?: Facts['outcome']): Headline {
  if (!outcome) return { text: start, whole: [], hasArguments: true }
  const lead = `${start}, but ${outcome.verb} `
  const whole = shownOutcome(outcome, ALL)
  const after = lead.length + whole.text.length <= HEADLINE_WIDTH ? whole : shownOutcome(outcome, 0)
  const text = lead + after.text
  return { text, got: [lead.length, text.length], whole: after.isWhole ? [outcome.value] : [], hasArguments: true }
}
