// When the engine is loaded, and whose. The root, `matchers` and `inspect` simply import it. A set-up entry runs in every test
// file, where even parsing the engine would cost more than all the rest; yet a file cannot be loaded safely once tests run,
// as they may mock the file system. So a set-up entry reads the script, and it is compiled when it is first used.
//
// Of several copies of the package, that of the set-up entry counts, or else the first.
import type NodeFs from 'node:fs'
import type { Engine } from '../engine/engine.js'
import * as globals from '../base/globals.js'
import { fileReader, withNode } from '../base/node.js'
import { state } from '../base/shared-state.js'
import { realTimers } from '../base/timers.js'
import { serveEarlierVersions } from './other-copies.js'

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
const isHome = (): boolean => state.home === here || folderOf(state.home) === folderOf(here)

state.home ??= here
state.timers ??= realTimers()
serveEarlierVersions(engine)

/** Is called after the engine's script has been imported. */
export function adoptEngine(): void {
  if (isHome() || !state.compileEngine) state.engine ??= state.offeredEngine
  state.offeredEngine = undefined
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
  if (state.adapter || (isHome() && state.engine)) return true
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
  Object.assign(state, { globals: { ...globals }, readFile })
  if (compileEngine) Object.assign(state, { home: here, engine: undefined, compileEngine })
  return compileEngine !== undefined
}

export function engine(): Engine {
  if (state.engine) return state.engine
  state.compileEngine?.()
  state.engine = state.offeredEngine
  return state.engine!
}
