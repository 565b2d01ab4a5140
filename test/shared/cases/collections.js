import { should } from 'expect-grappa'
import { expect } from 'runner'
import { day, generate, naturals, on, promise } from './case.js'

const users = () => [
  { id: 1, name: 'Ada', role: 'dev' },
  { id: 2, name: 'Bo', role: 'dev' },
]

export const cases = {
  match: () => ({
    match: [on('order 66', /\d+$/), on('Abc', '^a', 'i'), on('a', Object.assign(/a/g, { lastIndex: 5 }))],
    mismatch: [on('abc', /\d/), on('Abc', /^a/), on('1\u00a0kg', /1 kg/)],
    misuse: [on(1, /1/), on('a', '('), on('a', /a/, 'i')],
  }),
  hexadecimal: () => ({
    match: [on('00ff'), on('#ABC'), on('0x1f')],
    mismatch: [on('#12g'), on('')],
    misuse: [on(255)],
  }),
  occurrences: () => ({
    match: [on('a,b,c', ',', 2), on('aaa', 'aa', 1), on('a', 'b', 0)],
    mismatch: [on('a,b,c', ',', 3), on('Error', 'error', 1)],
    misuse: [on('a', '', 1), on(['a'], 'a', 1)],
  }),
  json: () => ({
    match: [on('{"a": [1]}'), on('null')],
    mismatch: [on('{\n  "a": 1,\n}'), on(''), on("{'a': 1}")],
    misuse: [on({ a: 1 })],
  }),
  inOrder: () => ({
    match: [on(['open', 'read', 'close'], 'open', 'close'), on('a-b-a', 'b', 'a'), on(naturals(), 2, 7)],
    mismatch: [
      on(['close', 'open'], 'open', 'close'),
      on('aba', 'ab', 'ba'),
      on(['a'], 'a', 'a'),
      on(['opne'], 'open'),
    ],
    misuse: [on(1, 1), on('a', 1), on([1, 2], [1, 2]), on([1])],
  }),
  uniqueBy: () => ({
    match: [on(users(), 'id'), on(users(), ({ name }) => name)],
    mismatch: [on(users(), 'role'), on(['a', 'A'], (text) => text.toLowerCase())],
    misuse: [on(users(), 'di'), on(1, 'id')],
  }),
  length: () => ({
    match: [on([1, 2, 3], 3), on('😀', 2), on(new Set([1]), 1), on({ length: 9, b: 1 }, 2), on(generate(1, 2), 2)],
    mismatch: [on([1, 2, 3], 4), on(new Map(), 1)],
    misuse: [on(3, 3), on([], -1), on(day('2020-01-01'), 0)],
  }),
  contain: () => ({
    match: [
      on(['a', 'b', 'c'], 'a', 'c'),
      on('hello', 'ell', 'o'),
      on({ a: 1, b: 2 }, { a: 1 }, 2),
      on(new Map([['a', 1]]), { a: 1 }),
      on([[1, 2]], [1, 2]),
      on(naturals(), 5),
      on(['Ada'], 'ADA').after((chain) => chain.ignoringCase),
    ],
    mismatch: [
      on(users(), { id: 2, name: 'Bo', role: 'admin' }),
      on('the quick fox', 'quick dog'),
      on({ a: 1 }, { a: 2 }),
      on({ a: 1 }, 'a'),
      on([1, 2], [1, 2]),
      on(generate(1, 2), 2, 3, '1'),
    ],
    misuse: [on(undefined, 1), on('123', 1), on([1]), on({ a: 1 }, {}), on([1], promise()), on(new WeakSet(), {})],
  }),
  anyOf: () => ({
    match: [on(['a', 'b'], 'z', 'b'), on('abc', 'x', 'c')],
    mismatch: [on([1], 2, 3)],
    misuse: [on('abc', 'a', 1), on([1])],
  }),
  value: () => ({
    match: [on({ home: { city: 'Oslo' } }, { city: 'Oslo' }), on(new Map([[1, 2]]), 2), on([1], 1)],
    mismatch: [on({ home: { city: 'Oslo', zip: 1 } }, { city: 'Oslo', zip: 2 }), on({ a: 1 }, { a: 1 })],
    misuse: [on(null, 1)],
  }),
  'any.values': () => ({ match: [on({ a: 1, b: 2 }, 3, 2)], mismatch: [on({ a: 1 }, 2, 3)], misuse: [on(1, 1)] }),
  oneOf: () => ({
    match: [on('draft', ['draft', 'sent']), on({ a: 1 }, new Set([{ a: 1 }]))],
    mismatch: [on('Draft', ['draft', 'sent'])],
    misuse: [on(1, []), on('a', 'abc'), on(promise(), [1])],
  }),
  startWith: () => ({
    match: [
      on('foo', 'f'),
      on([1, 2, 3], 1, 2),
      on({ a: 1, b: 2 }, 'a'),
      on(naturals(), 0, 1),
      on('Foo', 'fO').after((chain) => chain.ignoringCase),
    ],
    mismatch: [on('\ufeffid,name', 'id,'), on([1, 2], 1, 3), on([1], 1, 2), on({ a: 1 }, 'b')],
    misuse: [on(12, 1), on('12', 1), on('ab', 'a', 'b')],
  }),
  endWith: () => ({
    match: [
      on('foo', 'oo'),
      on([1, 2, 3], 2, 3),
      on(new Map([['a', 1]]), 'a'),
      on('a b ', 'ab').after((chain) => chain.ignoringWhitespace),
    ],
    mismatch: [on('report.cvs', '.csv'), on('done\n', 'done'), on('v', 'csv'), on([1, 2], 1)],
    misuse: [on(null, 'a')],
  }),
  index: () => ({
    match: [on([1, 2], 1), on('ab', -2), on(naturals(), 3)],
    mismatch: [on([1, 2], 2), on('ab', -3)],
    misuse: [on({}, 0), on([1], 0.5)],
  }),
  at: () => ({
    match: [on([1], -1), on({ a: 1 }, 'a')],
    mismatch: [on([], 0), on({ a: 1 }, 'b')],
    misuse: [on(1, 0), on([1], 'a')],
  }),
  first: () => ({ match: [on([1]), on(naturals())], mismatch: [on([])], misuse: [on({})] }),
  last: () => ({ match: [on(new Set([1, 2]))], mismatch: [on('')], misuse: [on(null)] }),
  only: () => ({
    match: [
      on([1, 2, 2], 2, 1, 2),
      on([1, 2], expect.any(Number), 1),
      on({ a: 1, b: 2 }, 2, 1),
      on({ a: 1 }, { a: 1 }),
    ],
    mismatch: [
      on([1, 1, 2], 1, 2, 2),
      on(users(), { id: 2, name: 'Bo', role: 'admin' }, users()[0]),
      on([new Set([1])], new Set([2])),
      on({ a: 1, b: 2 }, { a: 1 }),
    ],
    misuse: [on([]), on('ab', 'a', 'b')],
  }),
  members: () => ({
    match: [on([2, 1], [1, 2]), on(new Set([1, 2]), generate(1, 2)).after((chain) => chain.ordered)],
    mismatch: [on([1, 2, 3], [1, 2]), on([2, 1], [1, 2]).after((chain) => chain.ordered)],
    misuse: [on([1], []), on([1], 1), on({ a: 1 }, [1])],
  }),
  'contain.members': () => ({
    match: [on([1, 2, 3], [3, 1])],
    mismatch: [on([1, 2], [1, 1])],
    misuse: [on([1], []), on([1], [1]).after((chain) => chain.ordered)],
  }),
  each: () => ({
    match: [on([1, 2], should.be.positive), on(new Set(['a']), expect.any(String)), on([2], (n) => n > 1)],
    mismatch: [on(users(), should.have.key('id').that.is.above(1)), on([1, 2, 3, 4, 5, 6, 7], should.be.negative)],
    misuse: [on([], should.be.positive), on([1, null], should.be.positive), on([1], 1)],
  }),
  some: () => ({
    match: [on([1, 2], should.be.even), on([null, 2], should.be.even), on(naturals(), should.be.above(3))],
    mismatch: [on([1, 3], should.be.even), on([], should.be.even)],
    misuse: [on(['a'], should.be.even), on('ab', should.be.ok)],
  }),
  unique: () => ({
    match: [on([1, '1', [1]]), on([])],
    mismatch: [on([{ id: 1 }, 2, { id: 1 }, 2, 2])],
    misuse: [on('aa')],
  }),
  extracting: () => ({
    match: [
      on(users(), 'id').andThen((chain) => chain.equal([1, 2])),
      on(users(), (user) => user.name).andThen((chain) => chain.contain('Bo')),
    ],
    mismatch: [on(users(), 'name').andThen((chain) => chain.contain('Cy'))],
    misuse: [on(users(), 'nmae'), on(users(), null)],
  }),
  sorted: () => ({
    match: [on([1, 2n, 2, 10]), on(['B', 'a']), on([day('2020-01-01'), day('2020-01-02')]), on([])],
    mismatch: [on([1, 10, 2, 0])],
    misuse: [on([1, 'a']), on([1, NaN]), on([{}])],
  }),
  sortedBy: () => ({
    match: [on(users(), 'id'), on(users(), (user) => -user.id, 'desc')],
    mismatch: [on(users(), 'name', 'descending')],
    misuse: [on(users(), 'age'), on(users(), 'id', 'up'), on([1, 2], (a, b) => a - b)],
  }),
}
