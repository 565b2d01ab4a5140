// Runs the shared tests that have properties again, with every run of each property. Under Jest it runs all the shared tests,
// as `npm test` leaves out those that depend least on the runner.
import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import { JEST, succeed, VITEST } from '../support/processes.js'

const all = readdirSync('test/shared', { recursive: true })
  .map((file) => join('test/shared', file))
  .filter((file) => file.endsWith('.test.js'))
const withProperties = all.filter((file) => readFileSync(file, 'utf8').includes('seeded('))

for (const [runner, files, ...command] of [
  ['Vitest', withProperties, VITEST, 'run', '--config=test/vitest.config.js'],
  ['Jest', all, JEST, '--config=test/jest.config.js'],
]) {
  test(`the properties hold over all their runs, under ${runner}`, () => {
    const { output } = succeed(process.execPath, [...command, ...files], { env: { LONG_RUNS: 'yes' } })
    assert.match(output, new RegExp(`Test (Files|Suites:) +${files.length} passed`))
  })
}
