import * as operators from '../../../../../src/engine/operators/built-in/positions.js'
import { no, testCases, yes } from '../../../../support/cases.js'
import { describeOperators, on } from '../../../../support/operators.js'
import { generate, naturals } from '../../../../support/subjects.js'

describeOperators(operators, {
  index: () => ({
    match: [
      on([1, 2], 1).says('position 1 holds 2', 'a value too short for position 1'),
      on('ab', -2),
      on(naturals(), 3),
    ],
    mismatch: [
      on([1, 2], 2).says('it has 2 items', 'a value that reaches position 2'),
      on('ab', -3).says('it has 2 characters'),
    ],
    misuse: [
      on({}, 0).says('the subject is the object {}, not a string or a collection'),
      on([1], 0.5).says('the position is the number 0.5, not a whole number'),
    ],
  }),
  at: () => ({
    match: [on([1], -1).says('position 0 holds 1', 'a value too short for position -1'), on({ a: 1 }, 'a')],
    mismatch: [
      on([], 0).says('it has 0 items', 'a value that reaches position 0'),
      on({ a: 1 }, 'b').says('"b" is missing'),
    ],
    misuse: [
      on(1, 0).says('the subject is the number 1, not a record, a map or an array'),
      on([1], 'a').says('the position is the string "a", not a whole number'),
    ],
  }),
  first: () => ({
    match: [on([1]).says('position 0 holds 1', 'a value too short for position 0'), on(naturals())],
    mismatch: [on([]).says('it has 0 items', 'a value that reaches position 0')],
    misuse: [on({}).says('the subject is the object {}, not a string or a collection')],
  }),
  last: () => ({
    match: [on(new Set([1, 2])).says('position 1 holds 2', 'a value too short for position -1')],
    mismatch: [on('').says('it has 0 characters', 'a value that reaches position -1')],
    misuse: [on(null).says('the subject is null, not a string or a collection')],
  }),
})

const one = { a: 1 }

testCases('a negative position, and a position past the end', () => [
  yes([1], (it) => it.have.index(-1)),
  no('a', (it) => it.have.index(-2)).says('it has 1 character'),
  no(generate(1), (it) => it.have.index(1)).says('it has 1 item'),
])

testCases('`at` with a key', () => [no(one, (it) => it.at('b')).says('"b" is missing')])
