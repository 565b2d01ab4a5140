import { should } from 'expect-grappa'
import { expect } from 'runner'
import * as operators from '../../../../../src/engine/operators/built-in/satisfy.js'
import { misuse, no, testCases, yes } from '../../../../support/cases.js'
import { describeOperators, on } from '../../../../support/operators.js'
import { promise, range } from '../../../../support/subjects.js'

function divide(a = 1, b = 0) {
  if (b === 0) throw new RangeError('division by zero')
  return a / b
}

describeOperators(operators, {
  satisfy: () => ({
    match: [
      on(4, (n) => n % 2 === 0).says('the requirement is met', 'a value that fails [Function]'),
      on(1, () => [true, []]),
      on(4, should.be.above(3)),
      on(4, expect.any(Number)),
    ],
    mismatch: [
      on(3, (n) => n % 2 === 0).says('the test function returned false', 'a value that meets [Function]'),
      on(3, () => [false, ['too odd']]).says('too odd'),
      on({ n: 1 }, should.have.key('n').that.is.above(3)).says('at .n', '1 is 2 less than 3'),
      on(4, expect.any(String)).says('it is 4, which is not Any<String>'),
    ],
    misuse: [
      on(1, async () => false).says('the test function returned a promise, so its outcome is not known yet'),
      on(0, divide.bind(null, 1)).says('the test function threw [RangeError: division by zero]'),
      on(null, should.be.above(3)).says('the subject is null, not a number or a Date'),
      on(1, true).says('the argument is the boolean true, not a condition, a predicate'),
      on(1, () => should.be.ok).says('the test function returned a condition, which was never applied'),
    ],
  }),
  all: () => ({
    match: [
      on(5, should.be.above(1), should.be.odd).says('✓ should.be.odd', 'a value that fails at least one condition'),
    ],
    mismatch: [
      on(4, should.be.above(1), should.be.odd, should.any(should.be.negative, should.equal(5))).says(
        '✓ should.be.above(1)',
        '✗ should.equal(5): it is 4, not 5',
        'a value that meets every condition',
      ),
    ],
    misuse: [
      on(1).says('it takes at least 1 argument, but was given none'),
      on(5, should.be.odd, should.have.length(1)).says(
        '✗ should.have.length(1): the subject is the number 5, which has no length',
      ),
    ],
  }),
  any: () => ({
    match: [
      on(null, should.be.above(1), should.be.none).says('✓ should.be.none', 'a value that fails every condition'),
    ],
    mismatch: [
      on('a', should.be.above(1), should.be.none).says(
        '✗ should.be.above(1): the subject is the string "a", not a number or a Date',
        '✗ should.be.none: it is the string "a"',
        'a value that meets at least one condition',
      ),
    ],
    misuse: [
      on(1, should.be.ok, should.be).says('the condition should.be is unfinished'),
      on(promise(), should.be.none).says('the subject is a promise: an `await` or `resolves` is probably missing'),
    ],
  }),
})

const pending = promise()

testCases('the report on many conditions', () => [
  no(1, (it) => it.all(...range(25, (n) => should.be.above(n === 22 ? 5 : 0)))).says(
    '✗ should.be.above(5): 1 is 4 less than 5',
    '… and 24 more',
  ),
  no(1, (it) => it.all(...range(20, (n) => should.be.above(n === 19 ? 5 : 0)))).says(
    '✓ should.be.above(0)',
    '✗ should.be.above(5): 1 is 4 less than 5',
  ),
  yes(1, (it) => it.all(...range(21, () => should.be.odd))),
  no(1, (it) => it.any(...range(21, () => should.be.even))).says(
    '✗ should.be.even: it is the number 1',
    '… and 1 more',
  ),
])

testCases('conditions that are misuse for the subject', () => [
  no(pending, (it) => it.any(should.be.a('string'), should.be.above(1)))
    .says(
      '✗ should.be.a("string"): it is a Promise: an `await` or `resolves` is probably missing',
      '✗ should.be.above(1): the subject is a promise: an `await` or `resolves` is probably missing',
    )
    .doubted(),
  misuse(pending, (it) => it.any(should.be.above(1))).says(
    'the subject is a promise: an `await` or `resolves` is probably missing',
  ),
  misuse(1, (it) => it.all(should.be.odd, should.have.length(1))).says(
    '✗ should.have.length(1): the subject is the number 1, which has no length',
  ),
])
