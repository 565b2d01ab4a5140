import assert from 'node:assert/strict'
import { webcrypto } from 'node:crypto'
import { should } from 'expect-grappa'
import { makeAutoObservable } from 'mobx'
import { z } from 'zod'
import { equal, mutating, no, testCases, yes } from '../../../../support/cases.js'
import { Box, boxed, endless, faceless, hiding, Registry, treeNodes } from '../../../../support/classes.js'
import { assertIncludes, messageOf, reasonsOf } from '../../../../support/failures.js'
import { html } from '../../../../support/samples.js'
import { leniently } from '../../../../support/strict-mode.js'
import { generate, throwing } from '../../../../support/subjects.js'

class Invoice {
  #total
  constructor(total, tags = ['a', 'b']) {
    this.#total = total
    this.tags = tags
  }
  toJSON() {
    return { total: this.#total }
  }
}

class Spot {
  #x
  constructor(x) {
    this.#x = x
  }
  get x() {
    return this.#x
  }
  toString() {
    return `at ${this.#x}`
  }
  equals(other) {
    return this.#x === other.x
  }
}

class Stack extends Array {
  #name
  constructor(name) {
    super()
    this.#name = name
  }
  get name() {
    return this.#name
  }
}

class Lazy {
  #n
  #next
  constructor(n) {
    this.#n = n
  }
  get isEven() {
    return this.#n % 2 === 0
  }
  get next() {
    return (this.#next ??= new Lazy(this.#n + 2))
  }
}

const result = hiding((read) => ({
  get value() {
    if (read(this).error) throw read(this).error
    return read(this).value
  },
  get failed() {
    return 'error' in read(this)
  },
}))
const locked = hiding((read) => ({
  get value() {
    return throwing(new Error('locked'))(read(this))
  },
}))
const wrapped = hiding((read) => ({
  get inner() {
    const [depth, core] = read(this)
    return depth === 0 ? core : wrapped([depth - 1, core])
  },
}))
const withGetter = (holder, value) => Object.defineProperty(holder, 'value', { get: () => value })
class Shell {}
const ownPrototype = (value) => Object.create(withGetter({}, value))

async function* later(n) {
  yield n
}

testCases('no depth turns into equal', () => [
  equal(no, boxed(1, 4), boxed(2, 4)).says('value.value.value.value is 1, not 2'),
  equal(yes, boxed(1, 1500), boxed(1, 1500)),
  equal(no, boxed(1, 1500), boxed(2, 1500)).says('differs further down'),
  equal(yes, wrapped([10, 1]), wrapped([10, 1])),
  equal(no, wrapped([10, 1]), wrapped([10, 2])).says('.inner is 1, not 2'),
  equal(yes, wrapped([20, 1]), wrapped([20, 2])).doubted(),
  equal(yes, new Lazy(0), new Lazy(2)).doubted(),
  equal(no, new Lazy(0), new Lazy(1)).says('isEven is true, not false'),
  equal(yes, treeNodes(200, 200)[0], treeNodes(200, 200)[0]),
  equal(no, treeNodes(40, 3)[0], treeNodes(40, 3, (n) => (n === 39 ? 'x' : n))[0]).says('.label is 39, not "x"'),
  mutating(yes, { deep: boxed([], 8) }, ({ deep }) => deep.value.value.value.value.value.value.value.value.push(1)),
  mutating(no, { deep: boxed([], 8) }, () => {}),
  mutating(no, { deep: endless(1) }, () => {}).doubted(),
])

testCases('forms count under a modifier, and beside a matcher', () => [
  no(new Invoice(1), (it) => it.ignoringOrder.equal(new Invoice(2))).says('toJSON().total is 1, not 2'),
  no(new Invoice(1), (it) => it.ignoringCase.equal(new Invoice(2))),
  no([new Invoice(1), 1], (it) => it.equal([new Invoice(2), should.be.odd])),
  yes(new Invoice(1), (it) => it.ignoringOrder.equal(new Invoice(1, ['b', 'a']))),
  yes(new Invoice(1), (it) => it.ignoringOrder.equal(new Invoice(2, ['b', 'a']))).doubted(),
  yes(new Invoice(1), (it) => it.equal(new Invoice(1, should.be.an('array')))),
  yes(new Invoice(1), (it) => it.equal(new Invoice(2, should.be.an('array')))).doubted(),
  yes(new Invoice(1), (it) => it.approximately(1).equal(new Invoice(2))),
  // Its getter returns all that its forms read, so they add nothing.
  yes(new Spot(1), (it) => it.approximately(1).equal(new Spot(2))),
  yes(new Spot(1), (it) => it.equal(new Spot(should.be.odd))),
  yes(new Spot(1), (it) => it.excluding('x').equal(new Spot(2))),
])

testCases('what is compared, and what cannot be', () => [
  equal(no, new Stack('a'), new Stack('b')).says('name is "a", not "b"'),
  equal(yes, new Stack('a'), new Stack('a')),
  equal(no, new Box({ then: 1 }), new Box({ then: 2 })).says('value.then is 1, not 2'),
  equal(no, withGetter(new Shell(), 1), withGetter(new Shell(), 2)).says('value is 1, not 2'),
  equal(yes, withGetter(new Shell(), 1), withGetter(new Shell(), 1)),
  equal(yes, withGetter(new Shell(), 1), new Shell()).doubted(),
  equal(yes, withGetter({}, 1), withGetter({}, 2)).doubted(),
  equal(yes, withGetter({}, 1), {}),
  equal(no, ownPrototype(1), ownPrototype(2)).says('value is 1, not 2'),
  equal(yes, result({ value: 1 }), result({ value: 1 })),
  equal(yes, result({ error: new Error('a') }), result({ error: new Error('a') })),
  equal(yes, result({ error: new Error('a') }), result({ error: new Error('b') })).doubted(),
  equal(yes, result({ value: 1, error: undefined }), result({ error: new Error('a') })).doubted(),
  equal(yes, locked(1), locked(2)).doubted(),
  equal(yes, new Box(Math.abs), new Box(Math.abs)),
  equal(yes, new Box(Math.abs), new Box(Math.max)).doubted(),
  equal(yes, new Box(Promise.resolve(1)), new Box(Promise.resolve(2))).doubted(),
  equal(yes, new Box({ rest: generate(1) }), new Box({ rest: generate(2) })).doubted(),
  equal(yes, later(1), later(2)).doubted(),
  equal(yes, new Registry({ a: 1 }), new Registry({ a: 2 })).doubted(),
  equal(yes, Object.assign(faceless(1), { a: 1 }), Object.assign(faceless(2), { a: 1 })).doubted(),
])

testCases('a doubt counts only where the pass rests on it', () => {
  const [one, two] = [faceless(1), faceless(2)]
  return [
    no([faceless(1), faceless(2)], (it) => it.be.unique).doubted(),
    no([one, two, one], (it) => it.be.unique),
    yes([one, two], (it) => it.have.members([two, one])),
    yes([{ one }, { one: two }], (it) => it.have.members([{ one: two }, { one }])),
    equal(no, [faceless(1), 1], [faceless(2), 2]),
    no(
      () => [faceless(1), 1],
      (it) => it.have.result([faceless(2), 2]),
    ),
    yes(
      () => faceless(1),
      (it) => it.have.result(faceless(2)),
    ).doubted(),
  ]
})

test('a refusal says what could not be seen, and what to do', async () => {
  class Account {
    #name = 'a'
    #pin
    constructor(pin) {
      this.#pin = pin
    }
    get name() {
      return this.#name
    }
    accepts(pin) {
      return pin === this.#pin
    }
  }
  assertIncludes(
    messageOf(() => should(new Account(1)).equal(new Account(2))),
    'we cannot tell whether two objects of the class Account are equal',
    'shows what they keep in `#pin`',
    '`valueType`',
    '`be`',
  )
  const newKey = () => webcrypto.subtle.generateKey({ name: 'HMAC', hash: 'SHA-256' }, true, ['sign'])
  const [first, second] = [await newKey(), await newKey()]
  leniently(() => should(first).equal(second))
  assert.match(
    reasonsOf(() => should(first).equal(second)),
    /the key itself/,
  )
  assert.match(
    reasonsOf(() => should(later(1)).equal(later(1))),
    /what they would yield/,
  )
})

class Model {
  constructor(first) {
    return new Proxy(this, { get: (target, key, self) => (key === 'first' ? first : Reflect.get(target, key, self)) })
  }
  get label() {
    return this.first
  }
}

class Cart {
  constructor(id) {
    this.id = id
    makeAutoObservable(this)
  }
  get url() {
    return `/carts/${this.id}`
  }
}

const sizeOf = (map) => map.size
class Table extends Map {
  get count() {
    return sizeOf(this)
  }
}

const linked = (id) => Object.defineProperty(Object.assign(new Shell(), { id }), 'url', { get: () => `/${id}` })
const typed = (value) => Object.assign(html('<input>'), { value })

testCases('objects as libraries make them', () => [
  equal(no, new Model(1), new Model(2)).says('label is 1, not 2'),
  yes(new Cart(1), (it) => it.excluding('id').equal(new Cart(2))),
  yes(linked(1), (it) => it.approximately(1).equal(linked(2))).doubted(),
  equal(yes, new Table([[1, 1]]), new Table([[1, 1]])),
  mutating(no, new Table([[1, 1]]), () => {}),
  equal(yes, typed('a'), typed('a')),
  equal(yes, typed('a'), typed('b')).doubted(),
])

test('a form that reads only visible fields, beside state that a getter returns, raises no doubt under a modifier', () => {
  class Tag {
    #id = 1
    constructor(name) {
      this.name = name
    }
    get id() {
      return this.#id
    }
    toJSON() {
      return { id: this.#id, name: this.name.length }
    }
  }
  should(new Tag('a')).excluding('name').equal(new Tag('bb'))
  should(new Tag('a')).ignoringWhitespace.equal(new Tag('a '))
})

test('a report shows the getters of an instance only if it hides state', () => {
  const state = new WeakMap()
  const lookUp = (owner) => state.get(owner)
  class Held {
    get n() {
      return lookUp(this)
    }
  }
  const shown = (value) => /^expected (.*) to be none/.exec(messageOf(() => should(value).be.none))[1]
  const held = new Held()
  state.set(held, 1)
  assert.deepEqual([shown(held), shown(new Held())], ['Held { n: 1 }', 'Held {}'])
})

test('a getter that throws on one side is named as that, on either side', () => {
  class Guarded {
    #n
    constructor(n) {
      this.#n = n
    }
    get n() {
      if (this.#n === 0) throw new Error('none')
      return this.#n
    }
  }
  for (const [a, b] of [
    [0, 1],
    [1, 0],
  ])
    assertIncludes(
      reasonsOf(() => should(new Guarded(a)).equal(new Guarded(b))),
      'throws on one side only',
    )
})

test('of a stack that a form gives as a list, the frames do not count, and empty lines do', () => {
  class Trace {
    #stack
    constructor(...lines) {
      this.#stack = lines
    }
    toJSON() {
      return [...this.#stack]
    }
  }
  should(new Trace('a', '    at f (/a.js:1:1)')).equal(new Trace('a'))
  should(new Trace('a', '')).not.equal(new Trace('a'))
})

test('a report on a copy, as `excluding` and `change` make, still shows what the getters give', () => {
  class Item {
    #price
    constructor(id, price) {
      this.id = id
      this.#price = price
    }
    get price() {
      return this.#price
    }
  }
  assertIncludes(
    messageOf(() => should(new Item(1, 5)).excluding('id').not.equal(new Item(2, 5))),
    'price: 5',
  )
  const item = new Item(1, 5)
  assert.match(
    messageOf(() =>
      should(() => {})
        .change(() => item)
        .from(new Item(1, 6)),
    ),
    /price: 5/,
  )
  assert.match(
    messageOf(() => should(() => item.id++).not.change(() => item)),
    /id: 1, price: 5/,
  )
})

const zodError = (input) => z.object({ id: z.number() }).safeParse(input).error

testCases('a getter that binds a method on first use shows no state', () => [
  equal(yes, zodError({ id: 'a' }), zodError({ id: 'a' })),
  equal(no, zodError({ id: 'a' }), zodError({})),
])
