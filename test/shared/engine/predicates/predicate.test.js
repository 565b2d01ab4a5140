import assert from 'node:assert/strict'
import { should } from 'expect-grappa'
import * as inspect from 'expect-grappa/inspect'
import { expect } from 'runner'
import { valueName } from '../../../support/case-names.js'
import { assertIncludes, errorOf, verdictOf } from '../../../support/failures.js'
import { Pixel, Point } from '../../../support/subjects.js'

const shared = {}
const record = { a: 1, b: 2 }
const map = new Map([[1, 'one']])
/** For each operator: pairs of given and expected that are true, and pairs that are false. */
const OPERATORS = {
  Equal: [[[[1], [1]]], [[1, '1']]],
  NotEqual: [[[1, '1']], [[[1], [1]]]],
  SameAs: [[[shared, shared]], [[{}, {}]]],
  NotSameAs: [[[{}, {}]], [[shared, shared]]],
  LowerThan: [
    [[1, 2]],
    [
      [2, 2],
      [null, 2],
    ],
  ],
  LowerOrEqualThan: [[[2, 2]], [[3, 2]]],
  GreaterThan: [
    [[3, 2]],
    [
      [2, 2],
      ['3', 2],
    ],
  ],
  GreaterOrEqualThan: [[[2, 2]], [[1, 2]]],
  TypeIs: [
    [
      [new Point(), Point],
      ['a', String],
    ],
    [
      [new Pixel(), Point],
      [null, Object],
    ],
  ],
  TypeIsNot: [[[new Pixel(), Point]], [[new Point(), Point]]],
  InstanceOf: [[[new Pixel(), Point]], [[new Point(), Pixel]]],
  NotInstanceOf: [[[new Point(), Pixel]], [[new Pixel(), Point]]],
  Contains: [
    [
      [[1], 1],
      ['abc', 'b'],
      [record, 'a'],
      [map, 1],
    ],
    [
      [record, 1],
      [[7], 0],
    ],
  ],
  NotContains: [
    [
      [record, 'z'],
      [[1], 2],
    ],
    [
      [record, 'a'],
      [undefined, 1],
    ],
  ],
  ContainsAny: [
    [
      [[1], [2, 1]],
      [record, new Set(['z', 'a'])],
    ],
    [[record, [1, 2]]],
  ],
  ContainsAll: [
    [
      [
        [1, 2],
        [2, 1],
      ],
      [record, ['a', 'b']],
    ],
    [[[1], [1, 2]]],
  ],
  ContainsItem: [
    [
      [record, ['a', 1]],
      [map, [1, 'one']],
    ],
    [
      [record, ['a', 2]],
      [record, ['z', undefined]],
    ],
  ],
  ContainsAllItem: [
    [
      [record, { a: 1, b: 2 }],
      [map, map],
    ],
    [[record, { a: 1, b: 3 }]],
  ],
  ContainsAnyItem: [[[record, { a: 9, b: 2 }]], [[record, { a: 2, b: 1 }]]],
  ContainsValue: [
    [
      [record, 2],
      [{ a: { b: 1 } }, { b: 1 }],
    ],
    [[record, 'a']],
  ],
  ContainsAllValue: [[[record, [2, 1]]], [[record, [1, 3]]]],
  ContainsAnyValue: [[[map, ['two', 'one']]], [[map, [1]]]],
}

test('all 22 operators are here', () => {
  assert.deepEqual(
    Object.keys(inspect)
      .filter((name) => inspect[name].isTrue)
      .sort(),
    Object.keys(OPERATORS).sort(),
  )
  assert.equal(Object.keys(OPERATORS).length, 22)
})

describe.each(Object.entries(OPERATORS))('%s', (name, [holding, failing]) => {
  const make = inspect[name]
  const rowsOf = (pairs, truth) => pairs.map((pair) => [truth, ...pair.map(valueName), ...pair])

  test.each([...rowsOf(holding, true), ...rowsOf(failing, false)])(
    'is %s for %s against %s',
    (truth, _given, _expected, given, expected) => {
      const viaGetter = make(expected, (box) => box.given)({ given })
      assert.deepEqual(
        [make(expected)(given), viaGetter, make.isTrue(given, expected), !make.isFalse(given, expected)],
        Array(4).fill(truth),
      )
      assert.equal(make(expected).explain(given)?.includes('\nReasons\n'), truth ? undefined : true)
    },
  )
})

const { And, Equal, GreaterThan, LowerThan, Not, operator, Or, predicate } = inspect

test('bad arguments are refused when the predicate is made', () => {
  assert.throws(() => Equal(), /Equal takes an expected value/)
  assert.throws(() => Equal(1, 'id'), /The getter must be a function/)
  assert.throws(() => inspect.ContainsAll([]), /ContainsAll needs an array or a Set that is not empty/)
  assert.throws(() => inspect.TypeIs(1), /TypeIs needs a class/)
  assert.throws(() => And(), /at least one predicate/)
  assert.throws(() => Equal(1).and(true), /but got the boolean true/)
})

