import assert from 'node:assert/strict'
import { should } from 'expect-grappa'
import fc from 'fast-check'
import { seeded } from '../../../support/arbitraries.js'
import { Box } from '../../../support/classes.js'
import { messageOf, verdictOf } from '../../../support/failures.js'
import { leniently } from '../../../support/strict-mode.js'
import { range } from '../../../support/subjects.js'

let work = 0
const counting = (fields) =>
  Object.defineProperty({ ...fields }, 'first', { get: () => Boolean(++work), enumerable: true })

class Entity {
  #id
  #owner
  constructor(id, owner) {
    this.#id = id
    this.#owner = owner
  }
  get id() {
    work++
    return this.#id
  }
  get owner() {
    if (this.#owner === undefined) throw new Error('not loaded')
    return this.#owner
  }
}

class Twin {
  #id
  constructor(id) {
    this.#id = id
  }
  get id() {
    return this.#id
  }
}

class Stored {
  #data
  constructor(data) {
    this.#data = data
  }
  toJSON() {
    work++
    return { data: this.#data }
  }
}

describe.each(
  Object.entries({
    'a private id': (id) => new Entity(id, 'x'),
    'an id that is an instance too': (id) => new Entity(new Box(id), new Twin(1)),
    'a getter that throws on some': (id) => new Entity(id, id % 7 === 6 ? undefined : 'x'),
    'instances of two classes in their fields': (id) =>
      Object.assign(new Box(0), { id: new Entity(id, 'x'), other: new Twin(1) }),
    'only a toJSON': (id) => new Stored(id),
    'many parts, of which the last differs': (id) => [counting({}), ...range(59, () => 0), id],
  }),
)('a search for many absent things, among items with %s', (_, make) => {
  const asMap = (keys) => new Map(keys.map((key) => [key, 1]))
  test.each(
    Object.entries({
      anyOf: (items, others) => should(items).not.contain.anyOf(...others),
      contain: (items, others) => should(items).not.contain(...others),
      'any.values': (items, others) => should({ ...items }).not.have.any.values(...others),
      'any.keys': (items, others) => should(asMap(items)).not.have.any.keys(others),
      keys: (items, others) => should(asMap(items)).not.have.keys(others),
      'include.members': (items, others) => should(items).not.include.members(others),
    }),
  )('takes linear work in %s', (_, check) => {
    const [small, large] = [60, 240].map((size) => {
      const all = range(2 * size, make)
      work = 0
      check(all.slice(0, size), all.slice(size))
      return work
    })
    assert.ok(small > 0 && large < 6 * small, `${small} reads, and ${large} at four times the size`)
  })

  test('finds the one that is there', () => {
    const others = [...range(80, make).slice(40), make(7)]
    assert.match(
      messageOf(() => should(range(40, make)).not.contain.anyOf(...others)),
      /item 7 is /,
    )
  })
})

const FORMS = [
  (id) => new Entity(id, 'x'),
  (id) => new Entity(id, 'X'),
  (id) => new Entity(id, undefined),
  (id) => new Entity(id, () => id),
  (id) => new Entity(new Box(id), 'x'),
  (id) => new Entity(new Twin(id), 'x'),
  (id) => Object.assign(new Entity(id, 'x'), { note: undefined }),
  (id) => new Twin(id),
  (id) => new Stored(`a${id}`),
  (id) => new Stored(`A${id}`),
  (id) => Object.assign(new Stored(`a${id}`), { note: undefined }),
  (id) => ({ id: new Entity(id, 'x') }),
  (id) => ({ id: new Twin(id) }),
  () => ({}),
]

test('a search for many things, and `unique`, agree with `equal` on each pair', () => {
  const form = fc.constantFrom(...FORMS)
  const modifier = fc.constantFrom('to', 'ignoringCase', 'ignoringClasses', 'ignoringUndefined')
  fc.assert(
    fc.property(form, form, form, modifier, (usual, odd, last, word) => {
      const holds = (action) => leniently(() => verdictOf(action)) === 'match'
      const areEqual = (a, b) => leniently(() => should[word].equal(b).asymmetricMatch(a))
      const items = [...range(20, usual), odd(20)]
      const sought = [...range(32, usual).slice(21), last(20)]
      const isThere = sought.some((thing) => items.some((item) => areEqual(item, thing)))
      assert.equal(
        holds(() => should(items)[word].contain.anyOf(...sought)),
        isThere,
      )
      const all = [...items, last(20)]
      const hasRepeat = all.some((item, at) => all.slice(0, at).some((other) => areEqual(other, item)))
      assert.equal(
        holds(() => should(all)[word].be.unique),
        !hasRepeat,
      )
    }),
    seeded(300),
  )
}, 60_000)
