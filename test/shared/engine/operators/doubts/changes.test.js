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

test('`by` after a negated `increase` is refused, with no rewritten chain', () => {
  const message = messageOf(() =>
    expect(() => {})
      .not.to.increase(() => 1)
      .by(1),
  )
  assert.match(message, /and not a negated one/)
  assert.doesNotMatch(message, /How to fix/)
})
