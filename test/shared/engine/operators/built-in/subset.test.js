import { should } from 'expect-grappa'
import * as operators from '../../../../../src/engine/operators/built-in/subset.js'
import { misuse, no, testCases, yes } from '../../../../support/cases.js'
import { describeOperators, on } from '../../../../support/operators.js'
import { nested, Point, letters } from '../../../../support/subjects.js'

describeOperators(operators, {
  subset: () => ({
    match: [
      on({ id: 1, owner: { name: 'Ada', age: 36 } }, { owner: { name: 'Ada' } }).says(
        'every field of the shape agrees',
        'a value that departs somewhere from { owner: { name: "Ada" } }',
      ),
      on([new Point(1)], [{ double: should.be.even }]),
      on(new Map([['a', 1]]), { a: 1 }),
    ],
    mismatch: [
      on(
        { owner: { name: 'Ada', tags: [1, 2] }, team: null },
        { owner: { name: 'Bo', tags: [1], Name: 1 }, team: {} },
      ).says(
        'owner.name is "Ada", not "Bo"',
        'team is null, not an object',
        'a value with at least { owner: { name: "Bo", tags: [1], Name: 1 }, team: {} }',
      ),
      on({}, { a: undefined }).says('a is missing (expected undefined)').doubted(),
    ],
    misuse: [
      on({}, {}).says('there is nothing to look for: the list is empty'),
      on(null, { a: 1 }).says('the subject is null, not an object'),
      on({}, new Date(0)).says('the shape is 1970-01-01T00:00:00.000Z, not a plain object or an array'),
    ],
  }),
})

const ring = (fields) => ((node) => Object.assign(node, { next: node }))({ ...fields })

testCases('a nested part that does not fit', () => [
  no({ a: 1 }, (it) => it.have.subset({ a: { b: 1 } })).says('a is the number 1, not an object'),
  no({ a: 1 }, (it) => it.have.subset({ a: [1] })).says('a is 1, not [1]'),
  no({ a: [1, 2] }, (it) => it.have.subset({ a: [1] })).says('a has length 2, not 1'),
  no({ a: [{ b: 1, c: 1 }] }, (it) => it.have.subset({ a: [{ b: 2 }] })).says('a[0].b is 1, not 2'),
])

testCases('cycles', () => [
  yes(ring({ a: 1, b: 2 }), (it) => it.have.subset(ring({ a: 1 }))),
  no(ring({ a: 1 }), (it) => it.have.subset(ring({ a: 2 }))).says('a is 1, not 2'),
])

testCases('many differences', () => [
  no(letters(30, 1), (it) => it.have.subset(letters(30, 2))).says('key0 is 1, not 2', '… and more differences'),
])

testCases('maps, and maps with repeated keys', () => [
  no(
    new Map([
      ['apple', 1],
      ['b', 1],
    ]),
    (it) => it.have.subset({ appel: 1, b: 2 }),
  ).says('.get("appel") is missing (expected 1); there is an "apple"', '.get("b") is 1, not 2'),
  yes(new URLSearchParams('a=1&a=2'), (it) => it.have.subset({ a: '2' })),
  no(new URLSearchParams('a=1&a=2'), (it) => it.have.subset({ a: '3' })).says('.get("a") is "1", not "3"'),
  no(new URLSearchParams('a=1'), (it) => it.have.subset({ b: '1' })).says('.get("b") is missing (expected "1")'),
])

testCases('deep nesting', () => [
  no(nested(12), (it) => it.have.subset(nested(12, undefined, 1))).says('a.a.a.a.a.a.a.a.a.a.a.a is 0, not 1'),
  misuse(nested(1100), (it) => it.have.subset(nested(1100))).says(
    'the value is nested deeper than the limit of 1000 levels',
  ),
])
