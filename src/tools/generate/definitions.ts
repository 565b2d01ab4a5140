// Reads the operator definitions: their data by running them, and their doc comments and types from their source.
import { readdirSync, readFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { vocabulary } from '../../engine/grammar/vocabulary.js'
import { negatedWordsOf } from '../../engine/grammar/word-lists.js'
import * as operatorFiles from '../../engine/operators/built-in/index.js'
import type { Modifier } from '../../engine/operators/modifier.js'
import * as modifierDefinitions from '../../engine/operators/modifiers/index.js'
import { isAccessor, isOperator, type Operator } from '../../engine/operators/operator.js'

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url))
const BUILT_IN = 'src/engine/operators/built-in'
const MODIFIERS = 'src/engine/operators/modifiers'

export interface Docs {
  readonly summary: string
  readonly example: string
}

/** An exported constant that has a doc comment with an example. */
interface Declaration extends Docs {
  readonly name: string
  readonly path: string
  /** The names of the types that are declared in the same file. */
  readonly types: ReadonlySet<string>
  /** The type that the `@subject` tag names. */
  readonly subjectType: string | undefined
  /** Whether the `@strictFlat` tag is there. Under strict types, the flat matchers are then typed by their subject. */
  readonly isStrictFlat: boolean
  /** The words of the `@listedAs` tag, which the reference shows when people do not usually write the first word. */
  readonly listedAs: readonly string[] | undefined
}

export interface DocumentedOperator extends Operator, Declaration {
  readonly aliases: readonly string[]
  readonly flat: readonly string[]
  readonly negatedWords: readonly string[]
  readonly topic: string
  readonly definition: Operator
  readonly isAccessor: boolean
}

export type DocumentedModifier = Modifier & Declaration

const parse = (path: string): ts.SourceFile =>
  ts.createSourceFile(path, readFileSync(join(ROOT, path), 'utf8'), ts.ScriptTarget.Latest, true)

/**
 * A folder's exports, in the order of the lines of its index.ts. The keys of a module object are sorted by name
 * instead.
 */
function inOrderOfIndex<T>(folder: string, exported: Record<string, T>): [string, T][] {
  return parse(`${folder}/index.ts`)
    .statements.filter(ts.isExportDeclaration)
    .flatMap(({ exportClause: names }): { name: { text: string } }[] =>
      ts.isNamedExports(names!) ? [...names.elements] : [names!],
    )
    .map(({ name }) => [name.text, exported[name.text]!])
}

function declarationsBelow(folder: string): Declaration[] {
  const files = readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
  return files
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => declarationsIn(`${folder}/${file.replaceAll(sep, '/')}`))
}

function declarationsIn(path: string): Declaration[] {
  const source = parse(path)
  const types = new Set(
    source.statements.flatMap((statement) =>
      ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement) ? statement.name.text : [],
    ),
  )
  return source.statements.filter(ts.isVariableStatement).flatMap((statement) => {
    const comment = ts.getJSDocCommentsAndTags(statement).filter(ts.isJSDoc).at(-1)
    const tag = (name: string): string | undefined =>
      ts.getTextOfJSDocComment(comment?.tags?.find(({ tagName }) => tagName.text === name)?.comment)
    const [summary, example] = [ts.getTextOfJSDocComment(comment?.comment), tag('example')]
    const isStrictFlat = comment?.tags?.some(({ tagName }) => tagName.text === 'strictFlat') ?? false
    const name = statement.declarationList.declarations[0]!.name.getText()
    return summary && example
      ? [
          {
            name,
            path,
            types,
            summary,
            example,
            isStrictFlat,
            subjectType: tag('subject'),
            listedAs: tag('listedAs')?.split(' '),
          },
        ]
      : []
  })
}

function declarationOf(name: string, among: readonly Declaration[]): Declaration {
  const declaration = among.find((candidate) => candidate.name === name)
  if (!declaration) throw new Error(`${name} needs a doc comment with an @example`)
  return declaration
}

/** The operators of each topic's modules, in the order of their source. */
export function documentedOperators(topics: Record<string, object[]>, folder: string): DocumentedOperator[] {
  const declarations = declarationsBelow(folder)
  const rank = ({ name }: Declaration): number => declarations.indexOf(declarationOf(name, declarations))
  const operatorsOf = (topic: string, module: object): DocumentedOperator[] =>
    Object.entries(module)
      .filter((entry): entry is [string, Operator] => isOperator(entry[1]))
      .map(([name, operator]) => ({
        aliases: [],
        flat: [],
        negatedWords: negatedWordsOf(operator),
        ...operator,
        ...declarationOf(name, declarations),
        topic,
        definition: operator,
        isAccessor: isAccessor(operator),
      }))
      .sort((a, b) => rank(a) - rank(b))
  return Object.entries(topics).flatMap(([topic, modules]) => modules.flatMap((module) => operatorsOf(topic, module)))
}

const topics: Record<string, object[]> = {}
for (const [, file] of inOrderOfIndex<{ topic: string }>(BUILT_IN, operatorFiles))
  (topics[file.topic] ??= []).push(file)

export const operators = documentedOperators(topics, BUILT_IN)

/** Every word of ours, with the second words of phrases such as `been.called`. */
export const knownWords = [...vocabulary()].flatMap(([word, { phrases }]) => [word, ...(phrases?.keys() ?? [])])

const modifierDeclarations = declarationsBelow(MODIFIERS)

export const modifiers: DocumentedModifier[] = inOrderOfIndex<Modifier>(MODIFIERS, modifierDefinitions).map(
  ([name, modifier]) => ({
    ...modifier,
    ...declarationOf(name, modifierDeclarations),
  }),
)
