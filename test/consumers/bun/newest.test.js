// What only the newer versions of Bun have.
import assert from 'node:assert/strict'
import { afterEach, jest, test } from 'bun:test'
import { expect, should } from 'expect-grappa/bun'

afterEach(() => void jest.useRealTimers())

class Money {
  constructor(text) {
    this.text = text
  }
}

test('passes: chains ask the equality testers', () => {
  expect(new Money('1.0')).not.to.equal(new Money('1.00'))
  expect.addEqualityTesters([(a, b) => (a instanceof Money && b instanceof Money ? +a.text === +b.text : undefined)])
  expect(new Money('1.0')).to.equal(new Money('1.00'))
})

test('passes: a poll moves the fake clock', async () => {
  jest.useFakeTimers()
  let isDone = false
  setTimeout(() => (isDone = true), 60)
  await expect.poll(() => isDone, { interval: 20 }).to.be.true
  await assert.rejects(async () => expect.poll(() => 13, { timeout: 50 }).to.be.even, /expected 13 to be even/)
})

test('passes: conditions in Bun’s own matchers', () => {
  expect({ id: 1 }).toEqual({ id: should.be.odd })
  assert.throws(() => expect({ id: 1 }).not.toEqual({ id: should.be.above(0) }), /not\.toEqual/)
})

test('passes: Bun’s matchers after poll', async () => {
  await expect.poll(() => 1).toBe(1)
})

test('fails: expected 13 to be even', () => {
  expect.soft(11).to.be.even
  expect.soft(13).to.be.even
})
