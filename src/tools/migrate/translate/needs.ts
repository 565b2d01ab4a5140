// The parts of chai's set-up that can be dropped, and what shows that one is still needed.
import { CHAI_AS_PROMISED, SINON_CHAI } from '../../../engine/other-words/chai.js'
import { type Row, wordsIn } from '../../../engine/other-words/row.js'

const firstWords = (rows: readonly Row[]): string[] =>
  rows.flatMap(({ theirs }) => theirs.map((spelling) => wordsIn(spelling)[0]!))

const WORDS = {
  should: ['should'],
  // An export or a global that gives chai to other files. No word shows that it is needed.
  'hand-on': [] as string[],
  // A setting in `chai.config`, which any of chai's assertions needs.
  config: [] as string[],
  'sinon-chai': firstWords(SINON_CHAI),
  // chai-as-promised's words, with those that it adds to chai's `assert`.
  'chai-as-promised': [...firstWords(CHAI_AS_PROMISED), 'isFulfilled', 'isRejected', 'becomes', 'doesNotBecome'],
}

export type Need = keyof typeof WORDS

const ALL_NEEDS = Object.keys(WORDS) as Need[]

export const isNeed = (name: string | undefined): name is Need => ALL_NEEDS.includes(name as Need)

export function needsOf(words: readonly string[]): Need[] {
  return ALL_NEEDS.filter((need) => WORDS[need].some((word) => words.includes(word)))
}

/** Whether it uses one of chai's names, and does not take that from a package. */
function mayTakeHandOn(text: string): boolean {
  const fromPackage = (name: string): RegExp => new RegExp(`\\b${name}\\b[^;'"]*(from |require\\()['"][^.]`)
  return ['expect', 'assert', 'should', 'chai'].some(
    (name) => new RegExp(`\\b${name}(\\(|\\.\\w)`).test(text) && !fromPackage(name).test(text),
  )
}

/** For a file that was not parsed. One that cannot even be read may need anything. */
export function needsInText(text: string | undefined): Need[] {
  if (text === undefined) return ALL_NEEDS
  const hasMoved = /['"]expect-grappa/.test(text) && !/['"]chai['"/]/.test(text)
  const words = hasMoved && !/\.should\./.test(text) ? [] : (text.match(/(?<=\.)\w+/g) ?? [])
  // `options.called` in the code under test is no assertion.
  const hasAssertions = /\b(expect|assert|should|chai)\b[.(]/.test(text)
  const hasChai = hasAssertions && /['"]chai['"/]|\.should\./.test(text)
  return [
    ...(hasChai ? ['config' as const] : []),
    ...(hasAssertions ? needsOf(words) : []),
    ...(mayTakeHandOn(text) ? ['hand-on' as const] : []),
  ]
}
