// Writes docs/moving-over.md, which lists other libraries' words beside ours.
import type { Row } from '../../engine/other-words/row.js'
import { OTHER_WORDS } from '../../engine/other-words/table.js'

const INTRODUCTION = `# Moving over from another library

<!-- Generated from src/engine/other-words by \`npm run docs\`. Do not edit. -->

These few differences change a verdict:

| Written as in chai | There | Here | For chai's meaning |
| --- | --- | --- | --- |
| \`equal(x)\`, \`include(x)\`, \`members(xs)\` | identity | deep equality | \`strictly.equal(x)\`, and so on |
| \`have.keys('a')\` | exactly these keys | at least these | \`have.only.keys('a')\` |
| \`property('a').and…\` | goes on with the value | goes back to the owner | \`property('a').that…\` |
| \`throw().that…\` | goes on with the error | goes on with its message | \`throw().error.that…\` |
| \`not\` | lasts for the whole chain | negates the next operator | repeat it |
| \`calledWith(1)\` | the first arguments | all the arguments | \`ignoringExtraArguments.have.been.calledWith(1)\` |
| \`contain('a', 'note')\` | a message | a second thing to look for | \`contain('a', msg('note'))\` |

A subject of the wrong kind is [misuse](grammar.md#misuse) here: it fails under \`not\` too.
[The \`migrate\` command](migrating.md) takes care of all this, and [strict mode](strict.md) catches much of it.

Each row below gives the library's words, and what follows \`expect(x).\` here. The tests run both on the two subjects. If
you write one of these words in a chain, the error gives you its row.

In the subjects, \`called([1], [2])\` is a mock with those two calls, which returns its first argument, or throws it if it
is an error. The mocks \`earlier\`, \`other\` and \`later\` were called in that order. \`state\` is \`{ n: 0 }\`, \`one\` is some
object, and \`z\` is zod.
`

const code = (text: string | undefined): string => (text ? `\`${text.replaceAll('|', '\\|')}\`` : '')

function tableRow({ theirs, ours, passesOn, failsOn, note, differs }: Row): string {
  const cells = [theirs.map(code).join(', '), code(ours) || 'none', code(passesOn), code(failsOn)]
  return `| ${[...cells, differs ? `**Differs:** ${differs}` : (note ?? '')].join(' | ')} |`
}

export function movingOverPage(): string {
  const tables = Object.entries(OTHER_WORDS).flatMap(([library, rows]) => [
    `## ${library}\n`,
    '| There | Here | Passes on | Fails on | Note |',
    '| --- | --- | --- | --- | --- |',
    ...rows.map(tableRow),
    '',
  ])
  return [INTRODUCTION, ...tables].join('\n')
}
