// When the engine is loaded, and whose. The root, `matchers` and `inspect` simply import it. A set-up entry runs in every test
// file, where even parsing the engine would cost more than all the rest; yet a file cannot be loaded safely once tests run,
// as they may mock the file system. So a set-up entry reads the script, and it is compiled when it is first used.
//
// Of several copies of the package, that of the set-up entry counts, or else the first.
import type NodeFs from 'node:fs'
import * as globals from '../base/globals.js'
import { fileReader, files, withNode } from '../base/node.js'
import { sharedVariables } from '../base/shared-state.js'
import type { Engine, EngineOffer } from '../engine/engine.js'
import { current } from '../runner-api/adapter.js'

const loader = sharedVariables<
  EngineOffer & {
    /** The engine that all copies of the package use. */
    engine: Engine | undefined
    /** Runs the engine's script, which a runner's entry has read. */
    compileEngine: () => void
    /** The built-in globals as they were at set-up, for `base/globals.ts` in the engine. */
    globals: object
  }
>()

function ownFile(): string {
  try {
    return import.meta.url
  } catch {
    // The CommonJS build has `__filename` there, which a bundle for the browser lacks.
    return ''
  }
}

const here = ownFile()
/** The CommonJS build has a path where the other has a URL. */
const folderOf = (file = ''): string =>
  unescape(file)
    .replaceAll('\\', '/')
    .replace(/^(file:)?\/*|[^/]*$/g, '')
const isHome = (): boolean => files.home === here || folderOf(files.home) === folderOf(here)

files.home ??= here

/** Is called after the engine's script has been imported. */
export function adoptEngine(): void {
  if (isHome() || !loader.compileEngine) loader.engine ??= loader.offeredEngine
  loader.offeredEngine = undefined
}

const SCRIPT = Symbol.for('expect-grappa.script')

/** Jest sets up again for each test file, with new globals. Node's own module is the same for all, and so keeps the script. */
function readOnce(fs: typeof NodeFs & { [SCRIPT]?: Buffer & { key: string } }, url: URL): Buffer {
  const key = `${url.href} ${fs.statSync(url).mtimeMs}`
  if (fs[SCRIPT]?.key === key) return fs[SCRIPT]
  // The key goes on the Buffer, which Node has made: any object made here would keep this test file's globals alive.
  const value = Object.assign(fs.readFileSync(url), { key })
  Reflect.defineProperty(fs, SCRIPT, { value, configurable: true })
  return value
}

/** `false` where that cannot be done: in a browser, in a bundle, or without `eval`. The entry then imports the engine. */
export function deferEngine(): boolean {
  if (current.adapter || (isHome() && loader.engine)) return true
  const readFile = fileReader()
  const compileEngine = withNode((load) => {
    const { URL, pathToFileURL } = load('node:url')
    const url = new URL('engine.js', here.startsWith('file:') ? here : pathToFileURL(here))
    const { href } = url
    // Decoding costs more than all the rest, so it waits. By then a test may have mocked the method.
    const bytes = readOnce(load('node:fs'), url)
    const decode = bytes.toString.bind(bytes)
    const run: (code: string) => unknown = globalThis.eval
    run('')
    return () => run(`(() => { 'use strict'; ${decode()}\n})()\n//# sourceURL=${href}`)
  })
  loader.globals = { ...globals }
  files.readFile = readFile
  if (!compileEngine) return false
  files.home = here
  Object.assign(loader, { engine: undefined, compileEngine })
  return true
}

export function engine(): Engine {
  if (loader.engine) return loader.engine
  loader.compileEngine?.()
  loader.engine = loader.offeredEngine
  return loader.engine!
}
