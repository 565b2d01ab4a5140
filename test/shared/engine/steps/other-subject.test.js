import assert from 'node:assert/strict'
import { should } from 'expect-grappa'
import { assertIncludes, messageOf } from '../../../support/failures.js'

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

test('strict mode doubts a negation after `but` or `also` that is false of the earlier subject', () => {
  const reply = { user: { name: 'Ada' }, password: 'x' }
  for (const word of ['but', 'also']) {
    const message = messageOf(() => should(reply).have.key('user')[word].not.have.key('password'))
    assertIncludes(message, 'it fails if it means the same subject as before', '`and` in the place of')
  }
  should(reply).have.key('user').but.not.have.key('token')
  should(reply).have.key('user').that.also.has.not.key('password')
  should({ id: 1 }).have.key('id').but.not.be.above(5)
})
