// Guesses what someone meant by a word that is not ours. Each guess is given as a row of the table in `other-words`.
import { isAccessor } from '../operators/operator.js'
import { type RowMatch, lookUp } from '../other-words/answers.js'
import { row } from '../other-words/row.js'
import { OTHER_WORDS } from '../other-words/table.js'
import { withArticle } from '../report/text.js'
import { spaced } from '../../base/word-forms.js'
import { typeTestFor } from '../values/type-names.js'
import type { Phrase } from '../grammar/phrase.js'
import { vocabulary } from '../grammar/vocabulary.js'

/** Reads `to.be.a.string` as a question about the type, though chai also has a `string` that looks for text. */
function asTypeName({ word: before }: Phrase, word: string): RowMatch | undefined {
  if (!/^(an?|be|is|are)$/.test(before) || !typeTestFor(word)) return undefined
  const name = spaced(word).replace(/^(reg|big) /, '$1')
  return { spelling: word, row: row(word, `to.be.${withArticle(name).replace(/ (.*)/, "('$1')")}`, '', '') }
}

/** Answers `to.each.have…`, which is how other libraries apply the rest of a chain to every item. */
function asCondition({ meaning, operatorWord }: Phrase, word: string): RowMatch | undefined {
  if (!meaning || !/^(all|each|some|any)$/.test(operatorWord) || !vocabulary().has(word) || /^keys?$/.test(word))
    return undefined
  const { row: each } = lookUp(`each.${word}`) ?? lookUp('each.be')!
  const ours = /^(all|each)$/.test(operatorWord) ? each.ours : each.ours!.replace('each', 'some')
  return { spelling: `${operatorWord}.${word}`, row: { ...each, ours } }
}

const answer = (spelling: string, ours: string): RowMatch => ({ spelling, row: row(spelling, ours, '', '') })

/** An example of one step, for a word of ours or a word in the table of other libraries' words. */
function exampleOf(given: string): string | undefined {
  const word = given === 'NaN' ? given : given.replace(/^./, (first) => first.toLowerCase())
  const operator = vocabulary().get(word)?.meaning?.operator
  if (!operator) return lookUp(word)?.row.ours
  if (isAccessor(operator)) return /^exists?$/.test(word) ? 'to.exist' : `to.be.${word}`
  const isExample = (ours = ''): boolean =>
    operator.words.some((one) => new RegExp(`^to\\.(?:be\\.|have\\.)?${one}\\([^.]*\\)$`).test(ours))
  return Object.values(OTHER_WORDS)
    .flat()
    .find(({ ours }) => isExample(ours))?.ours
}

/**
 * Answers `notNull` or `unsorted` with a negated chain. The nearest spellings, `null` and `sorted`, would mean the
 * opposite.
 */
function asNegation(word: string): RowMatch | undefined {
  const ours = exampleOf(/^(?:not_?|non_?|un|in)(.{3,})/.exec(word)?.[1] ?? '')
  return ours?.startsWith('to.') && !/\)\./.test(ours) ? answer(word, `not.${ours}`) : undefined
}

/** Answers a made-up flat name such as `toBeSorted`, by looking up the word in it. */
function asFlatName(word: string): RowMatch | undefined {
  const ours = exampleOf(/^to(?:Be|Have)?([A-Z].*)/.exec(word)?.[1] ?? '')
  return ours ? answer(word, ours) : undefined
}

/** Answers chai's `include.all.keys`, which allows other keys, though `all.keys` alone does not. */
function asSomeKeys({ word: before, previous }: Phrase, word: string): RowMatch | undefined {
  const isIncluding = before === 'all' && /^(include|contain)s?$/.test(previous?.word ?? '')
  return isIncluding && /^keys?$/.test(word)
    ? answer(`${previous!.word}.all.${word}`, "to.have.keys('a', 'b')")
    : undefined
}

/**
 * Answers `not.rejected` and its like with the opposite outcome, since `rejects.not…` would ask about the rejection's
 * reason.
 */
function asOtherOutcome({ negated }: Phrase, word: string): RowMatch | undefined {
  const opposite = { rejected: 'fulfilled', toReject: 'fulfilled', toResolve: 'rejected' }[word as 'rejected']
  return negated && typeof opposite === 'string'
    ? answer(`not.${word}`, lookUp(opposite)!.row.ours!.replace(/\bto\./, 'not.to.'))
    : undefined
}

export function answerTo(phrase: Phrase, word: string): RowMatch | undefined {
  const isOursOutOfPlace = vocabulary().has(word) && phrase.meaning && !phrase.mayBeFiller
  return (
    asTypeName(phrase, word) ??
    asCondition(phrase, word) ??
    asSomeKeys(phrase, word) ??
    asOtherOutcome(phrase, word) ??
    lookUp(`${phrase.word}.${word}`) ??
    (isOursOutOfPlace ? undefined : (lookUp(word) ?? asNegation(word) ?? asFlatName(word)))
  )
}
