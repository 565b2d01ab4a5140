import assert from 'node:assert/strict'
import { should } from 'expect-grappa'
import { expect } from 'runner'
import * as operators from '../../../../../src/engine/operators/built-in/calls.js'
import { misuse, no, testCases, yes } from '../../../../support/cases.js'
import { assertIncludes, reasonsOf, rejectionOf, verdictOf } from '../../../../support/failures.js'
import { describeOperators, on } from '../../../../support/operators.js'
import { generate, Point, promise, range, throwing, coded } from '../../../../support/subjects.js'

function divide(a = 1, b = 0) {
  if (b === 0) throw new RangeError('division by zero')
  return a / b
}

const givesOne = () => 1
async function later() {
  throw new Error('late')
}

describeOperators(operators, {
  apply: () => ({
    match: [
      on(divide, 1, 2)
        .andThen((chain) => chain.result(0.5))
        .says('they are equal', 'a call that returns anything but 0.5'),
      on(divide, 1, 0)
        .andThen((chain) => chain.throw(RangeError))
        .says('it threw [RangeError: division by zero]', 'a call that returns, or throws anything but a RangeError'),
    ],
    mismatch: [
      on(divide, 1, 2)
        .andThen((chain) => chain.result(2))
        .says('result is 0.5, not 2', 'a call that returns 2'),
    ],
    misuse: [on(1, 2).says('the subject is the number 1, not a function')],
  }),
  result: () => ({
    match: [on(givesOne, 1)],
    mismatch: [on(givesOne, '1').says('result is the number 1, not the string "1"')],
    misuse: [
      on(divide, 1).says('the function threw [RangeError: division by zero]'),
      on(later, 1).says('the function returned a promise, so its outcome is not known yet'),
      on(1, 1).says('the subject is the number 1, not a function'),
      on(givesOne, promise()).says('an argument is a promise: an `await` is probably missing'),
    ],
  }),
  raise: () => ({
    match: [
      on(divide),
      on(divide, TypeError, RangeError),
      on(divide, 'by zero', RangeError),
      on(divide, Error, /^div/),
    ],
    mismatch: [
      on(givesOne).says('it threw nothing', 'a call that throws something'),
      on(divide, TypeError)
        .says('it threw [RangeError: division by zero]', 'that is not an instance of TypeError')
        .doubted(),
      on(divide, 'division by one')
        .says(
          'it threw [RangeError: division by zero]',
          'the longest part found is "division by ", then position 12 is "z", not "o"',
        )
        .doubted(),
      on(divide, /^zero/)
        .says('it threw [RangeError: division by zero]', 'no part of the message matches /^zero/')
        .doubted(),
    ],
    misuse: [
      on(later).says('the function returned a promise, so its outcome is not known yet'),
      on(1).says('the subject is the number 1, not a function'),
      on(divide, 'a', 'b').says('it takes one message, but was given 2'),
      on(divide, undefined).says(
        'an argument is undefined, not a class, a string, a RegExp, an error or an object of fields',
      ),
      on(Point).says('the subject is a class, and calling one without `new` always throws'),
      on(generate).says('the function returned a generator, whose code has not run yet'),
    ],
  }),
  error: () => ({
    match: [
      on(divide)
        .after((chain) => chain.throw())
        .andThen((chain) => chain.a(RangeError)),
    ],
    mismatch: [
      on(divide)
        .after((chain) => chain.throw())
        .andThen((chain) => chain.property('code'))
        .says('at (thrown)', '"code" is missing'),
    ],
    misuse: [
      on(divide)
        .after((chain) => chain.throw().own)
        .says('`own` has no meaning for this operator'),
    ],
  }),
})

testCases('a thrown value that is no error', () => [
  yes(throwing('too far'), (it) => it.throw('far')),
  no(throwing({ code: 1 }), (it) => it.throw('far'))
    .says('it threw { code: 1 }', 'that has no message')
    .doubted(),
  no(throwing(null), (it) => it.throw(/far/))
    .says('it threw null', 'that has no message')
    .doubted(),
  no(throwing(range(150)), (it) => it.throw(Error))
    .says(
      'it threw [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21',
      'that is not an instance of Error',
    )
    .doubted(),
])

testCases('several things that are asked of one error', () => [
  no(throwing(coded()), (it) => it.throw(TypeError, SyntaxError, 'near', { code: 'E2' }))
    .says('it threw [RangeError: too far] { code: "E1" }', 'code is "E1", not "E2"')
    .doubted(),
  yes(throwing(coded()), (it) => it.throw(should.have.property('code'))),
  yes(throwing(coded()), (it) => it.throw(coded())),
  misuse(throwing(coded()), (it) => it.throw(coded(), { code: 'E1' })).says(
    'it takes one error or object of fields, but was given 2',
  ),
])

testCases('a function that returns', () => [
  no(
    (n) => n,
    (it) => it.throw(),
  ).says('it threw nothing'),
])

const verdictsOf = (...checks) => checks.map(verdictOf).join(' ')

test('throw takes an equal error, or fields', async () => {
  const make = (code) => Object.assign(new RangeError('far'), { code })
  const fail = () => {
    throw make('E1')
  }
  expect(fail)
    .to.throw(make('E1'))
    .and.throw({ code: 'E1' })
    .and.throw(RangeError, { code: should.startWith('E') })
  assertIncludes(
    reasonsOf(() => expect(fail).to.throw({ code: 'E2' })),
    'code is "E1", not "E2"',
  )
  assertIncludes(
    reasonsOf(() => expect(fail).to.throw(make('E2'))),
    'code is "E1", not "E2"',
  )
  assert.equal(
    verdictsOf(
      () => expect(fail).to.throw(new Error('far')),
      () => expect(fail).to.throw({}),
    ),
    'mismatch misuse',
  )
  assertIncludes(
    (await rejectionOf(expect(Promise.reject(make('E1'))).rejects.to.throw({ code: 'E2' }))).message,
    '"E1", not "E2"',
  )
})
