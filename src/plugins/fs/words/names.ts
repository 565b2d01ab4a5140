// The words that look only at the text of a path, and never at the disk.
import paths from 'node:path'
import { accessor, matcher, type Operator } from '../../../entries/index.js'
import { onPath, quoted } from '../disk.js'

/**
 * It is an absolute path.
 * @example
 * expect(process.cwd()).to.be.an.absolutePath
 */
export const absolutePath = accessor(
  onPath(['absolutePath'], (path) => {
    const pass = paths.isAbsolute(path)
    return {
      pass,
      explain: () => ({
        reasons: [`it is ${pass ? 'absolute' : 'relative'}`],
        expected: 'an absolute path',
        opposite: 'a relative path',
      }),
    }
  }),
)

function part(word: 'basename' | 'dirname' | 'extname'): Operator {
  const definition = onPath([word], (path, [wanted], { show }) => {
    if (typeof wanted !== 'string') return { misuse: `the argument is ${show(wanted)}, not a string` }
    if (word === 'extname' && /^[^.]/.test(wanted))
      return { misuse: `an extension begins with its dot, as in ${quoted(`.${wanted}`)}` }
    const found = paths[word](path)
    const explain = () => ({
      reasons: [`its ${word} is ${quoted(found)}`],
      expected: `a path with the ${word} ${quoted(wanted)}`,
      opposite: `a path with another ${word} than ${quoted(wanted)}`,
    })
    return { pass: found === wanted, explain }
  })
  return matcher({ ...definition, aliases: ['of'], takes: 'a path or a file URL, with a string' })
}

/**
 * The last part of the path is this name.
 * @example
 * expect('docs/fs.md').to.have.basename('fs.md')
 */
export const basename = part('basename')

/**
 * The path without its last part is this.
 * @example
 * expect('docs/fs.md').to.have.dirname('docs')
 */
export const dirname = part('dirname')

/**
 * The path has this extension, which includes the dot.
 * @example
 * expect('docs/fs.md').to.have.extname('.md')
 */
export const extname = part('extname')
