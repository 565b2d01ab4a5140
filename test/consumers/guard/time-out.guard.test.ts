import { expect, test } from './runner.js'

const tick = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms))

test('fails: time', async () => {
  await expect(tick(100)).resolves.to.be.undefined
  await expect(new Promise(() => {})).resolves.to.be.undefined
}, 20)

test('passes: while the test before runs on', () => tick(200).then(() => {}))
