// Reads the operators of our own plugins. They import the public entry point, so its generated files must exist first.
import { isAccessor, isOperator, type Operator } from '../../engine/operators/operator.js'
import { FS_TOPICS } from '../../plugins/fs/topics.js'
import { HTTP_TOPICS } from '../../plugins/http/topics.js'
import { spellings } from '../../base/word-forms.js'
import { documentedOperators } from './definitions.js'

const TOPICS = { http: HTTP_TOPICS, fs: FS_TOPICS }

const operatorsIn = (module: object): [string, Operator][] =>
  Object.entries(module).filter((entry): entry is [string, Operator] => isOperator(entry[1]))

/** Keeps one definition for each word: the one that is exported under the word's name, which has the doc comment. */
function namedAfterTheirWord(topics: Record<string, object[]>): Record<string, object[]> {
  const pick = (module: object): object =>
    Object.fromEntries(operatorsIn(module).filter(([name, { words }]) => name === words[0]))
  return Object.fromEntries(Object.entries(topics).map(([topic, modules]) => [topic, modules.map(pick)]))
}

export const pluginOperators = Object.entries(TOPICS).map(([name, topics]) => ({
  name,
  operators: documentedOperators(namedAfterTheirWord(topics), `src/plugins/${name}/words`),
}))

/** The kind of each word of our plugins, for the lint rules, which must not load the plugins themselves. */
export function pluginWords(): Record<string, string> {
  const all = Object.values(TOPICS).flatMap((topics) =>
    Object.values(topics)
      .flat()
      .flatMap(operatorsIn)
      .map(([, operator]) => operator),
  )
  const kindOf = (operator: Operator): string =>
    `${operator.async ? 'fetch ' : ''}${isAccessor(operator) ? 'accessor' : 'matcher'}`
  const entries = all
    .sort((a, b) => Number(a.async ?? 0) - Number(b.async ?? 0))
    .flatMap((operator) => operator.words.flatMap(spellings).map((word) => [word, kindOf(operator)] as const))
  return Object.fromEntries([['response', 'filler'] as const, ...entries])
}
