import assert from 'node:assert/strict'
import { softly } from 'expect-grappa'

// Two fields differ, since a report has no diff for one.
const row = (name) => ({ note: 'n'.repeat(99), name, id: name.at(-1) })

test('a chain', () => void expect(row('chain 1')).to.equal(row('chain 2')))
test('a flat matcher', () => expect(row('flat 1')).toBeEqualTo(row('flat 2')))
test('a block', () => softly((expect) => void expect(row('block 1')).to.equal(row('block 2'))))
test('short values', () => void expect(500).to.equal(200))
test.concurrent('a concurrent test', async () => void expect(row('concurrent 1')).to.equal(row('concurrent 2')))

describe('a caught error', () => {
  let caught
  beforeAll(() => {
    try {
      expect(row('caught 1')).to.equal(row('caught 2'))
    } catch (error) {
      caught = error
    }
  })
  test.each([1, 2])('stays plain (%i)', () => assert.ok(!`${caught.message}${caught.stack}`.includes('\u001b')))
})
