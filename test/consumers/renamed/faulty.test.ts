import { expect, test } from './runner.js'

test('a right test', async () => {
  await expect(Promise.resolve(1)).resolves.to.be.odd
  await expect(Promise.resolve(1)).resolves.toBe(1)
})

test('a faulty test', () => {
  expect(1).to.be
})

test('a test without its await', () => {
  expect(Promise.resolve(2)).resolves.to.be.odd
})

test('a later right test', () => {
  expect(1).to.be.odd
})

test('a mismatch', () => {
  expect({ name: 'Tea' }).toEqual({ name: 'tea' })
})
