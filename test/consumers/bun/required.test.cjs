const { test } = require('bun:test')
const { expect } = require('expect-grappa/bun')

test('fails: `equal` was never called', () => {
  expect(1).to.equal
})
