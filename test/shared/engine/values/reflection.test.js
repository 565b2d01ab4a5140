import assert from 'node:assert/strict'
import { should } from 'expect-grappa'
import { createMock, mockObject } from 'libraries'
import { fn } from 'runner'
import sinon from 'sinon'
import { assertIncludes, messageOf, reasonsOf } from '../../../support/failures.js'

test('a proxy that throws on unknown names equals its plain twin', () => {
  const strict = new Proxy({ a: [1] }, { get: (own, name) => (name in own ? own[name] : assert.fail(String(name))) })
  should(strict)
    .equal({ a: [1] })
    .and.have.subset({ a: [1] })
    .and.have.key('a')
  should([strict, 1]).have.members([1, { a: [1] }])
  assert.equal(
    reasonsOf(() => should(strict).equal({ a: [2] })),
    'a[0] is 1, not 2',
  )
})

describe('mocks and proxies', () => {
  test('a proxy mock is itself, and is left as it was', () => {
    const [mock, spy] = [mockObject(), fn()]
    spy(mock)
    should(spy).have.been.calledWith(mock).and.not.been.calledWith(mockObject())
    should(mock).be(mock).and.equal(mock)
    assertIncludes(
      messageOf(() => should(mock).equal(1)),
      'Mock {}',
    )
    assert.deepEqual(Reflect.ownKeys(mock), ['_isMockObject'])
  })

  test('a mock of any library is known by the members that it makes up', () => {
    const mock = createMock()
    should(mock).equal(mock).and.not.equal(createMock()).and.not.equal({})
    should([{}, mock]).be.unique
    const forgetful = () =>
      new Proxy({}, { get: (_, name) => (typeof name === 'symbol' || name === 'then' ? undefined : () => {}) })
    should([forgetful()]).not.equal([forgetful()]).and.not.equal([{}])
  })

  test('a proxy with defaults, or with a method for any name, is compared by its fields', () => {
    const counts = (fields) => new Proxy(fields, { get: (own, name) => (own[name] ??= 0) })
    const client = (fields) =>
      new Proxy(fields, {
        get: (own, name) => own[name] ?? (typeof name === 'symbol' || name === 'then' ? undefined : () => name),
      })
    for (const make of [counts, client]) {
      const fields = { a: 1 }
      should(make(fields))
        .equal(make({ a: 1 }))
        .and.not.equal(make({ a: 2 }))
      assert.doesNotMatch(Object.keys(fields).join(), /IMMUTABLE/)
    }
  })

  test('sinon’s matchers decide', () => {
    const spy = sinon.spy()
    spy('a', { id: 1 })
    should(spy).have.been.calledWith(sinon.match.string, sinon.match({ id: 1 }))
    assertIncludes(
      messageOf(() => should(spy).have.been.calledWith(sinon.match.number, sinon.match.any)),
      'which is not typeOf("number")',
    )
  })

  test('a sinon spy that is still running has returned nothing', () => {
    const spy = sinon.spy(() => messageOf(() => should(spy).have.returned(undefined)))
    assertIncludes(spy(), 'call 1 has not returned yet')
  })
})
