import assert from 'node:assert/strict'
import { expect } from 'runner'
import * as operators from '../../../../../src/engine/operators/built-in/json.js'
import { describeOperators, on } from '../../../../support/operators.js'

describeOperators(operators, {
  json: () => ({
    match: [on('{"a": [1]}').says('it parses as JSON', 'a string that is not JSON'), on('null')],
    mismatch: [
      on('{\n  "a": 1,\n}').says(
        'line 3, column 1 is "}", where JSON needs a key in double quotes',
        'a string of JSON',
      ),
      on('').says('line 1, column 1 is the end of the text, where JSON needs a value'),
      on("{'a': 1}").says('line 1, column 2 is "\'", where JSON needs a key in double quotes'),
    ],
    misuse: [on({ a: 1 }).says('the subject is the object { a: 1 }, not a string')],
  }),
})

test('json yields the value', () => {
  assert.deepEqual(expect('{"a": [1]}').to.be.json.that.has.key('a').subject, [1])
})
