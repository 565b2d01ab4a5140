// Writes the types of the chain words. Mapped types could derive them, but would lose the doc comments and be slower.
import {
  CONDITION_OPENERS,
  OPENERS,
  FILLERS,
  NEGATIONS,
  PROBED,
  STRUCTURAL_WORDS,
} from '../../engine/grammar/word-lists.js'
import { hasRoomFor } from '../../engine/grammar/use.js'
import { matcher } from '../../engine/operators/define.js'
import { isReserved } from '../../engine/grammar/reserved.js'
import { spellings } from '../../base/word-forms.js'
import { type Docs, type DocumentedOperator, knownWords, modifiers, operators } from './definitions.js'
import { otherLibrariesWords } from './other-words-types.js'
import { block, flatMembers, HEADER, members } from './type-text.js'

const PARAMETERS = '<S, B, F>'
// Without variance annotations, the compiler takes ten seconds to infer the variance, and TypeScript 5.0 crashes.
const DECLARED_PARAMETERS = '<in out S, in out B, in out F>'
const SAME_CHAIN = 'Chain<S, B, F>'

const FILLER = {
  summary: 'Checks nothing, and only makes the chain read well.',
  example: 'expect([1]).to.have.a.length.of(1)',
}
const NEGATION = { summary: 'Negates the next operator.', example: 'expect(1).to.not.equal(2)' }
const AND = {
  summary: 'The next word checks the same value as the last check did.',
  example: "expect({ a: 1, b: 2 }).to.have.key('a').and.have.key('b')",
}
const OPENER = { summary: 'Starts a chain.', example: 'expect([1, 2, 3]).to.have.length.of(3)' }
const CONDITION_OPENER = {
  summary: 'Starts a condition.',
  example: 'expect({ id: 7 }).toEqual({ id: expect.to.be.above(0) })',
}

/**
 * The operators that may stand anywhere. One that only follows another, such as `by`, is typed in the other's result.
 */
const standalone = operators.filter((operator) => !operator.role?.follows)

const pascal = (name: string): string => name[0]!.toUpperCase() + name.slice(1)
const plainWords = ({ words }: DocumentedOperator): string[] => words.filter((word) => !word.includes('.'))
const wordType = ({ name }: DocumentedOperator, flags = 'F'): string => `${pascal(name)}Word<S, B, ${flags}>`

/** The name of the `…Call` or `…Result` type that is declared in a definition's file, if there is one. */
function typeBeside({ name, types }: Pick<DocumentedOperator, 'name' | 'types'>, suffix: string): string | undefined {
  return types.has(pascal(name) + suffix) ? pascal(name) + suffix : undefined
}

function callType(operator: DocumentedOperator): string {
  const name = typeBeside(operator, 'Call')
  if (!name) throw new Error(`${operator.name} needs an interface named ${pascal(operator.name)}Call`)
  return name
}

function typeOf(operator: DocumentedOperator, flags?: string): string {
  return operator.isAccessor
    ? `Accessed<${typeBeside(operator, 'Result') ?? 'Next'}<S, F>, F>`
    : wordType(operator, flags)
}

/** Wraps the type of some words so that they are offered only for the operator's `@subject` type. */
function offered(operator: DocumentedOperator | undefined, words: string): string {
  if (!operator?.subjectType) return words
  return `Offered<${operator.role?.checkMeasure ? "'measuring' extends F ? number : S" : 'S'}, ${operator.subjectType}, ${words}>`
}

function phrasesAfter(lead: string): string[] {
  return standalone.flatMap((operator) => {
    const seconds = operator.words.filter((word) => word.startsWith(`${lead}.`)).map((word) => word.split('.')[1]!)
    const ownMembers = seconds.flatMap((second) => members(second, operator, typeOf(operator)))
    return seconds.length > 0 ? [offered(operator, `{\n${ownMembers.join('\n')}\n}`)] : []
  })
}

