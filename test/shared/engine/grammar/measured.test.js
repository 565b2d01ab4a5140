import assert from 'node:assert/strict'
import { expect } from 'runner'
import { messageOf, section, verdictOf, inFull } from '../../../support/failures.js'

describe('length before a comparison', () => {
  test('measures, also across `and`', () => {
    expect([1, 2, 3]).to.have.length.above(2).and.below(4).and.contain(1)
    expect('abc').to.have.size.of.at.least(3).and.be.at.most(3)
    expect([1, 2]).to.have.length.between.range(2, 5)
    expect([1]).to.have.length.not.above(1)
    assert.equal(
      section(
        inFull(() => messageOf(() => expect([1]).to.have.length.above(0).and.below(1))),
        'What we expected',
      ),
      'a length below 1',
    )
  })

  test('stops measuring after another operator', () => {
    assert.equal(
      verdictOf(() => expect([1]).to.have.length.above(0).and.contain(1).and.below(4)),
      'misuse',
    )
    expect({ n: 5 }).to.have.length(1).and.have.key('n').that.is.above(4)
  })
})
