// Doubts for strict mode: second readings of a passed step, under which it would fail.
import type { Stats } from 'node:fs'
import type { DoubtFinder } from '../types.js'
import { currentFs } from './file-system.js'
import { LIMITS } from './limits.js'
import { textIn } from './text.js'
import type { Tree } from './tree-type.js'

/** Operators that may be meant for the content. `above` and its like are here because they can follow `length`. */
const ABOUT_CONTENT = /^(empty|present|length|above|below|least|most|within|contain|anyOf|inOrder|occurrences)$/
/** Operators that are in doubt only when negated: `file.that.endsWith('.json')` is plainly about the path. */
const ABOUT_EITHER = /^(match|startWith|endWith|equal|json)$/

function contentOf(path: string, stats: Stats): unknown {
  if (stats.isDirectory()) return currentFs().readdirSync(path)
  if (!stats.isFile() || stats.size > LIMITS.mebibytes * 2 ** 20) return undefined
  const bytes = currentFs().readFileSync(path)
  return textIn(bytes) ?? bytes
}

/** `be.a.file.that.is.not.empty`: the path is not empty, or the file is not? */
export const pathOrContent =
  (path: string, stats: Stats): DoubtFinder =>
  ({ name, args, negated, failsOn }) => {
    const namesFolders = !negated && args.some((part) => typeof part === 'string' && /[\\/]/.test(part))
    if (namesFolders || !(ABOUT_CONTENT.test(name) || (negated && ABOUT_EITHER.test(name)))) return undefined
    const content = contentOf(path, stats)
    if (content === undefined || !failsOn(content)) return undefined
    const [what, word] = stats.isDirectory()
      ? ['folder', 'tree']
      : ['file', typeof content === 'string' ? 'contents' : 'bytes']
    return {
      passes: ['the path', 'a second assertion on the path'],
      fails: [`what the ${what} holds`, `\`have.${word}.that…\``],
    }
  }

const isFolder = (entry: Tree[string]): entry is Tree => typeof entry === 'object' && !ArrayBuffer.isView(entry)

const entriesBelow = (tree: Tree, prefix = ''): [string, Tree[string]][] =>
  Object.entries(tree).flatMap(([name, entry]) => [
    [prefix + name, entry] as [string, Tree[string]],
    ...(isFolder(entry) ? entriesBelow(entry, `${prefix}${name}/`) : []),
  ])

/** Whether an argument names a nested entry: as a text, in a list of texts, or as a key of an object. */
const hasSlash = (arg: unknown): boolean =>
  (Array.isArray(arg) ? arg : typeof arg === 'object' ? Object.keys(arg ?? {}) : [arg]).some(
    (name) => typeof name === 'string' && name.includes('/'),
  )

/** `tree.that.does.not.have.key('src/a.ts')`: a top-level name with a slash in it, or the nested file? */
export const nameOrNestedName =
  (tree: Tree): DoubtFinder =>
  ({ name, subject, args, negated, failsOn }) => {
    if (subject !== tree || !negated || !/key|propert|path|contain|anyOf|subset/.test(name)) return undefined
    if (!args.some(hasSlash)) return undefined
    const entries = entriesBelow(tree)
    const isSought = /contain|anyOf/.test(name) && failsOn(entries.map(([path]) => path))
    if (!isSought && !failsOn(Object.fromEntries(entries))) return undefined
    return {
      passes: ['a name at the top of the tree', 'a name with no slash'],
      fails: ['the nested name', '`not.have.path(["folder", "name"])`'],
    }
  }
