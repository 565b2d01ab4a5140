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

test('poll refuses Jest’s own matchers', () =>
  assert.throws(() => expect.poll(() => 1).not.toBe(2), /For toBe.*, write/))
