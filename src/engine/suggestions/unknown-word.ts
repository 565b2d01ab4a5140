// The error for a word that is not ours, or that cannot stand where it was written.
import { plainReplacement, sayAnswer } from '../other-words/answers.js'
import { clip, listed } from '../report/text.js'
import { refuse } from '../values/misuse.js'
import { asCode } from '../failure/chain-words.js'
import { answerTo } from './guessed-words.js'
import { followersOf, nearestWords, suggestions } from './nearest-words.js'
import type { Phrase } from '../grammar/phrase.js'
import { vocabulary } from '../grammar/vocabulary.js'

const inBackticks = (words: Iterable<string>): string[] => [...words].map((word) => `\`${word}\``)

/**
 * The user's whole chain, with `ours` in the place of the wrong word. The earlier steps, `resolves` and `not` are kept.
 * The result is `undefined` if the chain cannot be rewritten safely.
 */
function rewrittenChain(ours: string, phrase: Phrase, start: string): string | undefined {
  const parts = phrase.parts()
  const steps = parts.slice(0, parts.findLastIndex(({ step }) => step) + 1)
  const rest = parts.slice(steps.length)
  const [, ownWait, ownNot, words] = /^(?:(resolves|rejects)\.)?(not\.)?to\.(.*)$/s.exec(ours) ?? []
  // A negation applies to one step, so it cannot be put before a replacement that has several.
  if (words === undefined || (phrase.negated && !ownNot && /\)\./.test(words.replace(/\(should.*/, ''))))
    return undefined
  const waits = ownWait !== undefined || words === 'be.fulfilled'
  // A condition, whose `start` has no call, cannot wait. And `rejects.not…` would fail on a promise that resolves,
  // which the user's negation allows.
  if (waits && (!start.endsWith(')') || (ownWait === 'rejects' && phrase.negated && !ownNot))) return undefined
  const isMeasured =
    rest.some(({ meaning }) => meaning?.operator.role?.measure) && /^be\.(at\.|above|below|within)/.test(words)
  if (isMeasured) return rewrittenChain(ours.replace('to.be.', 'to.have.length.'), phrase, start)
  const wait = parts.find(({ word }) => word === 'resolves' || word === 'rejects')?.word ?? ownWait
  const not = phrase.negated !== (ownNot !== undefined) ? 'not.' : ''
  const isModifier = ({ word }: Phrase): boolean => vocabulary().get(word)?.modifier !== undefined
  const modifiers = asCode('', rest.filter(isModifier))
  const subject = (wait || waits) && start.endsWith(')') ? 'await expect(promise)' : start
  if (steps.length === 0) {
    const opening = start.endsWith(')') ? `${wait ? `.${wait}` : ''}.${not}to` : `.${not}`.slice(0, -1)
    return `${subject}${opening}${modifiers}.${words}`
  }
  if (waits) return undefined
  // After `throw`, the subject is the error's message. A step that asks for a property is meant for the error.
  const isAboutError = steps.at(-1)!.step!.operator.words[0] === 'raise' && words.startsWith('have.property')
  const link = phrase.rejoins ? '.and' : isAboutError ? '.error.that' : '.that'
  const verb = words.replace(/^be\./, `is.${not}`).replace(/^have\./, `has.${not}`)
  return `${asCode(subject, steps)}${link}${modifiers}.${verb === words ? `does.${not}${words}` : verb}`
}

/** What to write in the place of another library's word, if we know. `start` is the code that the chain began with. */
export function sureAnswer(
  phrase: Phrase,
  word: string,
  start = 'expect(x)',
): { fix: string; replacement?: string | undefined } | undefined {
  if (word === 'resolves' || word === 'rejects') return { fix: `Put it first: await expect(promise).${word}.to…` }
  const answer = answerTo(phrase, word)
  const { ours } = answer?.row ?? {}
  // The replacement for `or` wraps the steps before it, so it cannot simply be appended to them.
  const line = ours && word !== 'or' ? rewrittenChain(ours, phrase, start) : undefined
  const fix = answer && sayAnswer(answer, line)
  const caveat = ours && !line && phrase.negated ? '\nThat is without the negation.' : ''
  return fix
    ? { fix: fix + caveat, replacement: phrase.negated && !line ? undefined : plainReplacement(answer) }
    : undefined
}

function sayNearest(word: string): string {
  const near = nearestWords(word)
  const start =
    near.length > 0
      ? `Perhaps you want ${listed(inBackticks(near), 'or')}.`
      : 'No word is like it. Common ones are `equal`, `contain`, `match`, `throw` and `been.called`.'
  return `${start} All are listed in docs/operators.md, http.md and fs.md of expect-grappa.`
}

/** Says why `word` cannot follow `phrase`, and what can. */
export function refuseWord(phrase: Phrase, word: string, start?: string): never {
  const waiting = phrase.meaning && !phrase.mayBeFiller ? phrase.meaning : undefined
  const name = waiting && phrase.operatorWord
  const aliases = followersOf(phrase)
  const known = vocabulary().get(word)
  const { follows } = known?.meaning?.operator.role ?? {}
  // After a negated step, a word such as `by` has nothing to follow, and no rewritten chain would help.
  const answer =
    follows && phrase.parts().some(({ step }) => step?.negated) ? undefined : sureAnswer(phrase, word, start)
  const near = known || answer ? [] : suggestions(phrase, word)
  const reasons = [
    known && name
      ? `\`${word}\` cannot follow \`${name}\`, which has not been called`
      : `\`${clip(word, 60)}\` is no word here`,
  ]
  if (near.length > 0) reasons.push(`did you mean ${inBackticks(near).join(' or ')}?`)
  if (follows && !name)
    reasons.push(`it follows ${inBackticks(follows).join(' or ').replace('raise', 'throw')}, and not a negated one`)
  if (/^to[A-Z]/.test(word) && !known) reasons.push('flat matchers are on the runner’s expect(x), not inside a chain')

  const followers = aliases.length > 0 ? `, or go on with ${inBackticks(new Set(aliases)).join(', ')}` : ''
  const otherwise = name ? `Call \`${name}\`${followers}.` : near.length > 0 || known ? undefined : sayNearest(word)
  refuse(reasons[0]!, { details: reasons.slice(1), fix: answer?.fix ?? otherwise })
}
