import { should } from 'expect-grappa'
import { expect } from 'runner'
import * as operators from '../../../../../src/engine/operators/built-in/members.js'
import { no, testCases, yes } from '../../../../support/cases.js'
import { describeOperators, on } from '../../../../support/operators.js'
import { generate, range } from '../../../../support/subjects.js'

const users = () => [
  { id: 1, name: 'Ada', role: 'dev' },
  { id: 2, name: 'Bo', role: 'dev' },
]

describeOperators(operators, {
  only: () => ({
    match: [
      on([1, 2, 2], 2, 1, 2).says('nothing is missing and nothing is extra', 'other items than exactly 2, 1, 2'),
      on([1, 2], expect.any(Number), 1),
      on({ a: 1, b: 2 }, 2, 1),
      on({ a: 1 }, { a: 1 }),
    ],
    mismatch: [
      on([1, 1, 2], 1, 2, 2).says('1 item missing: 2', '1 item extra: 1', 'exactly these items, in any order: 1, 2, 2'),
      on(users(), { id: 2, name: 'Bo', role: 'admin' }, users()[0]).says(
        '1 item missing: { id: 2, name: "Bo", role: "admin" }',
        'item 1 is nearest to { id: 2, name: "Bo", role: "admin" }: role is "dev", not "admin"',
      ),
      on([new Set([1])], new Set([2])).says('1 item missing: Set { 2 }', '1 item extra: Set { 1 }'),
      on({ a: 1, b: 2 }, { a: 1 }).says('b is extra: 2'),
    ],
    misuse: [
      on([]).says('it takes at least 1 argument, but was given none'),
      on('ab', 'a', 'b').says('the subject is the string "ab", not a collection, a map or a record'),
    ],
  }),
  members: () => ({
    match: [
      on([2, 1], [1, 2]).says('nothing is missing and nothing is extra', 'other items than exactly 1, 2'),
      on(new Set([1, 2]), generate(1, 2)).after((chain) => chain.ordered),
    ],
    mismatch: [
      on([1, 2, 3], [1, 2]).says('1 item extra: 3', 'exactly these items, in any order: 1, 2'),
      on([2, 1], [1, 2])
        .after((chain) => chain.ordered)
        .says('it has the same items in another order'),
    ],
    misuse: [
      on([1], []).says('there is nothing to look for: the list is empty'),
      on([1], 1).says('the list is the number 1, not a collection'),
      on({ a: 1 }, [1]).says('the subject is the object { a: 1 }, not a collection'),
    ],
  }),
  'contain.members': () => ({
    match: [on([1, 2, 3], [3, 1]).says('each of them is there', 'a value that lacks some of 3, 1')],
    mismatch: [on([1, 2], [1, 1]).says('1 item missing: 1', 'at least these items, in any order: 1, 1').doubted()],
    misuse: [
      on([1], []).says('there is nothing to look for: the list is empty'),
      on([1], [1])
        .after((chain) => chain.ordered)
        .says('`ordered` has no meaning for this operator'),
    ],
  }),
})

testCases('many conditions that match no item', () => [
  no(range(500), (it) => it.have.members(range(500, () => should.be.negative))).says('at least', 'items missing'),
])

testCases('a typed array as the list of members', () => [
  no([1, 2], (it) => it.have.members(new Uint8Array([1, 3]))).says('1 item missing: 3', '1 item extra: 2'),
  yes([{ id: 1 }, 2], (it) => it.excluding('id').include.members(new Uint8Array([2]))),
])
