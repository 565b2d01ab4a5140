// The first line of a report, and a chain's words as code.
import { spaced } from '../shared/word-forms.js'
import { show, showList } from '../report/show.js'

const SUBJECT_WIDTH = 50
const ARGUMENTS_WIDTH = 60

/** A word, with its arguments if it was called. */
export interface ChainWord {
  readonly word: string
  readonly args: readonly unknown[] | undefined
  readonly step?: { readonly args: readonly unknown[] } | undefined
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

/** Arguments without the custom message. */
const operands = ({ args, step }: ChainWord): readonly unknown[] | undefined => args && (step?.args ?? args)

function inProse(said: ChainWord, shownArguments?: string): string {
  const args = operands(said)
  return args?.length ? `${spaced(said.word)} ${shownArguments ?? showList(args, ARGUMENTS_WIDTH)}` : spaced(said.word)
}

/** The words as they follow "expected x": `should be` and `is` both become `to be`. */
function asInfinitive(words: readonly string[]): string[] {
  const verbAt = words[0] === 'not' ? 1 : 0
  const [first = '', ...rest] = words.filter((word, at) => at !== verbAt || (word !== 'should' && word !== 'expect'))
  if (first === 'to' || first === 'when' || (first === 'not' && rest[0] === 'to')) return [first, ...rest]
  const verb = Object.hasOwn(INFINITIVES, first) ? INFINITIVES[first]! : first.replace(THIRD_PERSON, '$1')
  return ['to', ...(verb ? [verb] : []), ...rest]
}

/** Texts for the first line to print in place of the subject, and of the last word's arguments. */
export interface Highlights {
  readonly subject?: string | undefined
  readonly args?: string | undefined
}

/** Whether the first line would cut the value short. */
export const isCutInHeadline = (value: unknown): boolean =>
  show(value, SUBJECT_WIDTH) !== show(value, 4 * SUBJECT_WIDTH)

/** The first line of a report: `expected [1, 2, 3] to have length of 4`. */
export function headlineOf(subject: unknown, words: readonly ChainWord[], highlights: Highlights = {}): string {
  const told = words.filter(({ word }) => word !== 'resolves' && word !== 'rejects')
  const prose = told.map((said, index) => inProse(said, index === told.length - 1 ? highlights.args : undefined))
  const sentence = asInfinitive(prose.join(' ').split(' ')).join(' ')
  return `expected ${highlights.subject ?? show(subject, SUBJECT_WIDTH)} ${sentence}`.trimEnd()
}

/** The words as code: `should.have.key("tags")`. */
export function asCode(start: string, words: readonly ChainWord[]): string {
  const call = (args: readonly unknown[] | undefined): string => (args ? `(${showList(args, ARGUMENTS_WIDTH)})` : '')
  return start + words.map((said) => `.${said.word}${call(operands(said))}`).join('')
}
