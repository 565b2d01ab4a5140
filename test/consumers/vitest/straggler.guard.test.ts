import { expect } from 'expect-grappa/vitest'
import { test } from 'vitest'

const tick = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms))
let tries = 0

test('passes: on its second try', { retry: 1, timeout: 100 }, async () => {
  expect(1).to.be.odd
  if (tries++ > 0) return
  await tick(200)
  await expect(new Promise(() => {})).resolves.to.be.odd
})

test('passes: while the first try runs on', () => tick(300))

test('fails: was not awaited', async () => {
  await tick(1)
  ;[1].forEach(async () => await expect(new Promise(() => {})).resolves.to.be.odd)
  await tick(1)
})
