// What the older versions of Bun cannot do.
import { afterEach, jest, test } from 'bun:test'
import { expect } from 'expect-grappa/bun'

afterEach(() => void jest.useRealTimers())

test('fails: these fake timers stop the real ones too', async () => {
  jest.useFakeTimers()
  await expect.poll(() => 13).to.be.even
})
