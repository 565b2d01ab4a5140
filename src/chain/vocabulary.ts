import { BUILT_INS } from '../operators/built-ins.js'
import * as modifierDefinitions from '../operators/modifiers.js'
import type { Modifier } from '../operators/modifiers.js'
import { isAccessor, type Operator } from '../operators/operator.js'
import { spellings } from '../shared/word-forms.js'
import { plugins } from '../operators/plugins.js'
import { FILLERS, NEGATIONS, withSpellings } from './grammar.js'

/** An operator as a word stands for it. */
export interface Meaning {
  readonly operator: Operator
  readonly aliases: ReadonlySet<string>
  readonly negates: boolean
}

/** All that one spelling can mean. */
export class WordEntry {
  filler = false
  negation = false
  meaning: Meaning | undefined = undefined
  modifier: Modifier | undefined = undefined
  /** Words that mean something of their own after this one: `any.keys`. */
  phrases: Map<string, Meaning> | undefined = undefined
}

export const MODIFIERS: readonly Modifier[] = Object.values(modifierDefinitions)

/** The operators of one word as one. Those for certain subjects come first, the latest foremost; the general one is last. */
function shared(known: Operator | undefined, added: Operator): Operator {
  if (!known || isAccessor(known) !== isAccessor(added)) return added
  const others = (known.variants ?? [known]).filter(({ subject }) => subject || added.subject)
  if (others.length === 0) return added
  const variants = added.subject ? [added, ...others] : [...others, added]
  return { ...variants.at(-1)!, variants, aliases: variants.flatMap(({ aliases }) => aliases ?? []) }
}

function build(): Map<string, WordEntry> {
  const entries = new Map<string, WordEntry>()
  const entry = (word: string): WordEntry => entries.get(word) ?? entries.set(word, new WordEntry()).get(word)!
  const meaningOf = (operator: Operator): Meaning => ({
    operator,
    aliases: new Set(withSpellings(operator.aliases ?? [])),
    negates: false,
  })
  for (const word of withSpellings(FILLERS)) entry(word).filler = true
  for (const word of withSpellings(NEGATIONS)) entry(word).negation = true
  for (const modifier of MODIFIERS) for (const word of spellings(modifier.word)) entry(word).modifier = modifier

  const phrases: [string, string, Meaning][] = []
  for (const operator of BUILT_INS) {
    const meaning = meaningOf(operator)
    for (const word of withSpellings(operator.negatedWords ?? [])) entry(word).meaning = { ...meaning, negates: true }
    for (const word of withSpellings(operator.words)) {
      const [lead, second] = word.split('.') as [string, string?]
      if (second === undefined) entry(word).meaning = meaning
      else phrases.push([lead, second, meaning])
    }
  }
  // `use` has made sure that whatever a plugin finds in its way here gives way, or can be shared.
  for (const plugin of plugins.added) {
    for (const word of withSpellings(typeof plugin === 'string' ? [plugin] : plugin.words)) {
      const own = Object.assign(entry(word), { modifier: undefined })
      if (typeof plugin === 'string') Object.assign(own, { filler: true, meaning: undefined })
      else own.meaning = meaningOf(shared(own.meaning?.operator, plugin))
    }
  }
  for (const [lead, second, meaning] of phrases) {
    const leading = entry(lead)
    // `contain.value.string(…)`: the first word's aliases stay good.
    const aliases = new Set([...meaning.aliases, ...(leading.meaning?.aliases ?? [])])
    ;(leading.phrases ??= new Map()).set(second, { ...meaning, aliases })
  }
  return entries
}

let entries: Map<string, WordEntry>
let builtAt = -1

/** Built on first use, so a test file without chains pays nothing for it. */
export function vocabulary(): ReadonlyMap<string, WordEntry> {
  if (builtAt !== plugins.revision) {
    entries = build()
    builtAt = plugins.revision
  }
  return entries
}
