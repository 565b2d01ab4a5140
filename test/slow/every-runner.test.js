// `fromMatchers` and `expect.poll`, under each real runner.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { JEST, run, succeed, VITEST } from '../support/processes.js'

const FOLDER = 'test/slow/every-runner'
const PLAIN = {
  Mocha: ['node_modules/mocha/bin/mocha.js', '--timeout=60000', `${FOLDER}/plain.fixture.cjs`],
  'node:test': ['--test', '--test-reporter=spec', `${FOLDER}/plain.fixture.cjs`],
}

for (const [runner, [command, passed]] of Object.entries({
  Vitest: [[VITEST, 'run', `--config=${FOLDER}/vitest.config.js`, '--testTimeout=60000'], /Tests +36 passed/],
  Jest: [[JEST, '--config=test/jest.config.js', `--roots=${FOLDER}`, '--testMatch=**/jest.fixture.js'], /25 passed/],
  Mocha: [PLAIN.Mocha, /21 passing/],
  'node:test': [PLAIN['node:test'], /pass 21/],
})) {
  test(`sets of matchers and poll work under ${runner}`, () =>
    assert.match(succeed(process.execPath, command, { env: { FORCE_COLOR: '1' } }).output, passed))
}

for (const [runner, command] of Object.entries(PLAIN)) {
  test(`the guard reports an unawaited poll or step, and an uncalled word, under ${runner}`, () => {
    const { status, output } = run(process.execPath, command, { env: { FAULTY: 'yes' } })
    assert.ok(status > 0)
    for (const fault of [/to\.be\.odd was not awaited/, /loaded\(\) was not awaited/, /`array` was never called/])
      assert.match(output, fault)
  })
}
