// For Mocha, which has a global `it`, and for node:test.
const test = globalThis.it ?? require('node:test').test
const grappa = require(globalThis.it ? 'expect-grappa/mocha' : 'expect-grappa/node-test')

require('./matcher-sets.cjs')(test, grappa, require('expect').expect)
require('./polling.cjs')(test, grappa.expect)

if (process.env.FAULTY) {
  test('an unawaited poll', () => void grappa.expect.poll(() => 1).to.be.odd)
  test('an unawaited step', () => void grappa.expect(async () => 1).to.be.loaded())
  test('an uncalled word', () => void grappa.expect([]).to.be.an.array)
}
