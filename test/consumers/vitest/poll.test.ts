// Run with a poll's time-out of 70 ms and an interval of 10 s in Vitest's configuration.
import { expect } from 'expect-grappa/vitest'
import { expect as runnersExpect, test } from 'vitest'

test('fails: it was tried 2 times', () => expect.poll(() => 1).to.be.even)

test('passes: the polled function gets what Vitest’s own poll gives it', async () => {
  const shapes: unknown[] = []
  const read = (...args: object[]) => shapes.push(args.map((arg) => Object.keys(arg)))
  await runnersExpect.poll(read).toBe(1)
  await expect.poll(read).to.equal(2)
  runnersExpect(shapes[1]).toEqual(shapes[0])
})

test('passes: a slow try ends as under Vitest’s own poll', async () => {
  const read = () => new Promise((resolve) => setTimeout(resolve, 500, 1))
  const [own, ours] = await Promise.allSettled([runnersExpect.poll(read).toBe(1), expect.poll(read).to.equal(1)])
  runnersExpect(ours.status).toBe(own.status)
})
