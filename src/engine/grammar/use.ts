// The work behind `use`: it checks that a plugin's words are valid and free, and then adds them.
import { spellings } from '../../base/word-forms.js'
import { areFromDifferentCalls, noteUse } from '../call-sites/definition-site.js'
import type { Boundary, Site } from '../call-sites/stack.js'
import { MODIFIERS } from '../operators/built-in-modifiers.js'
import { BUILT_INS } from '../operators/built-ins.js'
import { isAccessor, isOperator, type Operator } from '../operators/operator.js'
import { plugins } from '../operators/plugins.js'
import { describe, show } from '../report/show.js'
import { isObject, isPlain } from '../values/basics.js'
import { sourceOf } from '../values/classes.js'
import { isModule } from '../values/type-names.js'
import { addValueType, isValueType, type ValueType } from '../values/value-type.js'
import { isKeptFromSets, isReserved } from './reserved.js'
import { FILLERS, isProbed, negatedWordsOf, NEGATIONS, STRUCTURAL_WORDS, withSpellings } from './word-lists.js'

/** An operator, a filler, a list of plugins, a record of them by name, or a module that exports them. */
export type Plugin = Operator | ValueType | string | readonly Plugin[] | object

type Addition = Operator | string

function flatten(plugin: unknown, depth = 0): (Addition | ValueType)[] {
  if (typeof plugin === 'string' || isValueType(plugin) || isOperator(plugin)) return [plugin]
  if (depth > 20) throw new TypeError('use: the plugin is nested too deeply, or contains itself.')
  const inner = (part: unknown): (Addition | ValueType)[] => flatten(part, depth + 1)
  if (Array.isArray(plugin)) return plugin.flatMap(inner)
  if (isObject(plugin) && 'API' in plugin) return inner(plugin.API)
  if (isModule(plugin)) {
    // A module's other exports, such as helpers or a version string, are ignored.
    const exported = Object.entries(plugin as object).filter(
      ([name, value]) => isOperator(value) || isValueType(value) || name === 'default',
    )
    if (exported.length === 0) throw new TypeError('use: the module exports no operator, and no `API`.')
    return exported.flatMap(([name, value]) => (name === 'default' ? inner(value) : [named(name, value)]))
  }
  if (isPlain(plugin)) return Object.entries(plugin).map(([name, value]) => named(name, value))
  throw new TypeError(
    `use takes operators, fillers, and arrays, records or modules of them, but got ${describe(plugin)}.`,
  )
}

function named(name: string, value: unknown): Addition | ValueType {
  if (isValueType(value)) return value
  if (typeof value === 'string') return name
  if (!isOperator(value)) {
    throw new TypeError(`use: "${name}" is ${describe(value)}. Make an operator of it with accessor() or matcher().`)
  }
  return value.words.includes(name) ? value : { ...value, words: [name] }
}

const wordsOf = (addition: Addition): readonly string[] => (typeof addition === 'string' ? [addition] : addition.words)
const flatNamesOf = (addition: Addition): readonly string[] =>
  typeof addition === 'string' ? [] : (addition.flat ?? [])

const codeOf = ({ origin, subject }: Operator): string => sourceOf(origin) + (subject ? sourceOf(subject) : '')

/**
 * Whether the two are one definition, perhaps evaluated twice. `call-sites/definition-site.ts` says how that happens.
 */
function isSameDefinition(a: Addition, b: Addition): boolean {
  if (typeof a === 'string' || typeof b === 'string') return a === b
  if (a.origin === b.origin && a.subject === b.subject) return true
  return codeOf(a) === codeOf(b) && !areFromDifferentCalls(a.site, b.site)
}

function checkNames(addition: Addition): void {
  const lists =
    typeof addition === 'string' ? [[addition]] : [addition.words, addition.aliases ?? [], flatNamesOf(addition)]
  if (!lists.every(Array.isArray)) throw new TypeError('use: `words`, `aliases` and `flat` must be arrays of names.')
  if (wordsOf(addition).length === 0) throw new TypeError('use: an operator needs at least one word.')
  for (const name of lists.flat()) {
    if (typeof name !== 'string' || !/^[A-Za-z]\w*$/.test(name)) {
      throw new TypeError(
        `use: ${show(name)} cannot be a word. A word is a letter, then letters, digits or underscores.`,
      )
    }
  }
}

/** Whether two operators can share a word, which needs one of them to say which subjects it is for. */
function canShare(addition: Addition, owner: Addition): boolean {
  if (typeof addition === 'string' || typeof owner === 'string') return false
  return Boolean(addition.subject ?? owner.subject) && !owner.role?.follows && !owner.role?.prepares
}

