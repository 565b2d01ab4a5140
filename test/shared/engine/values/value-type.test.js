import assert from 'node:assert/strict'
import { accessor, should, use, valueType } from 'expect-grappa'
import { expect } from 'runner'
import { assertIncludes, errorOf, messageOf, rejectionOf, thrownBy } from '../../../support/failures.js'

test('a value type adds its details to a failure on it, or on what it led to', async () => {
  class Job {
    tags = []
  }
  const details = (_, canWait) => (canWait ? Promise.resolve('its whole log') : 'its state')
  use(valueType({ name: 'Job', test: (value) => value instanceof Job, content: (job) => job, details }))
  assertIncludes(
    messageOf(() => expect(new Job()).to.have.key('tags').that.contains('a')),
    'its state',
  )
  assertIncludes((await rejectionOf(expect(Promise.resolve(new Job())).resolves.to.be.frozen)).message, 'its whole log')
})

test.each([
  ['an empty name', { name: '' }, /a `name`/],
  ['a name that is no string', { name: 1 }, /a `name`/],
  ['no `content`', { content: undefined }, /`content` of A/],
  ['a `show` that is no function', { show: 1 }, /`show` of A/],
])('a value type with %s is refused, and the field is named', (_, fault, message) => {
  const sound = { name: 'A', test() {}, content() {} }
  assert.throws(() => valueType({ ...sound, ...fault }), message)
})

test('an accessor whose `words` is no list is refused, and the fields are named', () => {
  assert.throws(() => accessor({ words: 'a', check() {} }), /`words` and `check`/)
})

describe('valueType', () => {
  class Tags {
    constructor(...names) {
      Object.assign(this, { names, cache: Math.random() })
    }
  }
  class Labels extends Tags {}
  const broken = new Error('broken')
  use({
    Tags: valueType({
      name: 'Tags',
      test: (value) => value.constructor === Tags,
      content: (tags) => new Set(tags.names),
    }),
    Labels: valueType({
      name: 'Labels',
      test: (value) => value instanceof Labels,
      content: (tags) => new Set(tags.names),
    }),
    Broken: valueType({
      name: 'Broken',
      test: (value) => Object.hasOwn(value, 'isBroken'),
      content() {
        throw broken
      },
    }),
  })

  test('serves every operator by its content', () => {
    const tags = new Tags('a', 'b')
    should(tags).equal(new Tags('b', 'a')).and.contain('a').and.have.length(2).and.have.members(['b', 'a'])
    should(new Tags()).be.empty
    should(() => tags.names.push('c')).change(() => ({ tags }))
    should(() => (tags.cache = 0)).not.change(() => tags)
    assertIncludes(
      messageOf(() => should({ tags }).equal({ tags: new Tags('a', 'b') })),
      'tags has an extra "c"',
      'Tags Set { "a", "b"',
    )
  })

  test('two types are unequal', () => void should(new Tags('a')).not.equal(new Labels('a')))

  test('a function that throws is misuse, with the cause', () => {
    const error = errorOf(() => should([{ isBroken: true }]).not.equal([{ isBroken: true }]))
    assertIncludes(error.message, '`content` of the value type Broken threw [Error: broken]')
    assert.equal(error.cause, broken)
  })

  test('a bad definition is named', () => {
    assert.throws(() => valueType({ name: 'A', test: () => true }), /`content` of A must be a function/)
    assert.throws(() => valueType(), /takes a definition/)
  })
})

test('a type’s `test` is not asked about a condition', () => {
  use(valueType({ name: 'Marked', test: (value) => value.isMarked === true, content: ({ id }) => id }))
  assert.equal(
    thrownBy(() => should({ a: new Map([['id', 1]]) }).have.subset({ a: should.have.key('id') })),
    undefined,
  )
})
