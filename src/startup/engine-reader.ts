// Runs the engine from its file, and compiles each of its modules when that module is first needed. To import the file
// would be to parse all of it, in every test file. The whole file is read at once, since a test may mock the file system.
// `tools/generate/engine-script.ts` writes the file.
import type NodeFs from 'node:fs'
import type { Engine } from '../engine/engine.js'

type Load = (id: number) => object

const SCRIPT = Symbol.for('expect-grappa.script')

/** Jest gives each test file new globals but the same `node:fs`, so the bytes are kept on that module. */
function readOnce(fs: typeof NodeFs & { [SCRIPT]?: Buffer & { key: string } }, url: URL): Buffer {
  const key = `${url.href} ${fs.statSync(url).mtimeMs}`
  if (fs[SCRIPT]?.key === key) return fs[SCRIPT]
  // The key goes on the Buffer, which Node has made. Any object made by this code would keep this test file's globals
  // alive.
  const value = Object.assign(fs.readFileSync(url), { key })
  Reflect.defineProperty(fs, SCRIPT, { value, configurable: true })
  return value
}

/** It throws if the file is not there, if a patch has moved its functions, or if `eval` is forbidden. */
export function readEngine(fs: typeof NodeFs, url: URL): Engine {
  const bytes = readOnce(fs, url)
  // These are taken now, as a test may have mocked them by the time that a module is needed.
  const [decode, run, { href }] = [bytes.toString.bind(bytes), globalThis.eval, url]
  const lineEnd = bytes.indexOf('\n')
  const offsets = JSON.parse(decode('utf8', '//'.length, lineEnd)) as number[]
  if (bytes.indexOf(']\nconst loaded', lineEnd + offsets.at(-1)!) !== lineEnd + offsets.at(-1)!)
    throw new Error('The engine’s file has been changed.')
  function compile(id: number): (load: Load) => object {
    const listItem = decode('utf8', lineEnd + offsets[id]!, lineEnd + offsets[id + 1]!)
    return (run(`[${listItem}]\n//# sourceURL=${href}?${id}`) as [(load: Load) => object])[0]
  }
  const loaded: object[] = []
  const load: Load = (id) => (loaded[id] ??= compile(id)(load))
  return (load(0) as { engine: Engine }).engine
}
