import { BUILT_INS } from '../operators/built-ins.js'
import { isAccessor, type Operator } from '../operators/operator.js'
import { nearSpellings } from '../report/spelling.js'
import { clip } from '../report/text.js'
import { pluginOperators } from '../operators/plugins.js'
import { refuse } from '../values/refusal.js'
import type { Phrase } from './phrase.js'
import { MODIFIERS, vocabulary } from './vocabulary.js'

const ticked = (words: Iterable<string>, joint: string): string => [...words].map((word) => `\`${word}\``).join(joint)

function wrapped(title: string, words: readonly string[]): string {
  return `${title}: ${words.join(', ')}.`.replace(/(.{1,100})(?: |$)/g, '$1\n  ').trimEnd()
}

function listOperators(): string {
  const operators = [...BUILT_INS, ...pluginOperators()].filter((operator) => !operator.follows)
  const names = (list: Operator[]): string[] => list.map(({ words }) => words[0]!).sort()
  return [
    wrapped('Operators that are called', names(operators.filter((operator) => !isAccessor(operator)))),
    wrapped('Accessors', names(operators.filter(isAccessor))),
    wrapped(
      'Modifiers',
      MODIFIERS.map(({ word }) => word),
    ),
  ].join('\n')
}

function suggestions(word: string, aliases: readonly string[]): string[] {
  const known = [...vocabulary()].flatMap(([name, { phrases }]) => [
    name,
    ...[...(phrases?.keys() ?? [])].map((second) => `${name}.${second}`),
  ])
  const inPhrase = known.filter((name) => name.endsWith(`.${word}`))
  const near = [...inPhrase, ...nearSpellings(word, [...aliases, ...known])]
  const inSameCase = near.filter((name) => name.includes('_') === word.includes('_'))
  return (inSameCase.length > 0 ? inSameCase : near).slice(0, 4)
}

/** Says why `word` cannot follow `phrase`, and what can. */
export function refuseWord(phrase: Phrase, word: string): never {
  const waiting = phrase.meaning && !phrase.mayBeFiller ? phrase.meaning : undefined
  const name = waiting && phrase.operatorWord
  const aliases = [...(phrase.meaning?.aliases ?? []), ...(phrase.lead?.keys() ?? [])]
  const known = vocabulary().get(word)
  const near = known ? [] : suggestions(word, aliases)
  const reasons = [
    known && name
      ? `\`${word}\` cannot follow \`${name}\`, which has not been called`
      : `\`${clip(word, 60)}\` is no word here`,
  ]
  if (near.length > 0) reasons.push(`did you mean ${ticked(near, ' or ')}?`)
  const { follows } = known?.meaning?.operator ?? {}
  if (follows && !name) reasons.push(`it follows ${ticked(follows, ' or ')}, and not a negated one`)
  if (/^to[A-Z]/.test(word) && !known) reasons.push('flat matchers are on the runner’s expect(x), not inside a chain')

  const followers = aliases.length > 0 ? `, or go on with ${ticked(new Set(aliases), ', ')}` : ''
  refuse(reasons.join('\n'), { fix: name ? `Call \`${name}\`${followers}.` : listOperators() })
}
