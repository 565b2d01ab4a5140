import assert from 'node:assert/strict'
import { configure, should } from 'expect-grappa'
import { expect } from 'runner'
import { assertIncludes, messageOf, reasonsOf, section } from '../../support/failures.js'

const range = (length, make) => Array.from({ length }, (_, i) => make(i))
const firstLineOf = (action) => messageOf(action).split('\n')[0]

describe('each thing is said once', () => {
  const large = (changes) => ({ user: { id: 1, bio: 'a'.repeat(80), tags: range(20, String), ...changes } })

  test.each([
    [large({ id: 1 }), large({ id: 2 }), '{ user: { …, id: 1 } } to equal { user: { …, id: 2 } }'],
    [large({ age: 3 }), large(), '{ user: { …, age: 3 } } to equal { user: { … } }'],
    [range(99, Number), range(99, Number).with(50, 0), '[…, 50: 50] to equal […, 50: 0]'],
    [`${'a'.repeat(99)}b`, `${'a'.repeat(99)}c`, `…"${'a'.repeat(20)}b" to equal …"${'a'.repeat(20)}c"`],
  ])('the first line tells two large values apart (%#)', (actual, expected, line) => {
    assert.equal(
      firstLineOf(() => should(actual).equal(expected)),
      `expected ${line}`,
    )
  })

  test('and so it does further down a chain', () => {
    assert.match(
      firstLineOf(() =>
        should(large())
          .have.key('user')
          .that.equals(large({ id: 2 }).user),
      ),
      /that equals \{ …, id: 2 \}, but got \{ …, id: 1 \}$/,
    )
  })

  test('beside a diff, the values are not printed again', () => {
    const message = messageOf(() => should(large()).equal(large({ id: 2 })))
    assert.deepEqual(
      ['What we expected', 'What we got instead'].map((title) => section(message, title)),
      ['an equal value', 'an object that differs'],
    )
  })

  test('information is left out where it does not bear on the failure', () => {
    const informationOf = (action) => section(messageOf(action), 'Information')
    assert.equal(informationOf(() => should(1).equal(2)) + informationOf(() => should('a').contain('b')), '')
    assertIncludes(
      informationOf(() => should({ a: 1 }).contain('a')),
      'In a map or a record',
    )
  })

  test('brief leaves only what is needed', () => {
    const titlesOf = (action) => messageOf(action).match(/^(Reasons|What we .*|Information)$/gm)
    const restore = configure({ brief: true })
    const titles = [() => should({ a: 1 }).equal({ a: 2 }), () => should(0).be.ok, () => should([1]).contain(2)].map(
      titlesOf,
    )
    restore()
    assert.deepEqual(titles, [['Reasons'], ['Reasons'], ['Reasons', 'What we got instead']])
  })
})

test('after a yield, the way from the first subject comes first', () => {
  const action = () =>
    expect({ tags: ['a', 'b'] })
      .to.have.key('tags')
      .that.has.index(1)
      .that.equals('c')
  assert.equal(reasonsOf(action).split('\n')[0], 'at .tags[1]')
})
