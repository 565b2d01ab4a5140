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
