import { msg } from 'expect-grappa'
import * as operators from '../../../../../src/engine/operators/built-in/sorted.js'
import { misuse, no, testCases, yes } from '../../../../support/cases.js'
import { describeOperators, on } from '../../../../support/operators.js'
import { day } from '../../../../support/subjects.js'

const users = () => [
  { id: 1, name: 'Ada', role: 'dev' },
  { id: 2, name: 'Bo', role: 'dev' },
]

describeOperators(operators, {
  sorted: () => ({
    match: [
      on([1, 2n, 2, 10]).says('no pair is out of order', 'at least one pair out of ascending order'),
      on(['B', 'a']),
      on([day('2020-01-01'), day('2020-01-02')]),
      on([]),
    ],
    mismatch: [
      on([1, 10, 2, 0]).says('the first pair out of order: item 1 is 10, and item 2 is 2', 'items in ascending order'),
    ],
    misuse: [
      on([1, 'a']).says('the string "a" cannot be compared with the number 1'),
      on([1, NaN]).says('item 1 is NaN, which has no order'),
      on([{}]).says('item 0 is the object {}, not a number or a Date'),
    ],
  }),
  sortedBy: () => ({
    match: [
      on(users(), 'id').says('no pair is out of order', 'at least one pair out of ascending order'),
      on(users(), (user) => -user.id, 'desc'),
    ],
    mismatch: [
      on(users(), 'name', 'descending').says(
        'the first pair out of order: the key of item 0 is "Ada", and the key of item 1 is "Bo"',
        'items in descending order',
      ),
    ],
    misuse: [
      on(users(), 'age').says('item 0 has no "age": it is { id: 1, name: "Ada", role: "dev" }'),
      on(users(), 'id', 'up').says('the direction is the string "up", not "asc" or "desc"'),
      on([1, 2], (a, b) => a - b).says(
        'the function takes two parameters, like a comparator, but it is given one item at a time',
      ),
    ],
  }),
})

testCases('sorting by a key', () => [
  no([{ name: 'b' }, { name: 'a' }], (it) => it.be.sortedBy('name')).says(
    'the first pair out of order: the key of item 0 is "b", and the key of item 1 is "a"',
  ),
  yes([2, 2, 1], (it) => it.be.sortedBy((n) => n, 'descending', msg('note'))),
])

testCases('items that have no common order', () => [
  misuse([1, NaN], (it) => it.be.sorted).says('item 1 is NaN, which has no order'),
  misuse([1, 'a'], (it) => it.be.sorted).says('the string "a" cannot be compared with the number 1'),
])
