import assert from 'node:assert/strict'
import { should } from 'expect-grappa'
import fc from 'fast-check'
import { expect } from 'runner'
import { seeded, smallValue } from '../../../support/arbitraries.js'

test('a tolerance does not make unordered comparison quadratic', () => {
  let reads = 0
  const points = (offset) =>
    Array.from({ length: 2000 }, (_, i) => ({
      y: -i,
      get x() {
        reads++
        return i + offset
      },
    }))
  const near = (offset) => should.ignoringOrder.approximately(0.1).equal(points(offset).reverse())
  assert.deepEqual(
    [near(0.05), near(0.5)].map((condition) => condition.asymmetricMatch(points(0))),
    [true, false],
  )
  assert.ok(reads < 100 * 2000, `${reads} reads`)
})

const isEqual = (a, b) => should.equal(b).asymmetricMatch(a)

describe('the fast way through a collection agrees with the plain one', () => {
  const matcher = fc.constantFrom(
    expect.any(Number),
    expect.anything(),
    should.be.above(0),
    should.be.an('array'),
    [should.be.ok],
    { a: expect.anything() },
  )
  const cyclic = fc.tuple(fc.nat(1), fc.nat(2)).map(([id, period]) => {
    const first = { id }
    let last = first
    for (let i = 0; i < period; i++) last = last.next = { id }
    last.next = first
    return first
  })
  const item = fc.oneof(
    { arbitrary: fc.nat(2), weight: 2 },
    smallValue,
    cyclic,
    fc.constantFrom('A', 'a', 1.04, 1.08, [1, 2], [2, 1]),
  )
  const lists = fc.array(item, { minLength: 1, maxLength: 7 }).chain((found) => {
    const edits = fc.array(fc.tuple(fc.nat(found.length - 1), fc.oneof(matcher, item)), { maxLength: 3 })
    const shuffled = fc.shuffledSubarray(found, { minLength: found.length })
    return fc
      .tuple(shuffled, edits)
      .map(([wanted, changes]) => [found, Object.assign([...wanted], Object.fromEntries(changes))])
  })
  const canPair = (found, [first, ...rest], equal, done = rest.length === 0) =>
    found.some((one, i) => equal(one, first) && (done || canPair(found.toSpliced(i, 1), rest, equal)))
  const holds = (condition, value) => condition.asymmetricMatch(value)

  function checkAll() {
    fc.assert(
      fc.property(lists, ([found, wanted]) => {
        assert.equal(holds(should.contain.only(...wanted), found), canPair(found, wanted, isEqual), 'only')
        assert.equal(
          holds(should.include.members(wanted.slice(-3)), found),
          canPair(found, wanted.slice(-3), isEqual),
          'members',
        )
        const many = [...found, ...wanted]
        const allThere = many.every((sought) => found.some((one) => isEqual(one, sought)))
        assert.equal(holds(should.contain(...many), found), allThere, 'contain')
        assert.equal(holds(should.contain(...many), found.values()), allThere, 'contain in an iterator')
        assert.equal(
          holds(should.be.unique, wanted),
          !wanted.some((a, i) => wanted.slice(0, i).some((b) => isEqual(b, a))),
          'unique',
        )
        const lenient = should.ignoringOrder.ignoringCase.approximately(0.05)
        const isNear = (a, b) => holds(lenient.equal([b]), [a])
        assert.equal(holds(lenient.equal(wanted), found), canPair(found, wanted, isNear), 'ignoringOrder')
      }),
      seeded(1000),
    )
  }

  test('with plain values, cycles, matchers and conditions', checkAll)

  // Last in the file: a tester cannot be taken away again, and it turns the fast way off.
  test('with a custom tester that is not even transitive', () => {
    expect.addEqualityTesters([
      (a, b) => (Number.isInteger(a) && Number.isInteger(b) ? Math.abs(a - b) <= 1 : undefined),
    ])
    checkAll()
  })
})
