import assert from 'node:assert/strict'
import { should } from 'expect-grappa'
import { expect } from 'runner'
import { assertIncludes, errorOf, rejectionOf } from '../../../../support/failures.js'

const failure = new RangeError('far')

test('fulfilled yields the value, and gives it to `await`', async () => {
  assert.equal(await expect(Promise.resolve(7)).to.be.fulfilled, 7)
  assert.equal(await expect(async () => [7]).to.be.fulfilled.that.has.first.subject, 7)
  assert.equal(await expect({ p: Promise.resolve() }).to.have.key('p').that.is.fulfilled(), undefined)
  assertIncludes((await rejectionOf(expect(Promise.resolve(7)).to.be.fulfilled.that.is.even)).message, 'even', '7')
})

test('a failure shows the rejection', async () => {
  const error = await rejectionOf(expect(Promise.reject(failure)).to.be.fulfilled.that.equals(1))
  assert.match(error.message, /^expected a promise to be fulfilled, but it was rejected with .*RangeError.*far/)
  assert.deepEqual([error.context.verdict, error.cause], ['mismatch', failure])
})

test('its negation takes any rejection, and shows the value', async () => {
  assert.equal(await expect(Promise.reject(undefined)).not.to.be.fulfilled, undefined)
  assertIncludes((await rejectionOf(expect(Promise.resolve(7)).not.to.be.fulfilled)).message, 'but it resolved with 7')
})

test('a rejection is handled at once, though the chain is awaited later', async () => {
  const chain = expect(Promise.reject(failure)).not.to.be.fulfilled
  await new Promise((resolve) => setTimeout(resolve, 1))
  assert.equal(await chain, undefined)
})

test('what is no promise is misuse, and so is a condition', () => {
  const cases = [
    [() => expect(7).not.to.be.fulfilled, 'the subject is the number 7, not a promise'],
    [() => expect(() => 7).not.to.be.fulfilled, 'the subject returned the number 7'],
    [() => expect(() => null.a).not.to.be.fulfilled, 'the function threw'],
    [() => expect([Promise.resolve()]).not.to.have.each(should.be.fulfilled), 'nothing can wait here'],
  ]
  for (const [action, reason] of cases) {
    const { context, message } = errorOf(action)
    assert.equal(context.verdict, 'misuse')
    assertIncludes(message, reason)
  }
})
