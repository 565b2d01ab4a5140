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

test('its verdict tells a mismatch from misuse, whatever made the error', async () => {
  const [wrong, senseless] = [(it) => it.equal(2), (it) => it.have.length(1)]
  const inBlock =
    (...steps) =>
    () =>
      given(1, (it) => steps.forEach((step) => step(it)))
  const actions = {
    mismatch: [() => wrong(should(1)), inBlock(wrong, wrong), () => predicate(senseless(should)).assert(1)],
    misuse: [
      () => senseless(should(1)),
      () => should(1).eqaul(1),
      () => should(null).be.empty,
      () => should.equal(1, 2),
      inBlock(wrong, senseless),
      inBlock(wrong, (it) => it.equal(JSON.parse('{'))),
      inBlock((it) => it.equal),
    ],
  }
  for (const [verdict, list] of Object.entries(actions)) {
    for (const action of list) assert.equal(errorOf(action).context.verdict, verdict, String(action))
  }
  const later = await Promise.all(
    [should(Promise.resolve(1)).rejects.be.odd, should(1).resolves.be.odd].map(rejectionOf),
  )
  assert.deepEqual(
    later.map(({ context }) => context.verdict),
    ['mismatch', 'misuse'],
  )
})
