// The Reasons that we add to the failures of the runners' own matchers, as the runners report them.
import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { stripVTControlCharacters } from 'node:util'
import { codeBlocksOf, PAGES } from '../support/markdown.js'
import { JEST, run, VITEST } from '../support/processes.js'

const FOLDER = 'test/slow/explained'
const COMMANDS = {
  Vitest: (name) => [VITEST, 'run', `--config=${FOLDER}/vitest.config.js`, '--reporter=json', `${name}.fixture`],
  Jest: (name) => [
    JEST,
    '--config=test/jest.config.js',
    `--roots=${FOLDER}`,
    '--json',
    `--testMatch=**/${name}.fixture.js`,
  ],
}

function resultsOf(runner, fixture) {
  const { stdout, output } = run(process.execPath, COMMANDS[runner](fixture))
  const [{ assertionResults }] = JSON.parse(stdout).testResults
  assert.ok(assertionResults.length > 0, output)
  return assertionResults.map(({ fullName, status, failureMessages }) => {
    const message = stripVTControlCharacters(failureMessages.join('\n')).replace(/\n +at .*:\d+:\d+\)?$[^]*/m, '')
    const reasons = message.match(/(?<=^Reasons\n)( {2}[▸ ] .*\n?)+/gm) ?? []
    return { title: fullName, status, message, reasons }
  })
}

for (const runner of Object.keys(COMMANDS)) {
  describe(runner, () => {
    test('a planted fault is named, and nothing that the matcher ignores', () => {
      for (const { title, message, reasons } of resultsOf(runner, 'planted')) {
        const bullets = reasons.join('').match(/▸.*/g)
        assert.deepEqual(bullets, [`▸ ${title.split(' ')[2]} is "FAULT", not "fault"`], `${title}\n${message}`)
      }
    })

    for (const { title, status, message, reasons } of resultsOf(runner, 'limits')) {
      if (status === 'skipped') continue
      test(title, () => {
        const [, says] = /says: (.*)/.exec(title) ?? []
        assert.deepEqual([status, reasons.length], ['failed', says ? 1 : 0], message)
        assert.ok(!says || reasons[0].includes(says), message)
      })
    }

    test('a file with no failed test does not load the engine', () =>
      assert.deepEqual(
        resultsOf(runner, 'engine').map(({ status }) => status),
        ['passed', 'passed'],
      ))
  })
}

test('the failing examples in the docs print what the docs say', () => {
  const examples = PAGES.flatMap(codeBlocksOf).filter(({ mark }) => mark === 'failing')
  assert.deepEqual(
    resultsOf('Jest', 'docs').map(({ message }) => message.replace(/^Error: /, '')),
    examples.map(({ output }) => output),
  )
})
