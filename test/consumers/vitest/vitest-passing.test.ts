import { createRequire } from 'node:module'
import { should, withChains } from 'expect-grappa'
import { expect } from 'expect-grappa/vitest'
import { expect as runnersExpect, test } from 'vitest'

test('chai keeps `to` on Vitest’s own expect', () => {
  runnersExpect({ a: 1 }).to.not.equal({ a: 1 })
  runnersExpect({ a: 1, b: 2 }).to.not.have.keys('a')
  runnersExpect('startWith' in runnersExpect('')).toBe(false)
  expect({ a: 1 }).to.equal({ a: 1 })
})

test('Vitest’s matchers that are built on chai’s words work through our expect', () => {
  expect([1]).toHaveLength(1)
  expect(NaN).toBeNaN()
  expect([1]).not.toContain(2)
  expect(1).toBeDefined()
  expect(() => JSON.parse('{')).toThrow(SyntaxError)
  expect([1, 2]).include.members([1])
  expect.soft(1).toBe(1)
})

test('poll retries a chain, and counts it once', async () => {
  expect.assertions(3)
  const items: number[] = []
  await expect.poll(() => items.push(1), { interval: 1 }).to.be.above(2)
  await expect.poll(async () => (items.push(1) > 5 ? items : undefined), { interval: 1 }).not.to.be.empty
  await expect.poll(() => items.length).toBe(6)
})

test('a soft chain counts once', () => {
  expect.assertions(1)
  expect.soft(1).to.be.odd.and.be.positive
})

test('should counts for a test that has its own expect', (context) => {
  context.expect.assertions(1)
  should(1).be.odd
})

for (const amount of [1, 3]) {
  test.concurrent(`a test’s own expect counts its ${amount}`, async (context) => {
    const own = withChains(context.expect)
    own.assertions(amount)
    for (let i = 0; i < amount; i++) own(await new Promise((resolve) => setTimeout(resolve, 5, i))).to.equal(i)
  })
}

test('the CommonJS build shares its state with the ESM one', () => {
  const required = createRequire(import.meta.url)('expect-grappa/vitest') as typeof import('expect-grappa/vitest')
  required.use('surely')
  required.expect({ n: 1 }).to.equal({ n: should.be.odd })
  runnersExpect(String(Reflect.get(should, 'surely'))).toBe('should.surely')
})
