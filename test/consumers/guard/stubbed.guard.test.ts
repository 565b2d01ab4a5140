import { expect, test } from './runner.js'

declare const Buffer: { prototype: { toString(): string } }

test('passes: the first chain comes while globals are stubbed', () => {
  const real = { Math, JSON, WeakMap, Float64Array }
  const { toString } = Buffer.prototype
  Object.assign(globalThis, { Math: { random: () => 0.5 }, JSON: {}, WeakMap: null, Float64Array: null })
  Buffer.prototype.toString = () => 'mocked'
  try {
    expect(1).to.be.odd
  } finally {
    Object.assign(globalThis, real)
    Buffer.prototype.toString = toString
  }
})

test('passes: a later test has the real ones', () => {
  expect([0.5, 2]).to.approximately(0.1).have.members([2, 0.55])
})

test('fails: a is "x", not "y"', () => {
  expect({ a: 'x' }).to.equal({ a: 'y' })
})