const multipleOf = (n) => Equal(0, (value) => value % n)

test('combinators run from left to right, and stop early', () => {
  assert.deepEqual([3, 4, 5, 7].filter(Or(multipleOf(3), multipleOf(5)).or(multipleOf(4))), [3, 4, 5])
  assert.deepEqual([3, 6, 12].filter(And(multipleOf(3), should.be.even).and(Not(multipleOf(4)))), [6])
  const seen = []
  const noting = (name, verdict) => Equal(true, () => (seen.push(name), verdict))
  assert.equal(noting('a', false).and(noting('b', true)).or(noting('c', true)).or(noting('d', true)).not()(0), false)
  assert.deepEqual(seen, ['a', 'c'])
})

test('a very long chain needs no stack', () => {
  const chain = Array.from({ length: 20_000 }, (_, n) => n).reduce((all, n) => all.or(Equal(n)), Equal(-1))
  assert.deepEqual([chain(19_999), chain(0.5)], [true, false])
})

describe('hooks', () => {
  const [positive, small] = [GreaterThan(0), LowerThan(10)]
  const digit = positive.and(small)

  test('get the predicate, the failed part and the call’s arguments, and give the result', () => {
    const hooked = digit.onFail((...args) => args).onSuccess((...args) => args)
    assert.deepEqual(hooked(12, 'more'), [digit, small, 12, 'more'])
    assert.deepEqual(hooked(5, 'more').slice(1), [5, 'more'])
    assert.equal(digit(12), false)
  })

  test('never change a verdict', () => {
    const loud = digit.onFail(() => 'truthy')
    assert.equal(And(loud, positive)(12), false)
    assert.equal(
      verdictOf(() => expect(12).to.satisfy(loud)),
      'mismatch',
    )
    assertIncludes(errorOf(() => loud.assert(12)).message, '12 is 2 more than 10')
  })

  test('may throw', () => {
    assert.throws(() => digit.onFail(() => assert.fail('from the hook'))(0), /from the hook/)
  })
})

test('assert throws the report that explain returns', () => {
  const either = Or(Equal(1), predicate(should.have.key('id')))
  const error = errorOf(() => either.assert({ ID: 1 }))
  assert.deepEqual([error.name, error.message], ['AssertionError', either.explain({ ID: 1 })])
  assertIncludes(
    error.message,
    'expected { ID: 1 } to meet Or(Equal(1), should.have.key("id"))',
    '✗ Equal(1)',
    'there is an "ID"',
  )
  assert.deepEqual([either.assert(1), either.explain(1)], [undefined, undefined])
})

test('a getter that throws is a non-match, with its cause', () => {
  const byId = Equal(1, (user) => user.id)
  assert.equal(byId(null), false)
  assert.equal(errorOf(() => byId.assert(null)).cause.name, 'TypeError')
})

describe('comparing predicates', () => {
  const [a, b, c] = [1, 2, 3].map((n) => Equal([n]))

  test('equals compares structure, and getters by their source', () => {
    assert.ok(Equal(0, (n) => n % 3).equals(Equal(0, (n) => n % 3)))
    assert.ok(
      a
        .and(b)
        .and(c)
        .equals(And(Equal([1]), And(b, c))),
    )
    assert.ok(predicate(should.be.above(1)).equals(predicate(should.gt(1))))
  })

  test.each([
    ['getters with different sources', Equal(0, (n) => n % 3), Equal(0, (n) => n % 5)],
    ['parts in another order', a.and(b), b.and(a)],
    ['`and` from `or`', a.and(b), a.or(b)],
    ['a value from a condition', Equal(5), Equal(should.be.above(0))],
    ['two objects that are sought by identity', inspect.SameAs({}), inspect.SameAs({})],
    ['two classes of one name', inspect.TypeIs(Point), inspect.TypeIs(class Point {})],
    ['a condition from its negation', predicate(should.be.above(1)), predicate(should.not.be.above(1))],
    ['a value from its length', predicate(should.be.above(1)), predicate(should.have.length.above(1))],
    ['a predicate from a function', a, () => true],
  ])('equals tells apart %s', (_, left, right) => {
    assert.equal(left.equals(right), false, `${left} and ${right}`)
  })

  test('includes finds a part by its structure', () => {
    const whole = a.and(b).and(Not(c))
    assert.deepEqual(
      [c, a.and(b), whole, b.and(a), a.or(b), Equal(9)].map((part) => whole.includes(part)),
      [true, true, true, false, false, false],
    )
  })
})

test('`operator` makes a new kind of predicate', () => {
  const MultipleOf = operator('MultipleOf', (given, factor) => given % factor === 0)
  assert.deepEqual(
    [MultipleOf(3)(9), MultipleOf(3, (text) => text.length)('ab'), MultipleOf.isFalse(4, 3)],
    [true, false, true],
  )
  assertIncludes(MultipleOf(3).explain(4), 'expected 4 to meet MultipleOf(3)')
  assert.equal(operator('Slow', async () => true)(1)(1), false)
})
