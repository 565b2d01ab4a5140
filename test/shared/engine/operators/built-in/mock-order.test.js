import sinon from 'sinon'
import * as operators from '../../../../../src/engine/operators/built-in/mock-order.js'
import { misuse, no, testCases, yes } from '../../../../support/cases.js'
import { describeOperators, on } from '../../../../support/operators.js'
import { calledWith, called, calls } from '../../../../support/mocks.js'

const givesOne = () => 1

function inOrder() {
  return [calledWith([]), calledWith([])]
}

describeOperators(operators, {
  calledBefore: () => ({
    match: [
      on(...inOrder()).says(
        "its first call came before the other mock's",
        "a first call after the other mock's, or a mock with no calls",
      ),
    ],
    mismatch: [
      on(...inOrder().reverse()).says(
        "its first call came after the other mock's",
        "a first call before the other mock's first call",
      ),
      on(calledWith([]), calledWith()).says('the other mock was never called'),
    ],
    misuse: [on(calledWith(), givesOne).says('the argument is [Function givesOne], not a mock')],
  }),
  calledAfter: () => ({
    match: [
      on(...inOrder().reverse()).says(
        "its first call came after the other mock's",
        "a first call before the other mock's, or a mock with no calls",
      ),
    ],
    mismatch: [
      on(...inOrder()).says(
        "its first call came before the other mock's",
        "a first call after the other mock's first call",
      ),
      on(calledWith(), calledWith([])).says('it was never called'),
    ],
    misuse: [on(givesOne, calledWith()).says('the subject is [Function givesOne], not a mock')],
  }),
})

const nodeMock = process.getBuiltinModule('node:test').mock

testCases('mocks whose calls have no common order', () => [
  ((spy) => misuse(spy, (it) => it.calledBefore(spy)).says('the two mocks are one and the same'))(calls([])),
  misuse(calls([]), (it) => it.calledAfter(called(sinon.spy(), []))).says(
    'these two mocks do not record a common order of calls',
  ),
  misuse(called(sinon.createSandbox().spy(), []), (it) => it.calledAfter(called(sinon.createSandbox().spy(), []))).says(
    'these two mocks number their calls apart',
  ),
  ((spy) => yes(spy, (it) => it.calledBefore(spy.withArgs(2))))(called(sinon.spy(), [1], [2])),
  misuse(nodeMock.fn(), (it) => it.calledAfter(nodeMock.fn())).says(
    'these two mocks do not record a common order of calls',
  ),
  misuse(calls([]), (it) =>
    it.calledAfter({ called: true, callCount: 1, assertCalledWith() {}, assertCalledOnceWith() {} }),
  ).says('these two mocks do not record a common order of calls'),
])

/** The cases for two mocks that are called in this order. */
function inTurn(order, step) {
  const mocks = { a: calls(), b: calls() }
  for (const name of order) mocks[name]()
  return no(mocks.a, (it) => step(it, mocks.b))
}

testCases('a negation is doubted if some later call is in that order', () => [
  inTurn('aba', (it, b) => it.calledAfter(b)).doubted(),
  inTurn('bab', (it, b) => it.calledBefore(b)).doubted(),
  inTurn('aab', (it, b) => it.calledAfter(b)),
  inTurn('aa', (it, b) => it.calledAfter(b)),
])
