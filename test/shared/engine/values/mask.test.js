import assert from 'node:assert/strict'
import { should } from 'expect-grappa'
import { expect } from 'runner'
import { Box, treeNodes } from '../../../support/classes.js'
import { verdictOf } from '../../../support/failures.js'
import { range } from '../../../support/subjects.js'

const SIZE = 600
const shuffled = (items) => items.map((_, at) => items[(at * 7919 + 13) % items.length])

let work = 0
const COUNTING = { first: { get: () => Boolean(++work), enumerable: true } }
const record = (fields) => Object.assign(Object.defineProperties({}, COUNTING), fields)

class Entity {
  #id
  #at
  constructor(id, at) {
    this.#id = new Box(new Box(id))
    this.#at = at
  }
  get id() {
    work++
    return this.#id
  }
  get at() {
    return this.#at
  }
}

class Row {
  #cells
  constructor(...cells) {
    this.#cells = cells
  }
  get first() {
    work++
    return this.#cells[0]
  }
  [Symbol.iterator]() {
    return this.#cells.values()
  }
}

const any = expect.any(Date)
const dated = (id) => record({ id, at: new Date(id) })
const ITEMS = {
  'a matcher in a field': [dated, (id) => record({ id, at: any })],
  'matchers in different fields': [
    (id) => record({ id, at: new Date(id), inner: [new Date(id), id] }),
    (id) => record({ id, at: id % 2 ? any : new Date(id), inner: [any, id] }),
  ],
  objectContaining: [
    (id) => record({ id, user: { id, age: 1 } }),
    (id) => expect.objectContaining({ first: true, user: expect.objectContaining({ id }) }),
  ],
  'a private id': [(id) => new Entity(id), (id) => new Entity(id)],
  'a private id and a private matcher': [(id) => new Entity(id, new Date(id)), (id) => new Entity(id, any)],
  'an iterable instance': [(id) => new Row(0, id), (id) => new Row(0, id)],
}

describe.each(Object.entries(ITEMS))('items with %s', (_, [make, makeWanted]) => {
  test.each([
    ['members', (found, wanted) => should(found).have.members(wanted)],
    ['contain', (found, wanted) => should(found).contain(...wanted)],
    ['unique', (found) => should(found).be.unique],
  ])('take linear work in %s', (_, check) => {
    const [found, wanted] = [range(SIZE, make), shuffled(range(SIZE, makeWanted))]
    work = 0
    check(found, wanted)
    assert.ok(work > 0 && work < 60 * SIZE, `${work} reads`)
  })

  test('are still told apart', () => {
    const wanted = shuffled(range(40, makeWanted)).with(7, makeWanted(99))
    assert.equal(
      verdictOf(() => should(range(40, make)).have.members(wanted)),
      'mismatch',
    )
    assert.equal(
      verdictOf(() => should(range(40, make)).contain(...wanted)),
      'mismatch',
    )
  })
})

test('a tree is walked once, however many of its nodes are compared', () => {
  const nodes = () => treeNodes(SIZE, 3, (id) => record({ id }))
  const [found, wanted] = [nodes(), shuffled(nodes())]
  work = 0
  should(found).have.members(wanted)
  assert.ok(work < 60 * SIZE, `${work} reads`)
})
