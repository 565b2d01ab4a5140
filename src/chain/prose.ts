// A chain's words as English, to follow "expected x".
import { MODIFIERS } from '../operators/modifiers.js'
import type { Operator } from '../operators/operator.js'
import { spaced } from '../shared/word-forms.js'
import type { ChainWord } from './chain-words.js'

/** One step of a chain, with all the words since the step before. */
export interface Clause {
  readonly words: string
  readonly operator: Operator | undefined
  /** `undefined` if nothing was called. */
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

/** The words as they follow "expected x": `should be` and `is` both become `to be`. */
function asInfinitive(text: string): string {
  const words = text.split(' ')
  const verbAt = words[0] === 'not' ? 1 : 0
  const [first = '', ...rest] = words.filter((word, at) => at !== verbAt || (word !== 'should' && word !== 'expect'))
  if (first === 'to' || (first === 'not' && rest[0] === 'to')) return [first, ...rest].join(' ')
  const verb = Object.hasOwn(INFINITIVES, first) ? INFINITIVES[first]! : first.replace(THIRD_PERSON, '$1')
  return ['to', verb, ...rest].filter(Boolean).join(' ')
}

/** `last` is the operator that ran for the last step, if its arguments made sense. */
export function clausesOf(chain: readonly ChainWord[], last: Operator | undefined): Clause[] {
  const clauses: Clause[] = []
  let words: string[] = []
  let afterwards: string[] = []
  for (const [at, { word, args, step }] of chain.entries()) {
    const text = spaced(word)
    const modifier = step ? undefined : MODIFIERS.find((one) => spaced(one.word) === text)
    if (modifier?.says) afterwards.push(modifier.says(args ?? []))
    else if (word !== 'resolves' && word !== 'rejects') words.push(text)
    const isLast = at === chain.length - 1
    if (!step && !isLast) continue
    const operator = isLast ? last : step?.operator
    // `throw` moves on to the message.
    const isAboutMessage = clauses.at(-1)?.operator?.words[0] === 'raise' && /^(that|which)$/.test(words[0] ?? '')
    if (isAboutMessage) words.unshift('with a message')
    clauses.push({ words: words.join(' '), operator, args: args && (step?.args ?? args), afterwards })
    ;[words, afterwards] = [[], []]
  }
  // Steps that only prepare are an aside on the subject. The verb comes after them.
  const main = clauses.findIndex(({ operator }) => !operator?.role?.prepares)
  return clauses.map((clause, at) =>
    at === main ? { ...clause, words: asInfinitive(clause.words.replace(/^(and|that|which|when) /, '')) } : clause,
  )
}

/** `shown` are its arguments as text. */
export function sayClause({ words, operator, args, afterwards }: Clause, shown: readonly string[]): string {
  const plain = [words, shown.join(', ')].join(' ').trim()
  return [operator?.says?.(words, shown, args ?? []) ?? plain, ...afterwards].join(', ')
}

/** The clauses, each as text, joined so that they can follow the subject at once. */
export function joinClauses(clauses: readonly Clause[], texts: readonly string[]): string {
  const isAside = (at: number): boolean => {
    const clause = clauses[at]
    return at < clauses.length - 1 && clause?.operator?.role?.prepares === true
  }
  const isSetOff = (at: number): boolean =>
    isAside(at) || isAside(at - 1) || Boolean(clauses[at - 1]?.afterwards.length)
  return texts.map((text, at) => `${isSetOff(at) ? ',' : ''} ${text}`).join('')
}
