// Follows the how-tos of the architecture page in a copy of the project. Each code block there is marked with its file.
import assert from 'node:assert/strict'
import { appendFileSync, cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { test } from 'node:test'
import { codeBlocksOf } from '../support/markdown.js'
import { ROOT, succeed, TSC } from '../support/processes.js'

test('an operator, a modifier and a kind each take a file, a line and a test', (t) => {
  const cwd = mkdtempSync(join(tmpdir(), 'expect-grappa-'))
  t.after(() => rmSync(cwd, { recursive: true }))
  for (const name of ['src', 'test', 'docs', 'package.json', 'tsconfig.json']) {
    cpSync(join(ROOT, name), join(cwd, name), { recursive: true })
  }
  symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'))
  const blocks = codeBlocksOf('docs/architecture.md')
  assert.equal(blocks.length, 9)
  for (const { mark: path, code } of blocks) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true })
    appendFileSync(join(cwd, path), `${code}\n`)
  }

  const tests = blocks.map(({ mark }) => mark).filter((path) => path.startsWith('test/'))
  assert.match(succeed('npm', ['run', 'dev', '--', '--run', ...tests], { cwd }).output, /Test Files +3 passed/)
  succeed('npm', ['run', 'docs'], { cwd })
  succeed(process.execPath, [TSC], { cwd })
  assert.match(readFileSync(join(cwd, 'docs/operators.md'), 'utf8'), /### `multipleOf\(…\)`[^]*### `trimmed`/)
})
