import assert from 'node:assert/strict'
import { expect } from 'runner'
import { assertIncludes, reasonsOf } from '../../../support/failures.js'

test('a substring that is not found has its longest part named, unless that is chance', () => {
  assertIncludes(
    reasonsOf(() => expect('total: 1\u00a0000 kr').to.contain('1 000')),
    'position 8 is a no-break space',
  )
  assertIncludes(
    reasonsOf(() => expect('aab aaab aaaac').to.contain('aaaab')),
    'found is "aaaa", then position 13 is "c"',
  )
})

test.each([
  ['hello', 'contain', 'lamp'],
  ['no items', 'contain', 'one item'],
  ['pending', 'equal', 'paid'],
  ['żółw', 'equal', 'kot'],
  ['abc', 'startWith', 'xyz'],
  ['report.pdf', 'endWith', '.csv'],
])('%j gets no hint for %s %j, which is far off', (text, word, other) => {
  assert.equal(
    reasonsOf(() => expect(text).to[word](other)),
    '',
  )
})

test.each([
  ['colour', 'equal', 'color', '"u" is extra at position 4'],
  ['wirte', 'equal', 'write', 'position 1 is "i", not "r"'],
  ['p\u0430y', 'equal', 'pay', 'U+0430'],
  ['the order was shiped today', 'contain', 'was shipped', '"was ship"'],
])('%j gets a hint for %s %j, which is near', (text, word, other, hint) => {
  assertIncludes(
    reasonsOf(() => expect(text).to[word](other)),
    hint,
  )
})
