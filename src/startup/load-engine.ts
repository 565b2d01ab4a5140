// Decides which engine is used. The root, `matchers` and `inspect` entries import the engine. A runner's entry runs in
// every test file, so it reads the engine with `engine-reader.ts`, which costs far less.
//
// If several copies of the package are loaded, the engine comes from the copy whose runner's entry was loaded, or else
// from the first copy.
import * as globals from '../base/globals.js'
import { fileReader, files, withNode } from '../base/node.js'
import { sharedVariables } from '../base/shared-state.js'
import type { Engine } from '../engine/engine.js'
import { current } from '../runner-api/adapter.js'
import { readEngine } from './engine-reader.js'

const loader = sharedVariables<{
  /** The engine that all copies of the package use. */
  engine: Engine
  /** The built-in globals as they were at set-up, for `base/globals.ts` in the engine. */
  globals: object
  /** A runner's entry of an earlier release leaves this function, which puts its engine in `offeredEngine`. */
  compileEngine: () => void
  offeredEngine: Engine
}>()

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

/** Uses this copy's imported engine, unless a runner's entry or another copy of the package has supplied an engine. */
export function adoptEngine(importEngine: () => Engine): void {
  loader.globals ??= { ...globals }
  if (!loader.compileEngine) loader.engine ??= importEngine()
}

/**
 * Uses this copy's engine without importing it. It gives `false` where that cannot be done: in a browser, in a bundle, or
 * without `eval`. The entry then imports the engine.
 */
export function deferEngine(): boolean {
  if (current.adapter || (isHome() && loader.engine)) return true
  loader.globals = { ...globals }
  files.readFile = fileReader()
  const own = withNode((load) => {
    const { URL, pathToFileURL } = load('node:url')
    return readEngine(load('node:fs'), new URL('engine.js', here.startsWith('file:') ? here : pathToFileURL(here)))
  })
  if (!own) return false
  files.home = here
  loader.engine = own
  return true
}

export function engine(): Engine {
  if (loader.engine) return loader.engine
  loader.compileEngine?.()
  return (loader.engine = loader.offeredEngine)!
}
