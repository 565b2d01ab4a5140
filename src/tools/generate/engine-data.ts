// Writes the generated file that the engine itself imports. The other generators import the engine, so this one runs first.
import { writeFileSync } from 'node:fs'
import { NAMES_BY_FILE } from './operator-names.js'

writeFileSync(
  'src/engine/operators/operator-names.generated.ts',
  `export const NAMES_BY_FILE: Record<string, string> = ${JSON.stringify(NAMES_BY_FILE)}\n`,
)
