import { should } from 'expect-grappa'
import { expect } from 'runner'
import * as operators from '../../../../../src/engine/operators/built-in/equal.js'
import { misuse, no, testCases, yes } from '../../../../support/cases.js'
import { describeOperators, on } from '../../../../support/operators.js'
import { promise, throwing } from '../../../../support/subjects.js'

describeOperators(operators, {
  equal: () => ({
    match: [
      on({ a: [1] }, { a: [1] }).says('they are equal', 'any value other than { a: [1] }'),
      on(NaN, NaN),
      on({ id: 7 }, { id: expect.any(Number) }),
      on('Straße', 'STRASSE').after((chain) => chain.ignoringCase),
      on([{ n: [0.1 + 0.2, 1] }, 2], [2, { n: [1, 0.3] }]).after((chain) => chain.ignoringOrder.approximately(1e-9)),
    ],
    mismatch: [
      on({ a: 1, b: 2 }, { a: 2, c: 2 }).says('a is 1, not 2', 'b is extra: 2'),
      on('1', 1).says('it is the string "1", not the number 1'),
      on('a b', 'ac')
        .after((chain) => chain.ignoringWhitespace)
        .says('it is "a b", not "ac"'),
      on([1, 1, 2], [1, 2, 2])
        .after((chain) => chain.ignoringOrder)
        .says('it lacks 2', 'it has an extra 1'),
    ],
    misuse: [
      on(1).says('it takes 1 argument, but was given none'),
      on(promise(), 1).says('the subject is a promise: an `await` or `resolves` is probably missing'),
      on(1, promise()).says('an argument is a promise: an `await` is probably missing'),
      on(1, should.equal).says('the condition should.equal is unfinished'),
      on(1, 1)
        .after((chain) => chain.ignoringCase)
        .says('the subject is the number 1, not a string'),
    ],
  }),
  be: () => ({
    match: [on(Math, Math).says('they are one and the same', 'a value distinct from {}'), on(NaN, NaN)],
    mismatch: [
      on({ a: 1 }, { a: 1 }).says('they are equal, but two instances', 'the very same value as { a: 1 }'),
      on(0, -0).says('it is 0, not -0: the sign of zero counts'),
    ],
    misuse: [
      on(1, 1, 1).says('it takes 1 argument, but was given 2'),
      on(1, expect.any(Number)).says('a matcher is never identical to a value'),
    ],
  }),
})

const one = { a: 1 }
const pending = promise()

testCases('a promise, the same object and the same number', () => [
  yes(pending, (it) => it.equal(expect.any(Promise))),
  yes(one, (it) => it.equal(one)),
  yes(1, (it) => it.equal(1)),
])

testCases('a modifier needs a subject that it can change', () => [
  misuse('ab', (it) => it.ignoringOrder.equal('ba')).says(
    'the subject is the string "ab", not something that has an order to ignore',
  ),
  misuse('a', (it) => it.approximately(1).equal('a')).says('the subject is the string "a", not a number'),
  yes(1, (it) => it.approximately(0).equal(1)),
  misuse(1, (it) => it.ignoringWhitespace.equal(1)).says('the subject is the number 1, not a string'),
])

testCases('the report on single values', () => [
  no(0, (it) => it.be(-0)).says('it is 0, not -0: the sign of zero counts'),
  no(new Date(0), (it) => it.equal(new Date(1))).says(
    'it is 1970-01-01T00:00:00.000Z, not 1970-01-01T00:00:00.001Z (1 ms earlier)',
  ),
  no(one, (it) => it.equal(1)).says('it is { a: 1 }, not 1'),
])

testCases('the report gives the way to a yielded value', () => [
  no({ 1: 'a' }, (it) => it.equal('b'))
    .after((it) => it.have.key(1))
    .says('at [1]', 'it is "a", not "b"'),
  no(new Map([[1, 'a']]), (it) => it.equal('b'))
    .after((it) => it.have.key(1))
    .says('at .get(1)', 'it is "a", not "b"'),
  no([1, 2], (it) => it.equal([]))
    .after((it) => it.have.properties(0, 1))
    .says('at [0, 1]', '[1] is extra: 2'),
  no(throwing(1), (it) => it.equal('2'))
    .after((it) => it.throw())
    .says('at (thrown).message', 'it is "1", not "2"'),
])
