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

test('a result that is no verdict is misuse', () => {
  use(fromMatchers({ toGive: (_, result) => result }))
  for (const result of [undefined, true, {}, { pass: Promise.resolve(false) }]) {
    assert.equal(
      verdictOf(() => expect(1).not.to.give(result)),
      'misuse',
    )
    assertIncludes(
      messageOf(() => expect(1).to.give(result)),
      'toGive returned',
    )
  }
})

test('the two sides of a result get a diff', () => {
  const [actual, expected] = [1, 2].map((n) => ({ long: 'x'.repeat(200), n }))
  use(fromMatchers({ toResemble: () => ({ pass: false, message: () => 'no', actual, expected }) }))
  const { difference } = errorOf(() => expect(actual).to.resemble(expected)).context.report
  assert.match(JSON.stringify(difference), /n\W+1[^]*n\W+2/)
})

test('what is no set is refused, with the cause', () => {
  for (const set of [undefined, {}, [yes], yes]) assert.throws(() => fromMatchers(set), /takes an object of matchers/)
  assert.throws(() => fromMatchers(Promise.resolve({})), /Await it first/)
  for (const options of [yes, { subject: true }, { subjects: yes }])
    assert.throws(() => fromMatchers(setOf('toA'), options), /takes \{ subject \}/)
})
