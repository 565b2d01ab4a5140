import { softly } from 'expect-grappa'
import { expect, test } from './runner.js'

const tick = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms))

test('fails: time', async () => {
  await expect(tick(100)).resolves.to.be.undefined
  await expect(new Promise(() => {})).resolves.to.be.undefined
}, 20)

test('passes: while the test before runs on', () => tick(200).then(() => {}))

test('fails: softly(…) was not awaited', () => {
  softly(async (expect) => void expect(await tick(50).then(() => 1)).to.equal(1))
})

test('fails: was not awaited', async () => {
  await tick(1)
  ;[1].forEach(async () => await expect(new Promise(() => {})).resolves.to.be.odd)
  await tick(1)
})

test('fails: `equal` was never called', () => {
  const word = 'equal'
  expect(1).to[word]
})
