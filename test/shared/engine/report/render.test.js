import assert from 'node:assert/strict'
import { msg, should } from 'expect-grappa'
import { expect, runner } from 'runner'
import { assertIncludes, errorOf, messageOf, section, inFull } from '../../../support/failures.js'
import { withSettings } from '../../../support/strict-mode.js'

const titlesOf = (message) =>
  message
    .split('\n')
    .slice(1)
    .filter((line) => /^[A-Z]/.test(line))

/** The diff's two sides, wherever this runner has them. */
function diffOf(error) {
  return runner === 'vitest'
    ? error.showDiff
      ? JSON.stringify([error.expected, error.actual])
      : ''
    : section(error.message, 'Difference')
}

test('in the full layout, the sections come in their order, and the diff is there once', () => {
  const error = inFull(() => errorOf(() => expect({ a: 0.1 + 0.2 }, 'note').to.equal({ a: 0.3 })))
  const difference = runner === 'jest' ? ['Difference'] : []
  const titles = [
    'Message',
    'Reasons',
    'What we expected',
    'What we got instead',
    ...difference,
    'How to fix',
    'Information',
  ]
  assert.deepEqual(titlesOf(error.message), titles)
  assertIncludes(diffOf(error), '0.30000000000000004')
})

test('two short values get no diff, but stay on the error', () => {
  const error = errorOf(() => expect('pending').to.equal('paid'))
  assert.deepEqual([diffOf(error), error.actual, error.expected], ['', 'pending', 'paid'])
})

test.each([
  ['a list and an item that it lacks', () => should([1]).contain(2)],
  ['an array and a record', () => should([1]).equal({ 0: 1 })],
  ['equal values under not', () => should({}).not.equal({})],
])('%s get no diff', (_, action) => {
  assert.equal(diffOf(errorOf(action)), '')
})

test('a satisfied condition or matcher drops out of the diff', () => {
  const error = inFull(() =>
    errorOf(() =>
      should({ id: 7, at: 1, name: 'a' }).equal({ id: should.be.above(0), at: expect.any(Number), name: 'b' }),
    ),
  )
  assertIncludes(diffOf(error), 'name', 'id: 7')
  assert.doesNotMatch(diffOf(error), /should|Any/)
})

const range = (length, make = (i) => i) => Array.from({ length }, (_, i) => make(i))

test('one inserted line in a long text is one change', () => {
  const lines = range(100, (i) => `line ${i}`)
  const { difference } = errorOf(() => should(lines.toSpliced(50, 0, 'new').join('\n')).equal(lines.join('\n'))).context
    .report
  assert.equal(difference.actual.replace('new\n', ''), difference.expected)
  assertIncludes(difference.actual, 'line 49\nnew\nline 50', '… 48 equal lines')
})

test('the user’s text stays text', () => {
  const error = errorOf(() => should('\u001b[31m$&\u0007\ud800').equal('{value}', msg('\u001b[2J')))
  assertIncludes(error.message, 'expected "\\u001b[31m$&\\u0007\\ud800" to equal "{value}"', '\\u001b[2J')
  assert.doesNotMatch(error.message + diffOf(error), /[^\P{Cc}\n]/u)
})

describe('a report’s bounds', () => {
  const long = 'x'.repeat(200_000)

  test.each([
    [
      'a long array',
      () => should(range(50_000)).equal(range(50_000, (i) => (i === 31_337 ? -1 : i))),
      '[31337] is 31337, not -1',
      '31337',
    ],
    [
      'lists that differ everywhere',
      () => should(range(5000)).equal(range(5000, (i) => ({ i }))),
      '… and more differences',
      'more differences',
    ],
    [
      'long strings',
      () => should(`${long}a${long}`).equal(`${long}b${long}`),
      'position 200000 is "a", not "b"',
      'xbx',
    ],
    [
      'many lines',
      () => should(`${'a\n'.repeat(9999)}b\nc`).equal(`${'a\n'.repeat(9999)}B\nc`),
      '(line 10000, column 1)',
      'B',
    ],
    [
      'buffers',
      () => should(Buffer.alloc(99_999)).equal(Buffer.alloc(99_999).fill(7, 5000, 5001)),
      '[5000] is 0, not 7',
      '7,',
    ],
    [
      'a wide record',
      () => should(Object.fromEntries(range(5000, (i) => [`k${i}`, long]))).equal({}),
      'k0 is extra',
      'k0',
    ],
    ['a long message', () => should([long, 'a'], 'note\n'.repeat(500)).equal([long, 'b']), 'more lines', 'b'],
  ])('hold for %s, and the difference is still shown', (_, action, reason, inDiff) => {
    // The full layout has the diff even where one reason tells all.
    const error = inFull(() => errorOf(action))
    assertIncludes(error.message, reason)
    assertIncludes(diffOf(error), inDiff)
    assert.ok(error.message.length <= 8000 && error.message.split('\n').length <= 100, error.message)
    assert.ok(diffOf(error).length < 5000)
  })

  test('a small limit keeps the fault, and says what was left out', () => {
    const message = withSettings({ maxLines: 12, brief: false }, () =>
      messageOf(() => should(range(30)).equal(range(30, (i) => (i === 20 ? -1 : i)))),
    )
    assert.ok(message.split('\n').length <= 12, message)
    assertIncludes(message, '[20] is 20, not -1', '… left out: Information', runner === 'jest' ? '-   -1,' : 'Reasons')
    assert.ok(withSettings({ maxLength: 200 }, () => messageOf(() => should(long).equal('y'))).length <= 200)
  })

  test('a report never throws', () => {
    const { proxy, revoke } = Proxy.revocable({}, {})
    revoke()
    const hostile = {
      toJSON: assert.fail,
      get broken() {
        throw new Error('no')
      },
    }
    assertIncludes(
      messageOf(() => should([proxy, hostile]).have.length(3)),
      '[Unreadable]',
    )
    assertIncludes(
      messageOf(() => should(hostile).be.none),
      'broken: [Getter that throws]',
    )
    assertIncludes(
      messageOf(() => should(hostile).equal({ toJSON: 1 })),
      'Reasons',
    )
  })
})
