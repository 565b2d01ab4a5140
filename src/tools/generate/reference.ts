// Writes the reference pages.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { FILLERS, NEGATIONS } from '../../engine/grammar/word-lists.js'
import { TYPE_TESTS } from '../../engine/values/type-names.js'
import { takesModifier } from '../../engine/operators/modifier.js'
import { type Docs, type DocumentedOperator, modifiers, operators, ROOT } from './definitions.js'
import { movingOverPage } from './moving-over.js'
import { pluginOperators } from './plugin-definitions.js'

const ticked = (words: readonly string[]): string => words.map((word) => `\`${word}\``).join(', ')
const example = ({ example }: Docs): string[] => ['```js', example, '```']

const namesOf = ({ listedAs, words }: DocumentedOperator): readonly string[] => listedAs ?? words.slice(0, 1)
const titleOf = (operator: DocumentedOperator): string =>
  ticked(namesOf(operator).map((word) => (operator.isAccessor ? word : `${word}(…)`)))

function operatorSection(operator: DocumentedOperator): string[] {
  const lists: [string, readonly string[]][] = [
    ['Other names', [...operator.words, ...operator.negatedWords].filter((word) => !namesOf(operator).includes(word))],
    ['May be followed by', operator.aliases],
    ['As a flat matcher', operator.flat],
    [
      'Modifiers that apply',
      modifiers.filter((modifier) => takesModifier(operator.definition, modifier)).map(({ word }) => word),
    ],
  ]
  const facts = lists.flatMap(([title, words]) => (words.length > 0 ? [`- ${title}: ${ticked(words)}`] : []))
  if (operator.takes) facts.unshift(`- Use it on ${operator.takes}.`)
  if (operator.reference) facts.push(`- Reference: <${operator.reference}>`)
  const title = `### ${titleOf(operator)}`
  return [title, '', operator.summary, '', ...(facts.length > 0 ? [...facts, ''] : []), ...example(operator), '']
}

function link(word: string, title = word): string {
  const anchor = title.replace(/[^\w ]/g, '').replaceAll(' ', '-')
  return `[\`${word.replace('been.', '')}\`](#${anchor.toLowerCase()})`
}

function index(topics: readonly string[]): string[] {
  const linksOf = (topic: string): string[] =>
    operators
      .filter((operator) => operator.topic === topic)
      .flatMap((operator) => namesOf(operator).map((word) => link(word, titleOf(operator))))
  const rows = [
    ...topics.map((topic) => [topic, linksOf(topic)] as const),
    ['Modifiers', modifiers.map(({ word }) => link(word))] as const,
  ]
  return [
    '| Topic | Words |',
    '| --- | --- |',
    ...rows.map(([topic, links]) => `| ${topic} | ${links.join(' ')} |`),
    '',
  ]
}

const HOW_TO_READ = `## How to read this page

- The **subject** is the value that the chain is checking. A **collection** is an array, a Set, bytes or an iterator, but not a string or a Map. A **record** is an object
  with fields, whether it is plain or an instance of a class.
- A word that is shown with \`(…)\` is called. Any other word makes its check without \`()\`.
- If a word **yields** a value, you can go on to check that value with \`that\`: \`key('id').that.is.above(0)\`.
- "Use it on" says which subjects and arguments the word accepts. With any others, the chain [fails even after \`not\`](grammar.md#misuse).
- "May be followed by" lists words that you can add for readability: \`length.of(3)\` is the same as \`length(3)\`.
- A **flat matcher** makes the same check without a chain: \`expect(3).toBeAbove(2)\`.

In the examples, \`save\` and \`notify\` are fresh mocks, and these are imported:

\`\`\`js
import { should } from 'expect-grappa'
import { expect } from 'expect-grappa/vitest'
import { z } from 'zod'
\`\`\`
`

function operatorsPage(): string {
  const topics = [...new Set(operators.map(({ topic }) => topic))]
  return [
    '# Operators',
    '',
    '<!-- Generated from the operator definitions by `npm run docs`. Do not edit. -->',
    '',
    ...index(topics),
    HOW_TO_READ,
    ...topics.flatMap((topic) => [
      `## ${topic}`,
      '',
      ...operators.filter((operator) => operator.topic === topic).flatMap(operatorSection),
    ]),
    '## Modifiers',
    '',
    'A modifier changes how the next word compares: `to.ignoringCase.equal(text)`. The entry for each word lists the modifiers that apply to it. With any other modifier, the chain fails.',
    '',
    ...modifiers.flatMap((modifier) => [
      `### \`${modifier.word}${modifier.call ? '(…)' : ''}\``,
      '',
      modifier.summary,
      '',
      ...example(modifier),
      '',
    ]),
    '## Other words',
    '',
    `- Words that only make a chain read well: ${ticked(FILLERS)}`,
    `- Words that negate the next check: ${ticked(NEGATIONS)}`,
    `- Type names for \`be.a(…)\`, in any letter case: ${ticked(Object.keys(TYPE_TESTS))}`,
    '',
  ].join('\n')
}

const REFERENCE_MARK =
  '<!-- The rest of this page is generated from the definitions by `npm run docs`. Do not edit it. -->'

const TERMS_LINK =
  'The rest of this page lists the words. [Operators](operators.md#how-to-read-this-page) explains terms such as "yields".'

/** A plugin's page keeps its handwritten start, up to `REFERENCE_MARK`, and the rest is generated. */
function pluginPage(path: string, words: readonly DocumentedOperator[]): string {
  const [introduction] = readFileSync(join(ROOT, path), 'utf8').split(REFERENCE_MARK)
  const sections = words.flatMap((operator, at) => [
    ...(operator.topic === words[at - 1]?.topic ? [] : [`## ${operator.topic}`, '']),
    ...operatorSection(operator),
  ])
  return [introduction! + REFERENCE_MARK, '', TERMS_LINK, '', ...sections].join('\n')
}

/** Each page's text, by its path. */
export function generatedPages(): Record<string, string> {
  const plugins = pluginOperators.map(
    ({ name, operators }) => [`docs/${name}.md`, pluginPage(`docs/${name}.md`, operators)] as const,
  )
  return {
    'docs/operators.md': operatorsPage(),
    'docs/moving-over.md': movingOverPage(),
    ...Object.fromEntries(plugins),
  }
}
