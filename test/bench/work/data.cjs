const range = (length, make) => Array.from({ length }, (_, i) => make(i))
const user = (id) => ({ id, name: `user${id}`, tags: ['a', 'b'], home: { zip: id % 997 } })
const users = (amount) => range(amount, user)

/** The same items in another order, with no pattern that a scan from either end could profit from. */
const shuffled = (items) => items.map((_, i) => items[(i * 7919 + 13) % items.length])

class Row {
  #cells
  constructor(...cells) {
    this.#cells = cells
  }
  [Symbol.iterator]() {
    return this.#cells.values()
  }
}

class Id {
  #value
  constructor(value) {
    this.#value = value
  }
  get value() {
    return this.#value
  }
}

class Entity {
  #id
  constructor(id) {
    this.#id = new Id(id)
  }
  get id() {
    return this.#id
  }
}

class Branch extends Id {
  #parent
  #next
  #children = []
  constructor(id, parent) {
    super(id)
    this.#parent = parent
    if (!parent) return
    if (parent.#children.length > 0) parent.#children.at(-1).#next = this
    parent.#children.push(this)
  }
  get parent() {
    return this.#parent
  }
  get next() {
    return this.#next
  }
  get children() {
    return [...this.#children]
  }
}

function tree(size) {
  const nodes = []
  for (let id = 0; id < size; id++) nodes.push(new Branch(id, nodes[Math.floor((id - 1) / 10)]))
  return nodes[0]
}

function membersOf(make, makeWanted = make) {
  return (should, n, any) => {
    const [found, wanted] = [range(n, make), shuffled(range(n, (id) => makeWanted(id, any)))]
    return () => should(found).have.members(wanted)
  }
}

/** Items whose visible parts do not settle the pairing. `any` is the runner's `expect.any`. */
const UNCERTAIN = {
  'members with a matcher in each': membersOf(
    (id) => ({ id, at: new Date(id) }),
    (id, any) => ({ id, at: any(Date) }),
  ),
  'members of iterable instances': membersOf((id) => new Row('row', id)),
  'members with a private id': membersOf((id) => new Entity(id)),
  'equal on a tree of private nodes':
    (should, n, _, a = tree(n), b = tree(n)) =>
    () =>
      should(a).equal(b),
}

/** The work that must not be quadratic. Each makes its data, and returns the assertion. */
const UNORDERED = {
  only:
    (should, n, a = users(n), b = shuffled(users(n))) =>
    () =>
      should(a).contain.only(...b),
  members:
    (should, n, a = users(n), b = shuffled(users(n))) =>
    () =>
      should(a).have.members(b),
  unique:
    (should, n, a = users(n)) =>
    () =>
      should(a).be.unique,
  'contain of many':
    (should, n, a = users(n), b = shuffled(users(n))) =>
    () =>
      should(a).contain(...b),
  ignoringOrder:
    (should, n, a = users(n), b = shuffled(users(n))) =>
    () =>
      should({ a }).ignoringOrder.equal({ a: b }),
  keys(should, n) {
    const names = range(n, (i) => `key${i}`)
    const record = Object.fromEntries(names.map((name) => [name, 1]))
    const wanted = shuffled(names)
    return () => should(record).have.keys(wanted).and.only.keys(wanted)
  },
}

const asMap = (keys) => new Map(keys.map((key) => [key, 1]))

/** Each word that looks for many among many, negated: none of `others` is among `items`, so nothing pairs up early. */
const ABSENT = {
  'not.contain.anyOf': (should, items, others) => () => should(items).not.contain.anyOf(...others),
  'not.contain': (should, items, others) => () => should(items).not.contain(...others),
  'not.have.any.values':
    (should, items, others, record = { ...items }) =>
    () =>
      should(record).not.have.any.values(...others),
  'not.have.values':
    (should, items, others, record = { ...items }) =>
    () =>
      should(record).not.have.values(...others),
  'not.have.any.keys':
    (should, items, others, map = asMap(items)) =>
    () =>
      should(map).not.have.any.keys(others),
  'not.have.keys':
    (should, items, others, map = asMap(items)) =>
    () =>
      should(map).not.have.keys(others),
  'not.have.only.keys':
    (should, items, others, map = asMap(items)) =>
    () =>
      should(map).not.have.only.keys(others),
  'not.include.members': (should, items, others) => () => should(items).not.include.members(others),
  'not.have.members': (should, items, others) => () => should(items).not.have.members(others),
  'not.contain.only': (should, items, others) => () => should(items).not.contain.only(...others),
  'not.contain.inOrder': (should, items, others) => () => should(items).not.contain.inOrder(...others),
}

/** Items that are hard to tell apart. */
const ALIKE = {
  'private ids': (id) => new Id(id),
  'long arrays': (id) => [...Array(60).fill(0), id],
}

const MILLION = 1_000_000
const FIVE_MB = 5 * 2 ** 20
const text = (middle) => `${'ab '.repeat(FIVE_MB / 6)}${middle}${'cd\n'.repeat(FIVE_MB / 6)}`

/** The large failures. Each gives a subject, an operator's name and its argument. */
const LARGE = {
  'a million items, one changed': () => [
    range(MILLION, (i) => i),
    'equal',
    range(MILLION, (i) => (i === MILLION - 9 ? -1 : i)),
  ],
  'a million objects, one changed': () => [
    range(MILLION, (id) => ({ id })),
    'equal',
    range(MILLION, (id) => ({ id: id === MILLION - 9 ? -1 : id })),
  ],
  'a million items, all changed': () => [range(MILLION, (i) => i), 'equal', range(MILLION, (i) => -i - 1)],
  'a million items, none the one sought': () => [range(MILLION, (id) => ({ id })), 'contain', { id: -1 }],
  'a million members, all changed': () => [range(MILLION, (i) => i), 'members', range(MILLION, (i) => -i - 1)],
  '100,000 objects, all changed': () => [users(100_000), 'equal', range(100_000, (i) => user(-i - 1))],
  'two 5 MB strings': () => [text('x'), 'equal', text('y')],
  'a 2.5 MB substring': () => [text('x'), 'contain', text('y').slice(0, FIVE_MB / 2 + 9)],
  'two 5 MB buffers': () => [Buffer.alloc(FIVE_MB), 'equal', Buffer.alloc(FIVE_MB).fill(1, FIVE_MB - 9, FIVE_MB - 8)],
}

module.exports = { ABSENT, ALIKE, LARGE, range, shuffled, UNCERTAIN, UNORDERED, users }
