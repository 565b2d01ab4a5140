import { expect, retrying, test } from './runner.js'

const tick = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms))
let tries = 0

retrying?.('passes: on its second try', async () => {
  await expect(tries++ === 0 ? new Promise(() => {}) : tick(1)).resolves.to.be.undefined
})

// The first chain of the file may come after another test has ended.
test.concurrent('passes: quickly', async () => {})
test.concurrent('passes: slowly', async () => {
  await tick(400)
  expect(1).to.be.odd
})
