// Finds the words of ours that are spelt like an unknown word.
import { OTHER_WORDS } from '../other-words/table.js'
import { distance, nearSpellings } from '../report/spelling.js'
import { spaced } from '../../base/word-forms.js'
import type { Phrase } from '../grammar/phrase.js'
import { vocabulary } from '../grammar/vocabulary.js'

const MAX_LENGTH = 60
const MAX_WORDS = 4
const LEAST_LIKENESS = 0.6

/**
 * Whether one word is the other with two or more letters added at an end. That makes another word, and is no typing
 * slip: `subsetOf` and `subset`, or `unsorted` and `sorted`.
 */
function isOtherWord(a: string, b: string): boolean {
  const [short, long] = [a, b]
    .map((word) => word.replaceAll('_', '').toLowerCase())
    .sort((x, y) => x.length - y.length) as [string, string]
  return long.length - short.length > 1 && (long.startsWith(short) || long.endsWith(short))
}

export const followersOf = (phrase: Phrase): string[] => [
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

/** Each camelCase word, with the operator or modifier that it stands for. Several words may stand for one operator. */
function operatorWords(): [name: string, meaning: object][] {
  const all = [...vocabulary()].flatMap(([name, { meaning, modifier, phrases }]): [string, object | undefined][] => [
    [name, meaning?.operator.role?.follows ? undefined : (meaning?.operator ?? modifier)],
    ...[...(phrases ?? [])].map(([second, { operator }]): [string, object] => [`${name}.${second}`, operator]),
  ])
  return all.filter((entry): entry is [string, object] => entry[1] !== undefined && !entry[0].includes('_'))
}

/**
 * How alike two words are, from 0 to 2. Half of the score is for parts in common, such as `call` in `timesCalled`, and
 * half is for letters.
 */
function likeness(word: string, name: string): number {
  const [mine, theirs] = [word, name].map((text) => spaced(text.replace(/^been\.?|\./, ' ')).split(/ +/)) as [
    string[],
    string[],
  ]
  const share = (part: string, other: string): boolean =>
    part.length > 2 && other.length > 2 && part.slice(0, 4) === other.slice(0, 4)
  const shared = theirs.filter((part) => mine.some((other) => share(part, other))).length
  const [a, b] = [mine.join(''), theirs.join('')]
  return shared / Math.max(mine.length, theirs.length) + 1 - distance(a, b) / Math.max(a.length, b.length)
}

/**
 * The few operators that are most like a word which is no mere misspelling. Each is given by the name that the examples
 * use most.
 */
export function nearestWords(word: string): string[] {
  const examples = Object.values(OTHER_WORDS)
    .flatMap((rows) => rows.map(({ ours }) => `.${ours ?? ''}.`))
    .join('')
  const uses = (name: string): number => examples.split(`.${name}(`).length + examples.split(`.${name}.`).length
  const best = new Map<object, { name: string; score: number }>()
  for (const [name, meaning] of operatorWords()) {
    const score = likeness(word.slice(0, MAX_LENGTH), name)
    const known = best.get(meaning) ?? { name, score }
    const isBetterName = uses(name) > uses(known.name) || (uses(name) === uses(known.name) && score > known.score)
    best.set(meaning, { name: isBetterName ? name : known.name, score: Math.max(score, known.score) })
  }
  return [...best.values()]
    .filter(({ score }) => score >= LEAST_LIKENESS)
    .sort((a, b) => b.score - a.score)
    .slice(0, MAX_WORDS)
    .map(({ name }) => name)
}
