import { should } from 'expect-grappa'
import * as operators from '../../../../../src/engine/operators/built-in/contain.js'
import { misuse, no, testCases, yes } from '../../../../support/cases.js'
import { describeOperators, on } from '../../../../support/operators.js'
import { generate, naturals, promise, range, letters } from '../../../../support/subjects.js'

const users = () => [
  { id: 1, name: 'Ada', role: 'dev' },
  { id: 2, name: 'Bo', role: 'dev' },
]

describeOperators(operators, {
  contain: () => ({
    match: [
      on(['a', 'b', 'c'], 'a', 'c').says('item 2 is "c"', 'a value that lacks at least one of "a", "c"'),
      on('hello', 'ell', 'o'),
      on({ a: 1, b: 2 }, { a: 1 }, 2),
      on(new Map([['a', 1]]), { a: 1 }),
      on([[1, 2]], [1, 2]),
      on(naturals(), 5),
      on(['Ada'], 'ADA').after((chain) => chain.ignoringCase),
    ],
    mismatch: [
      on(users(), { id: 2, name: 'Bo', role: 'admin' }).says(
        '{ id: 2, name: "Bo", role: "admin" } is not there',
        'item 1 is nearest: role is "dev", not "admin"',
        'a value that contains { id: 2, name: "Bo", role: "admin" }',
      ),
      on('the quick fox', 'quick dog').says(
        '"quick dog" is not there',
        'the longest part found is "quick ", then position 10 is "f", not "d"',
      ),
      on({ a: 1 }, { a: 2 }).says('{ a: 2 } is not there', 'a is 1, not 2'),
      on({ a: 1 }, 'a').says('"a" is not there', '"a" is a key, not a value: use `key`').doubted(),
      on([1, 2], [1, 2])
        .says('[1, 2] is not there', 'an array is looked for as one item; its own items are all there, so spread it')
        .doubted(),
      on(generate(1, 2), 2, 3, '1')
        .says('2 of 3 missing: 3, "1"', 'item 0 is nearest: it is the number 1, not the string "1"')
        .doubted(),
    ],
    misuse: [
      on(undefined, 1).says('the subject is undefined, not a string, a collection, a map or a record'),
      on('123', 1).says('what is looked for in a string is the number 1, not a string'),
      on([1]).says('it takes at least 1 argument, but was given none'),
      on({ a: 1 }, {}).says('there is nothing to look for: the list is empty'),
      on([1], promise()).says('an argument is a promise: an `await` is probably missing'),
      on(new WeakSet(), {}).says('the subject is [WeakSet], not a string, a collection, a map or a record'),
    ],
  }),
  anyOf: () => ({
    match: [on(['a', 'b'], 'z', 'b').says('item 1 is "b"', 'a value that has none of "z", "b"'), on('abc', 'x', 'c')],
    mismatch: [on([1], 2, 3).says('2 of 2 missing: 2, 3', 'a value that contains at least one of 2, 3')],
    misuse: [
      on('abc', 'a', 1).says('what is looked for in a string is the number 1, not a string'),
      on([1]).says('it takes at least 1 argument, but was given none'),
    ],
  }),
  value: () => ({
    match: [
      on({ home: { city: 'Oslo' } }, { city: 'Oslo' }).says(
        'the value at .home is { city: "Oslo" }',
        'a value that lacks { city: "Oslo" }',
      ),
      on(new Map([[1, 2]]), 2),
      on([1], 1),
    ],
    mismatch: [
      on({ home: { city: 'Oslo', zip: 1 } }, { city: 'Oslo', zip: 2 }).says(
        '{ city: "Oslo", zip: 2 } is not there',
        'the value at .home is nearest: zip is 1, not 2',
        'a value that contains { city: "Oslo", zip: 2 }',
      ),
      on({ a: 1 }, { a: 1 }).says('{ a: 1 } is not there'),
    ],
    misuse: [on(null, 1).says('the subject is null, not a string, a collection, a map or a record')],
  }),
  'any.values': () => ({
    match: [on({ a: 1, b: 2 }, 3, 2).says('the value at .b is 2', 'a value that has none of 3, 2')],
    mismatch: [on({ a: 1 }, 2, 3).says('2 of 2 missing: 2, 3', 'a value that contains at least one of 2, 3')],
    misuse: [on(1, 1).says('the subject is the number 1, not a string, a collection, a map or a record')],
  }),
  oneOf: () => ({
    match: [
      on('draft', ['draft', 'sent']).says('in the list, item 0 is "draft"', 'none of "draft", "sent"'),
      on({ a: 1 }, new Set([{ a: 1 }])),
    ],
    mismatch: [
      on('Draft', ['draft', 'sent']).says(
        '"Draft" is not in the list',
        'they differ only in letter case',
        'one of "draft", "sent"',
      ),
    ],
    misuse: [
      on(1, []).says('there is nothing to look for: the list is empty'),
      on('a', 'abc').says('the list is the string "abc", not a collection'),
      on(promise(), [1]).says('the subject is a promise: an `await` or `resolves` is probably missing'),
    ],
  }),
})

