import assert from 'node:assert/strict'
import { isDeepStrictEqual } from 'node:util'
import { runInNewContext } from 'node:vm'
import { configure, should } from 'expect-grappa'
import fc from 'fast-check'
import { mirrored, seeded, smallValue } from '../../../support/arbitraries.js'
import { misuse, no, testCases, yes, equal } from '../../../support/cases.js'
import { assertIncludes, messageOf, verdictOf } from '../../../support/failures.js'
import { generate, naturals, nested, Point } from '../../../support/subjects.js'

testCases('depth', () => [
  equal(yes, nested(1000), nested(1000)),
  equal(misuse, nested(1001), nested(1001)).says('the value is nested deeper than the limit of 1000 levels'),
  yes([nested(1000), 1], (it) => it.be.unique),
  no(nested(1000, undefined, { id: 1 }), (it) => it.excluding('**.id').equal({})).says(
    'a is extra: { a: { a: { a: { a: { a: { a: { a: { … } } } } } } } }',
  ),
  misuse(nested(1001, undefined, { id: 1 }), (it) => it.excluding('**.id').equal({})).says(
    'the value is nested deeper than the limit of 1000 levels',
  ),
  yes(nested(1001), (it) => it.have.subset(nested(1001))),
  misuse(nested(1002), (it) => it.have.subset(nested(1002))).says(
    'the value is nested deeper than the limit of 1000 levels',
  ),
  ((deep) =>
    no(
      () => {},
      (it) => it.change(() => deep),
    ).says('before and after'))(nested(1000)),
  misuse([nested(1001), 1], (it) => it.be.unique).says('the value is nested deeper than the limit of 1000 levels'),
])

testCases('arrays', () => [
  equal(no, Object.assign([1], { a: 1 }), Object.assign([1], { a: 2 })).says('a is 1, not 2'),
  equal(yes, Object.assign([1], { a: 1 }), Object.assign([1], { a: 1 })),
  equal(no, Object.assign([1], { a: undefined }), Object.assign([1], { b: undefined }))
    .says('b is missing (expected undefined)', 'a is extra: undefined')
    .doubted(),
  equal(no, Object.assign([], { a: 1 }), Object.assign([], { a: 2 })).says('a is 1, not 2'),
  equal(no, Object.assign(new Array(2), { 0: undefined }), Object.assign(new Array(2), { 1: undefined }))
    .says('[0] is extra: undefined', '[1] is missing (expected undefined)')
    .doubted(),
  yes(Object.assign(new Array(2), { 0: 1 }), (it) => it.ignoringOrder.equal(Object.assign(new Array(2), { 1: 1 }))),
  misuse(new Array(5001), (it) => it.contain(1)).says(
    'the sparse array has more items than the limit of 5000 (maxItems)',
  ),
  yes(new Array(5000), (it) => it.contain(undefined)),
  yes(new Array(5001).fill(1), (it) => it.startWith(1)),
])

const cycle = (value) => {
  const node = { value }
  return Object.assign(node, { next: [node] })
}

const nestedDeep = (depth) => Array.from({ length: depth }).reduce((inner) => ({ inner }), 0)
const foreign = (code) => runInNewContext(`(${code})`)

