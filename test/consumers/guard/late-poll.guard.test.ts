// A poll that outlives its test must leave the clock alone, which is a later test's by then.
import { afterAll, expect, test } from './runner.js'

const { setTimeout: realTimeout } = globalThis
const tick = (ms: number) => new Promise((resolve) => realTimeout(resolve, ms))
const poll = () => expect.poll(() => 1, { timeout: 600, interval: 5 }).to.be.even.catch(() => {})

let moved = 0
const clock = { tick: (ms: number) => (moved += ms) }
Object.assign(clearInterval, { clock })
afterAll(() => void Reflect.deleteProperty(clearInterval, 'clock'))

async function expectStillClock(): Promise<void> {
  const before = moved
  await tick(150)
  expect([before > 0, moved - before]).toEqual([true, 0])
}

test('fails: was not awaited', async () => {
  void poll()
  await tick(50)
})
test('passes: after a poll that was not awaited', expectStillClock)

test('fails: time', poll, 50)
test('passes: after a poll that timed out', expectStillClock)

test('fails: time', () => tick(60).then(poll), 20)
test('passes: while a test that timed out begins a poll', expectStillClock)

test('passes: its own poll moves the clock', async () => {
  const before = moved
  await expect.poll(() => moved, { interval: 1 }).to.be.above(before)
})
