// The guard under the real Mocha and node:test.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { run } from '../support/processes.js'

const here = (name) => `test/node/plain-runners/${name}`
const MOCHA = ['node_modules/mocha/bin/mocha.js', here('first.mocha.cjs'), here('second.mocha.mjs')]
const node = (args, ENTRY) => run(process.execPath, args, { env: { ENTRY } })

function checkTitles(results, amount) {
  assert.equal(results.length, amount)
  for (const [title, failure] of results) {
    const [, text] = /^fails: (.*)/.exec(title) ?? []
    assert.ok(text ? failure?.includes(text) : failure === undefined, `${title}: ${failure}`)
  }
}

for (const [name, flags, entry] of [
  ['--require', ['--require', './dist/mocha.js'], 'expect-grappa'],
  ['--require, in parallel', ['--require', './dist/mocha.js', '--parallel', '--jobs=2'], 'expect-grappa'],
  ['an import', [], 'expect-grappa/mocha'],
  ['both, with retries', ['--require', './dist/mocha.js', '--retries=1'], 'expect-grappa/mocha'],
]) {
  test(`Mocha with ${name}`, () => {
    const { tests, stats } = JSON.parse(node([...MOCHA, '--reporter=json', ...flags], entry).stdout)
    checkTitles(
      tests.map(({ title, err }) => [title, err.message]),
      17,
    )
    assert.equal(stats.failures, 10)
  })
}

for (const [name, flags, entry] of [
  ['--import', ['--import', 'expect-grappa/node-test'], 'expect-grappa'],
  ['an import', [], 'expect-grappa/node-test'],
]) {
  test(`node:test with ${name}`, () => {
    const { status, stdout } = node([...flags, '--test', '--test-reporter=tap', here('node.mjs')], entry)
    const results = [...stdout.matchAll(/^ *(not )?ok \d+ - ((?:passes|fails).*)\n([^]*?)^ *\.\.\.$/gm)]
    checkTitles(
      results.map(([, failed, title, details]) => [title, failed && details]),
      12,
    )
    assert.deepEqual([status, stdout.match(/^# tests/gm).length], [1, 1])
  })
}

test('a chain that is left outside any test fails the run', () => {
  const { status, output } = node(['--test', here('outside.mjs')])
  assert.deepEqual([status, output.includes('`equal` was never called')], [1, true], output)
})

test('each shows one diff', () => {
  const diffsIn = ({ output }) =>
    output
      .split('failing')
      .at(-1)
      .match(/^\s*\+.*only-here/gm).length
  assert.equal(diffsIn(node([...MOCHA.slice(0, 2), '--grep=only-here'], 'expect-grappa/mocha')), 1)
  assert.equal(diffsIn(node(['--test', '--test-reporter=spec', here('node.mjs')], 'expect-grappa/node-test')), 1)
})
