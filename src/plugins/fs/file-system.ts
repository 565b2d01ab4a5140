// Which file system the plugin reads: `node:fs`, unless the user has chosen another.
import nodeFs from 'node:fs'

type NodeFs = typeof nodeFs
const NEEDED = [
  'statSync',
  'lstatSync',
  'readdirSync',
  'readFileSync',
  'readlinkSync',
  'realpathSync',
  'accessSync',
] as const
type FileSystem = Pick<NodeFs, (typeof NEEDED)[number]>

/**
 * The stack of chosen file systems. It is on `globalThis`, since this file may be loaded both as ESM and as CommonJS.
 */
const chosen = ((globalThis as Record<symbol, { fs: FileSystem }[] | undefined>)[
  Symbol.for('expect-grappa.fs.chosen')
] ??= [])

export const currentFs = (): FileSystem => chosen.at(-1)?.fs ?? nodeFs

const lackingIn = (fs: unknown): string[] =>
  NEEDED.filter((name) => !(name in Object(fs)) || typeof (fs as FileSystem)[name] !== 'function')

/**
 * Makes the words read this file system, such as one from memfs. Returns a function that undoes that.
 * @example
 * const restore = fileSystem(memfs.fs)
 * restore()
 */
export function fileSystem(fs: object): () => void {
  // A mocked module may have the functions only under `default`.
  const found: unknown = lackingIn(fs).length > 0 && 'default' in Object(fs) ? (fs as { default: unknown }).default : fs
  const lacking = lackingIn(found)
  if (lacking.length > 0)
    throw new TypeError(`fileSystem takes an object like node:fs, but this has no ${lacking.join(', ')}.`)
  const choice = { fs: found as FileSystem }
  chosen.push(choice)
  return () => void (chosen.includes(choice) && chosen.splice(chosen.indexOf(choice), 1))
}
