import mockFs from 'mock-fs'
import { afterEach, expect, test } from './runner.js'

afterEach(() => mockFs.restore())

test('passes: the first chain and flat matcher come while the file system is mocked', () => {
  mockFs({})
  expect(1).toBeAbove(0)
  expect(1).to.be.odd
})

test('fails: a is 1, not 2', () => {
  mockFs({})
  expect({ a: 1 }).to.equal({ a: 2 })
})
