import assert from 'node:assert/strict'
import { expect } from 'runner'
import { assertIncludes, reasonsOf } from '../../../support/failures.js'

const users = () => Array.from({ length: 30 }, (_, id) => ({ id, name: `user${id}`, role: 'dev' }))

describe('the nearest item', () => {
  test('is named with its index and only the fields that differ', () => {
    const reasons = reasonsOf(() => expect(users()).to.contain({ id: 17, name: 'user17', role: 'admin' }))
    assert.equal(reasons, 'item 17 is nearest: role is "dev", not "admin"')
  })

  test('is found when only some of its fields were given', () => {
    assertIncludes(
      reasonsOf(() => expect(users()).to.contain({ id: 17 })),
      'item 17 is nearest',
      'name is extra',
    )
  })

  test.each([
    ['none is near', users(), { id: 99, name: 'nobody', role: 'admin' }],
    ['all share the one field that agrees', users(), { id: 99, role: 'dev' }],
    ['names differ only in their number', ['user17', 'user18'], 'user19'],
    ['numbers are merely close', [1, 2], 3],
  ])('is left out when %s', (_, items, sought) => {
    assert.equal(
      reasonsOf(() => expect(items).to.contain(sought)),
      '',
    )
  })
})
