// No chain comes before the time-outs, which the tests survive.
import { expect } from 'expect-grappa/vitest'
import { test } from 'vitest'

const tick = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms))
const leaveFailing = () =>
  void expect(new Promise((resolve) => setTimeout(resolve, 5000, 1))).resolves.to.be.even.then()
let tries = 0

test('passes: on its second try', { retry: 1, timeout: 100 }, () => tick(tries++ === 0 ? 200 : 0))
test('fails: was not awaited', leaveFailing)

test('fails: was not awaited', { retry: 1, timeout: 100 }, () => (tries++ === 2 ? tick(200) : leaveFailing()))
