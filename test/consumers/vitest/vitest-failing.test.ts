import { withChains } from 'expect-grappa'
import { expect } from 'expect-grappa/vitest'
import { test } from 'vitest'

const tick = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms))
const quickly = { timeout: 30, interval: 5 }

test('soft chains', async () => {
  expect.assertions(4)
  expect.soft({ a: 1 }).to.have.key('b').that.is.ok // fails: to have key "b"
  expect.soft(undefined).not.to.be.empty // fails: the subject is undefined
  await expect.soft(Promise.resolve(11)).resolves.to.be.even // fails: expected 11 to be even
  expect.soft(12).toBeBelow(1) // fails: expected 12 to be below 1
})

test('poll that never passes', async () => {
  await expect.poll(() => 13, quickly).to.be.even // fails: expected 13 to be even
})

test('poll without await', () => {
  void expect.poll(() => 15).to.be.odd // fails: an `await` is missing
})

test('Vitest’s own matcher after resolves', async () => {
  await expect(tick(5).then(() => 'ours')).resolves.toBe('theirs') // fails: theirs
})

test.concurrent('a concurrent test with its own expect', async (context) => {
  await tick(10)
  withChains(context.expect)(17).to.equal // fails: expect(17).to.equal stops before it asserts
  await tick(30)
})

test.concurrent('its innocent neighbour', async () => {
  await tick(20)
  expect(1).to.be.odd
})