/** The words that are offered for the same subjects, and so share an interface. */
interface Group {
  readonly operator: DocumentedOperator | undefined
  /** A word that a plugin may replace has a group to itself. */
  readonly replaceable: string | undefined
  readonly members: string[]
}

/** `aliases` is given a declaration for each word whose type has several parts. */
function wordGroups(aliases: string[]): Map<string, Group> {
  // The compiler's errors print a type's name. Without one, they spell out every part of `Chain`.
  const named = (word: string, parts: readonly string[]): string => {
    if (parts.length === 1) return parts[0]!
    aliases.push(`type After${pascal(word)}${PARAMETERS} = ${parts.join(' & ')}`)
    return `After${pascal(word)}${PARAMETERS}`
  }
  const groups = new Map<string, Group>()
  const add = (operator: DocumentedOperator | undefined, lines: string[], replaceable?: string): void => {
    const kind = operator?.subjectType
      ? `${operator.subjectType}${operator.role?.checkMeasure ? 'Comparison' : ''}`
      : ''
    const name = `${replaceable ? pascal(replaceable) : kind}Words`
    if (!groups.has(name)) groups.set(name, { operator, replaceable, members: [] })
    groups.get(name)!.members.push(...lines)
  }
  for (const word of FILLERS) {
    const operator = standalone.find(({ words }) => words.includes(word))
    const parts = [SAME_CHAIN, ...(operator ? [offered(operator, typeOf(operator))] : []), ...phrasesAfter(word)]
    add(undefined, members(word, operator ?? FILLER, named(word, parts)))
  }
  for (const word of NEGATIONS) add(undefined, members(word, NEGATION, "Chain<S, B, F | 'not'>"))
  add(undefined, members('and', AND, 'Chain<B, B, F>'))
  for (const modifier of modifiers) {
    const ownType = typeBeside(modifier, modifier.call ? 'Call' : 'Result')
    const type = ownType ? ownType + PARAMETERS : SAME_CHAIN
    add(undefined, members(modifier.word, modifier, type), isReserved(modifier.word) ? undefined : modifier.word)
  }
  for (const operator of standalone) {
    for (const word of plainWords(operator).filter((word) => !FILLERS.includes(word))) {
      add(
        operator,
        members(word, operator, named(word, [typeOf(operator), ...phrasesAfter(word)])),
        isReserved(operator.words[0]!) ? undefined : word,
      )
    }
    for (const word of operator.negatedWords) add(operator, members(word, operator, typeOf(operator, "F | 'not'")))
  }
  return groups
}

function measuringMembers({ aliases }: DocumentedOperator): string[] {
  return [
    ...standalone
      .filter((operator) => operator.role?.checkMeasure)
      .flatMap((operator) =>
        plainWords(operator).flatMap((word) => members(word, operator, typeOf(operator, "F | 'measuring'"))),
      ),
    ...['at', 'be', 'is', 'that', 'which']
      .filter((word) => !aliases.includes(word))
      .flatMap((word) => members(word, FILLER, "Chain<S, B, F | 'measuring'>")),
    ...members('not', NEGATION, "Chain<S, B, F | 'measuring' | 'not'>"),
  ]
}

function wordInterface(operator: DocumentedOperator): string {
  return block(`interface ${pascal(operator.name)}Word${DECLARED_PARAMETERS} extends ${callType(operator)}<S, F>`, [
    ...operator.aliases.flatMap((alias) => members(alias, operator, wordType(operator))),
    ...(operator.role?.measure ? measuringMembers(operator) : []),
  ])
}

function openers(words: readonly string[], docs: Docs, subject: string, flags: string): string[] {
  return words.flatMap((word) =>
    members(word, docs, `Chain<${subject}, ${subject}, ${flags}${NEGATIONS.includes(word) ? " | 'not'" : ''}>`),
  )
}

