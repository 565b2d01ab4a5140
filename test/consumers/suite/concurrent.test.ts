// Neither runner lets the guard fail the one test that left this chain. The file must fail, and both tests pass.
import { expect, test } from './runner.js'

const tick = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms))

test.concurrent('guilty', async () => {
  await tick(10)
  expect(1).to.equal
})

test.concurrent('innocent', () => tick(40))
