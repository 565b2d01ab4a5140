// Each case is a verdict, a subject, and the step.
import { runInNewContext } from 'node:vm'
import { Temporal } from '@js-temporal/polyfill'
import { should, use, valueType } from 'expect-grappa'
import Immutable from 'immutable'
import { JSDOM } from 'jsdom'
import { mockObject } from 'libraries'
import { ref } from 'vue'
import { generate, MISUSE, naturals, nested, NO, Point, range, throwing, YES } from './case.js'

const { document } = new JSDOM().window
const html = (markup) => Object.assign(document.createElement('div'), { innerHTML: markup }).firstChild
const equal = (verdict, a, b) => [verdict, a, (it) => it.equal(b)]

/** A class whose instances keep a value in a private field, with these ways to show it. */
function hiding(describe) {
  const secrets = new WeakMap()
  class Hidden {
    constructor(value) {
      secrets.set(this, value)
    }
  }
  Object.defineProperties(
    Hidden.prototype,
    Object.getOwnPropertyDescriptors(describe((self) => secrets.get(self), secrets)),
  )
  return (value) => new Hidden(value)
}

const byPrimitive = hiding((read) => ({
  [Symbol.toPrimitive](hint) {
    return hint === 'string' ? `${read(this)}` : 0
  },
}))
const byEquals = hiding((read) => ({
  equals(other) {
    return read(this) === read(other)
  },
}))
const byGetter = hiding((read, secrets) => ({
  get value() {
    return read(this)
  },
  get self() {
    return this
  },
  get _cache() {
    return read(this)
  },
  set: function (value) {
    secrets.set(this, value)
  },
}))
const byJson = hiding((read) => ({
  toJSON() {
    return read(this)
  },
  toString() {
    return JSON.stringify(read(this))
  },
}))
const throwingOnZero = hiding((read) => ({
  get value() {
    return read(this) || throwing(new Error('none'))()
  },
}))
const endless = hiding((read) => ({
  get next() {
    return endless(read(this))
  },
}))
const withText = hiding((read) => ({
  get id() {
    return read(this)
  },
  toJSON() {
    return `id ${read(this)}`
  },
}))
const faceless = hiding(() => ({}))
const unsteadyOnZero = hiding((read) => ({
  get value() {
    return read(this) || Symbol('new')
  },
}))

/** Classes whose source does not show that they hide anything. */
const shelf = new WeakMap()
const shelve = (owner, value) => shelf.set(owner, value)
const unshelve = (owner) => shelf.get(owner)
class Labelled {
  constructor(value) {
    this.kind = 'label'
    shelve(this, value)
  }
  get label() {
    return `label ${unshelve(this)}`
  }
}
class Doubled {
  constructor(value) {
    this.kind = 'number'
    shelve(this, value)
  }
  get twice() {
    return unshelve(this) * 2
  }
}
class Compared {
  constructor(value) {
    shelve(this, value)
  }
  equals(other) {
    return unshelve(this) === unshelve(other)
  }
}

class Bag {
  #items
  constructor(...items) {
    this.#items = items
  }
  [Symbol.iterator]() {
    return this.#items.values()
  }
  add(item) {
    this.#items.push(item)
  }
}

class Registry {
  #map
  constructor(entries) {
    this.#map = new Map(Object.entries(entries))
  }
  has(key) {
    return this.#map.has(key)
  }
  get(key) {
    return this.#map.get(key)
  }
  keys() {
    return this.#map.keys()
  }
}

class FullRegistry extends Registry {
  *values() {
    for (const key of this.keys()) yield this.get(key)
  }
}

class Rank {
  constructor(n) {
    this.n = n
  }
}
class Unruly {
  constructor(fault) {
    this.fault = fault
  }
}

use(
  valueType({
    name: 'Rank',
    test: (value) => value instanceof Rank,
    content: ({ n }) => [n],
    compare: (a, b) => (a.n === 'big' ? 1n : a.n - b.n),
  }),
  valueType({
    name: 'Unruly',
    test: (value) => value instanceof Unruly,
    content: ({ fault }) => (fault ? throwing(fault)() : 1),
    show: () => 'unruly',
  }),
)

const date = (text) => Temporal.PlainDate.from(text)
const fakedDate = (name, Parent) => new { [name]: class extends Parent {} }[name](0)
const withConstructor = (value, constructor) => Object.defineProperty(value, 'constructor', { value: constructor })
const matcherOf = (test) =>
  Object.assign(Object.create(null), { asymmetricMatch: test, toString: () => 'Own', toAsymmetricMatcher: () => 'Own' })