function imports(): string[] {
  const fromDefinitions = [...standalone, ...modifiers].flatMap((definition) => {
    const name = typeBeside(definition, 'Call') ?? typeBeside(definition, 'Result')
    return name ? [`import type { ${name} } from '../${definition.path.replace(/^src\/engine\/|\.ts$/g, '')}.js'`] : []
  })
  const subjects = new Set(operators.flatMap(({ subjectType }) => subjectType ?? []))
  return [
    ...fromDefinitions,
    "import type { Message } from './message.js'",
    "import type { Accessed, FlatArguments, Next } from './chain.js'",
    "import type { Outranked, PluginMatchers, PluginWords } from './plugins.js'",
    `import type { Offered, ${[...subjects].join(', ')} } from './subjects.js'\n`,
  ]
}

/**
 * Two union types: the words that a matcher from `fromMatchers` never gets, and those that it gets only with a
 * `subject`.
 */
function wordsKeptFromSets(): string[] {
  const words = [...new Set([...knownWords, ...STRUCTURAL_WORDS, ...PROBED])].filter((word) => !word.includes('_'))
  const hasRoom = (word: string, subject?: () => boolean): boolean =>
    hasRoomFor({ ...matcher({ words: [word], subject, check: () => ({ pass: true }) }), givesWay: true })
  const union = (name: string, test: (word: string) => boolean): string =>
    `export type ${name} = ${words
      .filter(test)
      .map((word) => `'${word}'`)
      .join(' | ')}`
  return [
    union('TakenWord', (word) => !hasRoom(word, () => true)),
    union('SharableWord', (word) => hasRoom(word, () => true) && !hasRoom(word)),
  ]
}

export function chainTypes(): string {
  const aliases: string[] = []
  const groups = [...wordGroups(aliases)]
  const flatSignatures = operators.flatMap((operator) =>
    operator.flat.map(
      (name) =>
        `${name}: ${operator.isAccessor ? '[message?: Message]' : `FlatArguments<${callType(operator)}<unknown, 'now'>>`}`,
    ),
  )
  return [
    HEADER,
    ...imports(),
    ...standalone.filter((operator) => !operator.isAccessor).map(wordInterface),
    ...groups.map(([name, group]) => block(`interface ${name}${DECLARED_PARAMETERS}`, group.members)),
    ...aliases,
    otherLibrariesWords(),
    '/** The words that can come next in a chain whose subject is an `S`. */',
    "export type Chain<S = unknown, B = S, F = 'now'> =",
    `PluginWords${PARAMETERS} & OtherLibrariesWords`,
    ...groups.map(([name, { operator, replaceable }]) => {
      const words = offered(operator, name + PARAMETERS)
      return replaceable ? `& ('${replaceable}' extends Outranked ? unknown : ${words})` : `& ${words}`
    }),
    block('export interface Openers<S, F>', openers(OPENERS, OPENER, 'S', 'F')),
    block('export interface ConditionOpeners', openers(CONDITION_OPENERS, CONDITION_OPENER, 'unknown', "'condition'")),
    block('export interface FlatSignatures', flatSignatures),
    block(
      'export interface StrictFlatMatchers<S, F>',
      operators
        .filter(({ isStrictFlat }) => isStrictFlat)
        .flatMap((operator) =>
          operator.flat.flatMap((name) => members(name, operator, `${callType(operator)}<S, F | 'flat'>`)),
        ),
    ),
    ...wordsKeptFromSets(),
    'export type FlatName = keyof FlatSignatures\n',
    "/** The flat matchers, each returning an `R`. Extend a runner's matcher interface with it. */",
    block(
      'export interface GrappaMatchers<R = void> extends PluginMatchers<R>',
      flatMembers(() => 'R'),
    ),
    block(
      'export interface SnakeCaseMatchers<R>',
      flatMembers(
        () => 'R',
        (name) => spellings(name)[1]!,
      ),
    ),
  ].join('\n')
}