test.each([
  ['a null prototype', () => [Object.assign(Object.create(null), { a: 1 }), { a: 1 }]],
  [
    'another realm',
    () => [
      foreign('{ a: [new Date(0), /a/g, new Map([[1, new Set([2])]]), new RangeError("x"), new Uint8Array(1)] }'),
      { a: [new Date(0), /a/g, new Map([[1, new Set([2])]]), new RangeError('x'), new Uint8Array(1)] },
    ],
  ],
  ['a structured clone', () => [structuredClone({ a: new Set([[1]]) }), { a: new Set([[1]]) }]],
  ['Sets in any order', () => [new Set([[1], [2], [1]]), new Set([[1], [1], [2]])]],
  [
    'Maps with object keys',
    () => [
      new Map([
        [{ a: 1 }, 1],
        [{ a: 1 }, 2],
      ]),
      new Map([
        [{ a: 1 }, 2],
        [{ a: 1 }, 1],
      ]),
    ],
  ],
  ['invalid Dates', () => [new Date(NaN), new Date('x')]],
  ['cycles', () => [cycle(1), cycle(1)]],
  ['cycles in Sets', () => [new Set([cycle(1), cycle(2)]), new Set([cycle(2), cycle(1)])]],
  ['URLs', () => [new URL('https://example.com/a'), new URL('https://example.com/a')]],
  ['Headers', () => [new Headers({ A: '1', b: '2' }), new Headers({ b: '2', a: '1' })]],
  [
    'views on different buffers',
    () => [new DataView(new Uint8Array([9, 1]).buffer, 1), new DataView(new Uint8Array([1]).buffer)],
  ],
  ['generators', () => [generate(1, 2), generate(1, 2)]],
  ['nesting up to the limit', () => [nestedDeep(1000), nestedDeep(1000)]],
  [
    'parts that are shared a billion ways',
    () => [0, 1].map(() => Array.from({ length: 30 }).reduce((part) => [part, part], 0)),
  ],
])('equal: %s', (_, pair) => {
  assert.equal(
    verdictOf(() => should(pair()[0]).equal(pair()[1])),
    'match',
  )
  assert.equal(
    verdictOf(() => should(pair()[1]).equal(pair()[0])),
    'match',
  )
  assert.equal(
    verdictOf(() => should([0, pair()[0]]).contain.only(pair()[1], 0)),
    'match',
  )
})

const symbol = Symbol('key')
const hole = (index, list) => (delete list[index], list)
class ItemBag {
  #items
  constructor(...items) {
    this.#items = items
  }

  [Symbol.iterator]() {
    return this.#items.values()
  }
}

test.each([
  ['an undefined property', () => [{ a: undefined }, {}], 'a is extra: undefined'],
  ['a hole', () => [hole(0, [1, 1]), [undefined, 1]], '[0] is missing (expected undefined)'],
  ['holes in other places', () => [hole(0, [undefined, undefined]), hole(1, [undefined, undefined])], '[1] is extra'],
  ['a property of an array', () => [Object.assign([1], { extra: 1 }), [1]], 'extra is extra: 1'],
  ['a class', () => [new Point(), { x: 0 }], 'it is a Point, not a plain object'],
  [
    'classes that share a name',
    () => [
      new Point(),
      new (class Point {
        x = 0
      })(),
    ],
    'another class that is also named Point',
  ],
  ['a user’s class named like a built-in', () => [new (class Map {})(), new Map()], 'Map {}'],
  ['symbol keys', () => [{ [symbol]: 1 }, { [symbol]: 2 }], '[Symbol(key)] is 1, not 2'],
  ['Sets', () => [new Set([1]), new Set([2])], 'it lacks 2'],
  ['repeats in Sets', () => [new Set([[1], [1]]), new Set([[1], [2]])], 'it lacks [2]'],
  ['Map values', () => [new Map([['a', 1]]), new Map([['a', 2]])], '.get("a") is 1, not 2'],
  [
    'an error’s code',
    () => [Object.assign(new Error('x'), { code: 1 }), Object.assign(new Error('x'), { code: 2 })],
    'code is 1, not 2',
  ],
  ['an error’s cause', () => [new Error('x', { cause: 1 }), new Error('x')], 'cause is extra: 1'],
  ['an error’s class', () => [new TypeError('x'), new Error('x')], 'it is a TypeError, not a plain Error'],
  ['aggregated errors', () => [new AggregateError([1]), new AggregateError([2])], 'errors[0] is 1, not 2'],
  ['bytes', () => [new Uint8Array([1, 2]).buffer, new Uint8Array([1, 3]).buffer], '[1] is 2, not 3'],
  ['a Buffer and a Uint8Array', () => [Buffer.from([1]), new Uint8Array([1])], 'it is a Buffer, not a Uint8Array'],
  ['URLs', () => [new URL('https://example.com/a'), new URL('https://example.com/b')], 'example.com/b'],
  ['search parameters', () => [new URLSearchParams('a=1'), new URLSearchParams('a=2')], '.get("a") is "1", not "2"'],
  ['Headers', () => [new Headers({ a: '1' }), new Headers({ a: '2' })], '.get("a") is "1", not "2"'],
  [
    'promises',
    () => [[Promise.resolve()], [Promise.resolve()]],
    '[0] is another [Promise]: these are compared by identity',
  ],
  ['weak collections', () => [new WeakMap(), new WeakMap()], 'compared by identity'],
  ['Blobs', () => [new Blob(['a']), new Blob(['b'])], 'compared by identity'],
  ['boxed values', () => [Object(1), Object(2)], '[Number 1] to equal [Number 2]'],
  ['RegExp flags', () => [/a/g, /a/], '/a/g to equal /a/'],
  ['items in private fields', () => [new ItemBag(1), new ItemBag(2)], '[0] is 1, not 2'],
  ['cycles', () => [cycle(1), cycle(2)], 'value is 1, not 2'],
  ['vast sparse arrays', () => [1, 2].map((n) => Object.assign(new Array(2 ** 32 - 1), { 7: n })), '[7] is 1, not 2'],
])('unequal: %s', (_, pair, reason) => {
  assertIncludes(
    messageOf(() => should(pair()[0]).equal(pair()[1])),
    reason,
  )
  assert.equal(
    verdictOf(() => should(pair()[1]).equal(pair()[0])),
    'mismatch',
  )
  assert.equal(
    verdictOf(() => should([0, pair()[0]]).contain.only(pair()[1], 0)),
    'mismatch',
  )
})

