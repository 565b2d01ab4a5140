import assert from 'node:assert/strict'
import { mock } from 'node:test'
import { should } from 'expect-grappa'
import { fn } from 'runner'
import sinon from 'sinon'
import { assertIncludes, messageOf, verdictOf } from '../../../support/failures.js'

function half(n) {
  if (n % 2) throw new RangeError('odd')
  return n / 2
}

describe.each([
  ['the runner', fn],
  ['node:test', (work) => mock.fn(work)],
  ['sinon', (work) => sinon.spy(work)],
])('a mock from %s', (library, make) => {
  test('has its calls and results read', () => {
    const spy = make(half)
    should(spy).not.have.been.called
    spy(4, 'a')
    should(spy).have.been.calledOnce.and.been.calledOnceWith(4, 'a')
    assert.throws(() => spy(3), RangeError)
    should(spy).have.been.calledTimes(2).and.been.calledWith(3).and.lastCalledWith(3).and.nthCalledWith(1, 4, 'a')
    should(spy).have.returned(2).and.not.returned(undefined)
    assertIncludes(
      messageOf(() => should(spy).have.been.calledWith(4, 'b')),
      'call 1 is nearest: arguments[1] is "a", not "b"',
    )
    assertIncludes(
      messageOf(() => should(spy).have.returned(9)),
      'call 2 threw [RangeError: odd]',
    )
  })

  test('is put in order with another, where the library records that', () => {
    const [first, second] = [make(half), make(half)]
    first(2)
    second(2)
    assert.equal(
      verdictOf(() => should(first).have.been.calledBefore(second)),
      library === 'node:test' ? 'misuse' : 'match',
    )
  })
})

test('mocks of two libraries have no common order', () => {
  assert.equal(
    verdictOf(() => should(fn()).not.have.been.calledBefore(sinon.spy())),
    'misuse',
  )
})

test('any object that answers like a Python mock will do', () => {
  const spy = {
    called: true,
    callCount: 1,
    assertCalledWith: (n) => assert.equal(n, 1),
    assertCalledOnceWith: (n) => n === 1,
  }
  should(spy).have.been.called.and.been.calledOnce.and.been.calledWith(1).and.been.calledOnceWith(1)
  assertIncludes(
    messageOf(() => should(spy).have.been.calledWith(2)),
    'its assertCalledWith threw',
  )
  assertIncludes(
    messageOf(() => should(spy).have.been.calledOnceWith(2)),
    'its assertCalledOnceWith returned false',
  )
  assert.equal(
    verdictOf(() => should(spy).not.have.been.lastCalledWith(1)),
    'misuse',
  )
})
