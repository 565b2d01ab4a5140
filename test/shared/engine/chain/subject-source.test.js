import assert from 'node:assert/strict'
import { should } from 'expect-grappa'
import { expect } from 'runner'
import { assertIncludes, messageOf, rejectionOf } from '../../../support/failures.js'

const failure = new RangeError('too far')
const resolving = async (value) => value
const rejecting = async () => {
  throw failure
}

test('resolves and rejects lead into chains, accessors included', async () => {
  await expect(resolving(true)).resolves.to.be.true
  await expect(resolving(true)).resolves.to.be.true()
  await expect(resolving(1)).resolves.not.to.equal(2)
  await expect(resolving(1)).not.resolves.to.equal(2)
  await should(rejecting).rejects.to.have.property('message', 'too far')
  assert.equal(await expect(resolving({ a: [5] })).resolves.to.have.key('a').that.has.first.subject, 5)
  assert.match((await rejectionOf(expect(resolving(0)).resolves.to.be.true)).message, /^expected 0 to be true$/)
})

test('after rejects, raise checks the reason', async () => {
  await expect(rejecting()).rejects.to.throw(RangeError, 'far').error.to.be(failure)
  await expect(rejecting()).rejects.toRaise(RangeError)
  assertIncludes(
    (await rejectionOf(expect(rejecting()).rejects.to.throw(TypeError))).message,
    'to be rejected with a TypeError, but it was rejected with [RangeError: too far]',
  )
})

test('the wrong outcome fails under not too', async () => {
  const rejected = await rejectionOf(expect(rejecting()).resolves.not.to.equal(1))
  assertIncludes(rejected.message, 'expected a promise to resolve', 'was rejected with [RangeError: too far]')
  assert.equal(rejected.cause, failure)
  assertIncludes((await rejectionOf(expect(resolving(1)).rejects.not.to.equal(2))).message, 'but it resolved with 1')
  assertIncludes((await rejectionOf(expect(1).resolves.not.to.equal(2))).message, 'the number 1, not a promise')
})

test('awaiting an unfinished chain fails', async () => {
  assertIncludes((await rejectionOf(expect(resolving(1)).resolves.to.equal)).message, '`equal` was never called')
})

test('resolves cannot follow an operator', () => {
  assertIncludes(
    messageOf(() => should({ a: 1 }).have.key('a').resolves),
    '`resolves` is no word here',
  )
})

test('a chain counts as one assertion', async () => {
  expect.assertions(5)
  expect([1]).to.have.length(1).and.contain(1)
  should(Math.max).when.apply(1).to.have.result(1)
  expect({ a: 1 }).to.equal({ a: should.be.above(0).and.be.odd })
  expect(1).toBeAbove(0)
  await expect(resolving(1)).resolves.to.be.ok.and.be.odd
})

test('a test may return a finished chain', () => expect(1).to.equal(1))
