import assert from 'node:assert/strict'
import { serialize } from 'node:v8'
import { configure, msg, should } from 'expect-grappa'
import { expect, runner } from 'runner'
import { assertIncludes, errorOf, messageOf, section } from '../support/failures.js'

const titlesOf = (message) =>
  message
    .split('\n')
    .slice(1)
    .filter((line) => /^[A-Z]/.test(line))
const range = (length, make = (i) => i) => Array.from({ length }, (_, i) => make(i))

/** The diff's two sides, wherever this runner has them. */
function diffOf(error) {
  return runner === 'vitest'
    ? error.showDiff
      ? JSON.stringify([error.expected, error.actual])
      : ''
    : section(error.message, 'Difference')
}

function withSettings(options, action) {
  const restore = configure(options)
  try {
    return action()
  } finally {
    restore()
  }
}

test('the sections come in their order, and the diff is there once', () => {
  const error = errorOf(() => expect({ a: 0.1 + 0.2 }, 'note').to.equal({ a: 0.3 }))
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
  assert.equal('actual' in error, runner === 'vitest')
})

test('unlike things get no diff', () => {
  for (const action of [
    () => should([1]).contain(2),
    () => should([1]).equal({ 0: 1 }),
    () => should({}).not.equal({}),
  ]) {
    assert.equal(diffOf(errorOf(action)), '')
  }
})

test('a satisfied condition or matcher drops out of the diff', () => {
  const error = errorOf(() =>
    should({ id: 7, at: 1, name: 'a' }).equal({ id: should.be.above(0), at: expect.any(Number), name: 'b' }),
  )
  assertIncludes(diffOf(error), 'name', 'id: 7')
  assert.doesNotMatch(diffOf(error), /should|Any/)
})

test('one inserted line in a long text is one change', () => {
  const lines = range(100, (i) => `line ${i}`)
  const { difference } = errorOf(() => should(lines.toSpliced(50, 0, 'new').join('\n')).equal(lines.join('\n'))).context
    .report
  assert.equal(difference.actual.replace('new\n', ''), difference.expected)
  assertIncludes(difference.actual, 'line 49\nnew\nline 50', '… more lines')
})

test('the user’s text stays text', () => {
  const error = errorOf(() => should('\u001b[31m$&\u0007\ud800').equal('{value}', msg('\u001b[2J')))
  assertIncludes(error.message, 'expected "\\u001b[31m$&\\u0007\\ud800" to equal "{value}"', '\\u001b[2J')
  assert.doesNotMatch(error.message + diffOf(error), /[^\P{Cc}\n]/u)
})

describe('a chain’s error', () => {
  test('has its name, mark and context', () => {
    const tags = ['a']
    const error = errorOf(() => expect({ tags }).to.have.key('tags').that.does.not.contain('a'))
    assert.ok(error instanceof Error)
    assert.deepEqual([error.name, error.__grappa__, 'cause' in error], ['AssertionError', true, false])
    const { report, ...context } = error.context
    const words = ['to', 'have', 'key', 'that', 'does', 'not', 'contain']
    assert.deepEqual(context, {
      verdict: 'mismatch',
      subject: tags,
      words,
      operator: 'contain',
      arguments: ['a'],
      negated: true,
    })
    assert.deepEqual(report.reasons, ['at .tags', 'item 0 is "a"'])
  })

  test('has what was thrown as its cause', () => {
    const thrown = new Error('inner')
    const fail = () => {
      throw thrown
    }
    const actions = [
      () => should(fail).not.throw(),
      () => should(fail).throw(TypeError),
      () => should(fail).not.have.result(1),
      () => should(1).not.satisfy(fail),
      () => should([1]).have.each(should.satisfy(fail)),
      () => should(Object.defineProperty({}, 'a', { get: fail, enumerable: true })).not.equal({ a: 1 }),
    ]
    for (const error of actions.map(errorOf)) assert.ok(error.cause === thrown && error.error === thrown, error.message)
  })

  test('can be sent to another process, whatever the subject holds', () => {
    const subject = { big: 1n, fn() {} }
    subject.self = subject
    const error = errorOf(() =>
      should(() => {
        throw subject
      }).not.throw(),
    )
    assert.match(JSON.parse(JSON.stringify(error)).cause.message, /^\{ big: 1n, /)
    assert.ok(serialize(error).length > 0)
    assertIncludes(JSON.stringify(errorOf(() => should(subject).equal({})).context), '[Circular]')
  })
})

describe('bounds', () => {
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
    ['a long message', () => should(['a'], 'note\n'.repeat(500)).equal(['b']), 'more lines', 'b'],
  ])('%s', (_, action, reason, inDiff) => {
    const error = errorOf(action)
    assertIncludes(error.message, reason)
    assertIncludes(diffOf(error), inDiff)
    assert.ok(error.message.length <= 8000 && error.message.split('\n').length <= 100, error.message)
    assert.ok(diffOf(error).length < 5000)
  })

  test('a small limit keeps the fault, and says what was left out', () => {
    const message = withSettings({ maxLines: 12 }, () =>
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

describe('configure', () => {
  const report = () => messageOf(() => should(1).equal(2))

  test('changes the report, until it is restored', () => {
    const plain = report()
    assert.equal(titlesOf(withSettings({ information: false }, report)).includes('Information'), false)
    assertIncludes(withSettings({ colors: true }, report), '\u001b[1mReasons\u001b[0m')
    assert.equal(report(), plain)
  })

  test('restoring undoes only the options of that call', () => {
    const restoreStrict = configure({ strict: false })
    const restore = configure({ brief: true, show_code: false })
    restoreStrict()
    restore()
    assertIncludes(
      messageOf(() => should(null).be.empty),
      'strict mode',
    )
    assertIncludes(
      messageOf(() => should([1]).have.length(2)),
      'Information',
    )
  })

  test('names a bad option, and then changes nothing', () => {
    const plain = report()
    assert.throws(() => configure({ information: false, colour: true }), /unknown option "colour"/)
    assert.throws(() => configure({ maxLines: 0 }), /"maxLines" must be a whole number/)
    assert.throws(() => configure({ showCode: 'no' }), /"showCode" must be true or false/)
    assert.throws(() => configure(), /takes an object/)
    assert.equal(report(), plain)
  })
})
