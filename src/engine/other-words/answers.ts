import { type Row, wordsIn } from './row.js'
import { OTHER_WORDS } from './table.js'

export interface RowMatch {
  readonly spelling: string
  readonly row: Row
}

const keyOf = (words: string): string => words.replaceAll('_', '').toLowerCase()

/** What someone who knows this spelling may write in a chain. For `toHaveBeenCalled`, that goes down to `called`. */
function guessesFrom(spelling: string): string[] {
  const [first, second] = wordsIn(spelling) as [string, string?]
  if (second !== undefined) return [`${first}.${second}`, first]
  const shortened = [/^to(?=[A-Z])/, /^to(Be|Have)(?=[A-Z])/, /^toHaveBeen/].map((start) => first.replace(start, ''))
  return [spelling, first, ...shortened]
}

let answers: Map<string, RowMatch> | undefined

function index(): Map<string, RowMatch> {
  const all = Object.values(OTHER_WORDS).flatMap((rows) =>
    rows.flatMap((row) => row.theirs.map((spelling) => ({ spelling, row }))),
  )
  const entries = all.flatMap((answer) => guessesFrom(answer.spelling).map((guess) => [keyOf(guess), answer] as const))
  const asWritten = all.map((answer) => [keyOf(wordsIn(answer.spelling).join('.')), answer] as const)
  // A later entry replaces an earlier one, and a word as it is written counts for more than a guess from it.
  return new Map([...entries.reverse(), ...asWritten.reverse()])
}

/** The row for a word of another library, or for two that are joined by a dot. */
export function lookUp(words: string): RowMatch | undefined {
  return (answers ??= index()).get(keyOf(words))
}

/** What to write instead, as a sentence. `line` is the code to offer, if not simply the row's. */
export function sayAnswer({ spelling, row }: RowMatch, line?: string): string | undefined {
  if (!row.ours) return row.note
  const subject = /^re(solves|jects)|fulfilled/.test(row.ours) ? 'await expect(promise)' : 'expect(x)'
  return [`For ${spelling}, write ${line ?? `${subject}.${row.ours}`}`, ...(row.note ? [row.note] : [])].join('\n')
}

const argumentsIn = (code: string): string => (code.includes('(') ? code.slice(code.indexOf('(')) : '()')

/** Our words for theirs, if they can take its place as they are: `instanceOf` for `instanceof`. */
export function plainReplacement({ spelling, row: { ours } }: RowMatch): string | undefined {
  if (!ours || wordsIn(spelling).length > 1 || argumentsIn(spelling) !== argumentsIn(ours)) return undefined
  const [opener, ...words] = wordsIn(ours)
  if (opener !== 'to') return undefined
  return words.slice(words.length > 1 && (words[0] === 'be' || words[0] === 'have') ? 1 : 0).join('.')
}
