import assert from 'node:assert/strict'
import { predicate, should, the } from 'expect-grappa'
import { expect, fn } from 'runner'
import { assertIncludes, messageOf, reasonsOf, verdictOf } from '../../../support/failures.js'

const tagged = should.have.key('tags').that.has.length.above(0)
const [good, bad] = [{ tags: ['a'] }, { tags: [] }]

test('should, expect.to and the.should build conditions, which are objects and print as their words', () => {
  assert.deepEqual(
    [tagged, expect.to.be.true, expect.notTo.equal(1), the.should.be.a('string')].map((one) => [
      typeof one,
      String(one),
    ]),
    [
      ['object', 'should.have.key("tags").that.has.length.above(0)'],
      ['object', 'expect.to.be.true'],
      ['object', 'expect.notTo.equal(1)'],
      ['object', 'the.should.be.a("string")'],
    ],
  )
})

test('a condition is not changed by use or by being continued', () => {
  const single = tagged.and.below(2)
  assert.deepEqual(
    [tagged, single].map((one) => one.asymmetricMatch({ tags: [1, 2] })),
    [true, false],
  )
  assert.throws(() => (tagged.that = 1), /cannot be changed/)
})

describe.each([
  ['a condition', tagged],
  ['a predicate', predicate(tagged)],
])('%s', (_, requirement) => {
  const called = (value) => {
    const mock = fn()
    mock(value)
    return mock
  }

  test.each([
    ['toEqual', (post) => expect({ post }).toEqual({ post: requirement })],
    ['toStrictEqual', (post) => expect([post]).toStrictEqual([requirement])],
    ['toMatchObject', (post) => expect({ post, more: 1 }).toMatchObject({ post: requirement })],
    ['toHaveBeenCalledWith', (post) => expect(called(post)).toHaveBeenCalledWith(requirement)],
    ['toMeet', (post) => expect(post).toMeet(requirement)],
    ['toMeetAll', (post) => expect(post).toMeetAll(should.exist, requirement)],
    ['toMeetAny', (post) => expect(post).toMeetAny(should.be.none, requirement)],
  ])('works in %s', (_name, check) => {
    check(good)
    assert.throws(
      () => check(bad),
      (error) => /tags/.test(error.message),
    )
  })

  test('nested in equal, it gives its path and its own reason', () => {
    assert.equal(
      reasonsOf(() => expect({ posts: [bad] }).to.equal({ posts: [requirement] })),
      'posts[0] fails should.have.key("tags").that.has.length.above(0): at .tags, unexpected length: 0',
    )
  })
})

test('all and any nest', () => {
  const small = should.any(should.be.none, should.all(should.be.an.integer, should.be.within(0, 9)))
  assert.deepEqual(
    [null, 5, 10, 'a'].map((value) => verdictOf(() => should(value).satisfy(small))),
    ['match', 'match', 'mismatch', 'mismatch'],
  )
})

test('misuse is a plain non-match inside an asymmetric matcher, under both polarities', () => {
  expect({ n: 'a' }).not.toEqual({ n: should.be.above(1) })
  expect({ n: 'a' }).not.toEqual({ n: should.not.be.above(1) })
  assert.equal(
    verdictOf(() => expect('a').not.to.satisfy(should.be.above(1))),
    'misuse',
  )
})

describe.each([
  ['an uncalled operator', should.equal],
  ['a filler', should.have],
  ['its first word', should],
  ['a preparation', should.apply(1)],
])('a condition that ends in %s', (_, unfinished) => {
  test.each([
    ['satisfy', () => expect(1).not.to.satisfy(unfinished)],
    ['satisfy.any', () => expect(1).to.satisfy.any(should.be.ok, unfinished)],
    ['equal', () => expect({ a: 1 }).not.to.equal({ a: unfinished })],
    ['toEqual', () => expect({ a: 1 }).not.toEqual({ a: unfinished })],
    ['toMeet', () => expect(1).not.toMeet(unfinished)],
    ['should.any', () => should.any(unfinished)],
    ['predicate', () => predicate(unfinished)],
  ])('is misuse in %s', (_name, use) => assertIncludes(messageOf(use), 'is unfinished'))
})
