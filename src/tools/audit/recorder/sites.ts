// Finds the call in the user's source that an assertion comes from. V8's raw frames cost a few microseconds, while to format
// a stack and follow its source maps costs far more. So a frame is mapped to its source only once, when its file ends.
import { fileURLToPath } from 'node:url'
import { locationIn } from '../../../engine/call-sites/stack.js'

type Frame = NodeJS.CallSite

/** A frame, or the `file:line:column` in the source if that is known already. */
export type Site = Frame | string

/** Between a test and the recorder there are as a rule fewer frames than the first of these. */
const FRAME_LIMITS = [8, 40]
/** Under Vitest the recorder has the test's globals, and a test may replace `Error`. */
const { Error } = globalThis
const rawFrames = (_: Error, frames: Frame[]): Frame[] => frames

export const pathOf = (file: string): string => (file.startsWith('file:') ? fileURLToPath(file) : file)

export class Sites {
  private readonly isUsersFile = new Map<string, boolean>()
  /** The runner's formatter of stacks, which knows its source maps. Jest may keep it outside its sandbox. */
  private readonly format: ErrorConstructor['prepareStackTrace'] | undefined
  /** `format` needs an error, and each new one would capture a stack. */
  private readonly blankError: Error

  /** No user's code is in `ownFolders`. They matter if the package is linked, and so is not in `node_modules`. */
  constructor(
    globals: typeof globalThis,
    private readonly ownFolders: readonly string[],
  ) {
    this.format = Reflect.get(globals.Error, 'prepareStackTrace') ?? Reflect.get(Error, 'prepareStackTrace')
    this.blankError = new globals.Error()
  }

  /** The nearest frame of the user's code, below `boundary`. */
  here(boundary: (...args: never[]) => unknown): Frame | undefined {
    const [format, limit] = [Reflect.get(Error, 'prepareStackTrace'), Error.stackTraceLimit]
    Error.prepareStackTrace = rawFrames
    try {
      for (const count of FRAME_LIMITS) {
        const holder: { stack?: Frame[] } = {}
        Error.stackTraceLimit = count
        Error.captureStackTrace(holder, boundary)
        const frame = holder.stack!.find((one) => this.isUsers(one.getFileName()))
        if (frame || holder.stack!.length < count) return frame
      }
      return undefined
    } finally {
      Error.prepareStackTrace = format
      Error.stackTraceLimit = limit
    }
  }

  /** The nearest frame of the user's code in an error's stack. After `resolves`, only such an error knows the caller. */
  inStackOf(error: unknown): string | undefined {
    const lines = String((error as Error | undefined)?.stack).split('\n')
    return lines.map(locationIn).find((location) => this.isUsers(location))
  }

  /** Two sites with the same key are the same call. */
  keyOf(site: Site): string {
    return typeof site === 'string'
      ? `source ${site}`
      : `${site.getFileName()}:${site.getLineNumber()}:${site.getColumnNumber()}`
  }

  inSource(site: Site): { file: string; line: number; column: number } {
    const stack: unknown = typeof site === 'string' ? '' : this.format?.(this.blankError, [site])
    const location =
      typeof site === 'string' ? site : (locationIn(String(stack).split('\n').at(-1)!) ?? this.keyOf(site))
    const [, file, line, column] = /^(.*?)(?:\?.*)?:(\d+):(\d+)$/.exec(location)!
    return { file: pathOf(file!), line: Number(line), column: Number(column) }
  }

  private isUsers(file: string | null | undefined): boolean {
    if (!file) return false
    let known = this.isUsersFile.get(file)
    if (known === undefined) {
      const isOthers =
        /^node:|[\\/]node_modules[\\/]/.test(file) || this.ownFolders.some((folder) => pathOf(file).startsWith(folder))
      this.isUsersFile.set(file, (known = !isOthers))
    }
    return known
  }
}