const givesWay = (addition: Addition): boolean => typeof addition !== 'string' && addition.givesWay === true

/** Why the addition cannot have the word, if it cannot. */
function obstacleTo(word: string, addition: Addition, others: readonly Addition[]): string | undefined {
  const isKept = givesWay(addition) ? isKeptFromSets : isReserved
  const builtIns = BUILT_INS.filter(({ words }) => isKept(words[0]!))
  const owners = [...builtIns, ...others].filter((other) => withSpellings(wordsOf(other)).includes(word))
  const modifiers = MODIFIERS.map((modifier) => modifier.word).filter(isKept)
  const negated = builtIns.flatMap(negatedWordsOf)
  const isGrammar =
    withSpellings([...NEGATIONS, ...STRUCTURAL_WORDS, ...modifiers, ...negated]).includes(word) ||
    isProbed(word) ||
    (owners.length === 0 && withSpellings(FILLERS).includes(word)) ||
    // A `calledWith` from `fromMatchers` could never be reached, since `have.been.calledWith` is a two-word operator of ours.
    (givesWay(addition) && builtIns.some(({ words }) => words.includes(`been.${word}`)))
  if (isGrammar || !owners.every((owner) => canShare(addition, owner))) return `the word "${word}" is already in use`
  const unlike = owners.find((owner) => isAccessor(owner as Operator) !== isAccessor(addition as Operator)) as
    Operator | undefined
  return (
    unlike &&
    `"${word}" is already ${isAccessor(unlike) ? 'an accessor' : 'a matcher'}, so an operator that shares it must be one too`
  )
}

const obstacleFor = (addition: Addition, others: readonly Addition[]): string | undefined =>
  wordsOf(addition)
    .flatMap(spellings)
    .map((word) => obstacleTo(word, addition, others))
    .find(Boolean)

/** The plugins that have been added, without an earlier evaluation of `addition` itself. */
const othersThan = (addition: Addition, added: readonly Addition[]): Addition[] =>
  added.filter((other) => !(wordsOf(other)[0] === wordsOf(addition)[0] && isSameDefinition(other, addition)))

/** Whether `use` would add the operator now, because its words are free. */
export const hasRoomFor = (operator: Operator): boolean => !obstacleFor(operator, othersThan(operator, plugins.added))

/**
 * Refuses an operator whose word is taken by another from the same factory. It throws for a matcher from `fromMatchers` too,
 * which is otherwise skipped when its word is taken.
 */
function refuseSibling(addition: Addition, others: readonly Addition[]): void {
  const isSibling = (other: Addition): boolean =>
    isOperator(other) &&
    isOperator(addition) &&
    other.words[0] === addition.words[0] &&
    codeOf(other) === codeOf(addition)
  if (!others.some(isSibling)) return
  throw new TypeError(
    `use: the word "${wordsOf(addition)[0]!}" is already in use, by a plugin that the same function made from other ` +
      'arguments. Give each plugin a word of its own, or make the argument one of the word’s.',
  )
}

function checkFree(addition: Addition, others: readonly Addition[]): void {
  const obstacle = obstacleFor(addition, others)
  if (obstacle) throw new TypeError(`use: ${obstacle}.`)
  for (const name of flatNamesOf(addition)) {
    if (
      [...BUILT_INS, ...others].some((other) => flatNamesOf(other).includes(name) && !isSameDefinition(other, addition))
    ) {
      throw new TypeError(`use: the flat name "${name}" is already in use.`)
    }
  }
}

/** Checks all that `use` was given, and only then adds it. Returns the operators among the additions. */
export function addPlugins(given: readonly Plugin[], boundary?: Boundary): Operator[] {
  const all = given.flatMap((plugin) => flatten(plugin))
  const additions = all.filter((plugin): plugin is Addition => !isValueType(plugin))
  if (all.length === 0) throw new TypeError('use: there is nothing to add.')
  noteUse(
    all.map((plugin) => (plugin as { site?: Site }).site),
    boundary,
  )
  let added = plugins.added
  for (const addition of additions) {
    checkNames(addition)
    const others = othersThan(addition, added)
    if (obstacleFor(addition, others)) {
      refuseSibling(addition, others)
      if (givesWay(addition)) continue
    }
    checkFree(addition, others)
    added = [...others, addition]
  }
  all.filter(isValueType).forEach(addValueType)
  plugins.added = added
  plugins.revision++
  return additions.filter(isOperator)
}
