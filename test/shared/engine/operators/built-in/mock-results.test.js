import { fn } from 'runner'
import * as operators from '../../../../../src/engine/operators/built-in/mock-results.js'
import { no, testCases } from '../../../../support/cases.js'
import { describeOperators, on } from '../../../../support/operators.js'
import { promise } from '../../../../support/subjects.js'
import { calledWith, called, calls } from '../../../../support/mocks.js'

const givesOne = () => 1

describeOperators(operators, {
  returned: () => ({
    match: [on(calledWith([1], [2]), 2).says('the result of call 2 is that', 'no call that returned 2')],
    mismatch: [
      on(calledWith([{ id: 1, ok: true }]), { id: 1, ok: false }).says(
        'no call returned that',
        'the result of call 1 is nearest: ok is true, not false',
        'a call that returned { id: 1, ok: false }',
      ),
      on(calledWith(), undefined).says('it was never called'),
    ],
    misuse: [on(givesOne, 1).says('the subject is [Function givesOne], not a mock')],
  }),
})

testCases('a mock that never returned the value', () => [
  no(called(fn(promise), []), (it) => it.returned(1))
    .says('no call returned that')
    .doubted(),
  no(calls(), (it) => it.returned(1)).says('it was never called'),
])
