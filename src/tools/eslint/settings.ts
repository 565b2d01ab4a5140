// Reads the ESLint settings `words` and `matchers`, which give the words that the user's plugins add, and `modules`.
import { dirname, resolve } from 'node:path'
import type { Rule } from 'eslint'
import { matchersIn, spellings, wordOfMatcher } from '../../base/word-forms.js'
import { tagOf } from '../../engine/values/classes.js'
import { vocabulary } from '../vocabulary.js'
import { OWN_PLUGIN_WORDS } from './plugin-words.generated.js'

type WordAndKind = readonly [word: string, kind: string]
/** Each word's kind: its part in the grammar, such as `filler`, `accessor` or `async matcher`. */
type Kinds = Record<string, string | undefined>

const KINDS = /^(filler|(async )?(accessor|matcher))$/

/**
 * Reads the setting `words`. In a plain list, a word counts as a matcher where it is called, and otherwise as an
 * accessor.
 */
function wordsFromSetting(words: unknown): WordAndKind[] {
  const entries = Array.isArray(words)
    ? words.map((word): WordAndKind => [String(word), 'as written'])
    : Object.entries(words as Record<string, string>)
  if (typeof words !== 'object' || entries.some(([, kind]) => kind !== 'as written' && !KINDS.test(kind))) {
    throw new TypeError(
      'expect-grappa: the setting `words` takes a list of words, or a record that gives each as "filler", "accessor", "matcher", "async accessor" or "async matcher".',
    )
  }
  return entries
}

/**
 * The chain words for an object of matchers, such as `fromMatchers` takes. A word that is also built in is left out, so
 * that it is still parsed as the built-in word.
 */
function wordsOfSet(set: unknown): WordAndKind[] {
  const matchers = typeof set === 'object' && set !== null ? matchersIn(set) : []
  if (matchers.length === 0)
    throw new TypeError(
      'expect-grappa: the setting `matchers` takes what you give to fromMatchers, or a list of such sets.',
    )
  return matchers
    .map(([name, matcher]): WordAndKind => [
      wordOfMatcher(name),
      tagOf(matcher) === 'AsyncFunction' ? 'async matcher' : 'matcher',
    ])
    .filter(([word]) => !vocabulary().has(word) && !vocabulary().get('been')!.phrases!.has(word))
}

const known = new WeakMap<object, Kinds>()

/** The kind of each word that a plugin adds, in every spelling, including those of our own plugins. */
export function pluginWordKinds({ settings }: Rule.RuleContext): Kinds {
  if (known.has(settings)) return known.get(settings)!
  const { words = {}, matchers = [] } = (settings['expect-grappa'] ?? {}) as { words?: unknown; matchers?: unknown }
  const entries = [...[matchers].flat().flatMap(wordsOfSet), ...wordsFromSetting(words)]
  const spelt = entries.flatMap(([word, kind]) => spellings(word).map((spelling): WordAndKind => [spelling, kind]))
  const kinds = Object.assign(Object.create(null) as Kinds, OWN_PLUGIN_WORDS, Object.fromEntries(spelt))
  known.set(settings, kinds)
  return kinds
}

/**
 * Whether the setting `modules` names the source of an import. A package or an alias is compared as it is written, and a
 * relative path by the file that it leads to.
 */
export function passesUsOn(source: string, { settings, cwd, filename }: Rule.RuleContext): boolean {
  const { modules = [] } = (settings['expect-grappa'] ?? {}) as { modules?: unknown }
  if (!Array.isArray(modules) || !modules.every((name) => typeof name === 'string'))
    throw new TypeError(
      'expect-grappa: the setting `modules` takes a list of paths or names, such as ["./test/helpers.js"].',
    )
  const stem = (path: string): string => path.replace(/\.[cm]?[jt]sx?$/, '').replace(/[\\/]index$/, '')
  return source.startsWith('.')
    ? modules.some((name) => stem(resolve(cwd, name)) === stem(resolve(cwd, dirname(filename), source)))
    : modules.some((name) => stem(name) === stem(source))
}
