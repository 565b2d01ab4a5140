// file fails: asserted nothing in one of the concurrent tests
import { softly } from 'expect-grappa'
import { test } from 'vitest'

const tick = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms))

test.concurrent('passes: it skips', async ({ skip }) => {
  await tick(20)
  skip()
})

test.concurrent('passes: the file is blamed for its block', async () => {
  await tick(5)
  softly(async (expect) => void expect(await new Promise(() => {})).to.equal(2))
})
