import { should } from 'expect-grappa'
import { expect } from 'runner'
import * as operators from '../../../../../src/engine/operators/built-in/items.js'
import { no, testCases, yes } from '../../../../support/cases.js'
import { describeOperators, on } from '../../../../support/operators.js'
import { generate, naturals, range } from '../../../../support/subjects.js'

const users = () => [
  { id: 1, name: 'Ada', role: 'dev' },
  { id: 2, name: 'Bo', role: 'dev' },
]

describeOperators(operators, {
  uniqueBy: () => ({
    match: [
      on(users(), 'id').says('no key repeats', 'a collection with a repeated key'),
      on(users(), ({ name }) => name),
    ],
    mismatch: [
      on(users(), 'role').says('"dev" is at [0, 1]', 'a collection in which no key repeats'),
      on(['a', 'A'], (text) => text.toLowerCase()).says('"a" is at [0, 1]'),
    ],
    misuse: [
      on(users(), 'di').says('item 0 has no "di": it is { id: 1, name: "Ada", role: "dev" }'),
      on(1, 'id').says('the subject is the number 1, not a collection'),
    ],
  }),
  each: () => ({
    match: [
      on([1, 2], should.be.positive).says(
        'every item meets the requirement',
        'a collection in which some item fails should.be.positive',
      ),
      on(new Set(['a']), expect.any(String)),
      on([2], (n) => n > 1),
    ],
    mismatch: [
      on(users(), should.have.key('id').that.is.above(1)).says(
        'item 0, { id: 1, name: "Ada", role: "dev" }: at .id, 1 is equal to 1',
        'a collection in which every item meets should.have.key("id").that.is.above(1)',
      ),
      on([1, 2, 3, 4, 5, 6, 7], should.be.negative).says('item 0: it is the number 1', '… and 2 more items'),
    ],
    misuse: [
      on([], should.be.positive).says('the collection is empty, so nothing was checked'),
      on([1, null], should.be.positive).says('item 1: the subject is null, not a number'),
      on([1], 1).says('the argument is the number 1, not a condition, a predicate'),
    ],
  }),
  some: () => ({
    match: [
      on([1, 2], should.be.even).says(
        'item 1 meets the requirement: 2',
        'a collection in which every item fails should.be.even',
      ),
      on([null, 2], should.be.even),
      on(naturals(), should.be.above(3)),
    ],
    mismatch: [
      on([1, 3], should.be.even).says(
        'item 0: it is the number 1',
        'item 1: it is the number 3',
        'a collection in which some item meets should.be.even',
      ),
      on([], should.be.even).says('the collection is empty'),
    ],
    misuse: [
      on(['a'], should.be.even).says('item 0: the subject is the string "a", not a number'),
      on('ab', should.be.ok).says('the subject is the string "ab", not a collection'),
    ],
  }),
  unique: () => ({
    match: [on([1, '1', [1]]).says('no item repeats', 'a collection with a repeated item'), on([])],
    mismatch: [
      on([{ id: 1 }, 2, { id: 1 }, 2, 2]).says(
        '{ id: 1 } is at [0, 2]',
        '2 is at [1, 3, 4]',
        'a collection in which no item repeats',
      ),
    ],
    misuse: [on('aa').says('the subject is the string "aa", not a collection')],
  }),
  extracting: () => ({
    match: [
      on(users(), 'id').andThen((chain) => chain.equal([1, 2])),
      on(users(), (user) => user.name).andThen((chain) => chain.contain('Bo')),
    ],
    mismatch: [
      on(users(), 'name')
        .andThen((chain) => chain.contain('Cy'))
        .says('at .extracting("name")', '"Cy" is not there'),
    ],
    misuse: [
      on(users(), 'nmae').says('item 0 has no "nmae"; there is a "name"'),
      on(users(), null).says('the argument is null, not a key or a function'),
    ],
  }),
})

testCases('the report names the items that fail', () => [
  no(range(5), (it) => it.each(should.be.above(9))).says('item 0: 0 is 9 less than 9', 'item 4: 4 is 5 less than 9'),
  no(range(6), (it) => it.some(should.be.above(9))).says('item 0: 0 is 9 less than 9', '… and 5 more items'),
  no(generate(1), (it) => it.some(should.be.even)).says('item 0: it is the number 1'),
  no(
    range(40, (n) => (n === 30 ? 0 : 1)),
    (it) => it.each(should.be.odd),
  ).says('item 30: it is the number 0'),
])

testCases('`some` stops at a match, and steps over items of another kind', () => [
  yes(naturals(), (it) => it.some(should.be.above(2))),
  yes(['a', 2], (it) => it.some(should.be.even)),
])
