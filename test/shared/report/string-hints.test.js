import assert from 'node:assert/strict'
import { expect } from 'runner'
import { assertIncludes, reasonsOf } from '../../support/failures.js'

test('a substring that is not found has its longest part named, unless that is chance', () => {
  assertIncludes(
    reasonsOf(() => expect('total: 1\u00a0000 kr').to.contain('1 000')),
    'position 8 is a no-break space',
  )
  assertIncludes(
    reasonsOf(() => expect('aab aaab aaaac').to.contain('aaaab')),
    'found is "aaaa", then position 13 is "c"',
  )
  assert.equal(
    reasonsOf(() => expect('hello').to.contain('lamp')),
    '"lamp" is not there',
  )
})
