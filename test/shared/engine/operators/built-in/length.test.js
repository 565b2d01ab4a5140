import * as operators from '../../../../../src/engine/operators/built-in/length.js'
import { no, testCases } from '../../../../support/cases.js'
import { describeOperators, on } from '../../../../support/operators.js'
import { day, generate } from '../../../../support/subjects.js'

describeOperators(operators, {
  length: () => ({
    match: [
      on([1, 2, 3], 3).says('unexpected length: 3', 'a value of any length but 3'),
      on('😀', 2),
      on(new Set([1]), 1),
      on({ length: 9, b: 1 }, 2).doubted(),
      on(generate(1, 2), 2),
    ],
    mismatch: [
      on([1, 2, 3], 4).says('unexpected length: 3', 'a value whose length is 4'),
      on(new Map(), 1).says('unexpected length: 0'),
    ],
    misuse: [
      on(3, 3).says('the subject is the number 3, which has no length'),
      on([], -1).says('the length is the number -1, not a whole number from 0 up'),
      on(day('2020-01-01'), 0).says('the subject is 2020-01-01T00:00:00.000Z, which has no length'),
    ],
  }),
})

testCases('the report gives the length of a string', () => [
  no('ab', (it) => it.have.length(1)).says('unexpected length: 2'),
])
