import assert from 'node:assert/strict'
import { stripVTControlCharacters } from 'node:util'
import { configure, should, softly } from 'expect-grappa'
import { expect } from 'runner'
import { z } from 'zod'
import { assertIncludes, errorOf, messageOf, reasonsOf, section } from '../support/failures.js'
import { EVERYDAY } from './cases/everyday.js'

const range = (length, make) => Array.from({ length }, (_, i) => make(i))
const gotOf = (action) => section(messageOf(action), 'What we got instead')
const firstLineOf = (action) => messageOf(action).split('\n')[0]

/** The words and numbers in a value. */
function wordsIn(value) {
  if (typeof value === 'function') return wordsIn(value.mock?.calls)
  if (typeof value !== 'object' || value === null) return String(value ?? '').match(/\w+/g) ?? []
  return (Symbol.iterator in value ? [...value] : Object.values(value)).flatMap(wordsIn)
}

test('there are at least 60 everyday failures', () => assert.ok(Object.keys(EVERYDAY).length >= 60))

test.each(Object.entries(EVERYDAY))('%s', (_, [subject, ours, theirs, facts]) => {
  const { message, context } = errorOf(() => ours(expect(subject).to))
  assertIncludes(message, ...facts)
  const theirText = stripVTControlCharacters(errorOf(() => theirs(expect(subject))).message)
  // With a diff, the reasons name the fault outright. Without one, nothing that the runner shows may be missing.
  if (context.report.difference) return assert.match(context.report.reasons[0], / is | has | lacks |position/)
  const hidden = wordsIn(subject).filter((word) => theirText.includes(word) && !message.includes(word))
  assert.deepEqual(hidden, [])
})

describe('a subject that does not fit', () => {
  test('keeps its start, its end and the nearest item, and says what is left out', () => {
    const rows = range(500, (id) => ({ id, name: `user${id}`, role: 'dev' }))
    const lines = gotOf(() => should(rows).contain({ id: 250, name: 'user250', role: 'admin' })).split('\n')
    assert.deepEqual(
      lines.map((line) => line.replace(/ \{.*/, '').trim()),
      ['an array of 500 items:', '[0]', '[1]', '[2]', '… 244 items left out']
        .concat(range(7, (i) => `[${247 + i}]`))
        .concat('… 243 items left out', '[497]', '[498]', '[499]'),
    )
  })

  test('keeps the nearest line of a text', () => {
    const text = range(1000, (i) => (i === 600 ? 'order shipping failed' : `line ${i}`)).join('\n')
    assertIncludes(
      gotOf(() => should(text).contain('order shipped')),
      '   1 | line 0',
      ' 601 | order shipping failed',
      '1000 | line 999',
      '… 594 lines left out',
    )
  })

  test('keeps the nearest part of one long line', () => {
    const text = `start ${'x'.repeat(20_000)} order shipping failed ${'y'.repeat(20_000)} end`
    assertIncludes(
      gotOf(() => should(text).contain('order shipped')),
      'it starts "start x',
      'x order shipping failed y',
      'y end"',
    )
  })

  test('follows the configured bounds', () => {
    const text = 'x'.repeat(20_000)
    const restore = configure({ maxLength: 30_000 })
    const got = gotOf(() => should(text).be.empty)
    restore()
    assert.equal(got, `the string "${text}"`)
  })
})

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

test('no stack has a frame of ours', () => {
  const fail = () => {
    throw new Error('outer', { cause: new Error('inner') })
  }
  const thrown = errorOf(() => should(fail).not.throw())
  const inBlock = errorOf(() => softly(fail))
  const nested = errorOf(() => should(() => should(1).be.even).not.throw())
  for (const { stack } of [thrown, thrown.cause, thrown.cause.cause, inBlock, nested.cause]) {
    assert.match(stack, /evidence\.test\.js/)
    assert.doesNotMatch(stack, /dist\/(engine|core)/)
  }
  assert.equal(JSON.parse(JSON.stringify(thrown)).cause.cause.message, 'inner')
})

test('a step that would hold for the other value says so', () => {
  const fail = () => {
    throw Object.assign(new Error('no'), { code: 'E1' })
  }
  assertIncludes(
    messageOf(() => should(fail).throw().that.has.property('code', 'E1')),
    'it holds for the error itself',
    'Put `.error` after',
  )
  assertIncludes(
    messageOf(() => should({ id: 1 }).have.key('id').and.equal(1)),
    'Write `that` in the place of `and`',
  )
  assert.doesNotMatch(
    messageOf(() => should({ id: 1 }).have.key('id').and.equal(2)),
    /`that`/,
  )
})

test('a refinement that throws is not taken for an asynchronous one', () => {
  const throwing = z.string().refine((text) => JSON.parse(text))
  assert.match(
    reasonsOf(() => should('{').matchSchema(throwing)),
    /^the schema threw \[SyntaxError/,
  )
  assert.match(
    reasonsOf(() => should('a').matchSchema(z.string().refine(async () => true))),
    /validates asynchronously/,
  )
})
