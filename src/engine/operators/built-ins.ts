import * as files from './built-in/index.js'
import { isOperator, type Operator } from './operator.js'

/** Every built-in operator, in one flat list. */
export const BUILT_INS: readonly Operator[] = Object.values(files).flatMap((file) =>
  Object.values(file).filter(isOperator),
)
