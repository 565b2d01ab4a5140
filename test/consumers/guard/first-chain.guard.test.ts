import { expect, test } from './runner.js'

const tick = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms))

test('fails: time', async () => {
  await tick(100)
  await expect(new Promise(() => {})).resolves.to.be.undefined
}, 20)

test('passes: while the test before begins the file’s first chain', () => tick(200).then(() => {}))
