// Access to Node's modules without importing them, since the source also runs in browsers.
import { sharedVariables } from './shared-state.js'

/** What `startup/load-engine.ts` has noted about the file system. */
export const files = sharedVariables<{
  /** The path or URL of a file in the copy of the package whose engine is used. */
  home: string
  /** A file reader that was made at set-up, before a test could mock the file system. */
  readFile: (pathOrUrl: string) => string
}>()

/**
 * Runs `work` with a function that loads Node's built-in modules. The result is `undefined` if there is no Node, or if
 * `work` throws, as when a file is missing.
 */
export function withNode<T>(work: (load: typeof process.getBuiltinModule) => T): T | undefined {
  try {
    return work((id: string) => process.getBuiltinModule(id) as never)
  } catch {
    return undefined
  }
}

/** Loads a package that only reports need. A static import would cost every test file. */
export function loadPackage<T>(name: string): T | undefined {
  return withNode((load) => load('node:module').createRequire(files.home!)(name) as T)
}

/** Makes a function that reads a path or a `file:` URL. It keeps the `readFileSync` that Node has now. */
export function fileReader(): ((file: string) => string) | undefined {
  return withNode((load) => {
    const [{ readFileSync }, { URL }] = [load('node:fs'), load('node:url')]
    return (file) => readFileSync(file.startsWith('file:') ? new URL(file) : file, 'utf8')
  })
}

/** The lines of a file that a stack frame names. */
export function sourceLines(file: string): string[] | undefined {
  return withNode(() => (files.readFile ?? fileReader()!)(file).split(/\r?\n/))
}
