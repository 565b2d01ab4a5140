// Acorn as a string, for `engine/values/code/parse.ts`.
import { buildSync } from 'esbuild'
import { licenceIn } from './licences.js'

export function acornScript(): string {
  const { outputFiles } = buildSync({
    stdin: { contents: 'export { parseExpressionAt } from "acorn"', resolveDir: process.cwd() },
    globalName: 'acorn',
    bundle: true,
    minify: true,
    write: false,
  })
  return `/* ${licenceIn('node_modules/acorn')} */(() => { ${outputFiles[0]!.text} return acorn.parseExpressionAt })()`
}
