// A chain's words, said back to the reader.
import { spaced } from '../shared/word-forms.js'
import { show, showList } from '../report/show.js'

const SUBJECT_WIDTH = 50
const ARGUMENTS_WIDTH = 60

/** A word, with its arguments if it was called. */
export interface Spoken {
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
const operands = ({ args, step }: Spoken): readonly unknown[] | undefined => args && (step?.args ?? args)

function inProse(spoken: Spoken): string {
  const args = operands(spoken)
  return args?.length ? `${spaced(spoken.word)} ${showList(args, ARGUMENTS_WIDTH)}` : spaced(spoken.word)
}

/** The first line of a report: `expected [1, 2, 3] to have length of 4`. */
export function headlineOf(subject: unknown, words: readonly Spoken[]): string {
  const told = words.filter(({ word }) => word !== 'resolves' && word !== 'rejects')
  const prose = told
    .map(inProse)
    .join(' ')
    .replace(/^(not )?(?:should|expect)\b ?/, '$1')
  const sentence = /^(to|not to|when)\b/.test(prose)
    ? prose
    : `to ${prose.replace(/^\w+/, (verb) => (Object.hasOwn(INFINITIVES, verb) ? INFINITIVES[verb]! : verb.replace(THIRD_PERSON, '$1'))).trimStart()}`
  return `expected ${show(subject, SUBJECT_WIDTH)} ${sentence}`.trimEnd()
}

/** The words as code: `should.have.key("tags")`. */
export function asCode(start: string, words: readonly Spoken[]): string {
  const call = (args: readonly unknown[] | undefined): string => (args ? `(${showList(args, ARGUMENTS_WIDTH)})` : '')
  return start + words.map((spoken) => `.${spoken.word}${call(operands(spoken))}`).join('')
}
