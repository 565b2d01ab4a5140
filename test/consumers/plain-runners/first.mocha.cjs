require('./suite.cjs')(globalThis, require(process.env.ENTRY))

it('passes: skipped halfway', function () {
  require(process.env.ENTRY).expect(1).to.equal(this.skip())
})
