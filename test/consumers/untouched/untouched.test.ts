// A suite that never uses us. It must give the same verdicts and messages with and without the set-up line.
import mockFs from 'mock-fs'
import { afterEach, describe, expect, mocker, test } from './plain-runner.js'

const tick = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms))
const stub = (target: object) => new Proxy(target, { get: () => () => true })
const strict = (target: object) =>
  new Proxy(target, {
    get(own, name) {
      if (typeof name === 'symbol' && name.description?.includes('grappa')) throw new Error('an unknown name')
      return Reflect.get(own, name)
    },
  })

afterEach(() => {
  mockFs.restore()
  mocker.useRealTimers()
})

describe.each([
  ['object', () => ({})],
  ['function', () => () => {}],
])('a proxy of an %s', (_, target) => {
  test('that answers to every name', () => {
    const spy = mocker.fn()
    spy(undefined)
    expect(spy).toHaveBeenCalledWith(stub(target()))
  })

  test('that throws on names it does not know', () => {
    const db = strict(target())
    const spy = mocker.fn(() => db)
    spy()
    expect([1]).not.toEqual([db])
    expect([db]).not.toEqual([1])
    expect(spy).toHaveReturnedWith(db)
  })
})

test('a mocked file system', () => {
  mockFs({})
  expect({ a: 1 }).toEqual({ a: 1 })
})

test('fake timers', async () => {
  mocker.useFakeTimers()
  const late = tick(5000)
  mocker.advanceTimersByTime(5000)
  await expect(late).resolves.toBeUndefined()
})

test('a mismatch', () => expect({ a: [1, 2] }).toEqual({ a: [1, 3] }))
test('a wrong result', () => {
  const spy = mocker.fn(() => ({ a: 1 }))
  spy()
  expect(spy).toHaveLastReturnedWith({ a: 2 })
})
test('a rejection', () => expect(Promise.reject(new Error('no'))).resolves.toBe(1))
test('too few assertions', () => expect.assertions(1))
test('a time-out', () => new Promise(() => {}), 20)
test('a stale snapshot', () => expect({ a: 1 }).toMatchInlineSnapshot(`"stale"`))
test('a snapshot', () => expect('fresh').toMatchInlineSnapshot(`"fresh"`))
test.skip('skipped', () => {})

describe('together', () => {
  test.concurrent('a slow failure', async () => expect(await tick(30)).toBe(1))
  test.concurrent('a quick pass', async () => expect(await tick(1)).toBeUndefined())
})
