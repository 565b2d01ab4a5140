import { expect, test } from './runner.js'

test('fails: `toBeFalse` was never called', () => {
  expect(true).toBeFalse
})

test('fails: expect([1]).not.toHaveLengthOf stops before it asserts', () => {
  expect([1]).not.toHaveLengthOf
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
