import assert from 'node:assert/strict'
import { expect } from 'runner'
import { assertIncludes, messageOf, verdictOf } from '../../support/failures.js'

test('a modifier before an operator that cannot use it is misuse', () => {
  assert.equal(
    verdictOf(() => expect([1]).not.to.ignoringOrder.contain(2)),
    'misuse',
  )
  assertIncludes(
    messageOf(() => expect(1).to.approximately(-1)),
    'the tolerance is the number -1',
  )
})
