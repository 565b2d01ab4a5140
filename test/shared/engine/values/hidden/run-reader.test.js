import assert from 'node:assert/strict'
import { createHash } from 'node:crypto'
import { should } from 'expect-grappa'
import { equal, no, testCases, yes } from '../../../../support/cases.js'
import { Box, hiding } from '../../../../support/classes.js'
import { reasonsOf, verdictOf } from '../../../../support/failures.js'
import { calls } from '../../../../support/mocks.js'
import { leniently } from '../../../../support/strict-mode.js'
import { generate, range, throwing } from '../../../../support/subjects.js'

class ApiError extends Error {
  #status
  constructor(status, cause) {
    super('failed', cause && { cause })
    this.#status = status
  }
  toJSON() {
    return { status: this.#status, stack: this.stack, cause: { stack: this.cause?.stack.split('\n') } }
  }
  toString() {
    return `${this.#status} ${this.stack}`
  }
}

const listing = hiding((read) => ({
  get items() {
    return read(this).values()
  },
}))

testCases('what a reader gives', () => [
  yes(throwing(new ApiError(1, new Error('a'))), (it) => it.throw(new ApiError(1, new Error('a')))),
  no(throwing(new ApiError(1)), (it) => it.throw(new ApiError(2)))
    .says('toJSON().status is 1, not 2')
    .doubted(),
  equal(yes, listing([1]), listing([1])),
  equal(no, listing([1]), listing([2])).says('items[0] is 1, not 2'),
])

test('no code runs on a value that is paired with itself', () => {
  let loads = 0
  const lazy = hiding((read) => ({
    get profile() {
      return ++loads && read(this)
    },
  }))
  const users = range(20, lazy)
  const [first, last] = [users[0], users.at(-1)]
  should([first, 1]).have.members([1, first]).and.be.unique
  should(users)
    .have.members(users.toReversed())
    .and.contain(last)
    .and.contain(...users)
    .and.include.members([last])
  should(users.map((user) => ({ user }))).have.members(users.map((user) => ({ user })).reverse())
  should(new Set(users)).equal(new Set(users.toReversed()))
  should({ id: 1, first }).excluding('**.id').equal({ id: 2, first })
  should(last).be.oneOf(users)
  should(calls([first], [last])).have.been.calledWith(last)
  assert.equal(loads, 0)
})

test.each([
  ['Object.assign', (self) => Object.assign(self, { a: 1 })],
  ['Object.freeze', Object.freeze],
  ['a function of its own', () => {}],
])('no getter runs on a class that hides nothing, and hands itself to %s', (_, setUp) => {
  let reads = 0
  class Cursor {
    constructor() {
      this.rows = [1, 2]
      this.close.bind(this)
      setUp(this)
    }
    get size() {
      return ++reads && this.count()
    }
    get next() {
      return this.#take()
    }
    #take() {
      return this.rows.shift()
    }
    count() {
      return this.rows.length
    }
    close() {}
  }
  const cursor = new Cursor()
  should(cursor).equal(new Cursor())
  should(range(20, () => new Cursor())).have.members(range(20, () => new Cursor()))
  should(() => {}).not.change(() => ({ cursor }))
  assert.equal(
    verdictOf(() => should(cursor).equal(1)),
    'mismatch',
  )
  assert.deepEqual([reads, cursor.rows], [0, [1, 2]])
})

test('what a getter gives is not drained, locked or finalised', () => {
  class Source {
    #rows = [1, 2]
    #ids = 0
    #stream = new ReadableStream()
    #hash = createHash('sha256')
    get row() {
      return this.#rows.shift()
    }
    get id() {
      return this.#ids++
    }
    get reader() {
      return this.#stream.getReader()
    }
    get digest() {
      return this.#hash.digest('hex')
    }
  }
  const source = new Source()
  const rest = generate(1, 2)
  const queue = { items: [1, 2] }
  class Draining {
    #queue = queue;
    *[Symbol.iterator]() {
      while (this.#queue.items.length > 0) yield this.#queue.items.shift()
    }
  }
  leniently(() =>
    should([source, new Box({ rest }), new Box(new Draining())]).equal([
      new Source(),
      new Box({ rest: generate(3) }),
      new Box(new Draining()),
    ]),
  )
  assert.match(
    reasonsOf(() => should(source).equal(new Source())),
    /`row` would use up what it reads/,
  )
  assert.deepEqual([source.row, source.id, [...rest], queue.items], [1, 0, [1, 2], [1, 2]])
  assert.equal(source.digest.length, 64)
  source.reader.releaseLock()
})

const classWith = (members) => new Function(`return class { #v; constructor(v) { this.#v = v } ${members} }`)()

testCases('getters that only look as if they used something up', () =>
  [
    ['get stack() { return this.#v.name }', (name) => ({ name })],
    ['[Symbol.toPrimitive](hint) { return hint === "string" ? "thing" : this.#v }', (n) => n],
  ].flatMap(([members, state]) => {
    const Class = classWith(members)
    const make = (n) => new Class(state(n))
    return [equal(yes, make(1), make(1)), equal(no, make(1), make(2))]
  }),
)

test.each([
  'get first() { const rows = this.#v; return rows.shift() }',
  'get all() { const rows = [...this.#v]; this.#v.length = 0; return rows }',
  'toString() { return String(this.#v.pop()) }',
  'get top() { const top = this.#v.pop(); this.#v.push(top); return top }',
])('`%s` is not run, not even by the report', (members) => {
  const [Class, rows] = [classWith(members), [1]]
  assert.match(
    reasonsOf(() => should(new Class(rows)).equal(new Class([2]))),
    /would use up/,
  )
  assert.deepEqual(rows, [1])
})

test('a getter that calls an unknown method of hidden state is not run, and the report names the method', () => {
  const Class = classWith('get page() { return this.#v.next() }')
  const cursor = { next: () => assert.fail('it was run') }
  assert.match(
    reasonsOf(() => should(new Class(cursor)).equal(new Class(cursor))),
    /the getter `page` calls `next`, which might change the object, so it was not run/,
  )
})

test('a getter that has emptied its object does not pass on a second look', () => {
  const Class = classWith('get rows() { return [...this.#v] }')
  assert.match(
    reasonsOf(() => should(new Class(generate(1))).equal(new Class(generate(2)))),
    /something else each time/,
  )
})

test('a negation that fails on a doubt says so', () => {
  assert.match(
    reasonsOf(() => should(new Box(generate(1))).not.equal(new Box(generate(2)))),
    /but we cannot tell/,
  )
})
