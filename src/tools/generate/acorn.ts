// Writes Acorn as a string, for `engine/values/code/parse.ts`. The other generators import the engine, so this one runs first.
import { writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'
import { licenceIn } from './licences.js'

const inProject = (path: string): string => fileURLToPath(new URL(`../../../${path}`, import.meta.url))

const { outputFiles } = buildSync({
  stdin: { contents: 'export { parseExpressionAt } from "acorn"', resolveDir: inProject('') },
  globalName: 'acorn',
  bundle: true,
  minify: true,
  write: false,
})
const licence = licenceIn(inProject('node_modules/acorn'))
const script = `/* ${licence} */(() => { ${outputFiles[0]!.text} return acorn.parseExpressionAt })()`
writeFileSync(
  inProject('src/engine/values/code/acorn.generated.ts'),
  `export const ACORN: string = ${JSON.stringify(script)}\n`,
)
