import { expect } from 'runner'
import * as operators from '../../../../../src/engine/operators/built-in/mocks.js'
import { misuse, no, testCases } from '../../../../support/cases.js'
import { describeOperators, on } from '../../../../support/operators.js'
import { promise, range } from '../../../../support/subjects.js'
import { calledWith, calls } from '../../../../support/mocks.js'

const givesOne = () => 1

describeOperators(operators, {
  beenCalled: () => ({
    match: [on(calledWith([1])).says('it was called 1 time', 'no calls')],
    mismatch: [on(calledWith()).says('it was never called', 'at least one call')],
    misuse: [on(givesOne).says('the subject is [Function givesOne], not a mock')],
  }),
  beenCalledOnce: () => ({
    match: [on(calledWith([])).says('it was called 1 time', 'more or fewer than 1 call')],
    mismatch: [on(calledWith([1], [2, 3])).says('it was called 2 times', 'exactly 1 call')],
    misuse: [on(undefined).says('the subject is undefined, not a mock')],
  }),
  beenCalledTimes: () => ({
    match: [on(calledWith([], []), 2).says('it was called 2 times', 'more or fewer than 2 calls'), on(calledWith(), 0)],
    mismatch: [on(calledWith([]), 2).says('it was called 1 time', 'exactly 2 calls')],
    misuse: [on(calledWith(), '0').says('the number of calls is the string "0", not a whole number from 0 up')],
  }),
  beenCalledWith: () => ({
    match: [
      on(calledWith([1], [{ id: 2 }]), { id: 2 }).says('call 2 had these arguments', 'no call with ({ id: 2 })'),
      on(calledWith([])),
      on(calledWith([5]), expect.any(Number)),
    ],
    mismatch: [
      on(calledWith(['a', { id: 1 }], ['b', { id: 2 }]), 'b', { id: 3 }).says(
        'call 2 is nearest: arguments[1].id is 2, not 3',
        '  call 2: ("b", { id: 2 })',
      ),
      on(calledWith([1, undefined]), 1).says('in the only call, it had 2 arguments, not 1'),
      on(calledWith(), 1).says('it was never called'),
      on(calledWith([1], [2]), 3).says('none of its 2 calls had these arguments'),
    ],
    misuse: [
      on({}, 1).says('the subject is the object {}, not a mock'),
      on(calledWith([1]), promise()).says('an argument is a promise: an `await` is probably missing'),
    ],
  }),
  beenCalledOnceWith: () => ({
    match: [on(calledWith([1]), 1).says('the only call had these arguments', 'anything but a single call with (1)')],
    mismatch: [
      on(calledWith([1], [1]), 1).says('it was called 2 times', 'a single call with (1)'),
      on(calledWith([1]), 2).says('in the only call, arguments[0] is 1, not 2'),
    ],
    misuse: [on(givesOne).says('the subject is [Function givesOne], not a mock')],
  }),
  lastCalledWith: () => ({
    match: [on(calledWith([1], [2]), 2).says('the last call had these arguments', 'anything but a last call with (2)')],
    mismatch: [
      on(calledWith([1], [2]), 1).says('in the last call, arguments[0] is 2, not 1', '  call 2: (2)'),
      on(calledWith()).says('it was never called'),
    ],
    misuse: [on(null).says('the subject is null, not a mock')],
  }),
  nthCalledWith: () => ({
    match: [on(calledWith([1], [2]), 1, 1).says('call 1 had these arguments', 'anything but call 1 with (1)')],
    mismatch: [
      on(calledWith([1], [2]), 2, 1).says('in call 2, arguments[0] is 2, not 1', '  call 2: (2)'),
      on(calledWith([1]), 2, 1).says('it was called 1 time'),
    ],
    misuse: [on(calledWith([1]), 0, 1).says('the number of the call is the number 0, not a whole number from 1 up')],
  }),
})

const pending = promise()

testCases('a promise among the expected arguments', () => [
  no(calls(), (it) => it.been.calledWith(pending)).says('it was never called'),
  misuse(calls([1]), (it) => it.been.calledWith(pending)).says(
    'an argument is a promise: an `await` is probably missing',
  ),
])

testCases('the report names the nearest call', () => [
  no(calls([{ a: 1, b: 1 }], [{ a: 5, b: 5 }, 2]), (it) => it.been.calledWith({ a: 1, b: 2 })).says(
    'call 1 is nearest: arguments[0].b is 1, not 2',
    '  call 2: ({ a: 5, b: 5 }, 2)',
  ),
  no(calls([{ a: 1, b: 1 }], [{ a: 5, b: 5 }, 2]), (it) => it.been.calledWith({ a: 5, b: 5 }, 3)).says(
    'call 2 is nearest: arguments[1] is 2, not 3',
    '  call 2: ({ a: 5, b: 5 }, 2)',
  ),
  no(calls(['apple', 'x'], ['pear']), (it) => it.been.calledWith('apple')).says(
    'none of its 2 calls had these arguments',
  ),
  no(calls([{ a: 1, b: 1 }, 'x'], [{ a: 1, b: 3 }]), (it) => it.been.calledWith({ a: 1, b: 2 })).says(
    'call 2 is nearest: arguments[0].b is 3, not 2',
    '  call 2: ({ a: 1, b: 3 })',
  ),
  no(calls([['a', 'x']], ['a', 'y']), (it) => it.been.calledWith('a', 'b')).says(
    'call 2 is nearest: arguments[1] is "y", not "b"',
    '  call 2: ("a", "y")',
  ),
])

testCases('the report on arguments and counts', () => [
  no(calls(range(30)), (it) => it.been.calledWith(...range(30, () => -1))).says('… and more differences'),
  no(calls([1, 2]), (it) => it.lastCalledWith(1, 3, 4)).says('arguments[1] is 2, not 3'),
  no(calls([1], [1]), (it) => it.been.calledOnceWith(1)).says('it was called 2 times'),
])

testCases('values that only look like mocks', () => [
  ...[{ calls: 1, results: [] }, { calls: [] }, 1].map((mock) =>
    misuse(
      Object.assign(() => {}, { mock }),
      (it) => it.been.called,
    ).says('the subject is [Function], not a mock'),
  ),
  ...['callCount', 'assertCalledWith', 'assertCalledOnceWith'].map((name) =>
    misuse(
      { called: true, callCount: 1, assertCalledWith() {}, assertCalledOnceWith() {}, [name]: undefined },
      (it) => it.been.called,
    ),
  ),
])
