import assert from 'node:assert/strict'
import { expect } from 'runner'
import { assertIncludes, reasonsOf } from '../../../support/failures.js'

test('a key is not said to be misspelt on thin grounds', () => {
  assert.equal(
    reasonsOf(() => expect({ ip: 1, line1: 1 }).to.have.keys('id', 'line2')),
    '"id" is missing\n"line2" is missing',
  )
})

test('a key that differs invisibly has the character named', () => {
  assertIncludes(
    reasonsOf(() => expect({ '\ufeffid': 1 }).to.have.key('id')),
    'there is a "\\ufeffid"',
    'byte-order mark',
  )
})
