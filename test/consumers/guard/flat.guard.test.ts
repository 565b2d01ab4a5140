import { expect, test } from './runner.js'

test('fails: `toBeFalse` was never called', () => {
  expect(true).toBeFalse
})

test('fails: expect([1]).not.toHaveLengthOf stops before it asserts', () => {
  expect([1]).not.toHaveLengthOf
})

test('fails: `toBeFalse` was never called', () => {
  const assertion = expect(2)
  assertion.toBeFalse
  assertion.toBeAbove(1)
})

test('passes: it is called later, or its argument throws', async () => {
  const { toBeAbove } = expect(2)
  await Promise.resolve()
  toBeAbove(1)
  try {
    expect(2).toBeAbove(JSON.parse('{'))
  } catch {
    await expect(Promise.resolve(2)).resolves.toBeAbove(1)
  }
})

test('passes: the runner’s own names stay as they are, and so do another plugin’s', () => {
  expect(true).toBeFalsy
  expect.extend({ toBeTrue: () => ({ pass: true, message: () => '' }) })
  expect(false).toBeTrue
})

test('passes: a matcher is looked at, and not meant to be called', async () => {
  const assertion = expect(2)
  if (typeof assertion.toBeAbove === 'function') assertion.toBeAbove(1)
  expect(typeof expect(1).toBeFalse).toBe('function')
  expect(expect(1).toBeFalse).toBeDefined()
  expect(Object.keys({ ...expect(1) })).toBeDefined()
  await expect((async () => expect(1).toBeAbove(await Promise.reject(new Error('x'))))()).rejects.toThrow('x')
})
