// test/slow/every-runner has the real sets.
import assert from 'node:assert/strict'
import { accessor, fromMatchers, matchers, use } from 'expect-grappa'
import { expect } from 'runner'
import { assertIncludes, errorOf, messageOf, verdictOf } from '../../../support/failures.js'

const yes = () => ({ pass: true })
const setOf = (...names) => Object.fromEntries(names.map((name) => [name, yes]))

test('a word is the name without its start, and no flat name is added', () => {
  const names = ['toBeep', 'toBeShort', 'toHaveURL', 'toHaveBeenSent', 'toBeHTMLPage', 'isNice']
  use(fromMatchers({ default: setOf(...names), version: '1' }))
  expect(1).to.beep().and.be.short().and.have.url().and.have.been.sent().and.be.an.html_page().and.isNice()
  assert.deepEqual(
    names.filter((name) => name in matchers || name in expect(1)),
    [],
  )
})

test('a word that cannot be shared is left out, and the rest is added', () => {
  use(accessor('happy', () => false))
  const taken = [
    'toBeJson',
    'toBeHappy',
    'toHaveName',
    'toBeNot',
    'toBeStrictly',
    'toHaveBeenCalledWith',
    'toHaveFree',
    'to-be',
  ]
  const set = fromMatchers(setOf('toBeFree', 'toHaveLength', ...taken), { subject: (value) => value === 0 })
  use(set)
  use(set)
  assert.deepEqual([...set.leftOut], taken)
  expect(0).to.be.free().and.have.length(9).and.not.be.happy
  expect('1').to.be.json.and.have.length(1)
  assert.deepEqual([...fromMatchers(setOf('toHaveKey')).leftOut], ['toHaveKey'])
})

test.each([
  ['undefined', undefined],
  ['a bare boolean', true],
  ['an object without `pass`', {}],
  ['a promise as `pass`', { pass: Promise.resolve(false) }],
])('a result that is no verdict is misuse: %s', (_, result) => {
  use(fromMatchers({ toGive: (_, result) => result }))
  assert.equal(
    verdictOf(() => expect(1).not.to.give(result)),
    'misuse',
  )
  assertIncludes(
    messageOf(() => expect(1).to.give(result)),
    'toGive returned',
  )
})

test('the two sides of a result get a diff', () => {
  const [actual, expected] = [1, 2].map((n) => ({ long: 'x'.repeat(200), n }))
  use(fromMatchers({ toResemble: () => ({ pass: false, message: () => 'no', actual, expected }) }))
  const { difference } = errorOf(() => expect(actual).to.resemble(expected)).context.report
  assert.match(JSON.stringify(difference), /n\W+1[^]*n\W+2/)
})

test.each([
  ['undefined', undefined],
  ['an empty object', {}],
  ['an array', [yes]],
  ['a function', yes],
])('%s is refused as a set of matchers', (_, set) => {
  assert.throws(() => fromMatchers(set), /takes an object of matchers/)
})

test('a promise of a set is refused, with the advice to await it', () => {
  assert.throws(() => fromMatchers(Promise.resolve({})), /Await it first/)
})

test.each([
  ['a function', yes],
  ['a `subject` that is no function', { subject: true }],
  ['an unknown key', { subjects: yes }],
])('wrong options are refused: %s', (_, options) => {
  assert.throws(() => fromMatchers(setOf('toA'), options), /takes \{ subject \}/)
})
