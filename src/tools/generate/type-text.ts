// Pieces of TypeScript source, as text.
import { spellings } from '../../base/word-forms.js'
import { type Docs, operators } from './definitions.js'

export const HEADER = '// Generated from the operator definitions by `npm run generate`. Do not edit.\n'

export const block = (head: string, members: readonly string[]): string => `${head} {\n${members.join('\n')}\n}\n`

function comment({ summary, example }: Docs): string {
  const lines = [...summary.split('\n'), '@example', ...example.split('\n')]
  return `/**\n${lines.map((line) => ` * ${line}\n`).join('')} */\n`
}

/** Declares a word as a member of an interface, once for each of its spellings. */
export function members(word: string, docs: Docs, type: string): string[] {
  return spellings(word).map((spelling) => `${comment(docs)}readonly ${spelling}: ${type}`)
}

export function flatMembers(resultOf: (name: string) => string, spell = (name: string): string => name): string[] {
  return operators.flatMap((operator) =>
    operator.flat.map(
      (name) => `${comment(operator)}${spell(name)}(...args: FlatSignatures['${name}']): ${resultOf(name)}`,
    ),
  )
}
