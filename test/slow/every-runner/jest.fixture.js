import assert from 'node:assert/strict'
import * as grappa from 'expect-grappa/jest'
import matcherSets from './matcher-sets.cjs'
import polling from './polling.cjs'

matcherSets(test, grappa, expect)
polling(test, expect)

test('a matcher gets the custom testers', () => {
  expect.addEqualityTesters([(a, b) => (a === 'one' && b === 1) || (a === 1 && b === 'one') || undefined])
  expect(['one']).to.includeAllMembers([1])
})

test.each([{}, { legacyFakeTimers: true }])('poll counts once, and ends under fake timers with %o', async (options) => {
  expect.assertions(1)
  jest.useFakeTimers(options)
  let tries = 0
  await expect.poll(() => ++tries, { interval: 1 }).to.equal(3)
  jest.useRealTimers()
})

test('poll takes Jest’s own matchers', () =>
  assert.rejects(async () => expect.poll(() => 2, { timeout: 5 }).not.toBe(2), /Expected: not .*2[^]*it was tried/))
