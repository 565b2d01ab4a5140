// In the guard's files, a title says what must happen to the test, and a "file fails" comment what must happen to the file.
import { should } from 'expect-grappa'
import { expect, test } from './runner.js'
import { leaveOpen } from './guard-helper.js'

const tick = (ms = 5) => new Promise((resolve) => setTimeout(resolve, ms))
const testing = test as unknown as Record<string, typeof test>
const failing = testing.fails ?? testing.failing

async function retry(work: (row: { id: number }) => unknown): Promise<void> {
  try {
    await work(undefined as never)
  } catch {
    await work({ id: 1 })
  }
}

test('passes: an argument throws, and the chain is tried again', async () => {
  await retry((row) => void expect(1).to.equal(row.id))
  await retry((row) => void should(1).be(row.id))
  await retry((row) => {
    expect({ 'a)': [1] })
      .not.to.be.empty // a comment (
      .and.have.key('a)')
      .that.contains(row.id)
  })
})

test('passes: an awaited argument rejects, and the chain is tried again', async () => {
  await retry(async (row) => void expect(1).to.equal(await tick().then(() => row.id)))
})

failing('passes: it is meant to fail, and an argument throws', () => {
  expect(1).to.equal(JSON.parse('{'))
})

failing('fails: `throw` was never called', () => {
  expect(Math.random).to.throw
})

test('fails: `equal` was never called', () => {
  expect(1).to.equal
  expect(1).to.equal(1)
})

test('fails: guard-helper.ts:4', () => {
  leaveOpen(1)
  expect(1).to.equal(1)
})

test('fails: an argument threw or had not finished', () => {
  void (async () => expect(1).to.equal(await tick(20).then(() => 1)))()
})

test('fails: Then work the argument out', async () => {
  const word = 'equal'
  await retry((row) => void expect(1).to[word](row.id))
})

test('fails: expect(5000).to.equal stops', () => {
  for (let n = 0; n < 5000; n++) expect(n).to.equal(n)
  expect(5000).to.equal
})
