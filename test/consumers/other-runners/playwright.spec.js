import assert from 'node:assert/strict'
import { expect as runnersExpect, test } from '@playwright/test'
import { matchers, should, withChains } from 'expect-grappa'

const expect = withChains(runnersExpect.extend(matchers))

test('chains, flat matchers, conditions and Playwright’s own', async () => {
  expect([1, 2]).to.have.length.of(2)
  expect(2).toBeAbove(1)
  expect({ id: 1 }).toEqual({ id: should.be.odd })
  await expect(Promise.resolve(1)).resolves.to.be.odd
  assert.throws(
    () => expect({ a: 1, b: 'b'.repeat(99) }).to.equal({ a: 2, b: 'c'.repeat(99) }),
    /a is 1, not 2[^]*Difference/,
  )
})

test('poll', async () => {
  let tries = 0
  await expect.poll(() => ++tries, { intervals: [1] }).to.be.above(2)
  await assert.rejects(async () => expect.poll(() => 13, { timeout: 200 }).to.be.even, /expected 13 to be even/)
})

test('soft', () => {
  test.fail()
  expect.soft(11).to.be.even
  const reports = test.info().errors.map(({ message }) => message)
  if (reports.length !== 1 || !reports[0].includes('expected 11 to be even')) test.info().expectedStatus = 'passed'
  else console.log('the soft chain was noted, and the test went on')
})
