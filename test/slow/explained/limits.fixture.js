// Failures at the limits of what is explained. A title ends in what the Reasons say, or in "adds nothing".
import { configure, should } from 'expect-grappa'
import { fromJS } from 'immutable'
import { JSDOM } from 'jsdom'
import { createElement } from 'react'
import { fn, runner } from 'runner'

const lines = (count) => Array.from({ length: count }, (_, at) => `line ${at}`)

describe('with explain off', () => {
  beforeAll(() => void configure({ explain: false }))
  afterAll(() => void configure({ explain: true }))
  test('adds nothing', () => expect('A').toBe('a'))
})

describe('a failing beforeAll', () => {
  if (runner === 'vitest') return test.skip('fails the suite in Vitest', () => {})
  beforeAll(() => expect('A').toBe('a'))
  test('says: letter case', () => {})
  test('once more says: letter case', () => {})
})

describe('with WeakRef stubbed', () => {
  const { WeakRef } = globalThis
  beforeAll(() => void (globalThis.WeakRef = class {}))
  afterAll(() => void (globalThis.WeakRef = WeakRef))
  test('says: letter case', () => expect('A').toBe('a'))
})

test('a getter that gives a new value each time adds nothing', () => {
  let reads = 0
  expect({
    get id() {
      return String(++reads)
    },
  }).toEqual({ id: 0 })
})

test('a getter whose value is printed says: letter case', () => {
  expect(new URL('https://example.com/Tea')).toMatchObject({ pathname: '/tea' })
})

test('a matcher that is slow adds nothing', () => {
  const slow = () => ({
    asymmetricMatch() {
      for (const end = performance.now() + 600; performance.now() < end;);
      return false
    },
  })
  expect({ a: 1, b: 'A' }).toEqual({ a: slow(), b: 'a' })
})

test('a matcher that throws when it is asked again adds nothing', () => {
  let isOver = false
  const once = {
    asymmetricMatch() {
      if (isOver) throw new Error('asked again')
      return true
    },
  }
  try {
    expect({ a: 1, b: 'A' }).toStrictEqual({ a: once, b: 'a' })
  } catch (error) {
    error.showDiff = false
    isOver = true
    throw error
  }
})

test('a custom tester adds nothing', () => {
  class Word {
    constructor(text) {
      this.text = text
    }
  }
  expect.addEqualityTesters([
    (a, b) => (a instanceof Word && b instanceof Word ? a.text.toLowerCase() === b.text.toLowerCase() : undefined),
  ])
  expect([new Word('A'), 1]).toEqual([new Word('a'), 2])
})

test('a cycle says: name is "A", not "a"', () => {
  const [actual, expected] = ['A', 'a'].map((name) => ({ name }))
  expect(Object.assign(actual, { self: actual })).toMatchObject(Object.assign(expected, { self: expected }))
})

test('an error says: error.message is "No.", not "no."', () =>
  expect({ error: new Error('No.') }).toEqual({ error: new Error('no.') }))
test('a Set says: item 1 is nearest', () => expect(new Set(['a', 'Tea'])).toEqual(new Set(['a', 'tea'])))
test('two functions says: compared by identity', () => expect({ run() {} }).toEqual({ run() {} }))
test('a long text says: line 31', () => {
  expect(lines(60).with(30, 'other').join('\n').repeat(3)).toBe(lines(60).join('\n').repeat(3))
})
test('a long list says: item 150 is that value', () => expect(lines(200)).not.toContain('line 150'))
test('a long page says: (line 151, column 1)', () => expect(lines(200).join('\n')).not.toContain('line 150'))
test('an iterator adds nothing', () => expect(['A'].values()).toContain('a'))
test('a soft failure says: letter case', () => {
  const mock = fn()
  mock('A')
  expect.soft(mock).toHaveBeenCalledWith('a')
  mock.mockClear()
})
test('a poll says: letter case', () => expect.poll(() => 'A', { timeout: 20 }).toBe('a'))

const users = (length) => Array.from({ length }, (_, id) => ({ id, name: `user ${id}`, isOn: true }))

test('one of many says: item 4000 is nearest: isOn is true, not false', () =>
  expect(users(5000)).toContainEqual({ id: 4000, name: 'user 4000', isOn: false }))
test('a large list that the test empties adds nothing', () => {
  const list = users(5000)
  try {
    expect(list).toContainEqual({ id: 4000, name: 'user 4000', isOn: false })
  } finally {
    list.splice(0, 1)
  }
})
// Vitest draws its diff from the changed values, so only Jest's text can disagree with them.
;(runner === 'jest' ? test : test.skip).each([
  ['a URL', () => new URL('https://example.com/a'), (url) => (url.pathname = '/B'), new URL('https://example.com/b')],
  ['a proxy', () => new Proxy({ n: '2' }, {}), (proxy) => (proxy.n = '1'), { n: 1 }],
])('%s that the test changes adds nothing', (_, make, change, wanted) => {
  const value = make()
  try {
    expect({ value, rest: lines(3).map((line) => line.repeat(100)) }).toEqual({ value: wanted, rest: [] })
  } finally {
    change(value)
  }
})
test('a diff that starts far in says: [20].isOn is true, not false', () =>
  expect(users(30)).toEqual(users(30).with(20, { id: 20, name: 'user 20', isOn: false })))
