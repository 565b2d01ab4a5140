import { BUILT_INS } from '../operators/built-ins.js'
import { MODIFIERS } from '../operators/modifiers.js'
import { isAccessor, type Operator } from '../operators/operator.js'
import { lookUp, plainReplacement, sayAnswer } from '../other-words/answers.js'
import { nearSpellings } from '../report/spelling.js'
import { clip } from '../report/text.js'
import { pluginOperators } from '../operators/plugins.js'
import { refuse } from '../values/misuse.js'
import type { Phrase } from './phrase.js'
import { vocabulary } from './vocabulary.js'

const ticked = (words: Iterable<string>, joint: string): string => [...words].map((word) => `\`${word}\``).join(joint)

function wrapped(title: string, words: readonly string[]): string {
  return `${title}: ${words.join(', ')}.`.replace(/(.{1,100})(?: |$)/g, '$1\n  ').trimEnd()
}

function listOperators(): string {
  const operators = [...BUILT_INS, ...pluginOperators()].filter((operator) => !operator.role?.follows)
  const names = (list: Operator[]): string[] => [...new Set(list.map(({ words }) => words[0]!))].sort()
  return [
    wrapped('Operators that are called', names(operators.filter((operator) => !isAccessor(operator)))),
    wrapped('Accessors', names(operators.filter(isAccessor))),
    wrapped(
      'Modifiers',
      MODIFIERS.map(({ word }) => word),
    ),
  ].join('\n')
}

/** More or fewer letters at one end make another word, and no slip: `subsetOf`, `subset`; `unsorted`, `sorted`. */
function isOtherWord(a: string, b: string): boolean {
  const [short, long] = [a, b]
    .map((word) => word.replaceAll('_', '').toLowerCase())
    .sort((x, y) => x.length - y.length) as [string, string]
  return long.length - short.length > 1 && (long.startsWith(short) || long.endsWith(short))
}

const followersOf = (phrase: Phrase): string[] => [
  ...(phrase.meaning?.aliases ?? []),
  ...(phrase.continuations?.keys() ?? []),
]

/** The words that `word` may be a misspelling of. */
export function suggestions(phrase: Phrase, word: string): string[] {
  const known = [...vocabulary()].flatMap(([name, { phrases }]) => [
    name,
    ...[...(phrases?.keys() ?? [])].map((second) => `${name}.${second}`),
  ])
  const inPhrase = known.filter((name) => name.endsWith(`.${word}`))
  const candidates = [...followersOf(phrase), ...known].filter((name) => !isOtherWord(name, word))
  const near = [...inPhrase, ...nearSpellings(word, candidates)]
  const inSameCase = near.filter((name) => name.includes('_') === word.includes('_'))
  return (inSameCase.length > 0 ? inSameCase : near).slice(0, 4)
}

/** How to say here what another library says with this word. */
export function sureAnswer(
  phrase: Phrase,
  word: string,
): { fix: string; replacement?: string | undefined } | undefined {
  if (word === 'resolves' || word === 'rejects') return { fix: `Put it first: await expect(promise).${word}.to…` }
  const isOursOutOfPlace = vocabulary().has(word) && phrase.meaning && !phrase.mayBeFiller
  for (const answer of [lookUp(`${phrase.word}.${word}`), isOursOutOfPlace ? undefined : lookUp(word)]) {
    const fix = answer && sayAnswer(answer)
    if (fix) return { fix, replacement: plainReplacement(answer) }
  }
  return undefined
}

/** Says why `word` cannot follow `phrase`, and what can. */
export function refuseWord(phrase: Phrase, word: string): never {
  const waiting = phrase.meaning && !phrase.mayBeFiller ? phrase.meaning : undefined
  const name = waiting && phrase.operatorWord
  const aliases = followersOf(phrase)
  const known = vocabulary().get(word)
  const answer = sureAnswer(phrase, word)
  const near = known || answer ? [] : suggestions(phrase, word)
  const reasons = [
    known && name
      ? `\`${word}\` cannot follow \`${name}\`, which has not been called`
      : `\`${clip(word, 60)}\` is no word here`,
  ]
  if (near.length > 0) reasons.push(`did you mean ${ticked(near, ' or ')}?`)
  const { follows } = known?.meaning?.operator.role ?? {}
  if (follows && !name) reasons.push(`it follows ${ticked(follows, ' or ')}, and not a negated one`)
  if (/^to[A-Z]/.test(word) && !known) reasons.push('flat matchers are on the runner’s expect(x), not inside a chain')

  const followers = aliases.length > 0 ? `, or go on with ${ticked(new Set(aliases), ', ')}` : ''
  const otherwise = name
    ? `Call \`${name}\`${followers}.`
    : near.length === 1
      ? `Write \`${near[0]!}\`.`
      : listOperators()
  refuse(reasons[0]!, { details: reasons.slice(1), fix: answer?.fix ?? otherwise })
}
