import assert from 'node:assert/strict'
import { should } from 'expect-grappa'
import { no, testCases, yes } from '../../../../support/cases.js'
import { reasonsOf } from '../../../../support/failures.js'

class User {
  constructor(id = 1, name = 'Ada') {
    Object.assign(this, { id, name })
  }
  get label() {
    return `${this.id} ${this.name}`
  }
  toString() {
    return this.label
  }
}
const withCents = () =>
  class {
    #cents
    constructor(cents) {
      this.#cents = cents
    }
    get cents() {
      return this.#cents
    }
  }
const [Price, Fee] = [withCents(), withCents()]
class Vault {
  #code = 1
  opens(code) {
    return code === this.#code
  }
}
const ada = { id: 1, name: 'Ada' }
const ignoring = (verdict, a, b) => verdict(a, (it) => it.ignoringClasses.equal(b))

testCases('an instance and a plain object', () => [
  yes(new User(), (it) => it.ignoringClasses.equal(ada)),
  yes(ada, (it) => it.ignoringClasses.equal(new User())),
  yes({ all: new Set([new User(2), new User()]) }, (it) =>
    it.ignoringClasses.equal({ all: new Set([ada, { ...ada, id: 2 }]) }),
  ),
  yes(new (class extends Array {})(), (it) => it.ignoringClasses.equal([])),
  yes([new User(2), new User()], (it) =>
    it.ignoringClasses.ignoringOrder.ignoringCase.equal([
      { id: 1, name: 'ADA' },
      { id: 2, name: 'ada' },
    ]),
  ),
  yes(new User(), (it) => it.excluding('id').ignoringClasses.equal({ name: 'Ada' })),
  no(new User(), (it) => it.ignoringClasses.equal({ id: 1 })).says('name is extra'),
])

testCases('values of different kinds stay unequal', () => [
  ignoring(no, new Map(), {}),
  ignoring(no, new Date(0), {}),
  ignoring(no, [], {}),
  ignoring(no, new Error('a'), { message: 'a' }),
  ignoring(no, new TypeError('a'), new RangeError('a')).doubted(),
  ignoring(no, new Int16Array([1]), new Float64Array([1])),
])

testCases('hidden state still counts', () => [
  ignoring(yes, new Price(5), new Fee(5)),
  ignoring(no, new Price(5), new Fee(6)).says('cents is 5, not 6'),
  ignoring(no, new Price(5), {}),
  ignoring(no, {}, new Price(5)),
  ignoring(yes, new Vault(), {}).doubted(),
  ignoring(yes, {}, new Vault()).doubted(),
])

test('the report does not blame a class', () => {
  assert.equal(
    reasonsOf(() => should([new User(2)]).ignoringClasses.equal([ada])),
    '[0].id is 2, not 1',
  )
})

test('instances and plain objects are paired by hash, and not each with each', () => {
  let reads = 0
  const counted = (id) => Object.defineProperty({}, 'id', { enumerable: true, get: () => (reads++, id) })
  class Row {
    constructor(id) {
      Object.assign(this, { id, note: undefined })
    }
  }
  const ids = Array.from({ length: 1000 }, (_, id) => id)
  should(ids.map((id) => new Row(id))).ignoringClasses.ignoringUndefined.have.members(ids.toReversed().map(counted))
  assert.ok(reads < 10 * ids.length, `${reads} reads`)
})

testCases('an instance inside a shape', () => [
  no({ user: { ...ada, age: 36 } }, (it) => it.have.subset({ user: new User() }))
    .doubted()
    .says('`ignoringClasses`'),
  yes({ user: { ...ada, age: 36 } }, (it) => it.ignoringClasses.have.subset({ user: new User() })),
  yes([{ id: 2 }, { ...ada, age: 36 }], (it) => it.ignoringClasses.ignoringOrder.have.subset([new User(), { id: 2 }])),
  no({ user: { ...ada, age: 36 } }, (it) => it.ignoringClasses.have.subset({ user: new User(2) })).says(
    'user.id is 1, not 2',
  ),
  no({ price: Object.assign(new Price(1), { id: 1 }) }, (it) =>
    it.ignoringClasses.have.subset({ price: Object.assign(new Price(2), { id: 1 }) }),
  ),
  no({ user: ada }, (it) => it.ignoringClasses.have.subset({ user: new (class {})() })),
])
