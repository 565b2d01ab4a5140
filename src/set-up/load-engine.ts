// When the engine is loaded. The root, `matchers` and `inspect` simply import it. A set-up entry runs in every test file,
// where even parsing the engine would cost more than all the rest; yet a file cannot be loaded safely once tests run, as
// they may mock the file system. So a set-up entry reads the script, and it is compiled when it is first used.
import type { Engine } from '../engine.js'
import { installation, withNode } from '../shared/node.js'

installation.file ??= import.meta.url

let compile: (() => void) | undefined
let loaded: Engine | undefined

/** `false` where that cannot be done: in a browser, in a bundle, or without `eval`. The entry then imports the engine. */
export function deferEngine(): boolean {
  if (installation.engine) return true
  compile = withNode((load) => {
    const { URL, pathToFileURL } = load('node:url')
    const here = import.meta.url
    const url = new URL('engine.js', here.startsWith('file:') ? here : pathToFileURL(here))
    const script = load('node:fs').readFileSync(url)
    const run: (code: string) => unknown = globalThis.eval
    run('')
    return () => run(`(() => { 'use strict'; ${script.toString()}\n})()\n//# sourceURL=${url.href}`)
  })
  return compile !== undefined
}

export function engine(): Engine {
  if (loaded) return loaded
  if (!installation.engine) compile!()
  return (loaded = installation.engine as Engine)
}
