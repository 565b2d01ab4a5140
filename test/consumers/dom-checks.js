// The HTTP words under jsdom and happy-dom.
import assert from 'node:assert/strict'
import { cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { JEST, ROOT, VITEST } from '../support/processes.js'

export function checkDom(project) {
  project.add('dom')
  for (const file of ['server.js', 'response-table.js'])
    cpSync(join(ROOT, 'test/support', file), join(project.cwd, file))
  const write = (file, text) => writeFileSync(join(project.cwd, file), text)
  write('babel.config.json', JSON.stringify({ presets: [['@babel/preset-env', { targets: { node: 'current' } }]] }))
  const passes = (args) => assert.match(project.succeed(args).output, /Tests:? +\d+ passed/)

  for (const environment of ['jsdom', 'happy-dom']) {
    project.check(`Vitest with ${environment}`, () => {
      const test = { environment, globals: true, setupFiles: ['expect-grappa/vitest', 'expect-grappa/http'] }
      write('vitest.config.mjs', `export default ${JSON.stringify({ test })}`)
      passes([VITEST, 'run', 'responses', 'faked'])
    })
  }
  for (const testEnvironment of ['jsdom', '@happy-dom/jest-environment']) {
    const config = {
      testEnvironment,
      setupFilesAfterEnv: ['expect-grappa/jest', 'expect-grappa/http'],
      // Under a DOM, Jest would take node-fetch's stand-in for browsers.
      moduleNameMapper: { '^node-fetch$': '<rootDir>/node_modules/node-fetch/lib/index.js' },
    }
    const jest = (file, more) => [JEST, file, '--config', JSON.stringify({ ...config, ...more })]
    project.check(`Jest with ${testEnvironment}`, () => passes(jest('responses')))
    project.check(`Jest with ${testEnvironment} and fake timers`, () =>
      passes(jest('endless', { fakeTimers: { enableGlobally: true } })),
    )
  }
}
