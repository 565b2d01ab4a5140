// Runs the consumer suite in Vitest's browser mode, in the Chromium that is on PATH.
import assert from 'node:assert/strict'
import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, delimiter, join } from 'node:path'
import { install, pack } from '../support/packages.js'
import { ROOT, run, succeed, VITEST } from '../support/processes.js'
import { checkFailingRun } from '../support/runner-output.js'

const CHROMIUM = process.env.PATH.split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => join(folder, name)))
  .find(existsSync)
if (!CHROMIUM) throw new Error('There is no chromium on PATH. On Debian: apt-get install chromium')

const cwd = mkdtempSync(join(tmpdir(), 'expect-grappa-browser-'))
const tarballs = [ROOT, join(ROOT, 'test/consumers/plugin')].map((folder) => pack(folder, cwd))
install(cwd, [...tarballs, 'vitest@4', '@vitest/browser-playwright@4', 'playwright'], { type: 'module' })
cpSync(join(ROOT, 'test/consumers/suite'), cwd, { recursive: true })
cpSync(join(ROOT, 'test/consumers/vitest/runner.ts'), join(cwd, 'runner.ts'))
for (const file of ['browser/vitest.config.mjs', 'browser/http.test.js', 'support/server.js'])
  cpSync(join(ROOT, 'test', file), join(cwd, basename(file)))

const options = { cwd, env: { CHROMIUM } }
const vitest = (...files) => [VITEST, 'run', '--reporter=default', ...files]
const [, passed] = /Tests +(\d+) passed/.exec(succeed(process.execPath, vitest('passing', 'http'), options).output)
assert.ok(passed > 0)
const checked = checkFailingRun(run(process.execPath, vitest('failing'), options), 'vitest', [
  join(cwd, 'failing.test.ts'),
])
rmSync(cwd, { recursive: true })
console.log(`${Number(passed) + checked} passed, 0 failed`)
