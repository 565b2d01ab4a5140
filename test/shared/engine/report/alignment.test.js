import assert from 'node:assert/strict'
import { should } from 'expect-grappa'
import fc from 'fast-check'
import { expect } from 'runner'
import { gapsBetween } from '../../../../src/engine/report/alignment.js'
import { assertIncludes, errorOf, messageOf, reasonsOf } from '../../../support/failures.js'
import { range } from '../../../support/subjects.js'

/** The length of the longest common subsequence, by the plain table. */
function commonLength(a, b) {
  let row = Array(b.length + 1).fill(0)
  for (const item of a) {
    const next = [0]
    b.forEach((other, at) => next.push(item === other ? row[at] + 1 : Math.max(row[at + 1], next[at])))
    row = next
  }
  return row.at(-1)
}

test('the gaps turn one list into the other, with the fewest edits', () => {
  const list = fc.array(fc.nat(3), { maxLength: 12 })
  const holds = (actual, expected) => {
    const gaps = gapsBetween(actual, expected, Object.is, 24)
    const mended = [...actual]
    let edits = 0
    for (const gap of gaps.toReversed()) {
      const added = expected.slice(...gap.expected)
      edits += mended.splice(gap.actual[0], gap.actual[1] - gap.actual[0], ...added).length + added.length
    }
    assert.deepEqual(mended, expected)
    assert.equal(edits, actual.length + expected.length - 2 * commonLength(actual, expected))
  }
  fc.assert(fc.property(list, list, holds), { seed: 38, numRuns: 1000 })
})

test('a window that is off by one is one extra item and one missing', () => {
  const page = (start) => range(300, (at) => `row ${start + at}`)
  assert.equal(
    reasonsOf(() => expect(page(0)).to.equal(page(1))),
    '[0] is extra: "row 0"\n  [299] is missing (expected "row 300")',
  )
})

test('the diff of a long text has changes that are far apart, and counts the lines between', () => {
  const text = (changed) => range(200, (at) => (changed.includes(at) ? `LINE ${at}` : `line ${at}`)).join('\n')
  const { actual, expected } = errorOf(() => expect(text([10, 150])).to.equal(text([])))
  assertIncludes(actual, '… 8 equal lines\nline 8\nline 9\nLINE 10\n', '… 135 equal lines', 'LINE 150')
  assert.equal(actual.toLowerCase(), expected)
})

test('a text that fails a condition inside a shape is shown', () => {
  const shape = { message: should.contain('no path') }
  assertIncludes(
    messageOf(() => expect({ id: 'x'.repeat(99), message: 'no route to /a' }).to.have.subset(shape)),
    'it is "no route to /a"',
  )
})
