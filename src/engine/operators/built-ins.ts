import * as files from './built-in/index.js'
import { isOperator, type Operator } from './operator.js'

export const BUILT_INS: readonly Operator[] = Object.values(files).flatMap((file) =>
  Object.values(file).filter(isOperator),
)
