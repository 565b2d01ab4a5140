import assert from 'node:assert/strict'
import { should } from 'expect-grappa'
import { expect } from 'runner'
import { FILLERS, NEGATIONS } from '../../../../src/engine/grammar/word-lists.js'
import { assertIncludes, messageOf, verdictOf } from '../../../support/failures.js'
import { snake } from '../../../support/speak.js'
import { leniently } from '../../../support/strict-mode.js'
import { Point } from '../../../support/subjects.js'

const bothSpellings = (words) => [...new Set(words.flatMap((word) => [word, snake(word)]))]

describe('fillers and negations', () => {
  test.each(bothSpellings(FILLERS))('%s only reads well', (filler) => {
    should(2)[filler].above(1)
    assert.equal(
      verdictOf(() => should(2).not[filler].above(1)),
      'mismatch',
    )
  })

  test.each(bothSpellings(NEGATIONS))('%s negates the next operator only', (negation) => {
    should(2)[negation].below(1).and.above(1)
    assert.equal(
      verdictOf(() => should(2)[negation].above(1)),
      'mismatch',
    )
  })

  test.each([
    ['not.to.not.equal', () => expect(1).not.to.not.equal(1)],
    ['not.ne', () => should(1).not.ne(1)],
    ['should.not.be.not', () => should.not.be.not],
  ])('two negations before one operator are misuse: %s', (_, action) => {
    assertIncludes(messageOf(action), 'two negations')
  })

  test('"not both" differs from "neither"', () => {
    leniently(() => expect({ a: 1 }).not.to.have.keys('a', 'b'))
    assert.equal(
      verdictOf(() => expect({ a: 1 }).not.to.have.any.keys('a', 'b')),
      'mismatch',
    )
  })

  test('an operator that asserts nothing cannot be negated', () => {
    assertIncludes(
      messageOf(() => expect(Math.max).not.to.apply(1)),
      'cannot be negated',
    )
  })
})

test('a kept chain can be continued twice', () => {
  const chain = expect([1]).to
  const negated = chain.not
  chain.contain(1)
  negated.contain(2)
  chain.have.length(1)
  assert.equal(
    verdictOf(() => negated.contain(1)),
    'mismatch',
  )
})

describe('words that are also fillers', () => {
  test('are operators only when called', () => {
    expect([1, 2, 3]).to.have.a.length.of(3)
    expect({ a: 1 }).to.contain.keys('a')
    expect(new Point()).to.satisfy.interface('move')
    expect(2).to.be.at.least(2).and.be(2).and.be.a('number')
  })

  test('a filler does not break a phrase', () => {
    expect([1, 2]).to.include.deep.members([1])
    assert.equal(
      verdictOf(() => expect([1, 2]).to.have.deep.members([1])),
      'mismatch',
    )
  })

  test('contain.value looks among the values', () => {
    expect({ a: { b: 1 } }).to.contain.value({ b: 1 })
    expect({ a: 1 }).not.to.contain.value({ a: 1 })
    expect('abc').to.contain.value.string('b')
  })

  test('a function’s own properties never leak through', () => {
    expect(Math.max).to.be.apply(1, 2).result(2)
    expect('abc').to.be.length(3)
    expect('abc').to.startWith.name('a')
    assertIncludes(
      messageOf(() => expect(1).to.be.call),
      '`call` is no word here',
    )
    assert.equal(expect(1).to.be.ok.name, undefined)
  })

  test('a filler cannot be called', () => {
    assertIncludes(
      messageOf(() => expect([1]).to.have(1)),
      '`have` asserts nothing, and cannot be called',
    )
  })
})

test('an accessor may be called, but only without arguments', () => {
  expect(true).to.be.true().and.be.ok()
  assertIncludes(
    messageOf(() => expect(true).to.be.true(false)),
    'takes no arguments',
  )
})
