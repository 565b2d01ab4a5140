// Failures of the runner's own matchers. A title ends in what the added Reasons say, or in "adds nothing". All else must be the
// same with and without the set-up line.
import { should } from 'expect-grappa'
import { afterEach, describe, expect, mocker, test } from './plain-runner.js'

class Dto {
  id = 1
}
const rows = (length) => Array.from({ length }, (_, id) => ({ id, name: `row ${id}`, tags: ['a'] }))
const changed = (list, at, change) => list.map((row, id) => (id === at ? { ...row, ...change } : row))
const tick = () => new Promise((resolve) => setTimeout(resolve, 5))
function called(...calls) {
  const mock = mocker.fn((first) => first)
  for (const args of calls) mock(...args)
  return mock
}

describe('toBe', () => {
  test('says: position 1 is a no-break space (U+00A0), not a space (U+0020)', () => expect('1\u00a0250').toBe('1 250'))
  test('says: they differ only in trailing whitespace', () => expect('tea ').toBe('tea'))
  test('says: they differ only in letter case', () => expect('Tea').toBe('tea'))
  test('says: it is the string "1", not the number 1', () => expect('1').toBe(1))
  test('says: float rounding', () => expect(0.1 + 0.2).toBe(0.3))
  test('says: an await is probably missing', () => expect(Promise.resolve(1)).toBe(1))
  test('two numbers: adds nothing', () => expect(1).toBe(2))
  test('two words: adds nothing', () => expect('tea').toBe('coffee'))
  test('a typo: adds nothing', () => expect('colour').toBe('color'))
  test('equal objects: adds nothing', () => expect({ a: 1 }).toBe({ a: 1 }))
  test('negated: adds nothing', () => expect('a ').not.toBe('a '))
})

describe('toEqual', () => {
  test('says: it has the same items in another order', () => expect([2, 1]).toEqual([1, 2]))
  test('says: a.id is the string "1", not the number 1', () => expect({ a: { id: '1' } }).toEqual({ a: { id: 1 } }))
  test('says: [40].name is "x", not "row 40"', () =>
    expect(changed(rows(80), 40, { name: 'x', extra: undefined })).toEqual(changed(rows(80), 70, { id: 0 })))
  test('says: .get("k") is "A", not "a"', () => expect(new Map([['k', 'A']])).toEqual(new Map([['k', 'a']])))
  test('says: userId is missing (expected 1); there is a "userID"', () => expect({ userID: 1 }).toEqual({ userId: 1 }))
  test('says: 1 h later', () => expect({ at: new Date(3_600_000) }).toEqual({ at: new Date(0) }))
  test('says: label fails should.contain("0,00 €")', () =>
    expect({ label: '0,00\u00a0€' }).toEqual({ label: should.contain('0,00 €') }))
  test('says: item 1 is nearest: name is "row 1", not "x"', () =>
    expect(rows(3)).toEqual(expect.arrayContaining([{ id: 1, name: 'x', tags: ['a'] }])))
  test('says: a is the string "1"', () => expect({ a: '1', b: 2 }).toEqual(expect.objectContaining({ a: 1 })))
  test('a class and an undefined field: adds nothing', () =>
    expect({ dto: new Dto(), gone: undefined, n: 1 }).toEqual({ dto: { id: 1 }, n: 2 }))
})

describe('other matchers', () => {
  test('says: a is of another class that is also named Dto', () =>
    expect({ a: new Dto() }).toStrictEqual({
      a: new (class Dto {
        id = 1
      })(),
    }))
  test('says: user.name is "ada", not "Ada"', () =>
    expect({ user: { name: 'ada', age: 3 }, more: 1 }).toMatchObject({ user: { name: 'Ada' } }))
  test('says: list has the same items in another order', () =>
    expect({ list: rows(2) }).toMatchObject({ list: [{ id: 1 }, { id: 0 }] }))
  test('says: it would match but for letter case', () => expect('Green tea').toContain('green'))
  test('says: item 1 is nearest: it is the number 2, not the string "2"', () => expect([1, 2]).toContain('2'))
  test('says: item 2 is nearest: tags[0] is "a", not "b"', () =>
    expect(rows(4)).toContainEqual({ id: 2, name: 'row 2', tags: ['b'] }))
  test('says: a.b is "x ", not "x"', () => expect({ a: { b: 'x ' } }).toHaveProperty('a.b', 'x'))
  test('says: a.colour is missing; there is a "color"', () => expect({ a: { color: 1 } }).toHaveProperty('a.colour'))
  test('no near item: adds nothing', () => expect([1, 2]).toContain(7))
  test('a wrong subject: adds nothing', () => expect(null).toHaveReturnedWith(1))
  test('toThrow: adds nothing', () => expect(() => JSON.parse('{')).not.toThrow())
})

