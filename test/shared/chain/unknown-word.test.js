import assert from 'node:assert/strict'
import { inspect } from 'node:util'
import { should } from 'expect-grappa'
import { expect } from 'runner'
import { assertIncludes, messageOf, reasonsOf, section } from '../../support/failures.js'

describe('an unknown word', () => {
  test('throws at once, with the nearest words', () => {
    assert.equal(
      reasonsOf(() => expect(1).to.eqaul),
      '`eqaul` is no word here\ndid you mean `equal`?',
    )
    assertIncludes(
      reasonsOf(() => should(1).starts_wiht),
      '`starts_with`',
    )
    assertIncludes(
      messageOf(() => should(1).have.calledWith),
      'been.calledWith',
    )
    assertIncludes(
      section(
        messageOf(() => should.be.purple),
        'How to fix',
      ),
      'Accessors: NaN,',
      'Modifiers:',
    )
  })

  test('lists the aliases that fit there', () => {
    assertIncludes(
      messageOf(() => expect(1).to.equal.valeu),
      'did you mean `value`',
      '`to`, `of`, `as`, `data`',
    )
  })

  test('an uncalled operator is never dropped', () => {
    assertIncludes(
      messageOf(() => expect({}).to.have.key.that.is.ok),
      '`that` cannot follow `key`',
    )
    assertIncludes(
      messageOf(() => expect([]).to.have.length.ok),
      '`ok` cannot follow `length`',
    )
    assertIncludes(
      messageOf(() => expect(1).to.approximately.equal(1)),
      'must be called with a tolerance',
    )
  })

  test('names that tools probe never throw', () => {
    const chain = expect(1).to.equal
    for (const name of ['then', 'toJSON', 'nodeType', '$$typeof', 'asymmetricMatch', 'constructor', Symbol.iterator]) {
      assert.equal(chain[name], undefined)
    }
    assert.equal(String(chain), 'expect(1).to.equal')
    assert.equal(typeof inspect(chain), 'string')
    assert.throws(() => (chain.to = 1), /cannot be assigned to/)
    chain(1)
  })
})
