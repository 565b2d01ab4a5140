import assert from 'node:assert/strict'
import { should, softly } from 'expect-grappa'
import { errorOf } from '../../../support/failures.js'

test('no stack has a frame of ours', () => {
  const fail = () => {
    throw new Error('outer', { cause: new Error('inner') })
  }
  const thrown = errorOf(() => should(fail).not.throw())
  const inBlock = errorOf(() => softly(fail))
  const nested = errorOf(() => should(() => should(1).be.even).not.throw())
  for (const { stack } of [thrown, thrown.cause, thrown.cause.cause, inBlock, nested.cause]) {
    assert.match(stack, /stack\.test\.js/)
    assert.doesNotMatch(stack, /dist\/(engine|core)/)
  }
  assert.equal(JSON.parse(JSON.stringify(thrown)).cause.cause.message, 'inner')
})
