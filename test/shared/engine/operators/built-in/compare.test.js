import * as operators from '../../../../../src/engine/operators/built-in/compare.js'
import { misuse, testCases, yes } from '../../../../support/cases.js'
import { describeOperators, on } from '../../../../support/operators.js'
import { day, promise } from '../../../../support/subjects.js'

describeOperators(operators, {
  below: () => ({
    match: [
      on(1, 2).says('1 is 1 less than 2', 'a value of at least 2'),
      on(1n, 1.5),
      on(day('2020-01-01'), day('2020-01-02')),
    ],
    mismatch: [on(5, 2).says('5 is 3 more than 2', 'a value below 2'), on(2, 2).says('2 is equal to 2')],
    misuse: [
      on('1', 2).says('the subject is the string "1", not a number or a Date'),
      on(NaN, 1).says('the subject is NaN, which has no order'),
      on(1, day('2020-01-01')).says('the number 1 cannot be compared with 2020-01-01T00:00:00.000Z'),
    ],
  }),
  above: () => ({
    match: [on(2, 1).says('2 is 1 more than 1', 'a value of at most 1'), on([1, 2], 1).after((chain) => chain.length)],
    mismatch: [
      on(day('2020-01-01'), new Date('2020-01-02T01:30:00Z')).says(
        '2020-01-01T00:00:00.000Z is 1 d 1 h 30 min earlier than 2020-01-02T01:30:00.000Z',
        'a value above 2020-01-02T01:30:00.000Z',
      ),
      on(1, 1).says('1 is equal to 1'),
      on([1], 1)
        .after((chain) => chain.length)
        .says('unexpected length: 1'),
    ],
    misuse: [
      on(null, 0).says('the subject is null, not a number or a Date'),
      on(5, 1)
        .after((chain) => chain.length)
        .says('the subject is the number 5, which has no length'),
    ],
  }),
  least: () => ({
    match: [on(2, 2).says('2 is equal to 2', 'a value below 2'), on(3, 2)],
    mismatch: [on(1.5, 2).says('1.5 is 0.5 less than 2', 'a value of at least 2')],
    misuse: [on(1, undefined).says('the bound is undefined, not a number or a Date')],
  }),
  most: () => ({
    match: [on(2, 2).says('2 is equal to 2', 'a value above 2'), on(1, 2)],
    mismatch: [
      on(0.1 + 0.2, 0.3).says(
        '0.30000000000000004 is 5.55e-17 more than 0.3, which is float rounding',
        'a value of at most 0.3',
      ),
    ],
    misuse: [on(new Date(NaN), day('2020-01-01')).says('the subject is an invalid Date, which has no order')],
  }),
  within: () => ({
    match: [
      on(1, 1, 5).says('1 is in the range', 'a value below 1 or above 5'),
      on(5, 1, 5),
      on('b', ['a', 'b']),
      on('b', 'abc'),
    ],
    mismatch: [
      on(7, 1, 5).says('7 is 2 more than 5', 'a value from 1 to 5, both included'),
      on(0, 1, 5).says('0 is 1 less than 1'),
      on(3, [1, 5]).says('3 is not there'),
    ],
    misuse: [
      on('3', 1, 5).says('the subject is the string "3", not a number or a Date'),
      on(3, 5, 1).says('the bounds are reversed: 5 is above 1'),
      on(3, 5).says('the only argument is the number 5, not a string, a collection, a map or a record'),
    ],
  }),
})

const pending = promise()

testCases('`within` a string, and within a range of one number', () => [
  yes('a', (it) => it.be.within('abc')),
  yes(1, (it) => it.be.within(1, 1)),
])

testCases('a promise as the bound', () => [
  misuse(1, (it) => it.be.above(pending)).says('an argument is a promise: an `await` is probably missing'),
])
