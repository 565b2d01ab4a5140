import { should } from 'expect-grappa'
import { expect } from 'runner'
import * as operators from '../../../../../src/engine/operators/built-in/keys.js'
import { misuse, no, testCases, yes } from '../../../../support/cases.js'
import { describeOperators, on } from '../../../../support/operators.js'
import { Point, promise, range, coded } from '../../../../support/subjects.js'

describeOperators(operators, {
  key: () => ({
    match: [
      on({ a: undefined }, 'a').says('"a" is there, with the value undefined', 'a value without the key "a"'),
      on([7], 0),
      on(new Map([[{ id: 1 }, 2]]), { id: 1 }),
      on(new Headers({ A: '1' }), 'a'),
      on({ ab: 1 }, expect.stringMatching(/^a/)),
    ],
    mismatch: [
      on({ userName: 1 }, 'username').says(
        '"username" is missing; there is a "userName"',
        'a value with the key "username"',
      ),
      on(new Point(), 'move').says('"move" is missing; it is inherited, so only `property` finds it'),
      on({ a: { b: 1 } }, 'a.b')
        .says('"a.b" is missing; a key is not a path, but `path` follows one')
        .doubted(),
      on(new Map([[1, 1]]), '1').says('"1" is missing; there is the number 1'),
    ],
    misuse: [
      on(undefined, 'a').says('the subject is undefined, not a record, a map or an array'),
      on({}, undefined).says('a key of a record is undefined, not a string or a symbol'),
      on([1], 'length').says('a key of an array is the string "length", not a whole number'),
      on(new Set(['a']), 'a').says('the subject is Set { "a" }, not a record, a map or an array'),
    ],
  }),
  keys: () => ({
    match: [
      on({ a: 1, b: 2, c: 3 }, 'a', 'b').says(
        '"b" is there, with the value 2',
        'a value without at least one of the keys "a", "b"',
      ),
      on({ a: 1, b: 2 }, ['a', 'b']),
      on({ a: 1 }, new Set(['a'])),
    ],
    mismatch: [
      on({ a: 1 }, 'a', 'b', 'c')
        .says('"b" is missing', '"c" is missing', 'a value with the keys "a", "b", "c"')
        .doubted(),
    ],
    misuse: [on({ a: 1 }, []).says('there is nothing to look for: the list is empty')],
  }),
  'any.keys': () => ({
    match: [on({ a: 1 }, 'z', 'a').says('"a" is there', 'a value with none of the keys "z", "a"')],
    mismatch: [
      on({ a: 1 }, ['y', 'z']).says(
        '"y" is missing',
        '"z" is missing',
        'a value with at least one of the keys "y", "z"',
      ),
    ],
    misuse: [on('a', 'length').says('the subject is the string "a", not a record, a map or an array')],
  }),
  'only.keys': () => ({
    match: [
      on({ a: 1, b: 2 }, 'b', 'a').says(
        'no key is missing and none is extra',
        'a value with other keys than exactly "b", "a"',
      ),
      on({ 1: 1 }, 1, '1'),
      on([7, 8], [0, 1]),
    ],
    mismatch: [
      on({ id: 1, e_mail: 2, age: 3 }, 'id', 'email').says(
        '1 key missing: "email"',
        'an extra key is nearest to "email": "e_mail"; "_" is extra at position 1',
        'a value with exactly the keys "id", "email"',
      ),
      on({ a: 1, b: 2 }, 'a', 'a').says('1 key extra: "b"'),
    ],
    misuse: [on({}).says('it takes at least 1 argument, but was given none')],
  }),
})

const one = { a: 1 }
const pending = promise()

testCases('the report says why a name is no key', () => [
  no(Object.defineProperty({}, 'a', { value: 1 }), (it) => it.have.key('a'))
    .says('"a" is missing; it is not enumerable, so only `property` finds it')
    .doubted(),
  no(new Point(), (it) => it.have.key('double'))
    .says('"double" is missing; it is inherited, so only `property` finds it')
    .doubted(),
  no({ a: { b: 1 } }, (it) => it.have.key('a.b'))
    .says('"a.b" is missing; a key is not a path, but `path` follows one')
    .doubted(),
  no({ a: { b: 1 } }, (it) => it.have.key('x.b')).says('"x.b" is missing'),
  no(new Map([['a', 1]]), (it) => it.have.key('size')).says('"size" is missing'),
])

testCases('many missing keys', () => [
  no(new Map([[one, 1]]), (it) => it.have.keys(range(30, (n) => ({ n })))).says(
    '{ n: 0 } is missing',
    '… and 15 more missing keys',
  ),
  no({}, (it) => it.have.keys(range(30))).says('"0" is missing', '… and 25 more missing keys'),
])

testCases('the keys of typed arrays, errors and maps, and conditions as keys', () => [
  yes(new Uint8Array(2), (it) => it.have.only.keys(0, 1)),
  yes([1], (it) => it.have.key(should.be.even)),
  yes(one, (it) => it.have.only.keys(should.startWith('a'))),
  yes(coded(), (it) => it.have.only.keys('code', 'message')),
  no(new Map([['a', 1]]), (it) => it.have.only.keys('b')).says('1 key missing: "b"', '1 key extra: "a"'),
])

testCases('a promise or a Set as the argument', () => [
  misuse(new Map(), (it) => it.have.key(pending)).says('an argument is a promise: an `await` is probably missing'),
  yes(one, (it) => it.have.keys(new Set(['a']))),
])
