import assert from 'node:assert/strict'
import { test } from 'node:test'
import { JEST, run, VITEST } from '../support/processes.js'

for (const [runner, [command, noneHasPassed]] of Object.entries({
  Vitest: [
    [VITEST, 'run', '--config=test/slow/secrets/vitest.config.js', '--reporter=default'],
    /Tests +(\d{3}) failed \(\1\)/,
  ],
  Jest: [
    [JEST, '--config=test/jest.config.js', '--roots=test/slow/secrets', '--testMatch=**/runner.fixture.js'],
    /Tests: +(\d{3}) failed, \1 total/,
  ],
  'node:test': [['--test', '--test-reporter=spec', 'test/slow/secrets/node.fixture.js'], /pass 0\n. fail \d{3}/],
})) {
  test(`no planted secret is anywhere in what ${runner} prints`, () => {
    const { output } = run(process.execPath, command)
    assert.match(output, noneHasPassed)
    assert.ok(output.split('no such table').length > 100)
    // The second is a secret in base64, as in an Authorization header.
    assert.equal(
      /[^]{0,600}(ZqZ|WnFacV|YWRhOl).{0,50}/.exec(
        output.slice(Math.max(0, output.search(/ZqZ|WnFacV|YWRhOl/) - 600)).slice(0, 700),
      )?.[0],
      undefined,
    )
    assert.doesNotMatch(output, /127\.0\.0\.1:\d/)
  })
}
