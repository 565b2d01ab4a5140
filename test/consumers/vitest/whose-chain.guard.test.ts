// file fails: expected 3 to be even
import { expect } from 'expect-grappa/vitest'
import { test } from 'vitest'

const tick = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms))
// This callback was set up before any test, so the guard cannot tell it from the code of a test that has timed out.
let call = () => {}
void new Promise<void>((resolve) => (call = resolve)).then(() =>
  expect(tick(50).then(() => 3)).resolves.to.be.even.catch(() => {}),
)
let tries = 0

test('passes: on its second try', { retry: 1, timeout: 100 }, () => tick(tries++ === 0 ? 200 : 0))
test('passes: it begins a chain that nothing awaits', () =>
  tick(1)
    .then(call)
    .then(() => tick(1)))
test('passes: while that chain fails', () => tick(150))
