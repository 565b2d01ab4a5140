import { afterEach, describe, test } from 'bun:test'
import { expect, softly } from 'expect-grappa/bun'

test('fails: guard.test.ts:5', () => {
  expect(1).to.equal
})

test('fails: no operator follows `be`', () => {
  expect(1).to.be
})

test('fails: was not awaited', () => {
  void expect(Promise.resolve(2)).resolves.to.be.odd
})

test('fails: softly(…) was not awaited', () => {
  void softly(async (expect) => void expect(await Bun.sleep(1)).to.be.undefined)
})

test('fails: `toBeAbove` was never called', () => {
  expect(1).toBeAbove
})

describe('a hook', () => {
  afterEach(() => void expect('late').to.equal)
  test('fails: expect("late").to.equal stops', () => {})
})

test('passes: after the faults of others', () => {
  expect(1).to.be.odd
})
