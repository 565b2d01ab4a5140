import assert from 'node:assert/strict'
import { stripVTControlCharacters } from 'node:util'
import { configure, should } from 'expect-grappa'
import { expect } from 'runner'
import { EVERYDAY } from '../../../support/everyday.js'
import { assertIncludes, errorOf, messageOf, section } from '../../../support/failures.js'

test('there are at least 60 everyday failures', () => assert.ok(Object.keys(EVERYDAY).length >= 60))

/** The words and numbers in a value. */
function wordsIn(value) {
  if (typeof value === 'function') return wordsIn(value.mock?.calls)
  if (typeof value !== 'object' || value === null) return String(value ?? '').match(/\w+/g) ?? []
  return (Symbol.iterator in value ? [...value] : Object.values(value)).flatMap(wordsIn)
}

test.each(Object.entries(EVERYDAY))('%s', (_, [subject, ours, theirs, facts]) => {
  const { message, context } = errorOf(() => ours(expect(subject).to))
  assertIncludes(message, ...facts)
  const theirText = stripVTControlCharacters(errorOf(() => theirs(expect(subject))).message)
  // With a diff, the reasons name the fault outright. Without one, nothing that the runner shows may be missing.
  if (context.report.difference) return assert.match(context.report.reasons[0], / is | has | lacks |position/)
  const hidden = wordsIn(subject).filter((word) => theirText.includes(word) && !message.includes(word))
  assert.deepEqual(hidden, [])
})

const range = (length, make) => Array.from({ length }, (_, i) => make(i))
const gotOf = (action) => section(messageOf(action), 'What we got instead')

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
