// The table from each spelling of a word to what the word means, for built-in words and plugins' words alike.
import { BUILT_INS } from '../operators/built-ins.js'
import type { Modifier } from '../operators/modifier.js'
import { MODIFIERS } from '../operators/built-in-modifiers.js'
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

function build(): Map<string, WordEntry> {
  const entries = new Map<string, WordEntry>()
  const entry = (word: string): WordEntry => entries.get(word) ?? entries.set(word, new WordEntry()).get(word)!
  const meaningOf = ({ operator, overloads }: Overloaded): Meaning => ({
    operator,
    overloads,
    aliases: new Set(withSpellings((overloads ?? [operator]).flatMap(({ aliases }) => aliases ?? []))),
    negates: false,
  })
  for (const word of withSpellings(FILLERS)) entry(word).filler = true
  for (const word of withSpellings(NEGATIONS)) entry(word).negation = true
  for (const modifier of MODIFIERS) for (const word of spellings(modifier.word)) entry(word).modifier = modifier

  const phrases: [string, string, Meaning][] = []
  for (const operator of BUILT_INS) {
    const meaning = meaningOf({ operator })
    for (const word of withSpellings(negatedWordsOf(operator))) entry(word).meaning = { ...meaning, negates: true }
    for (const word of withSpellings(operator.words)) {
      const [lead, second] = word.split('.') as [string, string?]
      if (second === undefined) entry(word).meaning = { ...meaning, word }
      else phrases.push([lead, second, meaning])
    }
  }
  // `use` has checked that a plugin may replace or share any word that is here already.
  for (const plugin of plugins.added) {
    for (const word of withSpellings(typeof plugin === 'string' ? [plugin] : plugin.words)) {
      const own = Object.assign(entry(word), { modifier: undefined })
      if (typeof plugin === 'string') Object.assign(own, { filler: true, meaning: undefined })
      else own.meaning = meaningOf(withOverload(own.meaning, plugin))
    }
  }
  for (const [lead, second, meaning] of phrases) {
    const leading = entry(lead)
    // The first word's aliases may follow the second word too, as in `contain.value.string(…)`.
    const aliases = new Set([...meaning.aliases, ...(leading.meaning?.aliases ?? [])])
    ;(leading.phrases ??= new Map()).set(second, { ...meaning, aliases })
  }
  return entries
}

let entries: Map<string, WordEntry>
let builtAt = -1

/** The table of all words. It is built on first use, and again after `use` has added a plugin. */
export function vocabulary(): ReadonlyMap<string, WordEntry> {
  if (builtAt !== plugins.revision) {
    entries = build()
    builtAt = plugins.revision
  }
  return entries
}
