// file fails: asserted nothing in one of the concurrent tests
import { expect } from 'expect-grappa/vitest'
import { test } from 'vitest'

const tick = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms))
const check = async () => await expect(new Promise(() => {})).resolves.to.equal(2)

test.concurrent('passes: it skips', async ({ skip }) => {
  await tick(20)
  skip()
})

test.concurrent('passes: the file is blamed for its helper', async () => {
  await tick(5)
  check()
})
