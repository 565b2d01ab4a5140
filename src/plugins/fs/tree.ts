import fs from 'node:fs'
import { join } from 'node:path'
import { kindOf, Unanswerable } from './disk.js'
import { textIn } from './text.js'

/** A folder: each name leads to a file's text, to its bytes if they are no text, or to a folder. */
export interface Tree {
  [name: string]: Tree | string | Uint8Array
}

export const LIMITS = { entries: 10_000, mebibytes: 64 }
const FIX = 'Assert on a folder further down, or on single files.'

export function readTree(root: string): Tree {
  let [entries, bytes] = [0, 0]
  function read(path: string): Tree[string] {
    if (++entries > LIMITS.entries)
      throw new Unanswerable(`the folder has more than ${LIMITS.entries} entries, which is the limit`, FIX)
    const stats = fs.lstatSync(path)
    if (stats.isDirectory()) return readFolder(path)
    if (stats.isSymbolicLink()) return `-> ${fs.readlinkSync(path)}`
    if (!stats.isFile()) return `(${kindOf(stats)})`
    if ((bytes += stats.size) > LIMITS.mebibytes * 2 ** 20)
      throw new Unanswerable(`the files have more than ${LIMITS.mebibytes} MiB, which is the limit`, FIX)
    const content = fs.readFileSync(path)
    return textIn(content) ?? content
  }
  const readFolder = (folder: string): Tree =>
    Object.fromEntries(
      fs
        .readdirSync(folder)
        .sort()
        .map((name) => [name, read(join(folder, name))]),
    )
  return readFolder(root)
}
