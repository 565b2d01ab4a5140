// Second readings, for strict mode: a later word may be meant for what is at the path, and not for the path.
import type { Stats } from 'node:fs'
import type { DoubtFinder } from '../types.js'
import { currentFs } from './file-system.js'
import { LIMITS } from './limits.js'
import { textIn } from './text.js'
import type { Tree } from './tree-type.js'

/** On a path, the comparisons can only follow `length`. */
const ABOUT_CONTENT = /^(empty|present|length|above|below|least|most|within|contain|anyOf|inOrder|occurrences)$/
/** `file.that.endsWith('.json')` is plainly about the path. Their negations may well not be. */
const ABOUT_EITHER = /^(match|startWith|endWith|equal|json)$/

function contentOf(path: string, stats: Stats): unknown {
  if (stats.isDirectory()) return currentFs().readdirSync(path)
  if (!stats.isFile() || stats.size > LIMITS.mebibytes * 2 ** 20) return undefined
  const bytes = currentFs().readFileSync(path)
  return textIn(bytes) ?? bytes
}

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

export const nameOrNestedName =
  (tree: Tree): DoubtFinder =>
  ({ name, subject, args, negated, failsOn }) => {
    if (subject !== tree || !negated || !/key|propert|path|contain|anyOf|subset/.test(name)) return undefined
    if (!JSON.stringify(args).includes('/')) return undefined
    const entries = entriesBelow(tree)
    const isSought = /contain|anyOf/.test(name) && failsOn(entries.map(([path]) => path))
    if (!isSought && !failsOn(Object.fromEntries(entries))) return undefined
    return {
      passes: ['a name at the top of the tree', 'a name with no slash'],
      fails: ['the nested name', '`not.have.path(["folder", "name"])`'],
    }
  }
