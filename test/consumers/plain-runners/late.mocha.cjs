const { expect } = require('expect-grappa/mocha')

it('leaves a timer behind', () => void setTimeout(() => void expect(1).to.equal, 50))
