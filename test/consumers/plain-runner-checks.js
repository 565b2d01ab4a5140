// The guard under the real Mocha and node:test.
import assert from 'node:assert/strict'
import { PRIVATE_NAMES } from '../../src/runners/mocha/private-names.ts'
import { assertFaultsAreCaught, CHAIN_FAULTS, checkRenamed } from './renamed-checks.js'

const MOCHA = 'node_modules/mocha/bin/mocha.js'

function checkTitles(results, amount) {
  assert.equal(results.length, amount)
  for (const [title, failure] of results) {
    const [, text] = /^fails: (.*)/.exec(title) ?? []
    assert.ok(text ? failure?.includes(text) : failure === undefined, `${title}: ${failure}`)
  }
}

function checkOneDiff({ output }) {
  const failures = output.split('failing').at(-1)
  assert.equal(failures.match(/^\s*\+.*only-here/gm).length, 1, output)
}

function checkFails({ status, output }, text) {
  assert.deepEqual(
    [status > 0, output.includes(text), /dist\/(core|node-test)/.test(output)],
    [true, true, false],
    output,
  )
}

export function checkMocha(project) {
  project.add('plain-runners')
  const required = ['--require', 'expect-grappa/mocha']
  for (const [name, flags, ENTRY] of [
    ['--require', required, 'expect-grappa'],
    ['--require, in parallel', [...required, '--parallel', '--jobs=2'], 'expect-grappa'],
    ['an import', [], 'expect-grappa/mocha'],
    ['both, with retries', [...required, '--retries=1'], 'expect-grappa/mocha'],
  ]) {
    project.check(`with ${name}`, () => {
      const { stdout } = project.run([MOCHA, 'first.mocha.cjs', 'second.mocha.mjs', '--reporter=json', ...flags], {
        ENTRY,
      })
      checkTitles(
        JSON.parse(stdout).tests.map(({ title, err }) => [title, err.message]),
        27,
      )
    })
    project.check(`a chain in a describe body, with ${name}`, () =>
      checkFails(project.run([MOCHA, 'describe.mocha.cjs', ...flags], { ENTRY }), '`equal` was never called'),
    )
  }
  const env = { ENTRY: 'expect-grappa/mocha' }
  project.check('one diff', () => checkOneDiff(project.run([MOCHA, 'first.mocha.cjs', '--grep=only-here'], env)))
  project.check('a chain after the last test', () =>
    checkFails(project.run([MOCHA, 'late.mocha.cjs']), '`equal` was never called'),
  )
  project.check('stubbed globals', () => project.succeed([MOCHA, 'stubbed.cjs'], env))
  checkRenamed(project, PRIVATE_NAMES, [MOCHA, ...required, 'faulty.cjs'], {}, CHAIN_FAULTS)
}

export function checkNodeTest(project) {
  project.add('plain-runners')
  const preloaded = ['--import', 'expect-grappa/node-test']
  for (const [name, flags, ENTRY] of [
    ['--import', preloaded, 'expect-grappa'],
    ['an import', [], 'expect-grappa/node-test'],
  ]) {
    project.check(`with ${name}`, () => {
      const { status, stdout } = project.run([...flags, '--test', '--test-reporter=tap', 'node.mjs'], { ENTRY })
      const results = [...stdout.matchAll(/^ *(not )?ok \d+ - ((?:passes|fails).*)\n([^]*?)^ *\.\.\.$/gm)]
      checkTitles(
        results.map(([, failed, title, details]) => [title, failed && details]),
        25,
      )
      assert.deepEqual([status, stdout.match(/^# tests/gm).length], [1, 1])
    })
  }
  const env = { ENTRY: 'expect-grappa/node-test' }
  project.check('one diff', () => checkOneDiff(project.run(['--test', '--test-reporter=spec', 'node.mjs'], env)))
  project.check('stubbed globals', () => project.succeed(['--test', 'stubbed.cjs'], env))
  project.check('a chain outside any test', () =>
    checkFails(project.run(['--test', 'outside.mjs']), '`equal` was never called'),
  )
  project.check('a complaint that goes to a todo', () =>
    checkFails(project.run(['--test', 'todo.mjs']), 'no operator follows'),
  )
  project.check('a complaint that would go to a skipped test', () =>
    checkFails(project.run(['--test', 'skipped.mjs']), 'no operator follows'),
  )
  project.check('a file that is not seen to be a test file', () =>
    assertFaultsAreCaught(project.run([...preloaded, '--test', 'faulty.cjs'], { RUNNER: 'node:test' }), CHAIN_FAULTS),
  )
  project.check('children and Workers write only their own output', () => {
    for (const flags of [['--test'], []]) project.succeed([...preloaded, ...flags, 'children.mjs'])
  })
}
