const { expect } = require('expect-grappa')

const { it } = process.env.RUNNER ? require(process.env.RUNNER) : globalThis

it('a right test', () => expect(Promise.resolve(1)).resolves.to.be.odd)
it('a faulty test', () => void expect(1).to.be)
it('a test without its await', () => void expect(Promise.resolve(2)).resolves.to.be.odd)
