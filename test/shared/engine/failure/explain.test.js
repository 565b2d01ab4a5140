import assert from 'node:assert/strict'
import { should } from 'expect-grappa'
import { expect } from 'runner'
import { messageOf, reasonsOf, section, inFull } from '../../../support/failures.js'

const range = (length, make) => Array.from({ length }, (_, i) => make(i))
const firstLineOf = (action) => messageOf(action).split('\n')[0]

describe('each thing is said once', () => {
  const large = (changes) => ({ user: { id: 1, bio: 'a'.repeat(80), tags: range(20, String), ...changes } })

  test.each([
    [
      'records with a changed field',
      large({ id: 1 }),
      large({ id: 2 }),
      '{ user: { …, id: 1 } } to equal { user: { …, id: 2 } }',
    ],
    [
      'records, one with an extra field',
      large({ age: 3 }),
      large(),
      '{ user: { …, age: 3 } } to equal { user: { … without age } }',
    ],
    ['arrays', range(99, Number), range(99, Number).with(50, 0), '[…, 50, …] to equal […, 0, …]'],
    ['strings', `${'a'.repeat(99)}b`, `${'a'.repeat(99)}c`, `…"${'a'.repeat(20)}b" to equal …"${'a'.repeat(20)}c"`],
  ])('the first line tells apart two large %s', (_, actual, expected, line) => {
    assert.equal(
      firstLineOf(() => should(actual).equal(expected)),
      `expected ${line}`,
    )
  })

  test('the first line tells two large values apart further down a chain', () => {
    assert.match(
      firstLineOf(() =>
        should(large())
          .have.key('user')
          .that.equals(large({ id: 2 }).user),
      ),
      /that equals \{ …, id: 2 \}, but got \{ …, id: 1 \}$/,
    )
  })

  test('beside a diff in the full layout, the values are not printed again', () => {
    const message = inFull(() => messageOf(() => should(large()).equal(large({ id: 2 }))))
    assert.deepEqual(
      ['What we expected', 'What we got instead'].map((title) => section(message, title)),
      ['an equal value', 'an object that differs'],
    )
  })
})

test('after a yield, the way from the first subject comes first', () => {
  const action = () =>
    expect({ tags: ['a', 'b'] })
      .to.have.key('tags')
      .that.has.index(1)
      .that.equals('c')
  assert.equal(reasonsOf(action).split('\n')[0], 'at .tags[1], it is "b", not "c"')
})

test.each([
  ['contain', (it) => it.contain(1)],
  ['length', (it) => it.have.length(1)],
  ['empty', (it) => it.be.empty],
  ['each', (it) => it.have.each(() => true)],
  ['members', (it) => it.have.members([1])],
  ['startWith', (it) => it.startWith(1)],
])('%s says how to collect an async iterable', (_, step) => {
  for (const source of [async function* () {}, () => ({ [Symbol.asyncIterator]() {} })]) {
    assert.throws(() => step(expect(source()).not.to), /collect them first: `await Array\.fromAsync/)
  }
})
