// Writes docs/moving-over.md, which lists other libraries' words beside ours.
import type { Row } from '../../engine/other-words/row.js'
import { OTHER_WORDS } from '../../engine/other-words/table.js'

const INTRODUCTION = `# Moving over from another library

<!-- Generated from src/engine/other-words by \`npm run docs\`. Do not edit. -->

This page shows how to write the assertions of [Jest and Vitest](#jest-and-vitest), [chai](#chai), [jest-extended](#jest-extended) and other
libraries as our chains. For chai and jest-extended, [the \`migrate\` command](migrating.md) can do the rewriting for you.

## If you know chai

Our chains look like chai's, but these few lines mean something else:

| If you write | In chai | Here | For chai's meaning, write |
| --- | --- | --- | --- |
| \`equal(x)\`, \`include(x)\`, \`members(xs)\` | It compares with \`===\`. | It compares deeply. | \`strictly.equal(x)\`, and so on |
| \`have.keys('a')\` | There are no other keys. | Other keys are allowed. | \`have.only.keys('a')\` |
| \`property('a').and…\` | The next check is on the property's value. | The next check is on the same object. | \`property('a').that…\` |
| \`throw().that…\` | The next check is on the error. | The next check is on its message. | \`throw().error.that…\` |
| \`not\` | It negates the rest of the chain. | It negates the next check only. | \`not\` before each check |
| \`calledWith(1)\` | The call may have more arguments. | The call has no other arguments. | \`ignoringExtraArguments.have.been.calledWith(1)\` |
| \`contain('a', 'note')\` | The second argument is a message. | It is a second thing to look for. | \`contain('a', msg('note'))\` |

[Strict mode](strict.md) catches many of these slips. Also, a value of the wrong kind [fails here even after \`not\`](grammar.md#misuse).

## How to read the tables

The first column has the other library's words, and the second has what to write after \`expect(x).\` here. The next two have a value for \`x\` on which both
versions pass, and one on which both fail. If you use one of the other library's words in a chain by mistake, the error tells you what to write.

The examples use these names:

- \`called([1], [2])\` is a mock that was called twice: with 1, and then with 2. It returns its first argument, or throws it if it is an error.
- \`earlier\`, \`other\` and \`later\` are mocks that were called in that order.
- \`state\` is \`{ n: 0 }\`, \`one\` is an object, and \`z\` is zod.
`

const code = (text: string | undefined): string => (text ? `\`${text.replaceAll('|', '\\|')}\`` : '')

function tableRow({ theirs, ours, passesOn, failsOn, note, differs }: Row): string {
  const cells = [theirs.map(code).join(', '), code(ours) || 'none', code(passesOn), code(failsOn)]
  return `| ${[...cells, differs ? `**Differs:** ${differs}` : (note ?? '')].join(' | ')} |`
}

export function movingOverPage(): string {
  const tables = Object.entries(OTHER_WORDS).flatMap(([library, rows]) => [
    `## ${library}\n`,
    '| In that library | Here | Passes on | Fails on | Note |',
    '| --- | --- | --- | --- | --- |',
    ...rows.map(tableRow),
    '',
  ])
  return [INTRODUCTION, ...tables].join('\n')
}
