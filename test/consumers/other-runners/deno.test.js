/* global Deno */
import assert from 'node:assert/strict'
import { expect, should, softly } from 'expect-grappa'
import { Equal } from 'expect-grappa/inspect'

Deno.test('chains, conditions, blocks and predicates', async () => {
  expect({ id: 1, at: new URL('https://example.com') }).to.equal({
    id: should.be.odd,
    at: new URL('https://example.com'),
  })
  await expect(Promise.resolve(1)).resolves.to.be.odd
  assert.deepEqual([1, 2].filter(Equal(2)), [2])
  assert.throws(
    () => expect({ a: 1, b: 'b'.repeat(99) }).to.equal({ a: 2, b: 'c'.repeat(99) }),
    /a is 1, not 2[^]*Difference/,
  )
  assert.throws(() => expect(new Headers({ a: '1' })).to.equal(new Headers({ a: '2' })), /Reasons/)
  assert.throws(() => softly((soft) => soft(1).to.be.even), /1 assertion failed in softly/)
})
