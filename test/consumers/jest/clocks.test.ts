// `expect.poll` under each kind of Jest's fake timers.
import { jest } from '@jest/globals'
import { expect, test } from './runner.js'

const KINDS: Record<string, () => unknown> = {
  'modern timers': () => jest.useFakeTimers(),
  'a spy on the fake `setTimeout`': () => jest.useFakeTimers().spyOn(globalThis, 'setTimeout'),
  'legacy timers': () => jest.useFakeTimers({ legacyFakeTimers: true }),
  '`doNotFake`': () => jest.useFakeTimers({ doNotFake: ['setTimeout', 'clearTimeout'] }),
}

async function pollFor(fake: () => unknown, due: number, interval: number): Promise<void> {
  fake()
  let isDone = false
  setInterval(() => (isDone = true), due)
  try {
    await expect.poll(() => isDone, { timeout: 100, interval }).toBe(true)
  } finally {
    if (jest.isMockFunction(setTimeout) && !jest.isMockFunction(setInterval)) jest.restoreAllMocks()
    jest.clearAllTimers()
    jest.useRealTimers()
  }
}

for (const [kind, fake] of Object.entries(KINDS)) {
  test(`passes: a timer that is due at the time-out, with ${kind}`, () => pollFor(fake, 100, 30))
  test('fails: it was tried 2 times', () => pollFor(fake, 101, 10_000))
}
