// Looks up a word in the table of other libraries' words, and says what to write here instead.
import { type Row, wordsIn } from './row.js'
import { OTHER_WORDS } from './table.js'

/** A row of the table, and which of the other library's spellings was found in it. */
export interface RowMatch {
  readonly spelling: string
  readonly row: Row
}

const keyOf = (words: string): string => words.replaceAll('_', '').toLowerCase()

/**
 * The chain words that someone who knows this spelling may try. `toHaveBeenCalled` also gives `BeenCalled` and
 * `Called`.
 */
function likelyWordsFor(spelling: string): string[] {
  const [first, second] = wordsIn(spelling) as [string, string?]
  if (second !== undefined) return [`${first}.${second}`, first]
  const shortened = [/^to(?=[A-Z])/, /^to(Be|Have)(?=[A-Z])/, /^toHaveBeen/].map((start) => first.replace(start, ''))
  return [spelling, first, ...shortened]
}

let matchesByKey: Map<string, RowMatch> | undefined

function buildIndex(): Map<string, RowMatch> {
  const all = Object.values(OTHER_WORDS).flatMap((rows) =>
    rows.flatMap((row) => row.theirs.map((spelling) => ({ spelling, row }))),
  )
  const guessed = all.flatMap((match) => likelyWordsFor(match.spelling).map((guess) => [keyOf(guess), match] as const))
  const asWritten = all.map((match) => [keyOf(wordsIn(match.spelling).join('.')), match] as const)
  // In a Map, the last entry for a key wins. So exact spellings beat guesses, and earlier rows beat later rows.
  return new Map([...guessed.reverse(), ...asWritten.reverse()])
}

/** Finds the row for another library's word, or for two words joined by a dot. Case and underscores are ignored. */
export function lookUp(words: string): RowMatch | undefined {
  return (matchesByKey ??= buildIndex()).get(keyOf(words))
}

/** A sentence that says what to write instead. `line` is the code to suggest, in place of the row's example. */
export function sayAnswer({ spelling, row }: RowMatch, line?: string): string | undefined {
  if (!row.ours) return row.note
  const subject = /^re(solves|jects)|fulfilled/.test(row.ours) ? 'await expect(promise)' : 'expect(x)'
  return [`For ${spelling}, write ${line ?? `${subject}.${row.ours}`}`, ...(row.note ? [row.note] : [])].join('\n')
}

const argumentsIn = (code: string): string => (code.includes('(') ? code.slice(code.indexOf('(')) : '()')

/**
 * The text that can replace the other library's word in place, with the arguments left as they are: `instanceOf` for
 * `instanceof`. It is `undefined` if more than that one word would have to change.
 */
export function plainReplacement({ spelling, row: { ours } }: RowMatch): string | undefined {
  if (!ours || wordsIn(spelling).length > 1 || argumentsIn(spelling) !== argumentsIn(ours)) return undefined
  const [opener, ...words] = wordsIn(ours)
  if (opener !== 'to') return undefined
  return words.slice(words.length > 1 && (words[0] === 'be' || words[0] === 'have') ? 1 : 0).join('.')
}
