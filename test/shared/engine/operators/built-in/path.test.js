import assert from 'node:assert/strict'
import { msg } from 'expect-grappa'
import { expect } from 'runner'
import * as operators from '../../../../../src/engine/operators/built-in/path.js'
import { misuse, no, testCases, yes } from '../../../../support/cases.js'
import { reasonsOf } from '../../../../support/failures.js'
import { describeOperators, on } from '../../../../support/operators.js'
import { promise } from '../../../../support/subjects.js'

describeOperators(operators, {
  path: () => ({
    match: [
      on({ a: { b: ['x'] } }, 'a.b[0]').says('a.b[0] is "x"', 'nothing at "a.b[0]"'),
      on({ 'a.b': new Map([['c', 1]]) }, ['a.b', 'c']),
      on([{ 'x y': undefined }], '[0]["x y"]'),
    ],
    mismatch: [
      on({ a: { items: [] } }, 'a.Items[0]').says('a has no "Items"; there is an "items"', 'a value at "a.Items[0]"'),
      on({ a: { b: [1] } }, 'a.b[2].c').says('a.b has length 1, so no [2]'),
      on({ a: null }, 'a.b').says('a is null, which has no "b"'),
      on({ a: { z: 1 } }, 'a.b').says('a has no "b": it is { z: 1 }'),
    ],
    misuse: [
      on({}, 'a..b').says('the path "a..b" cannot be read from position 1 on'),
      on({}, '').says('the path "" cannot be read from position 0 on'),
      on({}, []).says('there is nothing to look for: the list is empty'),
      on(undefined, 'a').says('the subject is undefined, which has no properties'),
    ],
  }),
})

const one = { a: 1 }
const pending = promise()

testCases('the report says where the path ends', () => [
  no(one, (it) => it.have.path('b')).says('it has no "b": it is { a: 1 }'),
  no({ a: {} }, (it) => it.have.path('a.b')).says('a has no "b": it is {}'),
  no({ a: [] }, (it) => it.have.path('a[0]')).says('a has length 0, so no [0]'),
  no({ a: null }, (it) => it.have.path('a.b')).says('a is null, which has no "b"'),
  no({ a: new Map([['bee', 1]]) }, (it) => it.have.path('a.Bee')).says('a has no "Bee"; there is a "bee"'),
])

testCases('quoted keys and wildcards', () => [
  yes({ 'a.b': { c: 1 } }, (it) => it.have.path(`["a.b"]['c']`, 1)),
  misuse([[1]], (it) => it.have.path('[**]')).says('the path "[**]" cannot be read from position 0 on'),
])

testCases('a promise at the end of the path', () => [
  misuse({ a: pending }, (it) => it.have.path('a', 1)).says(
    'the subject is a promise: an `await` or `resolves` is probably missing',
  ),
])

test('path takes a value, and yields', () => {
  const subject = { a: { b: [7] } }
  assert.equal(expect(subject).to.have.path('a.b[0]', 7, msg('note')).subject, 7)
  expect(subject).not.to.have.path('a.b[0]', undefined).and.not.have.path('a.c', undefined)
  assert.equal(
    reasonsOf(() => expect(subject).to.have.path('a.b', [8])),
    'a.b[0] is 7, not 8',
  )
})
