import assert from 'node:assert/strict'
import { the } from 'expect-grappa'
import { expect, fn } from 'runner'
import { assertIncludes, messageOf } from '../../../support/failures.js'
import { leniently } from '../../../support/strict-mode.js'

describe('a word that yields a value', () => {
  test('moves on, while `and` stays', () => {
    const post = { tags: ['a', 'b'], id: 1 }
    expect(post).to.have.key('tags').that.has.length.of(2).and.contain('a')
    expect(post).to.have.key('tags').and.have.key('id')
    assert.equal(expect(post).to.have.key('tags').that.has.index.at(1).subject, 'b')
    assert.deepEqual(expect(post).to.have.keys('id', 'tags').subject, [1, post.tags])
    assert.deepEqual(expect(post).to.have.keys(['id']).subject, [1])
    assert.deepEqual(expect(post).to.have.properties('id', 'tags').subject, [1, post.tags])
    assert.equal(expect(post).not.to.have.key('x').subject, post)
  })

  test('raise yields the message, and error the thrown value', () => {
    const thrown = new RangeError('too far')
    const fail = fn(() => {
      throw thrown
    })
    assert.equal(expect(fail).to.throw().subject, 'too far')
    assert.equal(expect(fail).to.throw().that.contains('far').and.be.a('string').subject, 'too far')
    assert.equal(expect(fail).to.throw().error.subject, thrown)
    assert.equal(
      leniently(() => expect(fail).to.throw().error.and.be.callable.subject),
      fail,
    )
    assert.equal(fail.mock.calls.length, 4)
  })

  test('apply’s arguments stay for the same function', () => {
    the(Math.max).when.apply(1, 2).to.have.result(2).and.not.throw().and.have.result(2)
  })

  test('error, by, from and into need their operator before them', () => {
    assertIncludes(
      messageOf(() => expect(1).to.error),
      'it follows `throw`',
    )
    assertIncludes(
      messageOf(() =>
        expect(Math.max)
          .not.to.change(() => 1)
          .by(1),
      ),
      'not a negated one',
    )
  })
})
