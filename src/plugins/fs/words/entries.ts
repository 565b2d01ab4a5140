// The words for what is at a path, and for what this process may do with it.
import { constants, type Stats } from 'node:fs'
import { dirname } from 'node:path'
import { accessor, type Operator } from '../../../entries/index.js'
import { codeOf, judgeEntry, kindOf, onPath, quoted, statsAt } from '../disk.js'
import { currentFs } from '../file-system.js'

function entry(words: string[], wanted: string, test: (stats: Stats, path: string) => boolean): Operator {
  return accessor(
    onPath(words, (path) => {
      const stats = statsAt(path)
      return judgeEntry(path, stats, stats !== undefined && test(stats, path), wanted)
    }),
  )
}

/**
 * A file, a folder or something else exists at the path. Symbolic links are followed, so a broken link does not count.
 * @example
 * expect('package.json').to.be.onDisk
 */
export const onDisk = entry(['onDisk'], 'something on disk', () => true)

/**
 * It is a file, or a link to one.
 * @example
 * expect('package.json').to.be.a.file
 */
export const file = entry(['file'], 'a file', (stats) => stats.isFile())

/**
 * It is a folder, or a link to one.
 * @example
 * expect('docs').to.be.a.directory
 */
export const directory = entry(['directory', 'dir'], 'a folder', (stats) => stats.isDirectory())

/**
 * It is a symbolic link, broken or not.
 * @example
 * expect('package.json').not.to.be.a.link
 */
export const link = accessor(
  onPath(['link'], (path) => {
    const stats = statsAt(path, 'not followed')
    if (!stats?.isSymbolicLink()) return judgeEntry(path, stats, false, 'a link')
    return judgeEntry(
      path,
      stats,
      true,
      'a link',
      `a ${statsAt(path) ? '' : 'broken '}link to ${quoted(currentFs().readlinkSync(path))}`,
    )
  }),
)

/**
 * The path is a mount point: the root, or a folder that is on another device than its parent.
 * @example
 * expect('/').to.be.a.mount
 */
export const mount = entry(['mount'], 'a mount point', (stats, path) => {
  const real = currentFs().realpathSync(path)
  return stats.isDirectory() && (real === dirname(real) || currentFs().statSync(dirname(real)).dev !== stats.dev)
})

function permits(path: string, mode: number): boolean {
  try {
    currentFs().accessSync(path, mode)
    return true
  } catch (error) {
    if (['EACCES', 'EPERM', 'EROFS'].includes(codeOf(error)!)) return false
    throw error
  }
}

function access(word: string, mode: number): Operator {
  return accessor(
    onPath([word], (path) => {
      const stats = statsAt(path)
      const found = stats && `${kindOf(stats)} with the mode ${(stats.mode & 0o777).toString(8).padStart(3, '0')}`
      return judgeEntry(path, stats, stats !== undefined && permits(path, mode), `something ${word}`, found)
    }),
  )
}

/**
 * This process may read it.
 * @example
 * expect('package.json').to.be.readable
 */
export const readable = access('readable', constants.R_OK)

/**
 * This process may write to it.
 * @example
 * expect('package.json').to.be.writable
 */
export const writable = access('writable', constants.W_OK)

/**
 * This process may run the file, or enter the folder.
 * @example
 * expect(process.execPath).to.be.executable
 */
export const executable = access('executable', constants.X_OK)
