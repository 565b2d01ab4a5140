import { slot } from './slot.js'

/**
 * The engine is built as a plain script, with no exports, so it hands itself over here. `file` is where the
 * package is.
 */
export const installation = slot<{ engine?: object; file?: string }>('installation', () => ({}))

/** Runs something that needs Node, and gives `undefined` anywhere else, or when a file is not there. */
export function withNode<T>(work: (load: typeof process.getBuiltinModule) => T): T | undefined {
  try {
    return work((id: string) => process.getBuiltinModule(id) as never)
  } catch {
    return undefined
  }
}

/** A package that only reports need. A static import would cost every test file. */
export function loadPackage<T>(name: string): T | undefined {
  return withNode((load) => load('node:module').createRequire(installation.file!)(name) as T)
}

/** The lines of a file that a stack frame names. */
export function sourceLines(file: string): string[] | undefined {
  return withNode((load) =>
    load('node:fs')
      .readFileSync(file.startsWith('file:') ? new URL(file) : file, 'utf8')
      .split(/\r?\n/),
  )
}
