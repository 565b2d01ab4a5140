// What someone meant by a word that is not ours, as a row of the table of other words.
import { isAccessor } from '../operators/operator.js'
import { type Answer, lookUp } from '../other-words/answers.js'
import { row } from '../other-words/row.js'
import { OTHER_WORDS } from '../other-words/table.js'
import { withArticle } from '../report/text.js'
import { spaced } from '../../base/word-forms.js'
import { typeTestFor } from '../values/type-names.js'
import type { Phrase } from '../grammar/phrase.js'
import { vocabulary } from '../grammar/vocabulary.js'

/** `to.be.a.string` asks for a type, though chai has a `string` that looks for text. */
function asTypeName({ word: before }: Phrase, word: string): Answer | undefined {
  if (!/^(an?|be|is|are)$/.test(before) || !typeTestFor(word)) return undefined
  const name = spaced(word).replace(/^(reg|big) /, '$1')
  return { spelling: word, row: row(word, `to.be.${withArticle(name).replace(/ (.*)/, "('$1')")}`, '', '') }
}

/** `to.each.have…` is how other libraries apply the rest of a chain to every item. */
function asCondition({ meaning, operatorWord }: Phrase, word: string): Answer | undefined {
  if (!meaning || !/^(all|each|some|any)$/.test(operatorWord) || !vocabulary().has(word) || /^keys?$/.test(word))
    return undefined
  const { row: each } = lookUp(`each.${word}`) ?? lookUp('each.be')!
  const ours = /^(all|each)$/.test(operatorWord) ? each.ours : each.ours!.replace('each', 'some')
  return { spelling: `${operatorWord}.${word}`, row: { ...each, ours } }
}

const answer = (spelling: string, ours: string): Answer => ({ spelling, row: row(spelling, ours, '', '') })

/** One step that shows how a word of ours, or of the table, is written. */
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

/** `notNull` and `unsorted` must not be sent to `null` and `sorted`. */
function asNegation(word: string): Answer | undefined {
  const ours = exampleOf(/^(?:not_?|non_?|un|in)(.{3,})/.exec(word)?.[1] ?? '')
  return ours?.startsWith('to.') && !/\)\./.test(ours) ? answer(word, `not.${ours}`) : undefined
}

/** `toBeSorted` is no library's, but says what it wants. */
function asFlatName(word: string): Answer | undefined {
  const ours = exampleOf(/^to(?:Be|Have)?([A-Z].*)/.exec(word)?.[1] ?? '')
  return ours ? answer(word, ours) : undefined
}

/** In chai, `include.all.keys` allows other keys. */
function asSomeKeys({ word: before, previous }: Phrase, word: string): Answer | undefined {
  const isIncluding = before === 'all' && /^(include|contain)s?$/.test(previous?.word ?? '')
  return isIncluding && /^keys?$/.test(word)
    ? answer(`${previous!.word}.all.${word}`, "to.have.keys('a', 'b')")
    : undefined
}

/** That a promise is not rejected is no question about its reason. */
function asOtherOutcome({ negated }: Phrase, word: string): Answer | undefined {
  const opposite = { rejected: 'fulfilled', toReject: 'fulfilled', toResolve: 'rejected' }[word as 'rejected']
  return negated && typeof opposite === 'string'
    ? answer(`not.${word}`, lookUp(opposite)!.row.ours!.replace(/\bto\./, 'not.to.'))
    : undefined
}

export function answerTo(phrase: Phrase, word: string): Answer | undefined {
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
