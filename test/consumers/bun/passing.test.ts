import assert from 'node:assert/strict'
import { expect as bunsExpect, mock, test } from 'bun:test'
import { expect, should } from 'expect-grappa/bun'

test('passes: Bun’s matchers stay Bun’s', () => {
  for (const expecting of [expect, bunsExpect] as (typeof bunsExpect)[]) {
    assert.throws(() => expecting(2).toBeWithin(1, 2), /toBeWithin/)
    assert.throws(() => expecting(1).toBeTrue(), /toBeTrue/)
    assert.throws(() => expecting([1]).toBeEmpty(), /toBeEmpty/)
  }
})

test('passes: chains and the other flat matchers', async () => {
  expect([1, 2]).to.have.length.of(2)
  expect(2).not.toBeAbove(3)
  expect(2).toBe(2)
  await expect(Promise.resolve(1)).resolves.to.be.odd
  assert.throws(() => expect(1).toBeAbove(2), /1 is 1 less than 2/)
  const save = mock()
  save({ id: 1 })
  should(save).have.been.calledWith(expect.objectContaining({ id: 1 }))
})

test('passes: each chain counts once', async () => {
  expect.assertions(3)
  expect(1).to.be.odd.and.be.above(0)
  await expect(Promise.resolve(1)).resolves.to.be.odd
  await expect.poll(() => 1).to.be.odd
})

test('passes: an argument throws, and the chain is tried again', () => {
  for (const row of [undefined, { id: 1 }]) {
    try {
      expect(1).to.equal(row!.id)
    } catch {
      assert.equal(row, undefined)
    }
  }
})

test.concurrent('passes: beside another test', async () => {
  await expect(Bun.sleep(20)).resolves.to.be.undefined
})
test.concurrent('passes: and ends first', () => void expect(1).to.be.odd)

export function wrongTypes(): void {
  // @ts-expect-error -- Bun's `toBe` is typed by its subject
  expect(2).toBe('2')
  // @ts-expect-error -- `toBeWithin` is Bun's, and takes no dates
  expect(new Date()).toBeWithin(new Date(), new Date())
  // @ts-expect-error -- a number has no length
  expect(2).to.have.length(1)
}
