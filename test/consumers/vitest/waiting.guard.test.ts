import { withChains } from 'expect-grappa'
import { expect } from 'expect-grappa/vitest'
import { test, vi } from 'vitest'

const tick = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms))

test('passes: waitFor tries an awaited accessor again', async () => {
  let tries = 0
  await vi.waitFor(() => expect(Promise.resolve(++tries > 2)).resolves.to.be.true, { interval: 1 })
  expect(tries).toBe(3)
})

test('passes: waitFor tries again after an argument threw', async () => {
  const rows: { id: number }[] = []
  void tick(20).then(() => rows.push({ id: 1 }))
  await vi.waitFor(() => void expect(1).to.equal(rows[0].id), { interval: 5 })
})

test.concurrent('fails: expected 11 to be even', async () => {
  await expect.soft(tick(30).then(() => 11)).resolves.to.be.even
})

test.concurrent('fails: expected 13 to be even', async (context) => {
  await withChains(context.expect).soft(tick(30).then(() => 13)).resolves.to.be.even
})

test.concurrent('passes: it ends first', () => tick(5))
test.concurrent('passes: it ends last', () => tick(60))
