import * as operators from '../../../../../src/engine/operators/built-in/states.js'
import { no, testCases, yes } from '../../../../support/cases.js'
import { describeOperators, on } from '../../../../support/operators.js'
import { day, Point, promise } from '../../../../support/subjects.js'

describeOperators(operators, {
  true: () => ({
    match: [on(true).says('it is the boolean true', 'anything but the boolean true')],
    mismatch: [on(1).says('it is the number 1', 'the boolean true'), on('true').says('it is the string "true"')],
    misuse: [on(promise()).says('the subject is a promise: an `await` or `resolves` is probably missing')],
  }),
  false: () => ({
    match: [on(false).says('it is the boolean false', 'anything but the boolean false')],
    mismatch: [on(0).says('it is the number 0', 'the boolean false')],
    misuse: [on(promise()).says('the subject is a promise: an `await` or `resolves` is probably missing')],
  }),
  none: () => ({
    match: [on(null).says('it is null', 'some value'), on(undefined)],
    mismatch: [on(0).says('it is the number 0', 'null or undefined')],
    misuse: [on(promise()).says('the subject is a promise: an `await` or `resolves` is probably missing')],
  }),
  exist: () => ({
    match: [on(0).says('it is the number 0', 'null or undefined'), on('')],
    mismatch: [on(null).says('it is null', 'some value'), on(undefined).says('it is undefined')],
    misuse: [on(promise()).says('the subject is a promise: an `await` or `resolves` is probably missing')],
  }),
  null: () => ({
    match: [on(null).says('it is null', 'anything but null')],
    mismatch: [on(undefined).says('it is undefined', 'null')],
    misuse: [on(promise()).says('the subject is a promise: an `await` or `resolves` is probably missing')],
  }),
  undefined: () => ({
    match: [on(undefined).says('it is undefined', 'anything but undefined')],
    mismatch: [on(null).says('it is null', 'undefined')],
    misuse: [on(promise()).says('the subject is a promise: an `await` or `resolves` is probably missing')],
  }),
  defined: () => ({
    match: [on(null).says('it is null', 'undefined')],
    mismatch: [on(undefined).says('it is undefined', 'anything but undefined')],
    misuse: [on(promise()).says('the subject is a promise: an `await` or `resolves` is probably missing')],
  }),
  ok: () => ({
    match: [on('a').says('it is the string "a"', 'a falsy value'), on([])],
    mismatch: [on(0).says('it is the number 0', 'a truthy value')],
    misuse: [on(promise()).says('the subject is a promise: an `await` or `resolves` is probably missing')],
  }),
  falsy: () => ({
    match: [on(0).says('it is the number 0', 'a truthy value'), on(NaN), on('')],
    mismatch: [on([]).says('it is the array []', 'a falsy value')],
    misuse: [on(promise()).says('the subject is a promise: an `await` or `resolves` is probably missing')],
  }),
  empty: () => ({
    match: [
      on([]).says('it is the array []', 'a value with something in it'),
      on(null).doubted(),
      on(false).doubted(),
      on(0).doubted(),
      on(0n).doubted(),
      on(''),
      on({}),
      on(new Map()),
      on(new ArrayBuffer(0)),
    ],
    mismatch: [
      on([0]).says('it is the array [0]', 'an empty value'),
      on(true).says('it is the boolean true'),
      on(day('2020-01-01')).says('it is 2020-01-01T00:00:00.000Z'),
    ],
    misuse: [
      on(undefined).says('the subject is undefined, which is often a misspelt field'),
      on(() => []).says('the subject is a function: a call is probably missing'),
      on(new WeakSet()).says('the subject is a WeakSet, whose content cannot be counted'),
    ],
  }),
  present: () => ({
    match: [
      on([0]).says('it is the array [0]', 'undefined, or an empty value'),
      on(true),
      on(day('2020-01-01')),
      on(Math.max),
    ],
    mismatch: [
      on(undefined).says('it is undefined', 'a value with something in it'),
      on('').says('it is the string ""'),
    ],
    misuse: [on(promise()).says('the subject is a promise: an `await` or `resolves` is probably missing')],
  }),
  callable: () => ({
    match: [on(Math.max).says('it is [Function max]', 'anything but a function'), on(Point)],
    mismatch: [on({}).says('it is the object {}', 'a function')],
    misuse: [on(promise()).says('the subject is a promise: an `await` or `resolves` is probably missing')],
  }),
})

testCases('`empty` on instances and collections', () => [
  no(new Point(), (it) => it.be.empty).says('it is Point { x: 0 }'),
  no(Object.assign(new Point(), { size: 1 }), (it) => it.be.empty).says('it is Point { x: 0, size: 1 }'),
  no(Object.assign(new Point(), { length: 1 }), (it) => it.be.empty).says('it is Point { x: 0, length: 1 }'),
  no(new Set([1]), (it) => it.be.empty).says('it is Set { 1 }'),
  yes([], (it) => it.be.empty),
])
