// Follows the how-tos of the architecture page in a copy of the project. Each code block there is marked with its file.
import assert from 'node:assert/strict'
import {
  appendFileSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { test } from 'node:test'
import { codeBlocksOf } from '../support/markdown.js'
import { ROOT, succeed, TSC } from '../support/processes.js'

/** Applies a `diff` block, whose hunks only add lines. */
function patch(file, diff) {
  let text = readFileSync(file, 'utf8')
  for (const hunk of diff.split('\n@@\n')) {
    const before = hunk.replace(/\n\+.*/g, '').replace(/^ /gm, '')
    assert.ok(text.includes(before), before)
    text = text.replace(before, hunk.replace(/^[ +]/gm, ''))
  }
  writeFileSync(file, text)
}

test('the how-tos add an operator, a doubt, a modifier, a kind, a rule of the audit and a runner', (t) => {
  const cwd = mkdtempSync(join(tmpdir(), 'expect-grappa-'))
  t.after(() => rmSync(cwd, { recursive: true }))
  for (const name of ['src', 'test', 'docs', 'package.json', 'tsconfig.json', '.dependency-cruiser.js']) {
    cpSync(join(ROOT, name), join(cwd, name), { recursive: true })
  }
  symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'))
  const blocks = codeBlocksOf('docs/architecture.md').filter(({ mark }) => mark)
  assert.equal(blocks.length, 16)
  for (const { mark: path, language, code } of blocks) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true })
    if (language === 'diff') patch(join(cwd, path), code)
    else appendFileSync(join(cwd, path), `${code}\n`)
  }

  const tests = blocks.map(({ mark }) => mark).filter((path) => path.startsWith('test/'))
  assert.match(succeed('npm', ['run', 'dev', '--', '--run', ...tests], { cwd }).output, /Test Files +4 passed/)
  succeed('npm', ['run', 'docs'], { cwd })
  succeed(process.execPath, [TSC], { cwd })
  succeed('npx', ['depcruise', 'src'], { cwd })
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
