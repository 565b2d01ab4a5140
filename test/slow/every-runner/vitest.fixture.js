import { expect as rootExpect } from 'expect-grappa'
import * as grappa from 'expect-grappa/vitest'
import { describe, expect, test, vi } from 'vitest'
import matcherSets from './matcher-sets.cjs'
import polling from './polling.cjs'

matcherSets(test, grappa, expect)
describe('the runner’s', () => polling(test, grappa.expect, true))
describe('the root’s', () => polling(test, rootExpect))

test('a matcher gets the custom testers', () => {
  expect.addEqualityTesters([(a, b) => (a === 'one' && b === 1) || (a === 1 && b === 'one') || undefined])
  grappa.expect(['one']).to.includeAllMembers([1])
})

test('poll moves Vitest’s clock behind a spy, and counts once', async () => {
  expect.assertions(1)
  vi.useFakeTimers()
  const spy = vi.spyOn(globalThis, 'setTimeout')
  let isDone = false
  setTimeout(() => (isDone = true), 3)
  await grappa.expect.poll(() => isDone, { interval: 1 }).to.be.true
  spy.mockRestore()
  vi.useRealTimers()
})
