import { state } from './shared-state.js'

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
  return withNode((load) => load('node:module').createRequire(state.home!)(name) as T)
}

/** Reads a path or a `file:` URL, with the functions that Node has now. */
export function fileReader(): ((file: string) => string) | undefined {
  return withNode((load) => {
    const [{ readFileSync }, { URL }] = [load('node:fs'), load('node:url')]
    return (file) => readFileSync(file.startsWith('file:') ? new URL(file) : file, 'utf8')
  })
}

/** The lines of a file that a stack frame names. */
export function sourceLines(file: string): string[] | undefined {
  return withNode(() => (state.readFile ?? fileReader()!)(file).split(/\r?\n/))
}
