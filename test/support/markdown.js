import { readdirSync, readFileSync } from 'node:fs'

export const PAGES = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)]

/** A page's code blocks. A `text` block straight after one is its `output`. */
export function codeBlocksOf(page) {
  const text = readFileSync(page, 'utf8')
  const blocks = text.matchAll(/^```(\w+) ?(.*)\n([^]*?)\n```$(?:\n\n```text\n([^]*?)\n```$)?/gm)
  return [...blocks].map((found) => {
    const [, language, mark, code, output] = found
    return { language, mark, code, output, line: text.slice(0, found.index).split('\n').length }
  })
}

const namedImportsIn = (code) =>
  [...code.matchAll(/^import \{ (.*?) \} from '(.*?)'/gm)].flatMap(([, names, module]) =>
    names.split(', ').map((name) => [name, module]),
  )

/**
 * The blocks again, each with the imports that the page has shown before it. A reader has no others. The block marked `msw`
 * passes on none, as only the consumer projects install msw.
 */
export function examplesOf(page) {
  const shown = new Map()
  return codeBlocksOf(page).map((block) => {
    const own = new Map(namedImportsIn(block.code))
    const earlier = [...shown].filter(([name]) => !own.has(name))
    if (block.mark !== 'msw') for (const [name, module] of own) shown.set(name, module)
    return { ...block, imports: earlier.map(([name, module]) => `import { ${name} } from '${module}'\n`).join('') }
  })
}

/** The rows of the table under a heading, as lists of cells. */
export function tableUnder(heading, page) {
  const [, body] = readFileSync(page, 'utf8').split(`\n## ${heading}\n`)
  const rows = body
    .split('\n## ')[0]
    .split('\n')
    .filter((line) => line.startsWith('|'))
  return rows.slice(2).map((row) =>
    row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  )
}
