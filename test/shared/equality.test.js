import assert from 'node:assert/strict'
import { runInNewContext } from 'node:vm'
import { configure, should } from 'expect-grappa'
import { expect, fn } from 'runner'
import { assertIncludes, messageOf, reasonsOf, verdictOf } from '../support/failures.js'
import { generate, naturals, Point } from './cases/case.js'

const symbol = Symbol('key')
const cycle = (value) => {
  const node = { value }
  return Object.assign(node, { next: [node] })
}
const nested = (depth) => Array.from({ length: depth }).reduce((inner) => ({ inner }), 0)
const foreign = (code) => runInNewContext(`(${code})`)
const hole = (index, list) => (delete list[index], list)

class Bag {
  #items
  constructor(...items) {
    this.#items = items
  }

  [Symbol.iterator]() {
    return this.#items.values()
  }
}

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
  ['nesting up to the limit', () => [nested(1000), nested(1000)]],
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
  ['an error’s class', () => [new TypeError('x'), new Error('x')], 'it is a TypeError, not an Error'],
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
  ['boxed values', () => [Object(1), Object(2)], '[Number 1], not [Number 2]'],
  ['RegExp flags', () => [/a/g, /a/], '/a/g, not /a/'],
  ['items in private fields', () => [new Bag(1), new Bag(2)], '[0] is 1, not 2'],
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

test('built-in kinds are recognised across realms', () => {
  should(foreign('new TypeError()')).be.a(Error).and.not.a(RangeError).and.an('error')
  should(foreign('new Map([[1, 2]])')).have.key(1)
  should(foreign('new Date(0)')).be.before(new Date(1))
  should('a').match(foreign('/a/'))
  should(() => new URL('no')).throw(TypeError)
  should(foreign('RangeError')).inherit(Error)
})

test('ignoringOrder never swaps a Map’s key with its value', () => {
  should(new Map([[1, 2]])).not.ignoringOrder.equal(new Map([[2, 1]]))
})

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

test('nested unordered lists that differ at the bottom do not take exponential time', () => {
  const wrapped = (core) => Array.from({ length: 40 }).reduce((inner) => [inner, 0], core)
  assertIncludes(
    messageOf(() => should(wrapped(1)).ignoringOrder.approximately(0.1).equal(wrapped(2))),
    'Reasons',
  )
})

describe('limits', () => {
  test('nesting too deep is misuse, and names the limit', () => {
    assertIncludes(
      messageOf(() => should(nested(100_000)).not.equal(nested(100_000))),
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

describe('a one-shot iterator', () => {
  test('is read only as far as needed', () => {
    const numbers = naturals()
    should(numbers).contain(2).and.startWith(0, 1).and.not.be.empty
    assert.equal(numbers.next().value, 3)
  })

  test('is remembered for the chain, its conditions and the report', () => {
    const action = () =>
      should(generate(1, 2)).have.length(2).and.satisfy.all(should.contain(1), should.contain(2)).and.contain(3)
    assert.match(messageOf(action), /^expected Generator \[1, 2\] to have length 2/)
  })

  test('but an iterable that can be read again is not', () => {
    const items = [1]
    const chain = should({ [Symbol.iterator]: () => items.values() })
    chain.not.contain(2)
    items.push(2)
    chain.contain(2)
  })
})

describe('custom testers and asymmetric matchers', () => {
  class Money {
    constructor(cents, note) {
      Object.assign(this, { cents, note })
    }
  }
  expect.addEqualityTesters([
    function (a, b, testers) {
      return a instanceof Money && b instanceof Money ? this.equals(a.cents, b.cents, testers) : undefined
    },
  ])
  const mock = (value) => {
    const spy = fn((given) => given)
    spy(value)
    return spy
  }
  const COMPARING = {
    equal: (a, b) => should({ a }).equal({ a: b }),
    flat: (a, b) => expect([a]).toContainItem(b),
    contain: (a, b) => should([1, 2, 3, 4, 5, a]).contain(1, 2, 3, 4, 5, b),
    entries: (a, b) => should({ a }).contain({ a: b }),
    anyOf: (a, b) => should([a]).contain.anyOf(0, b),
    value: (a, b) => should(new Map([[1, a]])).have.value(b),
    only: (a, b) => should([a, 1]).contain.only(1, b),
    members: (a, b) => should([a, 1]).include.members([b]),
    key: (a, b) => should(new Map([[a, 1]])).have.key(b),
    onlyKeys: (a, b) => should(new Map([[a, 1]])).have.only.keys(b),
    startWith: (a, b) => should([a]).startWith(b),
    endWith: (a, b) => should([a]).endWith(b),
    within: (a, b) => should(a).be.within([b]),
    oneOf: (a, b) => should(a).be.oneOf([b]),
    unique: (a, b) => should([a, 1, b]).not.be.unique,
    property: (a, b) => should({ a }).have.property('a', b),
    subset: (a, b) => should({ a, z: 1 }).have.subset({ a: b }),
    result: (a, b) => should(() => a).have.result(b),
    calledWith: (a, b) => should(mock(a)).have.been.calledWith(b),
    returned: (a, b) => should(mock(a)).have.returned(b),
    lenient: (a, b) =>
      should([[1.01, a], 2])
        .ignoringOrder.approximately(0.1)
        .equal([2, [b, 1]]),
    into: (a, b, value = 0) =>
      should(() => (value = a))
        .change(() => value)
        .into(b),
  }

  test.each(Object.entries(COMPARING))('apply in %s', (_, compare) => {
    const cents = (amount) => should.have.property('cents', amount)
    for (const like of [new Money(5, 'other'), expect.any(Money), cents(5)]) compare(new Money(5, 'one'), like)
    for (const unlike of [new Money(6, 'one'), expect.any(Date), cents(6)]) {
      assert.equal(
        verdictOf(() => compare(new Money(5, 'one'), unlike)),
        'mismatch',
      )
    }
  })

  test('a tester that says no is named', () => {
    assertIncludes(
      messageOf(() => should([new Money(1)]).equal([new Money(2)])),
      'says a custom equality tester',
    )
  })
})

test('a proxy that throws on unknown names equals its plain twin', () => {
  const strict = new Proxy({ a: [1] }, { get: (own, name) => (name in own ? own[name] : assert.fail(String(name))) })
  should(strict)
    .equal({ a: [1] })
    .and.have.subset({ a: [1] })
    .and.have.key('a')
  should([strict, 1]).have.members([1, { a: [1] }])
  assert.equal(
    reasonsOf(() => should(strict).equal({ a: [2] })),
    'a[0] is 1, not 2',
  )
})
