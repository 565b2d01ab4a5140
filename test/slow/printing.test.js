// What the runners really print for our failures.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { JEST, run, VITEST } from '../support/processes.js'
import { failuresIn } from '../support/runner-output.js'

const jest = (file) => [
  JEST,
  '--config=test/jest.config.js',
  '--roots=test/slow/everyday',
  `--testMatch=**/${file}.fixture.js`,
]
const RUNNERS = {
  vitest: [VITEST, 'run', '--config=test/slow/everyday/vitest.config.js', '--reporter=default', 'failures'],
  jest: jest('failures'),
}

for (const [runner, command] of Object.entries(RUNNERS)) {
  test(`${runner} prints no more lines for the everyday failures than with its own matchers`, (context) => {
    const [ours, theirs] = ['ours', 'theirs'].map((MATCHERS) =>
      failuresIn(run(process.execPath, command, { env: { MATCHERS } }).output, runner),
    )
    assert.ok(ours.length > 60 && ours.length === theirs.length)
    const linesOf = (failures) => failures.reduce((sum, { text }) => sum + text.split('\n').length, 0)
    context.diagnostic(`${ours.length} failures: ${linesOf(ours)} lines against ${linesOf(theirs)}`)
    assert.ok(linesOf(ours) <= linesOf(theirs), `${linesOf(ours)} lines against ${linesOf(theirs)}`)

    assert.ok(!theirs.some(({ text }) => text.includes('ExpectProxy')))
    const withoutCode = (title) =>
      ours.find(({ heading }) => heading.endsWith(title)).text.replace(/^.*\d+ ?\|.*$/gm, '')
    assert.equal(withoutCode('a rejection').split('no such table').length, 2, withoutCode('a rejection'))
    assert.equal(withoutCode('another error').split('user is undefined').length, 2)
    assert.match(withoutCode('another error'), /thrown.*everyday\.js:\d+/)
    // Each runner's `toThrow` marks a line of its own choice: the assertion in Vitest, and the error's origin in Jest.
    const marksOrigin = (failures) =>
      /^ *> *\d+ \|.*\bnew TypeError/m.test(failures.find(({ heading }) => heading.endsWith('another error')).text)
    assert.deepEqual([ours, theirs].map(marksOrigin), [runner === 'jest', runner === 'jest'])
  })
}

test('Jest prints a failure in colour, and a caught one stays plain', () => {
  const { coloured, output } = run(process.execPath, jest('colours'), { env: { FORCE_COLOR: '1' } })
  const [GREEN, RED, MARKED, UNMARKED] = [32, 31, 7, 27].map((code) => `\u001b[${code}m`)
  for (const name of ['chain', 'flat', 'block', 'concurrent']) {
    const lines = coloured.split('\n').filter((line) => line.includes(`   name: "${name} ${MARKED}`))
    assert.deepEqual(
      lines.map((line) => [line.includes(GREEN), line.includes(RED), line.split(MARKED)[1].split(UNMARKED)[0]]),
      [
        [true, false, '2'],
        [false, true, '1'],
      ],
      coloured,
    )
  }
  assert.ok(coloured.includes(`expected ${RED}500`) && coloured.includes(`to equal ${GREEN}200`), coloured)
  assert.match(output, /5 failed, 2 passed/)
  assert.doesNotMatch(output, /assert\.fail/)
})
