// Writes `dist/engine.js` and its CommonJS twin: a list of the engine's modules, each as a function. The file can be
// imported as it is. Its first line also says where each function is, so that `startup/load-engine.ts` can compile them one by one.
import { writeFileSync } from 'node:fs'
import { normalize } from 'node:path'
import { lazyModule } from './lazy-module.js'
import { licencesFor } from './licences.js'

const paths = [normalize('src/engine/engine.ts')]
const idOf = (path: string): number => (paths.includes(path) ? paths.indexOf(path) : paths.push(path) - 1)

function functionFor(path: string): string {
  try {
    return `// ${path}\n${lazyModule(path, idOf)},\n`
  } catch (cause) {
    throw new Error(`${path} cannot be a module of the engine`, { cause })
  }
}

const OPENING = '\nconst modules = [\n'
const CLOSING = `]
const loaded = []
const load = (id) => (loaded[id] ??= modules[id](load))
`

const functions: string[] = []
/** Where each function begins, in bytes from the end of the first line, and where the last one ends. */
const offsets = [OPENING.length]
// `idOf` adds to `paths` while this loop runs.
for (const path of paths) {
  functions.push(functionFor(path))
  offsets.push(offsets.at(-1)! + Buffer.byteLength(functions.at(-1)!))
}

const script = `// ${JSON.stringify(offsets)}${OPENING}${functions.join('')}${CLOSING}`
const ENDINGS = {
  'dist/engine.js': 'export const { engine } = load(0)\n',
  'dist/engine.cjs': 'exports.engine = load(0).engine\n',
}
for (const [file, ending] of Object.entries(ENDINGS)) {
  writeFileSync(file, script + ending)
  writeFileSync(`${file}.LICENSE.txt`, licencesFor(file, paths)!)
}
