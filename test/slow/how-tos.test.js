// Follows the how-tos of the architecture page in a copy of the project. Each code block there is marked with its file.
import assert from 'node:assert/strict'
import { appendFileSync, cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { test } from 'node:test'
import { codeBlocksOf } from '../support/markdown.js'
import { ROOT, succeed, TSC } from '../support/processes.js'

test('an operator, a modifier and a kind each take a file, a line and a test; a runner, a folder and an entry', (t) => {
  const cwd = mkdtempSync(join(tmpdir(), 'expect-grappa-'))
  t.after(() => rmSync(cwd, { recursive: true }))
  for (const name of ['src', 'test', 'docs', 'package.json', 'tsconfig.json']) {
    cpSync(join(ROOT, name), join(cwd, name), { recursive: true })
  }
  symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'))
  const blocks = codeBlocksOf('docs/architecture.md')
  assert.equal(blocks.length, 11)
  for (const { mark: path, code } of blocks) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true })
    appendFileSync(join(cwd, path), `${code}\n`)
  }

  const tests = blocks.map(({ mark }) => mark).filter((path) => path.startsWith('test/'))
  assert.match(succeed('npm', ['run', 'dev', '--', '--run', ...tests], { cwd }).output, /Test Files +3 passed/)
  succeed('npm', ['run', 'docs'], { cwd })
  succeed(process.execPath, [TSC], { cwd })
  assert.match(readFileSync(join(cwd, 'docs/operators.md'), 'utf8'), /### `multipleOf\(…\)`[^]*### `trimmed`/)

  const tinyRunner = `
    const hooks = {}
    globalThis.tiny = { onStart: (hook) => (hooks.start = hook), onEnd: (hook) => (hooks.end = hook) }
    const { expect } = await import('./src/entries/tiny.ts')
    for (const body of [() => expect(1).to.be.odd, () => expect(1).to.be]) {
      hooks.start('a test')
      body()
      try { hooks.end(); console.log('passed') } catch (error) { console.log(error.message.split('\\n')[0]) }
    }`
  const { stdout } = succeed(process.execPath, ['--import=tsx', '--input-type=module', '--eval', tinyRunner], { cwd })
  assert.equal(stdout, 'passed\nexpect(1).to.be stops before it asserts\n')
})
