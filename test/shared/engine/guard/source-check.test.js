import assert from 'node:assert/strict'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { continuationInSource } from '../../../../src/engine/guard/source-check.js'

const folder = mkdtempSync(join(tmpdir(), 'expect-grappa-'))
const file = join(folder, 'some.test.js')
const siteAt = (path, column) => ({ stack: `    at test (${path}:1:${column})` })
afterAll(() => rmSync(folder, { recursive: true }))

/** `^` in the code marks where the stack points. `key()` among the words is one that was called. */
function continuationOf(code, words = 'to equal') {
  writeFileSync(file, code.replace('^', ''))
  const said = words
    .split(' ')
    .map((word) => ({ word: word.replace('()', ''), args: word.endsWith('()') ? [] : undefined }))
  return continuationInSource(siteAt(file, code.indexOf('^') + 1), said)
}

test.each([
  ['expect(1).^to.equal', 'nothing'],
  ['expect(1).^to.equal;(other)()', 'nothing'],
  ['expect(1).^to.equal(row.id)', 'arguments'],
  ['expect(1)^.to // why\r\n  .equal<Row>(")", /\\)/, row.id)', 'arguments'],
  ['^should(f(1)).to.equal(row.id)', 'arguments'],
  ['expect(1).^to.equal(await id)', 'awaited arguments'],
  ['expect(1).^to[word](row.id)', 'unknown'],
  ['expect(1).^to.equal(row.id', 'nothing'],
])('%j goes on with %s', (code, continuation) => assert.equal(continuationOf(code), continuation))

test('the calls of earlier words are passed over', () => {
  assert.equal(continuationOf('expect(x).^to.key("a").equal', 'to key() equal'), 'nothing')
  assert.equal(continuationOf('expect(x).^to.key("a").equal(b.c)', 'to key() equal'), 'arguments')
})

test('with no line, or no file, how a chain goes on is unknown', () => {
  const words = [{ word: 'equal' }]
  assert.equal(continuationInSource(undefined, words), 'unknown')
  assert.equal(continuationInSource(siteAt(join(folder, 'gone.js'), 1), words), 'unknown')
})
