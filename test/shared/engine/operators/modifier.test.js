import assert from 'node:assert/strict'
import { should } from 'expect-grappa'
import { expect, fn } from 'runner'
import { BUILT_INS } from '../../../../src/engine/operators/built-ins.js'
import { misuse, no, testCases, yes } from '../../../support/cases.js'
import { assertIncludes, messageOf, verdictOf } from '../../../support/failures.js'
import { called, calls } from '../../../support/mocks.js'
import { throwing } from '../../../support/subjects.js'

test('a modifier before an operator that cannot use it is misuse', () => {
  assert.equal(
    verdictOf(() => expect([1]).not.to.ignoringOrder.contain(2)),
    'misuse',
  )
  assertIncludes(
    messageOf(() => expect(1).to.approximately(-1)),
    'the tolerance is the number -1',
  )
})

const changing = (before, after, value = before) => [() => (value = after), () => value]

/** Each operator that compares values. `lead` puts the modifier before it. */
const COMPARING = {
  equal: (lead, a, b) => lead(should(a)).equal(b),
  contain: (lead, a, b) => lead(should([a])).contain(b),
  anyOf: (lead, a, b) => lead(should([a])).contain.anyOf(0, b),
  value: (lead, a, b) => lead(should({ a })).have.value(b),
  'any.values': (lead, a, b) => lead(should(new Map([[1, a]]))).have.any.values(0, b),
  oneOf: (lead, a, b) => lead(should(a)).be.oneOf([b]),
  within: (lead, a, b) => lead(should(a)).be.within([b]),
  startWith: (lead, a, b) => lead(should([a, 0])).startWith(b),
  endWith: (lead, a, b) => lead(should([0, a])).endWith(b),
  inOrder: (lead, a, b) => lead(should([0, a])).contain.inOrder(0, b),
  only: (lead, a, b) => lead(should([a, 0])).contain.only(0, b),
  members: (lead, a, b) => lead(should([a, 0])).have.members([0, b]),
  'contain.members': (lead, a, b) => lead(should([a, 0])).include.members([b]),
  unique: (lead, a, b) => lead(should([a, b])).not.be.unique,
  uniqueBy: (lead, a, b) => lead(should([{ k: a }, { k: b }])).not.be.uniqueBy('k'),
  subset: (lead, a, b) => lead(should({ ...a, further: 1 })).have.subset(b),
  property: (lead, a, b) => lead(should({ a })).have.own.property('a', b),
  properties: (lead, a, b) => lead(should({ a })).have.properties({ a: b }),
  path: (lead, a, b) => lead(should({ in: [a] })).have.path('in[0]', b),
  result: (lead, a, b) => lead(should(() => a)).have.result(b),
  raise: (lead, a, b) => lead(should(throwing(Object.assign(new Error(), a)))).throw(b),
  returned: (lead, a, b) =>
    lead(
      should(
        called(
          fn(() => a),
          [],
        ),
      ),
    ).have.returned(b),
  beenCalledWith: (lead, a, b) => lead(should(calls([a]))).have.been.calledWith(b),
  beenCalledOnceWith: (lead, a, b) => lead(should(calls([a]))).have.been.calledOnceWith(b),
  lastCalledWith: (lead, a, b) => lead(should(calls([a]))).have.been.lastCalledWith(b),
  nthCalledWith: (lead, a, b) => lead(should(calls([a]))).have.been.nthCalledWith(1, b),
  change: (lead, a, b, [act, read] = changing(a, b)) => lead(should(act)).not.change(read),
  from: (lead, a, b, [act, read] = changing(a, 0)) => lead(should(act).change(read)).from(b),
  into: (lead, a, b, [act, read] = changing(0, a)) => lead(should(act).change(read)).into(b),
}

const VALUE = { text: 'a b', n: 5, list: [1, 2], at: 0, row: { id: 1 }, more: {} }
const LEADS = {
  ignoringCase: [(it) => it.ignoringCase, { text: 'A B' }],
  ignoringWhitespace: [(it) => it.ignoringWhitespace, { text: 'ab' }],
  ignoringOrder: [(it) => it.ignoringOrder, { list: [2, 1] }],
  approximately: [(it) => it.approximately(0.5), { n: 5.25 }],
  ignoringClasses: [
    (it) => it.ignoringClasses,
    {
      row: new (class Row {
        id = 1
      })(),
    },
  ],
  ignoringUndefined: [(it) => it.ignoringUndefined, { more: { note: undefined } }],
  excluding: [(it) => it.excluding('at'), { at: 9 }],
}

test('the table has every operator that compares values', () => {
  const names = BUILT_INS.filter(({ compares }) => compares).map(({ words }) => words[0])
  assert.deepEqual(names.sort(), [...Object.keys(COMPARING), 'occurrences', 'resolvedWith'].sort())
})

test.each(Object.entries(COMPARING))(
  'before %s, each modifier covers its own difference and no other',
  (_, compare) => {
    for (const [used, [lead]] of Object.entries(LEADS)) {
      for (const [differing, [, change]] of Object.entries(LEADS)) {
        const verdict = verdictOf(() => compare(lead, { ...VALUE }, { ...VALUE, ...change }))
        assert.deepEqual([used, differing, verdict], [used, differing, used === differing ? 'match' : 'mismatch'])
      }
    }
  },
)

testCases('texts, and modifiers that would do nothing', () => [
  yes('a,A', (it) => it.ignoringCase.have.occurrences('a', 2)),
  yes(throwing(new Error('Not  Found')), (it) => it.ignoringCase.ignoringWhitespace.throw('not found')),
  yes([1.25], (it) => it.approximately(0.5).contain(1)),
  yes('abc', (it) => it.approximately(1).have.property('length', 4)),
  misuse({ name: 1 }, (it) => it.ignoringCase.have.property('NAME')).says('as no value is compared'),
  misuse({ name: 1 }, (it) => it.ignoringCase.have.path('NAME')),
  misuse(throwing(new Error('a')), (it) => it.ignoringCase.throw(/A/)),
  misuse(2, (it) => it.approximately(1).be.within(3, 4)),
  misuse('abc', (it) => it.approximately(1).contain('a')).says('not a number'),
  misuse([1, 2], (it) => it.ignoringOrder.startWith(2, 1)).says('is for the lists inside'),
  misuse([1, 2], (it) => it.ignoringOrder.have.ordered.members([2, 1])).says('contradict each other'),
  no(new URLSearchParams('a=b&a=c'), (it) => it.ignoringOrder.contain.only({ b: 'a', c: 'a' })),
])