const one = { a: 1 }
const pending = promise()

testCases('promises among the items, or as the subject', () => [
  yes([pending], (it) => it.contain(pending)),
  no([pending], (it) => it.contain(promise())).says('[Promise] is not there'),
  misuse(one, (it) => it.contain(pending)).says('an argument is a promise: an `await` is probably missing'),
  yes(pending, (it) => it.be.oneOf([pending])),
  misuse(pending, (it) => it.be.oneOf([1])).says(
    'the subject is a promise: an `await` or `resolves` is probably missing',
  ),
])

testCases('an object is looked for as entries', () => [
  no({ x: one }, (it) => it.contain(one)).says('{ a: 1 } is not there', 'the object is among the values: use `value`'),
  no({ a: 1, b: 1 }, (it) => it.contain({ a: 1, b: 2 }))
    .says('{ a: 1, b: 2 } is not there', 'b is 1, not 2')
    .doubted(),
  no(letters(30, 1), (it) => it.contain(letters(30, 2))).says(
    '{ key0: 2, key1: 2, key2: 2, key3: 2, key4: 2, key5: 2, key6: 2, key7: 2, key8: 2, key9',
    '… and more differences',
  ),
  no(new Map([[one, 1]]), (it) => it.contain({ a: 1 })).says(
    '{ a: 1 } is not there',
    '.get("a") is missing (expected 1)',
  ),
  yes(new Map([[one, 1]]), (it) => it.contain(1)),
])

testCases('an array is looked for as one item', () => [
  no([1], (it) => it.contain([])).says('[] is not there'),
  no(range(10), (it) => it.contain(range(10)))
    .says('[0, 1, 2, 3, 4, 5, 6, 7, 8, 9] is not there')
    .doubted(),
  no(range(10), (it) => it.contain(range(9)))
    .says(
      '[0, 1, 2, 3, 4, 5, 6, 7, 8] is not there',
      'an array is looked for as one item; its own items are all there, so spread it',
    )
    .doubted(),
])

testCases('the report stops searching a vast subject', () => [
  no('a'.repeat(2_000_000), (it) => it.contain(...range(20, (n) => `b${n}`))).says(
    'at least 10 of 20 missing: "b0", "b1", "b2", "b3", "b4", "b5", "b6", "b7", "b8", "b9"',
  ),
  no(range(2000), (it) => it.contain(...range(200, () => should.be.negative))).says('at least', 'of 200 missing'),
])

testCases('many things, in an iterator or among conditions', () => [
  yes(generate(...range(20)), (it) => it.contain(0, 1, 2, 3, 4, 9, 2, 19, should.be.odd)),
  no(generate(...range(20)), (it) => it.contain(0, 1, 2, 3, 4, 9, 20))
    .says('1 of 7 missing: 20')
    .doubted(),
  yes([1, 2, 3, 4, should.be.a('string')], (it) => it.contain(1, 2, 3, 4, 'a')),
])

testCases('runs of bytes', () => [
  no(Buffer.from([0xff, 0x61]), (it) => it.contain('ab')).says('"ab" is not there'),
  no(Buffer.from('ab'), (it) => it.contain(Buffer.from('ba'))).says('Buffer [98, 97] is not there'),
  yes(Buffer.from(`${'a'.repeat(8191)}bc`), (it) => it.contain('abc')),
])

testCases('the report of `anyOf` lists every missing thing', () => [
  no(['a', 'b'], (it) => it.contain.anyOf('c', 'd')).says('2 of 2 missing: "c", "d"'),
])
