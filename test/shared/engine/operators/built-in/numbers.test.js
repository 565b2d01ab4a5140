import assert from 'node:assert/strict'
import { expect } from 'runner'
import * as operators from '../../../../../src/engine/operators/built-in/numbers.js'
import { misuse, no, testCases, yes } from '../../../../support/cases.js'
import { assertIncludes, reasonsOf, verdictOf } from '../../../../support/failures.js'
import { describeOperators, on } from '../../../../support/operators.js'

describeOperators(operators, {
  NaN: () => ({
    match: [on(NaN).says('it is the number NaN', 'any number but NaN')],
    mismatch: [on(1).says('it is the number 1', 'NaN')],
    misuse: [on('x').says('the subject is the string "x", not a number')],
  }),
  finite: () => ({
    match: [on(1.5).says('it is the number 1.5', 'an infinity or NaN'), on(1n)],
    mismatch: [on(Infinity).says('it is the number Infinity', 'a finite number'), on(NaN).says('it is the number NaN')],
    misuse: [on('1').says('the subject is the string "1", not a number')],
  }),
  integer: () => ({
    match: [on(3).says('it is the number 3', 'a fraction, an infinity or NaN'), on(3n)],
    mismatch: [on(1.5).says('it is the number 1.5', 'a whole number')],
    misuse: [on('3').says('the subject is the string "3", not a number')],
  }),
  safeInteger: () => ({
    match: [on(2 ** 53 - 1).says('it is the number 9007199254740991', 'a number outside the safe integers')],
    mismatch: [
      on(2 ** 53).says('it is the number 9007199254740992', 'a safe integer'),
      on(2n ** 53n).says('it is the bigint 9007199254740992n'),
    ],
    misuse: [on(null).says('the subject is null, not a number')],
  }),
  positive: () => ({
    match: [on(0.1).says('it is the number 0.1', 'zero or less'), on(1n)],
    mismatch: [on(0).says('it is the number 0', 'a number above zero')],
    misuse: [on(NaN).says('the subject is NaN, which has no order')],
  }),
  negative: () => ({
    match: [on(-1).says('it is the number -1', 'zero or more')],
    mismatch: [on(-0).says('it is the number -0', 'a number below zero')],
    misuse: [on('-1').says('the subject is the string "-1", not a number')],
  }),
  even: () => ({
    match: [on(0).says('it is the number 0', 'an odd number or a fraction'), on(-4), on(2n)],
    mismatch: [on(3).says('it is the number 3', 'an even number'), on(2.5).says('it is the number 2.5')],
    misuse: [on(NaN).says('the subject is NaN, which has no order')],
  }),
  odd: () => ({
    match: [on(-3).says('it is the number -3', 'an even number or a fraction'), on(3n)],
    mismatch: [on(2).says('it is the number 2', 'an odd number'), on(1.5).says('it is the number 1.5')],
    misuse: [on('1').says('the subject is the string "1", not a number')],
  }),
  closeTo: () => ({
    match: [
      on(0.1 + 0.2, 0.3, 1e-9).says(
        '0.30000000000000004 is 5.55e-17 away from 0.3',
        'a number more than 1e-9 away from 0.3',
      ),
      on(1.1, 1, 0.1),
      on(Infinity, Infinity, 0),
    ],
    mismatch: [
      on(19.99, 20.05, 0.01).says('19.99 is 0.06 away from 20.05', 'a number at most 0.01 away from 20.05'),
      on(0.1 + 0.2, 0.3, 0).says('0.30000000000000004 is 5.55e-17 away from 0.3'),
    ],
    misuse: [
      on(1, 1).says('it takes 2 arguments, but was given 1'),
      on(1, 1, -1).says('the tolerance is the number -1, not a finite number from 0 up'),
      on(NaN, 1, 1).says('the subject is NaN, which has no order'),
    ],
  }),
})

testCases('`closeTo` on dates, infinities and the edge of its tolerance', () => [
  yes(new Date(5), (it) => it.be.closeTo(new Date(5), 0)),
  misuse(new Date(5), (it) => it.be.closeTo(5, 1)).says('the target is the number 5, not a Date'),
  misuse(1, (it) => it.be.closeTo(1, Infinity)).says(
    'the tolerance is the number Infinity, not a finite number from 0 up',
  ),
  no(Infinity, (it) => it.be.closeTo(1e308, 1e308)).says('Infinity is Infinity away from 1e+308'),
  yes(1.1, (it) => it.be.closeTo(1, 0.1)),
])

testCases('the report names a number with the wrong sign or parity', () => [
  no(0, (it) => it.be.positive).says('it is the number 0'),
  no(-1, (it) => it.be.positive).says('it is the number -1'),
  no(1.5, (it) => it.be.even).says('it is the number 1.5'),
  no(1.5, (it) => it.be.odd).says('it is the number 1.5'),
  no(0n, (it) => it.be.negative).says('it is the bigint 0n'),
])

const verdictsOf = (...checks) => checks.map(verdictOf).join(' ')

test('closeTo takes a date and milliseconds', () => {
  expect(new Date(1000)).to.be.closeTo(new Date(1500), 500).and.closeTo(new Date(500), 500)
  assertIncludes(
    reasonsOf(() => expect(new Date(1000)).to.be.closeTo(new Date(1501), 500)),
    '501',
  )
  assert.equal(
    verdictsOf(
      () => expect(1000).not.to.be.closeTo(new Date(0), 5),
      () => expect(new Date(NaN)).not.to.be.closeTo(new Date(0), 5),
    ),
    'misuse misuse',
  )
})
