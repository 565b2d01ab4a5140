// The parts of chai's set-up that a migration can drop, and the words that show that a part is still needed.
import { CHAI_AS_PROMISED, SINON_CHAI } from '../../../engine/other-words/chai.js'
import { type Row, wordsIn } from '../../../engine/other-words/row.js'

const firstWords = (rows: readonly Row[]): string[] =>
  rows.flatMap(({ theirs }) => theirs.map((spelling) => wordsIn(spelling)[0]!))

const WORDS = {
  should: ['should'],
  // An export or a global that gives chai to other files. No particular word shows that it is needed.
  'exposed-chai': [] as string[],
  // A setting in `chai.config`, which any remaining chai assertion needs.
  config: [] as string[],
  'sinon-chai': firstWords(SINON_CHAI),
  // chai-as-promised's chain words, and the methods that it adds to chai's `assert`.
  'chai-as-promised': [...firstWords(CHAI_AS_PROMISED), 'isFulfilled', 'isRejected', 'becomes', 'doesNotBecome'],
}

export type SetUpPart = keyof typeof WORDS

const ALL_PARTS = Object.keys(WORDS) as SetUpPart[]

export const isSetUpPart = (name: string | undefined): name is SetUpPart => ALL_PARTS.includes(name as SetUpPart)

export function partsNeededBy(words: readonly string[]): SetUpPart[] {
  return ALL_PARTS.filter((need) => WORDS[need].some((word) => words.includes(word)))
}

/** Whether a file uses one of chai's names without importing it from a package, and so may get it from another file. */
function mayUseExposedChai(text: string): boolean {
  const fromPackage = (name: string): RegExp => new RegExp(`\\b${name}\\b[^;'"]*(from |require\\()['"][^.]`)
  return ['expect', 'assert', 'should', 'chai'].some(
    (name) => new RegExp(`\\b${name}(\\(|\\.\\w)`).test(text) && !fromPackage(name).test(text),
  )
}

/**
 * Guesses from its text which parts a file needs, if it was not parsed. A file that cannot be read may need any of
 * them.
 */
export function partsNeededByText(text: string | undefined): SetUpPart[] {
  if (text === undefined) return ALL_PARTS
  const hasMoved = /['"]expect-grappa/.test(text) && !/['"]chai['"/]/.test(text)
  const words = hasMoved && !/\.should\./.test(text) ? [] : (text.match(/(?<=\.)\w+/g) ?? [])
  // A word counts only in a file with assertions: `options.called` in the code under test does not need sinon-chai.
  const hasAssertions = /\b(expect|assert|should|chai)\b[.(]/.test(text)
  const hasChai = hasAssertions && /['"]chai['"/]|\.should\./.test(text)
  return [
    ...(hasChai ? ['config' as const] : []),
    ...(hasAssertions ? partsNeededBy(words) : []),
    ...(mayUseExposedChai(text) ? ['exposed-chai' as const] : []),
  ]
}
