// Decides when the engine is loaded, and from which copy of the package. The root, `matchers` and `inspect` entries
// simply import the engine. A runner's entry runs in every test file, where even parsing the engine would cost more
// than all the rest. Yet no file can be loaded safely once tests run, as they may mock the file system. So a runner's
// entry reads the engine's script at once, and the script is compiled at first use.
//
// If several copies of the package are loaded, the engine comes from the copy whose runner's entry was loaded, or else
// from the first copy.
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
    // In the CommonJS build `import.meta.url` becomes `__filename`, which a bundle for the browser lacks.
    return ''
  }
}

const here = ownFile()
/** A file's folder, in a form that can be compared: the CommonJS build has a path where the ESM build has a URL. */
const folderOf = (file = ''): string =>
  unescape(file)
    .replaceAll('\\', '/')
    .replace(/^(file:)?\/*|[^/]*$/g, '')
const isHome = (): boolean => files.home === here || folderOf(files.home) === folderOf(here)

files.home ??= here

/**
 * Takes the engine that has just been imported, unless another copy's engine is loaded, or is waiting to be compiled.
 */
export function adoptEngine(): void {
  if (isHome() || !loader.compileEngine) loader.engine ??= loader.offeredEngine
  loader.offeredEngine = undefined
}

const SCRIPT = Symbol.for('expect-grappa.script')

/**
 * Reads the engine's script once for each process. Jest gives each test file new globals but the same `node:fs`, so the
 * script is kept on that module.
 */
function readOnce(fs: typeof NodeFs & { [SCRIPT]?: Buffer & { key: string } }, url: URL): Buffer {
  const key = `${url.href} ${fs.statSync(url).mtimeMs}`
  if (fs[SCRIPT]?.key === key) return fs[SCRIPT]
  // The key goes on the Buffer, which Node has made. Any object made by this code would keep this test file's globals
  // alive.
  const value = Object.assign(fs.readFileSync(url), { key })
  Reflect.defineProperty(fs, SCRIPT, { value, configurable: true })
  return value
}

/**
 * Reads the engine's script, to be compiled at first use. It gives `false` where that cannot be done: in a browser, in
 * a bundle, or without `eval`. The entry then imports the engine.
 */
export function deferEngine(): boolean {
  if (current.adapter || (isHome() && loader.engine)) return true
  const readFile = fileReader()
  const compileEngine = withNode((load) => {
    const { URL, pathToFileURL } = load('node:url')
    const url = new URL('engine.js', here.startsWith('file:') ? here : pathToFileURL(here))
    const { href } = url
    // Decoding the bytes costs more than all the rest, so it waits for first use. The method is bound now, as a test
    // may have mocked it by then.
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
