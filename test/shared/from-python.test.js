// Forms from the three Python libraries and from chai: each works, or fails and says what to write.
import assert from 'node:assert/strict'
import { accessor, configure, expect as rootExpect, given, should, softly, the } from 'expect-grappa'
import * as inspect from 'expect-grappa/inspect'
import { expect } from 'runner'
import { valueName } from '../support/case-names.js'
import { assertIncludes, messageOf } from '../support/failures.js'
import { leniently } from '../support/strict-mode.js'

const { And, Equal, fromJSON, InstanceOf, Or, TypeIs } = inspect

test.each(
  [
    [() => given('foo', () => void should.be.equal.to('bar')), 'builds a condition', '(it) =>'],
    [() => softly(() => should.be.true), 'builds a condition'],
    [() => 'foo' | should.be.equal.to('bar'), 'turned into a number', 'should(x).equal(1)'],
    [() => should({ a: 1 }).have.key('a') > should.be.equal.to(2), 'turned into a number', '`that`'],
    [() => 1 | should.be.true, 'turned into a number'],
    [() => Equal(1) & Equal(2), 'p.and(q)'],
    [() => should.equal(1, 2), 'takes 1 argument', 'should(subject).equal(…)'],
    [() => should.not.equal(1, 1), 'takes 1 argument'],
    [() => should.throw(() => {}), 'should(subject).raise(…)'],
    [() => should.throw(function () {}), 'a class of errors'],
    [() => should.exist(null), 'exist'],
    [() => should.be.within(5, 1), 'should(subject)'],
    [() => should.be.a('strnig'), 'string'],
    [() => should.be.within(1), 'a container'],
    [() => should.have.index('a'), 'a whole number'],
    [() => should.have.members(1), 'a collection'],
    [() => should.have.property(null), 'a name'],
    [() => should.excluding(1), 'not a string'],
    [() => should.excluding('*.**'), 'would exclude everything'],
    [() => should.approximately(1, 2), 'takes one tolerance'],
  ].map((row) => [valueName(row[0]), ...row]),
)('%s fails in every mode', (_, form, ...parts) => {
  assertIncludes(
    leniently(() => messageOf(form)),
    ...parts,
  )
})

describe('a condition whose arguments suit some subject is built', () => {
  function OldError() {}
  function minified() {}
  Object.setPrototypeOf(minified.prototype, Error.prototype)
  const withMethod = Object.assign(function e() {}, { prototype: { constructor: Object, describe() {} } })

  test.each([
    ['a constructor function named like an error', OldError],
    ['a function that inherits from Error', minified],
    ['a function with a method on its prototype', withMethod],
    ['a class with a minified name', class e {}],
  ])('throw takes %s', (_, Class) => {
    assert.equal(
      should.throw(Class).asymmetricMatch(() => {}),
      false,
    )
  })

  test('within, index and property take what suits a string', () => {
    const conditions = [
      should.be.within('ab'),
      should.be.within(['a']),
      should.have.index(0),
      should.have.property({ length: 1 }),
    ]
    assert.deepEqual(
      conditions.map((condition) => condition.asymmetricMatch('a')),
      [true, true, true, true],
    )
  })
})

test('chains and conditions can still be printed', () => {
  assert.equal(`${should.equal(1)}`, 'should.equal(1)')
  assert.equal(String(should(1).equal(1)), 'expect(1).equal(1)')
})

test('the and expect have use', () => {
  the.use(accessor('sunny', (day) => day === 'sun'))
  expect.use(accessor('rainy', (day) => day === 'rain'))
  rootExpect.use('surely')
  the('sun').should.surely.be.sunny.and.not.be.rainy
  assertIncludes(
    messageOf(() => the('sun').is.rainy),
    'rainy',
  )
})

test.each([
  ['the runner’s', expect],
  ['the root’s', rootExpect],
])('conditions begin at be, have and not_be of %s expect', (_, start) => {
  const conditions = [start.be.above(0), start.have.length(1), start.not_be.none, start.not_have.key('a')]
  assert.deepEqual(
    conditions.map((condition, at) => condition.asymmetricMatch([1, [1], 0, {}][at])),
    [true, true, true, true],
  )
  assert.deepEqual(
    conditions.map((condition, at) => condition.asymmetricMatch([0, [], null, { a: 1 }][at])),
    [false, false, false, false],
  )
})

test('the snake_case names are there', () => {
  assert.deepEqual([Equal.is_true(1, 1), Equal.is_false(1, 1)], [true, false])
  assert.equal(Equal(1).on_fail(() => 'no')(2), 'no')
  assert.equal(Equal(1).on_success(() => 'yes')(1), 'yes')
  assert.equal(inspect.expect_factory({ id: 0 }).id.equal_to(1)({ id: 1 }), true)
  configure({ show_code: false })()
  assert.throws(() => configure({ show_code: 1 }), /"showCode" must be true or false/)
})

test('a mock may speak grappa’s protocol in its own spelling', () => {
  const only = (args) => assert.deepEqual(args, [1], 'it had other arguments')
  const mock = {
    called: true,
    call_count: 1,
    assert_called_with: (...args) => only(args),
    assert_called_once_with: (...args) => only(args),
  }
  expect(mock)
    .to.have.been_called.and.been_called_once.and.been_called_times(1)
    .and.been_called_with(1)
    .and.been_called_once_with(1)
  assertIncludes(
    messageOf(() => expect(mock).to.have.been_called_with(2)),
    'it had other arguments',
  )
  assertIncludes(
    messageOf(() => expect(mock).to.have.been_called_times(2)),
    'called 1 time',
  )
})

test('a predicate hands all its arguments on, but not those that an array method adds', () => {
  const isLess = (a, b) => a < b
  assert.deepEqual([And(isLess)(1, 2), And(isLess)(2, 1), Or(Equal(0), isLess)(1, 2)], [true, false, true])
  assert.equal(Equal(3, (a, b) => a + b)(1, 2), true)
  assert.deepEqual(['10', '10', '11'].filter(Equal(10, parseInt)), ['10', '10'])
  assert.equal(['x', '10'].some(Equal(10, parseInt)), true)
  assert.deepEqual([And(isLess).includes(isLess), And(isLess).includes(Boolean)], [true, false])
})

test('InstanceOf takes a list, and TypeIs a type name', () => {
  assert.deepEqual(
    [new Map(), new Set(), []].map((value) => InstanceOf([Map, Set])(value)),
    [true, true, false],
  )
  assert.deepEqual(
    ['a', 1].map((value) => TypeIs('string')(value)),
    [true, false],
  )
  assert.equal(fromJSON(JSON.stringify(InstanceOf([Map, Set])))(new Set()), true)
})

test('fromJSON takes a byte-order mark, and names UTF-16', () => {
  const text = `\ufeff${JSON.stringify(Equal(1))}`
  assert.equal(fromJSON(text)(1), true)
  const utf16 = Buffer.from(text, 'utf16le')
  for (const bytes of [utf16, Buffer.from(utf16).swap16(), utf16.subarray(2)])
    assert.throws(() => fromJSON(bytes.toString()), /UTF-16/)
})
