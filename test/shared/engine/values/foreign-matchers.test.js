// Our values inside the runner's matchers, and the runner's matchers inside ours.
import assert from 'node:assert/strict'
import { predicate, should } from 'expect-grappa'
import { expect, fn, runner } from 'runner'
import { assertIncludes, messageOf, verdictOf } from '../../../support/failures.js'

describe.each([
  ['Set', (text) => new Set([text])],
  ['Map', (text) => new Map([['role', text]])],
  ['URLSearchParams', (role) => new URLSearchParams({ role })],
])('a %s inside the runner’s matcher', (_, make) => {
  test.each([
    ['objectContaining', (roles) => ({ roles }), (roles) => expect.objectContaining({ roles })],
    ['arrayContaining', (roles) => [roles], (roles) => expect.arrayContaining([roles])],
  ])('is compared by its content in %s', (_, hold, match) => {
    const save = fn()
    save(hold(make('user')))
    const verdictFor = (role) => verdictOf(() => expect(save).to.have.been.calledWith(match(make(role))))
    assert.deepEqual([verdictFor('user'), verdictFor('admin')], ['match', 'mismatch'])
  })
})

const returning = (value) => {
  const spy = fn(() => value)
  spy()
  return spy
}

describe.each([
  ['toHaveProperty', (not, wanted) => not(expect({ a: 1 })).toHaveProperty('a', wanted)],
  ['objectContaining', (not, wanted) => not(expect({ a: 1 })).toEqual(expect.objectContaining({ a: wanted }))],
  ['arrayContaining', (not, wanted) => not(expect([1])).toEqual(expect.arrayContaining([wanted]))],
  ['toContainEqual', (not, wanted) => not(expect([1])).toContainEqual(wanted)],
  ['toHaveReturnedWith', (not, wanted) => not(expect(returning(1))).toHaveReturnedWith(wanted)],
  ['toHaveNthReturnedWith', (not, wanted) => not(expect(returning([1]))).toHaveNthReturnedWith(1, [wanted])],
  [
    'toHaveLastReturnedWith',
    (not, wanted) => not(expect(returning({ a: 1 }))).toHaveLastReturnedWith(expect.objectContaining({ a: wanted })),
  ],
  ...(runner === 'vitest' ? [['toBeOneOf', (not, wanted) => not(expect(1)).toBeOneOf([wanted])]] : []),
])('in %s', (_, check) => {
  const [plain, negated] = [(assertion) => assertion, (assertion) => assertion.not]

  test('a predicate is asked', () => {
    check(plain, predicate(should.be.odd))
    check(negated, predicate(should.be.even))
    assert.throws(() => check(negated, predicate(should.be.odd)))
  })

  test('an unfinished condition fails under not too', () => {
    for (const unfinished of [should.be.above, should]) {
      assertIncludes(
        messageOf(() => check(negated, unfinished)),
        'stops before it asserts',
      )
    }
  })
})