describe('mocks', () => {
  test('says: arguments[1] is "b ", not "b"', () => expect(called(['a', 'b '])).toHaveBeenCalledWith('a', 'b'))
  test('says: call 3 is nearest: arguments[0].name is "row 2", not "x"', () =>
    expect(called(...rows(5).map((row) => [row]))).toHaveBeenCalledWith({ id: 2, name: 'x', tags: ['a'] }))
  test('says: call 1 had these arguments', () => expect(called([1], [2], [3])).toHaveBeenLastCalledWith(1))
  test('says: arguments[0] is the number 2', () => expect(called([1], [2])).toHaveBeenNthCalledWith(2, '2'))
  test('says: result is "A", not "a"', () => expect(called(['A'])).toHaveReturnedWith('a'))
  test('says: result is the number 1', () => expect(called([2], [1])).toHaveLastReturnedWith('1'))
  test('never called: adds nothing', () => expect(called()).toHaveBeenCalledWith(1))
  test('one plain call: adds nothing', () => expect(called([1])).toHaveBeenCalledWith(2))
})

describe('promises', () => {
  test('resolves says: letter case', () => expect(Promise.resolve('A')).resolves.toBe('a'))
  test('rejects says: code is the string "7"', () => expect(Promise.reject({ code: '7' })).rejects.toEqual({ code: 7 }))
  test('a promise that settles the wrong way: adds nothing', () =>
    expect(
      // The code frame is on the line above.
      Promise.resolve(1),
    ).rejects.toBe(1))
  test('the first of several says: the string "1"', () =>
    Promise.all(
      [{ a: { b: { c: '1' } } }, { a: { b: { c: 'x' } } }].map(async (value) =>
        expect(value).toEqual({ a: { b: { c: 1 } } }),
      ),
    ))
  test.concurrent('one says: letter case', async () => expect(await tick().then(() => 'A')).toBe('a'))
  test.concurrent('another says: trailing whitespace', async () => expect(await tick().then(() => 'a ')).toBe('a'))
})

describe('later changes', () => {
  const [list, mock] = [[], mocker.fn()]
  afterEach(() => {
    list[0] = 'A'
    mock.mockClear()
  })
  test('a value that afterEach changes says: trailing whitespace', () =>
    expect(Object.assign(list, ['a '])).toEqual(['a']))
  test('a mock that afterEach clears says: letter case', () => {
    mock('A')
    expect(mock).toHaveBeenCalledWith('a')
  })
  test('a value that the test changes: adds nothing', () => {
    const own = ['b']
    try {
      expect(own).toEqual(['a'])
    } finally {
      own[0] = 'A'
    }
  })
})

describe('hooks', () => {
  afterEach(() => expect('A').toBe('a'))
  test('afterEach says: letter case', () => {})
})

describe('a caught error', () => {
  test('is the runner’s own: adds nothing', () => {
    const failing = [
      () => expect('A').toBe('a'),
      () => expect({ a: 'A' }).toMatchObject({ a: 'a' }),
      () => expect(called(['A'])).toHaveReturnedWith('a'),
    ]
    const seen = failing.map((assertion) => {
      try {
        assertion()
      } catch (error) {
        return [error.message, Reflect.ownKeys(error).map(String), /grappa[\\/]dist|Reasons/.test(error.stack)]
      }
    })
    throw new Error(JSON.stringify(seen))
  })
  test('has run no getter of ours: adds nothing', () => {
    let reads = 0
    expect(() =>
      expect({
        get a() {
          return (reads++, 'A')
        },
      }).toEqual({ a: 'a' }),
    ).toThrow()
    throw new Error(`${reads} reads`)
  })
  test('has run no trap of a proxy beside it: adds nothing', () => {
    const traps = []
    const proxy = new Proxy({}, new Proxy({}, { get: (_, trap) => void traps.push(trap) }))
    expect(() => expect({ proxy, a: 1 }).toHaveProperty('a', 2)).toThrow()
    throw new Error(traps.join())
  })
  test('and quoted: adds nothing', () => expect(() => expect('A').toBe('a')).toThrow('other words'))
  test('and thrown again says: letter case', async () => {
    const caught = await (async () => expect('A').toBe('a'))().catch((error) => error)
    await Promise.resolve()
    throw caught
  })
  test('is counted: adds nothing', () => {
    expect.assertions(1)
    expect(() => expect('A').toBe('a')).toThrow()
  })
})
