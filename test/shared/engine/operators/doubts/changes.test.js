import assert from 'node:assert/strict'
import { expect } from 'runner'
import { testCases, yes } from '../../../../support/cases.js'
import { messageOf } from '../../../../support/failures.js'

testCases('a getter whose value holds a promise', () => {
  let count = 0
  const read = async () => count
  return [
    yes(
      () => {},
      (it) => it.change(() => ({ users: read() })),
    ).doubted(),
    yes(
      () => count++,
      (it) => it.change(() => [read()]),
    ).doubted(),
    yes(
      () => count++,
      (it) => it.change(() => [count, read()]),
    ),
  ]
})

testCases('a getter whose value holds something that equals only itself', () => {
  const store = { handler() {}, pending: Promise.resolve() }
  return [
    ...[() => ({ id: 1, save() {} }), () => new Blob(['a']), () => [new WeakMap()]].map((getter) =>
      yes(
        () => {},
        (it) => it.change(getter),
      ).doubted(),
    ),
    yes(
      () => void (store.handler = () => {}),
      (it) => it.change(() => store.handler),
    ),
    yes(
      () => void (store.pending = Promise.resolve()),
      (it) => it.change(() => ({ ...store })),
    ),
  ]
})

test('an async getter that makes a new function is refused, and is read only twice', async () => {
  let reads = 0
  const getter = async () => (reads++, { save() {} })
  await assert.rejects(async () => await expect(() => {}).to.change(getter), /may be new on each read/)
  assert.equal(reads, 2)
})

test('`by` after a negated `increase` is refused, with no rewritten chain', () => {
  const message = messageOf(() =>
    expect(() => {})
      .not.to.increase(() => 1)
      .by(1),
  )
  assert.match(message, /and not a negated one/)
  assert.doesNotMatch(message, /How to fix/)
})
