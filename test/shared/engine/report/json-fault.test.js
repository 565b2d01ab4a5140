import { expect } from 'runner'
import { assertIncludes, reasonsOf } from '../../../support/failures.js'

test.each([
  ['{\n  "a": 1,\n}', 'line 3, column 1'],
  ['[1, 2', 'line 1, column 6'],
  ['{"a": tru}', 'line 1, column'],
  ['{"a": "b\nc"}', 'line 1, column 9'],
  ['1 2', 'line 1, column 3'],
  ['<html>', 'line 1, column 1'],
  ['{"a" 1}', 'line 1, column 6'],
])('json places the fault in %j', (text, place) => {
  assertIncludes(
    reasonsOf(() => expect(text).to.be.json),
    place,
  )
})
