// Every operator that compares values walks one table, so that they all agree on what a value is.
import assert from 'node:assert/strict'
import { should } from 'expect-grappa'
import { fn } from 'runner'
import { errorOf, messageOf, verdictOf } from './failures.js'

const calledWith = (value) => {
  const spy = fn((given) => given)
  spy(value)
  return spy
}

/** Five searches make `contain` build its index of hashes. */
const FILLING = ['a', 'b', 'c', 'd', 'e']

const COMPARING = {
  equal: (a, b) => should(a).equal(b),
  nested: (a, b) => should({ in: [new Set([a, 0])] }).equal({ in: [new Set([0, b])] }),
  contain: (a, b) => should([a]).contain(b),
  'contain, by hash': (a, b) => should([...FILLING, a]).contain(...FILLING, b),
  value: (a, b) => should({ a }).have.value(b),
  members: (a, b) => should([a, 0]).have.members([0, b]),
  ignoringOrder: (a, b) => should([[a], 0]).ignoringOrder.equal([0, [b]]),
  startWith: (a, b) => should([a]).startWith(b),
  oneOf: (a, b) => should(a).be.oneOf([b]),
  key: (a, b) => should(new Map([[a, 0]])).have.key(b),
  property: (a, b) => should({ a }).have.property('a', b),
  subset: (a, b) => should({ a, z: 0 }).have.subset({ a: b }),
  calledWith: (a, b) => should(calledWith(a)).have.been.calledWith(b),
  returned: (a, b) => should(calledWith(a)).have.returned(b),
  unique: (a, b) => should([a, b]).not.be.unique,
  change(a, b) {
    const state = { value: a }
    should(() => (state.value = b)).not.change(() => state)
  },
}

/** `make` gives a new value for 1 or 2. Two values from the same number are alike, and the two numbers differ. */
export const describeKind = (name, make) =>
  describe(name, () => {
    test('is equal to its like and unequal to another, in every operator', () => {
      for (const [operator, compare] of Object.entries(COMPARING)) {
        const onlyOrderDiffers = operator === 'ignoringOrder' && name === 'Immutable.OrderedSet'
        const verdicts = [1, 2].map((n) => verdictOf(() => compare(make(1), make(n))))
        assert.deepEqual([operator, ...verdicts], [operator, 'match', onlyOrderDiffers ? 'match' : 'mismatch'])
      }
    })

    test('is not empty', () => void should(make(1)).not.be.empty)

    test('is told apart in the report', () => {
      assert.doesNotMatch(
        messageOf(() => should([make(1)]).equal([make(2)])),
        /not shown|no details|Unreadable/,
      )
      const [one, two] = [1, 2].map((n) => errorOf(() => should(make(n)).be.none).context.report.got)
      // A report must not give a secret away, and does not run an iterator by itself.
      if (!/secret|iteration/.test(name)) assert.notEqual(one, two)
    })
  })
