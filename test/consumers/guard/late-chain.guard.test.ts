import { expect, test } from './runner.js'

const tick = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms))

test('fails: time', async () => {
  await tick(80)
  expect(1).to.equal
  expect(Promise.resolve(1)).resolves.to.be.even
}, 20)

test('passes: while the test before leaves chains unfinished', () => tick(200).then(() => {}))

test('fails: `above` was never called', () => void expect(1).to.be.above)