test('a key of another meaning adds nothing', () => expect({ minLength: 1 }).toEqual({ maxLength: 1 }))
test('a key that toEqual ignores adds nothing', () => expect({ userId: undefined }).toEqual({ userID: 3 }))
test('two lists under toBe adds nothing', () => expect([1, 2]).toBe([2, 1]))
test('a short text adds nothing', () => expect('Cycle found.\nPath: b -> a -> b -> c').toContain('a -> b -> c -> b'))
test('a long string in a field says: in text, position 70 is "A", not "a"', () =>
  expect({ text: `${'-'.repeat(70)}A` }).toEqual({ text: `${'-'.repeat(70)}a` }))

test('a long list of elements says: li:nth-child(2), the attribute class is "on", not "off"', () => {
  const list = (state) =>
    new JSDOM(`<ul>${`<li>a</li><li class="${state}">b</li>`.repeat(20)}</ul>`, { url: 'http://localhost' }).window
      .document.body.firstChild
  expect(list('on')).toEqual(list('off'))
})

test('a long React element says: is "on", not "off"', () => {
  const list = (className) =>
    createElement('ul', {}, ...users(30).map(({ name }) => createElement('li', { className }, name)))
  expect(list('on')).toEqual(list('off'))
})

test('a tester among items says: item 2 is nearest: id is the number 2', () => {
  class Code {
    constructor(text) {
      this.text = text
    }
  }
  expect.addEqualityTesters([
    (a, b) => (a instanceof Code && b instanceof Code ? a.text.toLowerCase() === b.text.toLowerCase() : undefined),
  ])
  expect(users(5).map(({ id }) => ({ id, code: new Code(`A${id}`) }))).toContainEqual({ id: '2', code: new Code('a2') })
})

test('undefined at the end of a long list says: [59].isOn', () => {
  const tail = runner === 'jest' ? [undefined] : []
  expect([...users(60), ...tail]).toEqual(users(60).with(59, { id: 59, name: 'user 59', isOn: false }))
})

test('a condition in arrayContaining says: item 1: n fails should.be.above(0)', () =>
  expect([
    { id: 2, n: 5 },
    { id: 1, n: 0 },
  ]).toEqual(expect.arrayContaining([{ id: 1, n: should.be.above(0) }])))
test('a condition that two items fail says: item 0: n fails should.be.above(0)', () =>
  expect([{ n: 0 }, { n: -1 }]).toContainEqual({ n: should.be.above(0) }))
test('a condition beside a field that no item has adds nothing', () =>
  expect([
    { id: 1, n: 0 },
    { id: 2, n: 0 },
  ]).toContainEqual({ n: should.be.above(0), id: 3 }))

const fields = (z) => ({ ...Object.fromEntries(lines(70).map((line, at) => [`key${at}`, line])), z })

test('long Headers says: .get("z") is "1", not "2"', () =>
  expect(new Headers(fields('1'))).toEqual(new Headers(fields('2'))))
test('a long Immutable map says: .get("z")[1] is 1, not 2', () =>
  expect(fromJS(fields([0, 1]))).toEqual(fromJS(fields([0, 2]))))
test('a long typed array says: [50] is 1, not 0', () =>
  expect(new Int16Array(60).fill(1, 50, 51)).toEqual(new Int16Array(60)))
test('undefined in another place says: the same items in another order', () =>
  expect([1, undefined]).toEqual([undefined, 1]))
test('swapped arguments says: the same arguments in another order', () => {
  const mock = fn()
  mock('from', 'to')
  expect(mock).toHaveBeenCalledWith('to', 'from')
})
test('a class list says: item 0 is nearest', () => {
  const { classList } = new JSDOM('<p class="Open wide">').window.document.querySelector('p')
  expect(classList).toContain('open')
})

test('a bare object says: it has no prototype', () => expect(Object.create(null)).toStrictEqual({}))
test('a bare expected object says: a has a prototype', () =>
  expect({ a: {} }).toStrictEqual({ a: Object.create(null) }))
test('an invalid date adds nothing', () => expect(new Date(NaN)).toEqual(new Date(0)))
test('a symbol key says: another symbol', () => expect({ [Symbol('a')]: 1 }).toEqual({ [Symbol('a')]: 1 }))

function calledWithEach(...values) {
  const mock = fn()
  for (const value of values) mock(value)
  return mock
}

test('an earlier call says: call 3 had these arguments', () =>
  expect(calledWithEach('a', 'b', 'a', 'c')).toHaveBeenLastCalledWith('a'))
test('a later call says: in call 2, arguments[0] is the string "2"', () =>
  expect(calledWithEach('1', '2', 2)).toHaveBeenNthCalledWith(2, 2))

test('a Set whose near item is wanted too adds nothing', () => expect(new Set(['a', 'z'])).toEqual(new Set(['a', 'A'])))
test('a Set of digits says: the string "1", not the number 1', () =>
  expect(new Set(['1', '9'])).toEqual(new Set([1, 9])))

test('a shifted list says: [99] is extra: { id: 100,', () => {
  const rows = (length) => users(length).map((user) => ({ id: user.id, tags: lines(20).map((line) => line + user.id) }))
  expect(rows(101).slice(1)).toEqual(rows(100))
})
test('a dropped and an edited row says: [49].isOn is false, not true', () => {
  const rows = users(100).map((user) => ({ ...user, tags: lines(20) }))
  expect(rows.with(50, { ...rows[50], isOn: false }).toSpliced(3, 1)).toEqual(rows)
})
test('a short shifted list adds nothing', () => expect([1, 2, 3, 4]).toEqual([0, 1, 2, 3]))

// A further copy of Jest's `expect` registers its matchers again, over our wrappers. All the tests above run after that.
// eslint-disable-next-line @typescript-eslint/no-require-imports -- Jest runs this file as CommonJS
if (runner === 'jest') require('expect')
