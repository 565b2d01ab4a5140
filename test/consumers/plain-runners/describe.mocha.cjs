const { expect } = require(process.env.ENTRY)

describe('a suite', () => {
  expect(1).to.equal
  it('passes', () => {})
})
