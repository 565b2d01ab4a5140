import assert from 'node:assert/strict'
import { should } from 'expect-grappa'
import { expect, fn } from 'runner'
import { assertIncludes, messageOf, verdictOf } from '../../../support/failures.js'

describe('custom testers and asymmetric matchers', () => {
  class Money {
    constructor(cents, note) {
      Object.assign(this, { cents, note })
    }
  }
  expect.addEqualityTesters([
    function (a, b, testers) {
      return a instanceof Money && b instanceof Money ? this.equals(a.cents, b.cents, testers) : undefined
    },
  ])
  const mock = (value) => {
    const spy = fn((given) => given)
    spy(value)
    return spy
  }
  const COMPARING = {
    equal: (a, b) => should({ a }).equal({ a: b }),
    flat: (a, b) => expect([a]).toContainItem(b),
    contain: (a, b) => should([1, 2, 3, 4, 5, a]).contain(1, 2, 3, 4, 5, b),
    entries: (a, b) => should({ a }).contain({ a: b }),
    anyOf: (a, b) => should([a]).contain.anyOf(0, b),
    value: (a, b) => should(new Map([[1, a]])).have.value(b),
    only: (a, b) => should([a, 1]).contain.only(1, b),
    members: (a, b) => should([a, 1]).include.members([b]),
    key: (a, b) => should(new Map([[a, 1]])).have.key(b),
    onlyKeys: (a, b) => should(new Map([[a, 1]])).have.only.keys(b),
    startWith: (a, b) => should([a]).startWith(b),
    endWith: (a, b) => should([a]).endWith(b),
    within: (a, b) => should(a).be.within([b]),
    oneOf: (a, b) => should(a).be.oneOf([b]),
    unique: (a, b) => should([a, 1, b]).not.be.unique,
    property: (a, b) => should({ a }).have.property('a', b),
    subset: (a, b) => should({ a, z: 1 }).have.subset({ a: b }),
    result: (a, b) => should(() => a).have.result(b),
    calledWith: (a, b) => should(mock(a)).have.been.calledWith(b),
    returned: (a, b) => should(mock(a)).have.returned(b),
    lenient: (a, b) =>
      should([[1.01, a], 2])
        .ignoringOrder.approximately(0.1)
        .equal([2, [b, 1]]),
    into: (a, b, value = 0) =>
      should(() => (value = a))
        .change(() => value)
        .into(b),
  }

  test.each(Object.entries(COMPARING))('apply in %s', (_, compare) => {
    const cents = (amount) => should.have.property('cents', amount)
    for (const like of [new Money(5, 'other'), expect.any(Money), cents(5)]) compare(new Money(5, 'one'), like)
    for (const unlike of [new Money(6, 'one'), expect.any(Date), cents(6)]) {
      assert.equal(
        verdictOf(() => compare(new Money(5, 'one'), unlike)),
        'mismatch',
      )
    }
  })

  test('a tester that says no is named', () => {
    assertIncludes(
      messageOf(() => should([new Money(1)]).equal([new Money(2)])),
      'says a custom equality tester',
    )
  })
})
