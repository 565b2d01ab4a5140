const { expect } = require(process.env.ENTRY)

const { it } = process.env.ENTRY.endsWith('mocha') ? globalThis : require('node:test')

it('the first chain comes while globals are stubbed', () => {
  const [real, { toString }] = [Math, Buffer.prototype]
  globalThis.Math = { random: () => 0.5 }
  Buffer.prototype.toString = () => 'mocked'
  try {
    expect(1).to.be.odd
  } finally {
    globalThis.Math = real
    Buffer.prototype.toString = toString
  }
})

it('a later test has the real ones', () => void expect([0.5, 2]).to.approximately(0.1).have.members([2, 0.55]))
