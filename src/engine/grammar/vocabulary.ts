// The table from each spelling of a word to what the word means, for built-in words and plugins' words alike.
import { BUILT_INS } from '../operators/built-ins.js'
import { candidatesFor } from '../operators/built-in-lookup.js'
import type { Modifier } from '../operators/modifier.js'
import * as modifiers from '../operators/modifiers/index.js'
import { type Overloaded, withOverload } from '../operators/overloads.js'
import { spellings } from '../../base/word-forms.js'
import { plugins } from '../operators/plugins.js'
import { FILLERS, negatedWordsOf, NEGATIONS, withSpellings } from './word-lists.js'

/** The operators that a word stands for. */
export interface Meaning extends Overloaded {
  readonly word?: string
  readonly aliases: ReadonlySet<string>
  readonly negates: boolean
}

/** All that one spelling can mean. */
export class WordEntry {
  filler = false
  negation = false
  meaning: Meaning | undefined = undefined
  modifier: Modifier | undefined = undefined
  /** The two-word operators that begin with this word, by their second word: `keys` for `any.keys`. */
  phrases: Map<string, Meaning> | undefined = undefined
}

const meaningOf = ({ operator, overloads }: Overloaded): Meaning => ({
  operator,
  overloads,
  aliases: new Set(withSpellings((overloads ?? [operator]).flatMap(({ aliases }) => aliases ?? []))),
  negates: false,
})

const wordsOf = (plugin: (typeof plugins.added)[number]): string[] =>
  withSpellings(typeof plugin === 'string' ? [plugin] : plugin.words)

function describeWord(word: string): WordEntry | undefined {
  // A built-in word differs from its snake_case spelling only if that has an underscore.
  const spelt = (list: readonly string[]): readonly string[] => (word.includes('_') ? withSpellings(list) : list)
  const entry = new WordEntry()
  entry.filler = spelt(FILLERS).includes(word)
  entry.negation = spelt(NEGATIONS).includes(word)
  // Each modifier is exported under its word.
  const modifier = Object.keys(modifiers).find((name) => spelt([name]).includes(word))
  if (modifier) entry.modifier = modifiers[modifier as keyof typeof modifiers]

  const phrases: [string, Meaning][] = []
  for (const operator of candidatesFor(word)) {
    if (spelt(negatedWordsOf(operator)).includes(word)) entry.meaning = { ...meaningOf({ operator }), negates: true }
    for (const own of operator.words) {
      if (spelt([own]).includes(word)) entry.meaning = { ...meaningOf({ operator }), word }
      if (!own.includes('.')) continue
      for (const [lead, second] of spellings(own).map((both) => both.split('.')))
        if (lead === word) phrases.push([second!, meaningOf({ operator })])
    }
  }
  // `use` has checked that a plugin may replace or share any word that is here already.
  for (const plugin of plugins.added.filter((added) => wordsOf(added).includes(word))) {
    entry.modifier = undefined
    if (typeof plugin === 'string') Object.assign(entry, { filler: true, meaning: undefined })
    else entry.meaning = meaningOf(withOverload(entry.meaning, plugin))
  }
  for (const [second, meaning] of phrases) {
    // The first word's aliases may follow the second word too, as in `contain.value.string(…)`.
    const aliases = new Set([...meaning.aliases, ...(entry.meaning?.aliases ?? [])])
    ;(entry.phrases ??= new Map()).set(second, { ...meaning, aliases })
  }
  return Object.values(entry).some(Boolean) ? entry : undefined
}

let known: { revision: number; entries: Map<string, WordEntry | undefined>; all?: Map<string, WordEntry> } | undefined

/** What has been worked out so far. It is forgotten when `use` adds a plugin. */
function cache(): NonNullable<typeof known> {
  if (known?.revision !== plugins.revision) known = { revision: plugins.revision, entries: new Map() }
  return known
}

/** What a word can mean, or `undefined` if it is unknown. */
export function entryOf(word: string): WordEntry | undefined {
  const { entries } = cache()
  if (!entries.has(word)) entries.set(word, describeWord(word))
  return entries.get(word)
}

function allWords(): string[] {
  const ofOperators = withSpellings(BUILT_INS.flatMap((operator) => [...negatedWordsOf(operator), ...operator.words]))
  return [
    ...withSpellings([...FILLERS, ...NEGATIONS, ...Object.keys(modifiers)]),
    ...ofOperators.filter((word) => !word.includes('.')),
    ...plugins.added.flatMap(wordsOf),
    ...ofOperators.map((word) => word.split('.')[0]!),
  ]
}

/** The table of all words. It loads every operator, so a chain that passes uses `entryOf`. */
export function vocabulary(): ReadonlyMap<string, WordEntry> {
  return (cache().all ??= new Map(allWords().map((word) => [word, entryOf(word)!])))
}
