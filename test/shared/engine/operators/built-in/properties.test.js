import * as operators from '../../../../../src/engine/operators/built-in/properties.js'
import { misuse, no, testCases, yes } from '../../../../support/cases.js'
import { describeOperators, on } from '../../../../support/operators.js'
import { Pixel, Point, promise, letters } from '../../../../support/subjects.js'

describeOperators(operators, {
  property: () => ({
    match: [
      on(new Point(2), 'double', 4).says(
        '"double" is there, with the value 4',
        'a value without the property { double: 4 }',
      ),
      on('ab', 'length'),
      on({ a: 1, b: 2 }, { a: 1 }),
      on({ a: 1 }, 'a').after((chain) => chain.own),
    ],
    mismatch: [
      on(new Point(), 'duoble').says('"duoble" is missing; there is a "double"', 'a value with the property "duoble"'),
      on({ a: [1] }, 'a', [2]).says('a[0] is 1, not 2'),
      on({}, 'a', undefined).says('"a" is missing'),
      on(new Point(), 'move')
        .after((chain) => chain.own)
        .says('"move" is missing; it is inherited'),
    ],
    misuse: [
      on(null, 'a').says('the subject is null, which has no properties'),
      on({}, undefined).says('a name is undefined, not a string, a number or a symbol'),
      on(promise(), 'error').says('the subject is a promise: an `await` or `resolves` is probably missing'),
      on({ a: 1 }, 'a', promise()).says('an argument is a promise: an `await` is probably missing'),
    ],
  }),
  properties: () => ({
    match: [
      on(new Error('x'), 'name', 'message').says(
        '"message" is there, with the value "x"',
        'a value without at least one of the properties "name", "message"',
      ),
      on(new Point(1), { x: 1, double: 2 }),
    ],
    mismatch: [
      on({ a: 1, b: 2 }, { a: 2, c: 2 }).says(
        'a is 1, not 2',
        '"c" is missing',
        'a value with the properties { a: 2, c: 2 }',
      ),
    ],
    misuse: [
      on({}, {}).says('there is nothing to look for: the list is empty'),
      on({ a: 1 }, ['a']).says('a name is the array ["a"], not a string, a number or a symbol'),
    ],
  }),
  implement: () => ({
    match: [
      on(new Pixel(), 'move').says('each is a function on it', 'a value without the method "move"'),
      on(Pixel, 'move', 'origin'),
      on('a', 'trim'),
      on(promise(), 'then'),
    ],
    mismatch: [
      on(new Point(), 'x', 'mvoe').says(
        '"x" is the number 0, not a function',
        '"mvoe" is missing; there is a "move"',
        'a value with the methods "x", "mvoe"',
      ),
      on(Point, 'double').says('"double" is a getter or a field, not a method'),
    ],
    misuse: [
      on(undefined, 'a').says('the subject is undefined, which has no properties'),
      on({}).says('it takes at least 1 argument, but was given none'),
    ],
  }),
})

const one = { a: 1 }
const pending = promise()

testCases('which names are properties', () => [
  no({ a: { b: 1 } }, (it) => it.have.property('a.b'))
    .says('"a.b" is missing')
    .doubted(),
  yes(new Point(), (it) => it.have.property('double')),
  yes([1], (it) => it.have.property(0)),
  no(new Point(), (it) => it.have.own.property('double')).says('"double" is missing; it is inherited'),
])

testCases('promises as the subject or the value', () => [
  misuse(one, (it) => it.have.property('a', pending)).says('an argument is a promise: an `await` is probably missing'),
  yes({ a: pending }, (it) => it.have.property('a', pending)),
  yes(pending, (it) => it.have.property('then')),
])

testCases('the report on several names', () => [
  no(letters(30, 1), (it) => it.have.properties(letters(30, 2))).says('key0 is 1, not 2', '… and more differences'),
  no(one, (it) => it.have.properties({ a: 1, b: 2 }))
    .says('"b" is missing')
    .doubted(),
  no(Point, (it) => it.implement('double', 'mvoe', 'length')).says(
    '"double" is a getter or a field, not a method',
    '"length" is the number 0, not a function',
  ),
])
