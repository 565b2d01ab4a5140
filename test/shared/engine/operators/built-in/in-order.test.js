import * as operators from '../../../../../src/engine/operators/built-in/in-order.js'
import { testCases, yes } from '../../../../support/cases.js'
import { describeOperators, on } from '../../../../support/operators.js'
import { naturals } from '../../../../support/subjects.js'

describeOperators(operators, {
  inOrder: () => ({
    match: [
      on(['open', 'read', 'close'], 'open', 'close').says(
        'they are at the positions 0, 2',
        'a value without these in this order: "open", "close"',
      ),
      on('a-b-a', 'b', 'a'),
      on(naturals(), 2, 7),
    ],
    mismatch: [
      on(['close', 'open'], 'open', 'close').says(
        '"close" is at position 0, but not after "open", which is at 1',
        'these in this order: "open", "close"',
      ),
      on('aba', 'ab', 'ba').says('"ba" is at position 1, but not after "ab", which is at 0'),
      on(['a'], 'a', 'a').says('"a" is at position 0, but not after "a", which is at 0'),
      on(['opne'], 'open').says('"open" is not there', 'item 0 is nearest: "opne"; position 2 is "n", not "e"'),
    ],
    misuse: [
      on(1, 1).says('the subject is the number 1, not a collection'),
      on('a', 1).says('what is looked for in a string is the number 1, not a string'),
      on([1, 2], [1, 2]).says('one array is one item, and has no order to check'),
      on([1]).says('it takes at least 1 argument, but was given none'),
    ],
  }),
})

testCases('modifiers apply to the text and to the parts', () => [
  yes('A b', (it) => it.ignoringCase.ignoringWhitespace.contain.inOrder('ab')),
])
