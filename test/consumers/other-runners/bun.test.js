import assert from 'node:assert/strict'
import { expect as runnersExpect, mock, test } from 'bun:test'
import { matchers, should, withChains } from 'expect-grappa'

runnersExpect.extend(matchers)
const expect = withChains(runnersExpect)

test('chains, flat matchers and Bun’s own', async () => {
  expect([1, 2]).to.have.length.of(2)
  expect(2).toBeAbove(1)
  expect(2).toBe(2)
  await expect(Promise.resolve(1)).resolves.to.be.odd
  assert.throws(
    () => expect({ a: 1, b: 'b'.repeat(99) }).to.equal({ a: 2, b: 'c'.repeat(99) }),
    /a is 1, not 2[^]*Difference/,
  )
  assert.throws(() => expect(undefined).not.toContainItem(1), /the subject is undefined/)
})

test('Bun’s matchers and mocks work in chains', () => {
  const save = mock()
  save('text', { id: 1 })
  should(save).have.been.calledWith(runnersExpect.any(String), runnersExpect.objectContaining({ id: 1 }))
  should(save).not.have.been.calledWith(runnersExpect.any(Number), runnersExpect.anything())
  assert.throws(
    () => should(save).not.have.been.calledWith(runnersExpect.any(String), runnersExpect.anything()),
    /call 1 had these arguments/,
  )
})

test('soft and poll', async () => {
  let tries = 0
  expect.soft(1).to.be.odd
  await expect.poll(() => ++tries, { interval: 1 }).to.be.above(2)
})
