// Reads a folder and all that is below it into one object, for the `tree` operator.
import { isUtf8 } from 'node:buffer'
import { join, sep } from 'node:path'
import { kindOf, Unanswerable } from './disk.js'
import { currentFs } from './file-system.js'
import { LIMITS } from './limits.js'
import { textIn } from './text.js'
import type { Tree } from './tree-type.js'

const FIX = 'Assert on a folder further down, or on single files.'

/** A file name as a string. If the name is not UTF-8, each byte beyond ASCII is written as an escape such as `\xe9`. */
const textOfName = (name: Buffer): string =>
  isUtf8(name)
    ? String(name)
    : name.toString('latin1').replace(/[\x80-\xff]/g, (byte) => `\\x${byte.charCodeAt(0).toString(16)}`)

const below = (folder: string | Buffer, name: Buffer): string | Buffer =>
  typeof folder === 'string' && isUtf8(name)
    ? join(folder, String(name))
    : Buffer.concat([Buffer.from(folder), Buffer.from(sep), name])

/** Reads a folder recursively. Links are not followed: each becomes the text `-> target`. */
export function readTree(root: string): Tree {
  let [entries, bytes] = [0, 0]
  function read(path: string | Buffer): Tree[string] {
    if (++entries > LIMITS.entries)
      throw new Unanswerable(`the folder has more than ${LIMITS.entries} entries, which is the limit`, FIX)
    const stats = currentFs().lstatSync(path)
    if (stats.isDirectory()) return readFolder(path)
    if (stats.isSymbolicLink()) return `-> ${currentFs().readlinkSync(path)}`
    if (!stats.isFile()) return `(${kindOf(stats)})`
    if ((bytes += stats.size) > LIMITS.mebibytes * 2 ** 20)
      throw new Unanswerable(`the files have more than ${LIMITS.mebibytes} MiB, which is the limit`, FIX)
    const content = currentFs().readFileSync(path)
    return textIn(content) ?? content
  }
  const readFolder = (folder: string | Buffer): Tree => {
    const all = currentFs()
      .readdirSync(folder, 'buffer')
      .map((name) => [textOfName(name), below(folder, name)] as const)
    return Object.fromEntries(all.sort(([a], [b]) => (a < b ? -1 : 1)).map(([name, path]) => [name, read(path)]))
  }
  return readFolder(root)
}
