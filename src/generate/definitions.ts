// Reads the operator definitions: their data by running them, and their doc comments and types from their source.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { TOPICS } from '../operators/built-ins.js'
import * as modifierDefinitions from '../operators/modifiers.js'
import type { Modifier } from '../operators/modifiers.js'
import { isAccessor, isOperator, type Operator } from '../operators/operator.js'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))
const BUILT_IN = 'src/operators/built-in'

export interface Docs {
  readonly summary: string
  readonly example: string
}

/** An exported constant that has a doc comment with an example. */
interface Declaration extends Docs {
  readonly name: string
  readonly path: string
  /** The names of the types in its file. */
  readonly types: ReadonlySet<string>
  /** From its `@subject` tag. */
  readonly subjectType: string | undefined
}

export interface DocumentedOperator extends Operator, Declaration {
  readonly aliases: readonly string[]
  readonly flat: readonly string[]
  readonly negatedWords: readonly string[]
  readonly topic: string
  readonly isAccessor: boolean
}

export type DocumentedModifier = Modifier & Declaration

function declarationsIn(path: string): Declaration[] {
  const source = ts.createSourceFile(path, readFileSync(join(ROOT, path), 'utf8'), ts.ScriptTarget.Latest, true)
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
    const name = statement.declarationList.declarations[0]!.name.getText()
    return summary && example ? [{ name, path, types, summary, example, subjectType: tag('subject') }] : []
  })
}

function declarationOf(name: string, among: readonly Declaration[]): Declaration {
  const declaration = among.find((candidate) => candidate.name === name)
  if (!declaration) throw new Error(`${name} needs a doc comment with an @example`)
  return declaration
}

/** The operators of each topic's modules, in the order of their source. */
export function documentedOperators(topics: Record<string, object[]>, folder: string): DocumentedOperator[] {
  const declarations = readdirSync(join(ROOT, folder)).flatMap((file) => declarationsIn(`${folder}/${file}`))
  const rank = ({ name }: Declaration): number => declarations.indexOf(declarationOf(name, declarations))
  const operatorsOf = (topic: string, module: object): DocumentedOperator[] =>
    Object.entries(module)
      .filter((entry): entry is [string, Operator] => isOperator(entry[1]))
      .map(([name, operator]) => ({
        aliases: [],
        flat: [],
        negatedWords: [],
        ...operator,
        ...declarationOf(name, declarations),
        topic,
        isAccessor: isAccessor(operator),
      }))
      .sort((a, b) => rank(a) - rank(b))
  return Object.entries(topics).flatMap(([topic, modules]) => modules.flatMap((module) => operatorsOf(topic, module)))
}

export const operators = documentedOperators(TOPICS, BUILT_IN)

const modifierDeclarations = declarationsIn('src/operators/modifiers.ts')

export const modifiers: DocumentedModifier[] = Object.entries(modifierDefinitions).map(([name, modifier]) => ({
  ...modifier,
  ...declarationOf(name, modifierDeclarations),
}))
