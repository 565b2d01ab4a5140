// The words that read what a file or a folder holds.
import { accessor, type Operator } from '../../../entries/index.js'
import { judgeEntry, kindOf, onPath, statsAt, Unanswerable } from '../disk.js'
import { nameOrNestedName } from '../doubts.js'
import { currentFs } from '../file-system.js'
import { LIMITS } from '../limits.js'
import { textIn } from '../text.js'
import { readTree } from '../tree.js'
import type { Tree } from '../tree-type.js'

function reader(word: string, kind: 'a file' | 'a folder', read: (path: string, size: number) => unknown): Operator {
  return accessor(
    onPath([word], (path) => {
      const stats = statsAt(path)
      if (!stats) return judgeEntry(path, stats, false, kind)
      if (kindOf(stats) !== kind)
        throw new Unanswerable(
          `it is ${kindOf(stats)}, not ${kind}`,
          'Use `contents` or `bytes` for a file, and `tree` for a folder.',
        )
      const value = read(path, stats.size)
      return {
        ...judgeEntry(path, stats, true, kind),
        yields: { value, path: () => `.${word}` },
        doubtNext: kind === 'a folder' ? nameOrNestedName(value as Tree) : undefined,
      }
    }),
  )
}

function readBytes(path: string, size: number): Buffer {
  if (size > LIMITS.mebibytes * 2 ** 20)
    throw new Unanswerable(`the file has more than ${LIMITS.mebibytes} MiB, which is the limit`)
  return currentFs().readFileSync(path)
}

/**
 * The path is a file. Yields its text, without any byte-order mark. The file must be UTF-8, or UTF-16 with a byte-order
 * mark. For any other file, use `bytes`.
 * @example
 * expect('package.json').to.have.contents.that.is.json.that.has.key('name')
 */
export const contents = reader('contents', 'a file', (path, size) => {
  const text = textIn(readBytes(path, size))
  if (text === undefined)
    throw new Unanswerable('its bytes are not UTF-8 text, nor UTF-16 with a byte-order mark', 'Use `bytes`.')
  return text
})

/**
 * It is a file. Yields its bytes, as a Buffer.
 * @example
 * expect('package.json').to.have.bytes.that.startWith(0x7b)
 */
export const bytes = reader('bytes', 'a file', readBytes)

/**
 * The path is a folder. Yields an object that maps each file's name to its text, with a nested object for each
 * subfolder. A binary file gives a Buffer. A symbolic link is not followed, and gives the text `'-> target'`.
 * @example
 * expect('docs').to.have.tree.that.has.keys('fs.md', 'http.md')
 */
export const tree = reader('tree', 'a folder', readTree)
