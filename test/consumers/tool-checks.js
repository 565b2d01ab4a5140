// The command and the lint plugin, inside an installed consumer project.
import assert from 'node:assert/strict'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { codeBlocksOf } from '../support/markdown.js'
import { run } from '../support/processes.js'

const FAULTS = { '': [], copy: ['belongs to its owner'], null: ['has a total'], leak: ['gives nothing else away'] }

export function checkMigration(project) {
  project.add('chai-suite')
  const read = (path) => readFileSync(join(project.cwd, path), 'utf8')
  const mocha = (flags, FAULT) =>
    JSON.parse(
      project.run(
        [
          'node_modules/mocha/bin/mocha.js',
          '--reporter=json',
          '--require=./test/set-up.js',
          ...flags,
          'test/*.spec.js',
        ],
        { FAULT },
      ).stdout,
    )
  const findsEachFault = (...flags) => {
    for (const [fault, titles] of Object.entries(FAULTS)) {
      const { failures, stats } = mocha(flags, fault)
      assert.deepEqual([failures.map(({ title }) => title), stats.tests], [titles, 7], JSON.stringify(failures))
    }
  }
  project.check('the suite on chai', findsEachFault)
  project.check('migrate', () => {
    const { status, output } = run('npx', ['expect-grappa', 'migrate', '--write', 'test'], { cwd: project.cwd })
    assert.equal(status, 1)
    assert.match(
      output,
      /^test\/cart\.spec\.js:\d+: a negated deep comparison.*\n14 assertions moved in 2 files; 1 left/,
    )
    assert.equal(read('test/set-up.js').trim(), '')
  })
  const guard = ['--require=expect-grappa/mocha', '--require=expect-grappa/strict']
  project.check('the moved suite', () => findsEachFault(...guard))
  project.check('the guard, in parallel', () => {
    const unawaited =
      "import { expect } from 'expect-grappa'\nit('unawaited', () => void expect(Promise.resolve(1)).resolves.to.equal(2))"
    writeFileSync(join(project.cwd, 'test/unawaited.spec.js'), unawaited)
    const { failures } = mocha([...guard, '--parallel', '--jobs=2'], '')
    assert.deepEqual(
      failures.map(({ err }) => /was not awaited/.test(err.message)),
      [true],
    )
  })
}

const RIGHT = [
  'expect(1, "a note").to.be.odd.and.be.happy',
  'should<number>(1).equal(1)',
  'given(1, (it) => it.is.odd)',
  'expect(1).toBe(1)',
]
const WRONG = {
  'expect(1).to.equal': 'expect-grappa/finished-chain',
  'expect(1)': 'RUNNER/valid-expect',
  'String(1)': 'RUNNER/expect-expect',
  'expect(1).to.be.odd; test.name': '@typescript-eslint/no-unused-expressions',
}

/** With the configuration that the docs give. */
export function checkLint(project) {
  writeFileSync(join(project.cwd, 'eslint.config.mjs'), codeBlocksOf('docs/lint.md')[0].code)
  for (const runner of ['vitest', 'jest']) {
    const tests = [...RIGHT, ...Object.keys(WRONG)].map((line, n) => `test('n${n}', () => { ${line} })`)
    mkdirSync(join(project.cwd, runner))
    writeFileSync(
      join(project.cwd, runner, 'a.test.ts'),
      [`import { expect, given, should } from 'expect-grappa/${runner}'`, ...tests].join('\n'),
    )
    project.check(`beside ${runner}’s plugin`, () => {
      const [{ messages }] = JSON.parse(
        project.run(['node_modules/eslint/bin/eslint.js', '--format=json', runner]).stdout,
      )
      const expected = Object.values(WRONG).map((rule, n) => [RIGHT.length + n + 2, rule.replace('RUNNER', runner)])
      assert.deepEqual(
        messages.map(({ line, ruleId }) => [line, ruleId]),
        expected,
      )
    })
  }
}