const sayingYes = () =>
  new Proxy(
    {},
    { has: () => true, get: (_, name) => (typeof name === 'symbol' || name === 'then' ? undefined : () => true) },
  )

/** Whether a change inside the value is seen. */
const mutating = (verdict, value, mutate) => [verdict, () => void mutate(value), (it) => it.change(() => value)]

export const valueEdges = {
  order: () => [
    [YES, date('2020-01-01'), (it) => it.be.before(date('2020-01-02'))],
    [NO, date('2020-01-02'), (it) => it.be.below(date('2020-01-01'))],
    [NO, date('2020-01-01'), (it) => it.be.after(date('2020-01-01'))],
    [YES, ['2019-12-31', '2020-01-01'].map(date), (it) => it.be.sorted],
    [MISUSE, date('2020-01-01'), (it) => it.be.before(Temporal.PlainTime.from('10:00'))],
    [MISUSE, date('2020-01-01'), (it) => it.be.before(new Date(0))],
    [YES, new Rank(2), (it) => it.be.above(new Rank(1))],
    [YES, new Rank('big'), (it) => it.be.above(new Rank(1))],
    [MISUSE, new Rank('x'), (it) => it.be.above(new Rank(1))],
  ],
  depth: () => [
    equal(YES, nested(1000), nested(1000)),
    equal(MISUSE, nested(1001), nested(1001)),
    [YES, [nested(1000), 1], (it) => it.be.unique],
    [NO, nested(1000, undefined, { id: 1 }), (it) => it.excluding('**.id').equal({})],
    [MISUSE, nested(1001, undefined, { id: 1 }), (it) => it.excluding('**.id').equal({})],
    [YES, nested(1001), (it) => it.have.subset(nested(1001))],
    [MISUSE, nested(1002), (it) => it.have.subset(nested(1002))],
    ((deep) => [NO, () => {}, (it) => it.change(() => deep)])(nested(1000)),
    [MISUSE, [nested(1001), 1], (it) => it.be.unique],
  ],
  iterators: () => [
    equal(YES, generate(1, 2), generate(1, 2)),
    equal(NO, generate(1), generate(1, undefined)),
    equal(NO, generate(1, undefined), generate(1)),
    equal(
      YES,
      generate(0, 1),
      (function* () {
        yield* [0, 1]
      })(),
    ),
    equal(NO, naturals(), generate(0, 1)),
    [YES, generate(), (it) => it.be.empty],
    [NO, generate(1), (it) => it.contain(undefined)],
    equal(YES, new Bag(1, 2), new Bag(1, 2)),
    equal(NO, new Bag(1, 2), new Bag(2, 1)),
    [YES, new Bag(1, 2), (it) => it.ignoringOrder.equal(new Bag(2, 1))],
    equal(NO, new Registry({}), Object.assign(new Registry({}), { [Symbol.iterator]: [].values })),
  ],
  arrays: () => [
    equal(NO, Object.assign([1], { a: 1 }), Object.assign([1], { a: 2 })),
    equal(YES, Object.assign([1], { a: 1 }), Object.assign([1], { a: 1 })),
    equal(NO, Object.assign([1], { a: undefined }), Object.assign([1], { b: undefined })),
    equal(NO, Object.assign([], { a: 1 }), Object.assign([], { a: 2 })),
    equal(NO, Object.assign(new Array(2), { 0: undefined }), Object.assign(new Array(2), { 1: undefined })),
    [YES, Object.assign(new Array(2), { 0: 1 }), (it) => it.ignoringOrder.equal(Object.assign(new Array(2), { 1: 1 }))],
    [MISUSE, new Array(5001), (it) => it.contain(1)],
    [YES, new Array(5000), (it) => it.contain(undefined)],
    [YES, new Array(5001).fill(1), (it) => it.startWith(1)],
  ],
  classes: () => [
    equal(YES, Object.create(null), {}),
    equal(NO, new Point(), Object.assign(Object.create(null), { x: 0 })),
    equal(YES, fakedDate('ClockDate', Date), new Date(0)),
    equal(YES, fakedDate('MockDate', Date), new Date(0)),
    equal(NO, fakedDate('OwnDate', Date), new Date(0)),
    equal(NO, fakedDate('ClockDate', Point), new Point()),
    equal(YES, withConstructor(fakedDate('Faked', Date), Date), new Date(0)),
    equal(
      NO,
      new (class Buffer {
        x = 0
      })(),
      new (class Buffer {
        x = 0
      })(),
    ),
    equal(
      NO,
      new (class URL {
        x = 0
      })(),
      new (class URL {
        x = 1
      })(),
    ),
    equal(YES, runInNewContext('[new Map([[1, /a/]]), new RangeError("a")]'), [
      new Map([[1, /a/]]),
      new RangeError('a'),
    ]),
    equal(NO, new Map([[1, 2]]), new Map([[2, 1]])),
    [NO, new Map([[1, 2]]), (it) => it.ignoringOrder.equal(new Map([[2, 1]]))],

    [YES, { then() {} }, (it) => it.have.key('then')],
    equal(NO, { cause: new Error('a') }, { cause: new Error('a', { cause: undefined }) }),
  ],
  'things that only look like a known kind': () =>
    [
      { nodeType: 1 },
      { isMobXObservableMap: true },
      { isMobXObservableSet: true },
      { __v_isRef: true },
      { slice() {}, type: 'a', size: 1 },
      { slice() {}, type: 'a' },
      { clone() {}, arrayBuffer() {} },
      { test() {}, and() {}, or() {} },
      { append() {}, has() {}, get() {}, keys: () => ['x'], entries() {}, forEach() {} },
    ].flatMap((members) => {
      const Lookalike = class {}
      Object.assign(Lookalike.prototype, members)
      const make = (x) => Object.assign(new Lookalike(), { x })
      return [equal(YES, make(1), make(1)), equal(NO, make(1), make(2))]
    }),
  'hidden state': () => [
    ...[
      byPrimitive,
      byEquals,
      byGetter,
      byJson,
      (n) => new Labelled(n),
      (n) => new Doubled(n),
      (n) => new Compared(n),
    ].flatMap((make) => [
      equal(YES, make(1), make(1)),
      equal(NO, make(1), make(2)),
      [YES, range(6, make), (it) => it.have.members(range(6, make).reverse())],
    ]),
    equal(YES, throwingOnZero(1), throwingOnZero(0)),
    equal(YES, throwingOnZero(0), throwingOnZero(1)),
    equal(YES, unsteadyOnZero(0), unsteadyOnZero(-1)),
    equal(YES, unsteadyOnZero(-1), unsteadyOnZero(0)),
    equal(YES, endless(1), endless(2)),
    [YES, byJson({ id: 1, a: 1 }), (it) => it.excluding('id').equal(byJson({ id: 2, a: 1 }))],
    [NO, byJson({ id: 1, a: 1 }), (it) => it.excluding('id').equal(byJson({ id: 2, a: 2 }))],
    [YES, withText(1), (it) => it.excluding('id').equal(withText(2))],
    [YES, byGetter(1), (it) => it.excluding('value').equal(byGetter(2))],
    [YES, byJson('a'), (it) => it.ignoringCase.equal(byJson('A'))],
    [YES, byGetter(1), (it) => it.contain({ value: 1 })],
    [NO, byEquals(1), (it) => it.be.empty],
    [YES, faceless(1), (it) => it.have.length(0)],
  ],
  'maps of other makes': () => [
    [YES, new Registry({ a: 1 }), (it) => it.contain(1)],
    [NO, new FullRegistry({ a: 1 }), (it) => it.contain(2)],
    [YES, new FullRegistry({ a: 1 }), (it) => it.contain.only({ a: 1 })],
    [YES, { has: (key) => key === 'a', get: () => 1, keys: () => ['a'] }, (it) => it.have.only.keys('a')],
    [NO, new Headers({ a: '1' }), (it) => it.have.key(1)],
    [NO, new Headers({ a: '1' }), (it) => it.contain({ B: '1' })],
    [NO, new URLSearchParams('a=1&a=2'), (it) => it.contain({ a: '3' })],
    [NO, new URLSearchParams('a=1&a=2'), (it) => it.contain.only({ a: '1' })],
    [YES, Immutable.Map({ id: 1, a: 1 }), (it) => it.excluding('id').contain({ id: 2, a: 1 })],
    [YES, Immutable.List([{ id: 1 }]), (it) => it.excluding('[0].id').equal(Immutable.List([{ id: 2 }]))],
    [YES, ref({ id: 1, a: 1 }), (it) => it.excluding('id').equal(ref({ a: 1 }))],
    [YES, { a: ref({ b: [1] }) }, (it) => it.have.path('a.b[0]', 1)],
    [YES, { a: ref([{ b: 1, c: 2 }]) }, (it) => it.have.subset({ a: [{ b: 1 }] })],
    [YES, nested(3, (inner) => new Rank(inner), 1), (it) => it.have.length(1)],
  ],
  nodes: () => [
    [YES, html('<p id="a">'), (it) => it.contain({ id: 'a' })],
    [NO, html('<p id="a">'), (it) => it.contain({ nothing: undefined })],
    [YES, html('<p><b></b></p>'), (it) => it.startWith(html('<b>'))],
    [YES, html('<select><option>a</select>'), (it) => it.have.each(should.contain('a'))],
    [YES, html('<select>text<option>a</select>'), (it) => it.startWith(html('<option>a'))],
    [YES, html('<p>a<b></b></p>'), (it) => it.have.length(2)],
    mutating(YES, html('<p>'), (node) => node.append('a')),
    mutating(MISUSE, html('<p>').attachShadow({ mode: 'open' }), (root) => root.append('a')),
  ],
  'changes in place': () => [
    mutating(YES, new Bag(1), (bag) => bag.add(2)),
    mutating(NO, new Bag(1), () => {}),
    mutating(YES, byGetter(1), (box) => box.set(2)),
    mutating(MISUSE, byGetter(1), () => {}),
    mutating(MISUSE, endless(1), () => {}),
    mutating(MISUSE, faceless(1), () => {}),
    mutating(
      MISUSE,
      new (class Sealed {
        #state = 1
        bump() {
          return this.#state++
        }
      })(),
      (box) => box.bump(),
    ),
    mutating(
      NO,
      {
        inner: new (class Sealed {
          #state = 1
          bump() {
            return this.#state++
          }
        })(),
      },
      () => {},
    ),
    mutating(YES, Object.assign(faceless(1), { a: 1 }), (box) => box.a++),
    mutating(MISUSE, generate(1), () => {}),
    mutating(MISUSE, { [Symbol.asyncIterator]() {} }, () => {}),
    mutating(MISUSE, { [Symbol.iterator]: naturals }, () => {}),
    mutating(YES, new Error('a'), (error) => (error.message = 'b')),
    mutating(YES, new Headers({ a: '1' }), (headers) => headers.set('a', '2')),
    mutating(YES, new DataView(new ArrayBuffer(1)), (view) => view.setInt8(0, 1)),
    mutating(YES, new Float32Array(1), (floats) => floats.fill(1)),
    mutating(NO, /a/, () => {}),
  ],
  'mocks and matchers': () => [
    equal(
      YES,
      1,
      matcherOf((n) => n === 1),
    ),
    equal(
      NO,
      2,
      Object.assign(
        Object.create({}),
        matcherOf((n) => n === 1),
      ),
    ),
    equal(
      YES,
      1,
      Object.assign(
        Object.create({ getMatcherContext: () => ({}) }),
        matcherOf((n) => n === 1),
      ),
    ),
    equal(NO, 1, sayingYes()),
    [NO, mockObject(), (it) => it.be.an('iterable', 'generator')],
    [NO, sayingYes(), (it) => it.be.an('iterable')],
    [MISUSE, [new Unruly(new Error('no'))], (it) => it.contain(new Unruly())],
    [MISUSE, [new Unruly('no')], (it) => it.contain(new Unruly())],
  ],
  'pairing by hash': () => {
    const [mark, other, pending] = [Symbol('a'), Symbol('a'), Promise.resolve()]
    const things = () => [
      mark,
      other,
      pending,
      Math.abs,
      0,
      -0,
      NaN,
      1n,
      '1',
      null,
      undefined,
      [1, 2],
      [2, 1],
      { [mark]: 1 },
      new Set([1, 2]),
      new Map([[1, 2]]),
      new Date(1),
      html('<p>a'),
      nested(10),
      range(80),
    ]
    return [
      [YES, things(), (it) => it.have.members(things().reverse())],
      [YES, things(), (it) => it.be.unique],
      [YES, [{ mark }, { other }, { pending }], (it) => it.have.members([{ pending }, { other }, { mark }])],
      [NO, [mark, other, mark], (it) => it.be.unique],
      [NO, [pending, pending], (it) => it.be.unique],
      ...things().map((thing, at) => [NO, [...range(3, (n) => n + 5), thing, things()[at]], (it) => it.be.unique]),
      [YES, [{ a: [1, 2] }, { a: [3] }], (it) => it.ignoringOrder.equal([{ a: [3] }, { a: [2, 1] }])],
      [
        YES,
        range(40, (n) => ({ '': n, x: -n })),
        (it) => it.approximately(0.1).ignoringOrder.equal(range(40, (n) => ({ '': 39.05 - n, x: n - 39 }))),
      ],
    ]
  },
}
