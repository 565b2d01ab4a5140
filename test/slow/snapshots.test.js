import assert from 'node:assert/strict'
import { test } from 'node:test'
import { JEST, succeed, VITEST } from '../support/processes.js'

const RUNNERS = {
  Vitest: [VITEST, 'run', '--config=test/slow/stable/vitest.config.js'],
  Jest: [JEST, '--ci', '--config=test/jest.config.js', '--roots=test/slow/stable', '--testMatch=**/jest.fixture.js'],
}
const ENVIRONMENTS = [{ FORCE_COLOR: '1' }, { NO_COLOR: '1' }, { TZ: 'Asia/Kathmandu' }, { LC_ALL: 'tr_TR.UTF-8' }]

for (const [runner, command] of Object.entries(RUNNERS)) {
  for (const env of ENVIRONMENTS) {
    test(`an inline snapshot of a failure holds in ${runner} under ${JSON.stringify(env)}`, () => {
      assert.match(succeed(process.execPath, command, { env: { ...env, CI: 'true' } }).output, /Tests:? +1 passed/)
    })
  }
}
