// Turns a chain's words into English, for the part of a report's first line after "expected x".
import { MODIFIERS } from '../operators/built-in-modifiers.js'
import type { Operator } from '../operators/operator.js'
import { spaced } from '../../base/word-forms.js'
import type { ChainWord } from './chain-words.js'

/** One step of a chain, with all the words since the step before. */
export interface SentenceClause {
  readonly words: string
  readonly operator: Operator | undefined
  /** The step's arguments. They are `undefined` if the step's word was not called. */
  readonly args: readonly unknown[] | undefined
  /** Modifiers that read better at the end: "ignoring case". */
  readonly afterwards: readonly string[]
}

const INFINITIVES: Record<string, string> = {
  is: 'be',
  are: 'be',
  has: 'have',
  does: '',
  do: '',
  dont: 'not',
  matches: 'match',
  satisfies: 'satisfy',
}
const THIRD_PERSON = /^(equal|contain|include|start|end|raise|throw|exist|implement|inherit)s$/

/** A pattern that finds one of `words` with no verb before it, as in `the(1).above(3)` or `the([]).length(2)`. */
const lacking = (words: string): RegExp => new RegExp(`^((?:not )?to (?:not )?)(?=(?:${words})\\b)`)
const LACKS_BE = lacking(
  'an?|above|below|[gl]te?|[gl]e|greater|less|higher|lower|at least|at most|least|most|within|between|close to|one of|instance|' +
    'before|after|true|false|null|none|undefined|defined|ok|truthy|falsy|empty|present|callable|even|odd|positive|negative|sorted|unique',
)
const LACKS_SATISFY = /^((?:not )?to (?:not )?)(?:be |have )?(?=(?:all|any)$)/
const LACKS_HAVE = lacking(
  'any (?:key|value|item)s?|length|size|keys?|propert(?:y|ies)|path|index|members|subset|type|values?|only|each|some|result|occurrences|first|last|at',
)

/** The words as they follow "expected x": `should be` and `is` both become `to be`. */
function asInfinitive(text: string): string {
  const words = text.split(' ')
  const verbAt = words[0] === 'not' ? 1 : 0
  const [first = '', ...rest] = words.filter((word, at) => at !== verbAt || (word !== 'should' && word !== 'expect'))
  const verb = Object.hasOwn(INFINITIVES, first) ? INFINITIVES[first]! : first.replace(THIRD_PERSON, '$1')
  const hasTo = first === 'to' || (first === 'not' && rest[0] === 'to')
  const phrase = (hasTo ? [first, ...rest] : ['to', verb, ...rest]).filter(Boolean).join(' ')
  return phrase.replace(LACKS_SATISFY, '$1satisfy ').replace(LACKS_BE, '$1be ').replace(LACKS_HAVE, '$1have ')
}

const FINITE: Record<string, [string, string]> = {
  be: ['is', 'is not'],
  have: ['has', 'does not have'],
  satisfy: ['satisfies', 'does not satisfy'],
}

/** The words as they follow "that" or "which", if they have no verb or a bare one: `be equal to` becomes `is equal to`. */
function asRelative(text: string): string {
  const [, pronoun, rest] = /^(that|which) (?!is|are|ha[sv]|do|should|expect)(.*)/.exec(text) ?? []
  const [, not, verb, after] = (rest && /^(not to|to not|to) (be|have|satisfy) (.*)/.exec(asInfinitive(rest))) || []
  if (!verb) return text.replace(/^(that|which) has not (?!been)/, '$1 does not have ')
  return `${pronoun!} ${FINITE[verb]![Number(not !== 'to')]} ${after!}`
}

/** Splits a chain into clauses. `last` is the operator that ran for the last step, if its arguments made sense. */
export function clausesOf(chain: readonly ChainWord[], last: Operator | undefined): SentenceClause[] {
  const clauses: SentenceClause[] = []
  let words: string[] = []
  let afterwards: string[] = []
  let before: ChainWord['step']
  for (const [at, { word, args, step }] of chain.entries()) {
    const text = spaced(word)
    const modifier = step ? undefined : MODIFIERS.find((one) => spaced(one.word) === text)
    if (modifier?.says) afterwards.push(modifier.says(args ?? []))
    else if (word !== 'resolves' && word !== 'rejects') words.push(text)
    const isLast = at === chain.length - 1
    if (!step && !isLast) continue
    const operator = isLast ? last : step?.operator
    // After a `throw` that is not negated, the chain moves on to the error's message, and the sentence must say so.
    const isAfterThrow = before?.operator.words[0] === 'raise' && !before.negated
    const isAboutMessage = isAfterThrow && /^(that|which|with)$/.test(words[0] ?? '')
    // In `throw(TypeError).error.that…`, the clause for `throw` has named the error already.
    const isRedundant = isAfterThrow && before!.args.length > 0 && operator?.words[0] === 'error' && !isLast
    const said = clauses.length > 0 ? asRelative(words.join(' ')) : words.join(' ')
    if (!isRedundant)
      clauses.push({
        words: isAboutMessage ? `with a message ${said.replace(/^with\b/, 'that has')}` : said,
        operator,
        args: args && (step?.args ?? args),
        afterwards,
      })
    ;[words, afterwards, before] = [[], [], step]
  }
  // A step that only prepares, such as `apply`, is an aside about the subject. The sentence's verb is in the first step
  // after those.
  const main = clauses.findIndex(({ operator }) => !operator?.role?.prepares)
  return clauses.map((clause, at) =>
    at === main ? { ...clause, words: asInfinitive(clause.words.replace(/^(and|that|which|when) /, '')) } : clause,
  )
}

/** One clause as English. `shown` has the clause's arguments as text. */
export function sayClause({ words, operator, args, afterwards }: SentenceClause, shown: readonly string[]): string {
  const plain = [words, shown.join(', ')].join(' ').trim()
  return [operator?.says?.(words, shown, args ?? []) ?? plain, ...afterwards].join(', ')
}

/**
 * Joins the clauses' texts, with commas around asides. The result starts with a space or a comma, so that it can follow
 * the subject.
 */
export function joinClauses(clauses: readonly SentenceClause[], texts: readonly string[]): string {
  const isAside = (at: number): boolean => {
    const clause = clauses[at]
    return at < clauses.length - 1 && clause?.operator?.role?.prepares === true
  }
  const isSetOff = (at: number): boolean =>
    isAside(at) || isAside(at - 1) || Boolean(clauses[at - 1]?.afterwards.length)
  return texts.map((text, at) => `${isSetOff(at) ? ',' : ''} ${text}`).join('')
}
