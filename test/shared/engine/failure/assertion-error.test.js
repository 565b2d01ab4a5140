import assert from 'node:assert/strict'
import { serialize } from 'node:v8'
import { given, predicate, should } from 'expect-grappa'
import { expect } from 'runner'
import { assertIncludes, errorOf, rejectionOf } from '../../../support/failures.js'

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

  const thrown = new Error('inner')
  const fail = () => {
    throw thrown
  }

  test.each([
    ['not.throw', () => should(fail).not.throw()],
    ['throw with another class', () => should(fail).throw(TypeError)],
    ['result', () => should(fail).not.have.result(1)],
    ['satisfy', () => should(1).not.satisfy(fail)],
    ['a condition in each', () => should([1]).have.each(should.satisfy(fail))],
    [
      'a getter that equal reads',
      () => should(Object.defineProperty({}, 'a', { get: fail, enumerable: true })).not.equal({ a: 1 }),
    ],
  ])('has what was thrown in %s as its cause', (_, action) => {
    const error = errorOf(action)
    assert.ok(error.cause === thrown && error.error === thrown, error.message)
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

describe('an error’s verdict', () => {
  const [wrong, senseless] = [(it) => it.equal(2), (it) => it.have.length(1)]
  const inBlock =
    (...steps) =>
    () =>
      given(1, (it) => steps.forEach((step) => step(it)))

  test.each([
    ['a failed chain', () => wrong(should(1))],
    ['a block of failed chains', inBlock(wrong, wrong)],
    ['a predicate’s assert on a senseless subject', () => predicate(senseless(should)).assert(1)],
  ])('is a mismatch for %s', (_, action) => assert.equal(errorOf(action).context.verdict, 'mismatch'))

  test.each([
    ['a senseless subject', () => senseless(should(1))],
    ['an unknown word', () => should(1).eqaul(1)],
    ['null as the subject of empty', () => should(null).be.empty],
    ['a condition with too many arguments', () => should.equal(1, 2)],
    ['a block with a mismatch and misuse', inBlock(wrong, senseless)],
    ['a block with a mismatch and another error', inBlock(wrong, (it) => it.equal(JSON.parse('{')))],
    ['a block with an unfinished chain', inBlock((it) => it.equal)],
  ])('is misuse for %s', (_, action) => assert.equal(errorOf(action).context.verdict, 'misuse'))

  test('tells a mismatch from misuse in a chain that waits', async () => {
    const later = await Promise.all(
      [should(Promise.resolve(1)).rejects.be.odd, should(1).resolves.be.odd].map(rejectionOf),
    )
    assert.deepEqual(
      later.map(({ context }) => context.verdict),
      ['mismatch', 'misuse'],
    )
  })
})
