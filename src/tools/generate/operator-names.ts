// For each file of built-in operators, the names by which its operators are asked for. The engine looks a name up in this
// index, and so loads only the files that it needs.
import { negatedWordsOf, withSpellings } from '../../engine/grammar/word-lists.js'
import * as files from '../../engine/operators/built-in/index.js'
import { isOperator, type Operator } from '../../engine/operators/operator.js'

const namesOf = (operator: Operator): string[] => [
  ...withSpellings([...operator.words, ...negatedWordsOf(operator)]).map((word) => word.split('.')[0]!),
  ...(operator.flat ?? []),
]

/** The names are one string, with a space before and after each, as that is the quickest to parse and to search. */
export const NAMES_BY_FILE: Record<string, string> = Object.fromEntries(
  Object.entries(files).map(([name, file]) => {
    const names = new Set(Object.values(file).filter(isOperator).flatMap(namesOf))
    return [name, ` ${[...names].join(' ')} `]
  }),
)
