// Writes the generated files that the engine itself imports. The other generators import the engine, so this one runs first.
import { writeFileSync } from 'node:fs'
import { acornScript } from './acorn.js'

const write = (path: string, name: string, type: string, value: unknown): void =>
  writeFileSync(path, `export const ${name}: ${type} = ${JSON.stringify(value)}\n`)

write('src/engine/values/code/acorn.generated.ts', 'ACORN', 'string', acornScript())

// The operators import the file that was written above.
const { NAMES_BY_FILE } = await import('./operator-names.js')
write('src/engine/operators/operator-names.generated.ts', 'NAMES_BY_FILE', 'Record<string, string>', NAMES_BY_FILE)
