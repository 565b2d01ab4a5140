// Runs the consumer suite in Vitest's browser mode, in the Chromium that is on PATH.
import assert from 'node:assert/strict'
import { cpSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { findChromium } from '../support/chromium.js'
import { install, pack } from '../support/packages.js'
import { ROOT, run, succeed, TSC, VITEST } from '../support/processes.js'
import { checkFailingRun } from '../support/runner-output.js'

const CHROMIUM = findChromium()
const cwd = mkdtempSync(join(tmpdir(), 'expect-grappa-browser-'))
const tarballs = [ROOT, join(ROOT, 'test/consumers/plugin')].map((folder) => pack(folder, cwd))
install(cwd, [...tarballs, 'vitest@4', '@vitest/browser-playwright@4', 'playwright', 'typescript@5.9'], {
  type: 'module',
})
cpSync(join(ROOT, 'test/consumers/suite'), cwd, { recursive: true })
cpSync(join(ROOT, 'test/consumers/vitest/runner.ts'), join(cwd, 'runner.ts'))
for (const file of [
  'browser/vitest.config.mjs',
  'browser/http.test.js',
  'browser/locators.test.ts',
  'support/server.js',
])
  cpSync(join(ROOT, 'test', file), join(cwd, basename(file)))

const options = { cwd, env: { CHROMIUM } }
const vitest = (...files) => [VITEST, 'run', '--reporter=default', ...files]
const [, passed] = /Tests +(\d+) passed/.exec(
  succeed(process.execPath, vitest('passing', 'http', 'locators'), options).output,
)
assert.ok(passed > 0)
const checked = checkFailingRun(run(process.execPath, vitest('failing'), options), 'vitest', [
  join(cwd, 'failing.test.ts'),
])
const compilerOptions = ['--strict', '--noEmit', '--skipLibCheck', '--module', 'nodenext', '--target', 'es2022']
succeed(
  process.execPath,
  [TSC, ...compilerOptions, '--types', '@vitest/browser-playwright', 'locators.test.ts'],
  options,
)
rmSync(cwd, { recursive: true })
console.log(`${Number(passed) + checked} passed, 0 failed`)
