import * as files from './built-in/index.js'
import { NAMES_BY_FILE } from './operator-names.generated.js'
import { isOperator, type Operator } from './operator.js'

/** The built-in operators of each file that has this word or flat name. No other file of operators is loaded. */
export function candidatesFor(name: string): Operator[] {
  const found: Operator[] = []
  for (const file of Object.keys(NAMES_BY_FILE) as (keyof typeof files)[])
    if (NAMES_BY_FILE[file]!.includes(` ${name} `)) found.push(...Object.values(files[file]).filter(isOperator))
  return found
}
