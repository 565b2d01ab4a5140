import assert from 'node:assert/strict'
import { should } from 'expect-grappa'
import { expect } from 'runner'
import { reasonsOf, verdictOf } from '../../../support/failures.js'

const lines = [{ qty: 1 }, { qty: 0 }]
const verdictsOf = (...checks) => checks.map(verdictOf).join(' ')

describe('a test function that asserts', () => {
  const ways = {
    ours: (line) => void expect(line.qty).to.be.above(0),
    'ours, returned': (line) => should(line.qty).be.above(0),
    flat: (line) => void expect(line.qty).toBeAbove(0),
    'the runner’s': (line) => void globalThis.expect(line.qty).toBeGreaterThan(0),
  }

  test.each(Object.keys(ways))('%s', (name) => {
    const check = ways[name]
    expect([lines[0]]).to.have.each(check)
    expect(lines).to.have.some(check)
    expect(lines[0]).to.satisfy(check)
    expect(lines[1]).not.to.satisfy(check)
    assert.equal(
      verdictOf(() => expect(lines).to.have.each(check)),
      'mismatch',
    )
    assert.match(
      reasonsOf(() => expect(lines).to.have.each(check)),
      /^item 1, [^]*(above|greater|> 0)/i,
    )
    assert.equal(
      verdictOf(() => expect([lines[1]]).to.have.some(check)),
      'mismatch',
    )
  })

  test('one that neither asserts nor gives a verdict fails, and a fault in it is misuse', () => {
    assert.equal(
      verdictsOf(
        () => expect(lines).to.have.each(() => {}),
        () => expect(lines).to.have.each((line) => void (line.qty > 0 && expect(line.qty).to.be.odd)),
        () => expect(1).to.satisfy((n) => (expect(n).to.be.odd, false)),
        () => expect(1).not.to.satisfy((n) => n.a.b),
        () => expect(1).not.to.satisfy((n) => void expect(n).to.have.length(1)),
      ),
      'mismatch mismatch mismatch misuse misuse',
    )
  })
})

test('misuse anywhere inside a function that fails is misuse', () => {
  const tests = [
    (n) => void expect(n).toHaveLengthOf(1),
    (n) => void expect(n).to.satisfy.any((inner) => void expect(inner).to.eqaul(1)),
    (n) => void expect([n]).to.equal([should.satisfy((inner) => void expect(inner).to.contain(1))]),
  ]
  assert.equal(verdictsOf(...tests.map((test) => () => expect(1).not.to.satisfy(test))), 'misuse misuse misuse')
})

test('a flat matcher’s mismatch inside gives its reasons', () => {
  const reasons = reasonsOf(() => expect(1).to.satisfy((n) => void expect(n).toBeAbove(5)))
  assert.equal(reasons, 'expected 1 to be above 5\n1 is 4 less than 5')
})

test('a refusal of strict mode inside never becomes a pass', () => {
  const doubted = (list) => void expect(list).not.to.contain(1, 3)
  assert.equal(
    verdictsOf(
      () => expect([1, 2]).not.to.satisfy.any(doubted),
      () => expect([[1, 2]]).not.to.contain(should.satisfy(doubted)),
      () => expect([1, 2]).to.satisfy.any(doubted, should.be.an('array')),
    ),
    'misuse misuse match',
  )
})
