// Failures at the limits of what is explained. A title ends in what the Reasons say, or in "adds nothing".
import { configure } from 'expect-grappa'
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