test('nestedDeep unordered lists that differ at the bottom do not take exponential time', () => {
  const wrapped = (core) => Array.from({ length: 40 }).reduce((inner) => [inner, 0], core)
  assertIncludes(
    messageOf(() => should(wrapped(1)).ignoringOrder.approximately(0.1).equal(wrapped(2))),
    'Reasons',
  )
})

describe('the limits of a comparison', () => {
  test('nesting too deep is misuse, and names the limit', () => {
    assertIncludes(
      messageOf(() => should(nestedDeep(100_000)).not.equal(nestedDeep(100_000))),
      'limit of 1000 levels',
    )
  })

  test('an endless iterator is misuse, and names the limit', () => {
    const restore = configure({ maxItems: 50 })
    try {
      assertIncludes(
        messageOf(() => should(naturals()).not.contain(-1)),
        'limit of 50 (maxItems)',
      )
      should(generate(...new Array(50))).have.length(50)
    } finally {
      restore()
    }
  })
})

const isEqual = (a, b) => should.equal(b).asymmetricMatch(a)

test('equality is symmetric, and agrees with util.isDeepStrictEqual', () => {
  const pair = fc.oneof(
    fc.tuple(smallValue, smallValue),
    smallValue.map((value) => [value, mirrored(value)]),
  )
  fc.assert(
    fc.property(pair, ([a, b]) =>
      assert.deepEqual([isEqual(a, b), isEqual(b, a)], Array(2).fill(isDeepStrictEqual(a, b))),
    ),
    seeded(3000),
  )
})

test('an instance that can be iterated is not equal to one that cannot, even with no items', () => {
  class Bag {}
  const iterable = Object.defineProperty(new Bag(), Symbol.iterator, { value: () => [].values() })
  should(iterable).not.equal(new Bag())
  should(new Bag()).not.equal(iterable)
})

test('an object that only inherits from Array is compared by its fields', () => {
  const like = (n) => Object.assign(Object.create(Array.prototype), { 0: n })
  should(like(1)).equal(like(1)).and.not.equal(like(2))
})
