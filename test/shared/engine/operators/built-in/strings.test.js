import * as operators from '../../../../../src/engine/operators/built-in/strings.js'
import { misuse, no, testCases } from '../../../../support/cases.js'
import { describeOperators, on } from '../../../../support/operators.js'

describeOperators(operators, {
  match: () => ({
    match: [
      on('order 66', /\d+$/).says('"66" matches, at position 6', 'a string with no match of /\\d+$/'),
      on('Abc', '^a', 'i'),
      on('a', Object.assign(/a/g, { lastIndex: 5 })),
    ],
    mismatch: [
      on('abc', /\d/).says('no part of it matches /\\d/', 'a string that matches /\\d/'),
      on('Abc', /^a/).says('no part of it matches /^a/', 'it would match but for letter case'),
      on('1\u00a0kg', /1 kg/).says(
        'no part of it matches /1 kg/',
        'it would match but for invisible characters: position 1 is a no-break space (U+00A0)',
      ),
    ],
    misuse: [
      on(1, /1/).says('the subject is the number 1, not a string'),
      on('a', '(').says('the pattern or its flags are not valid'),
      on('a', /a/, 'i').says('a RegExp has its own flags'),
    ],
  }),
  hexadecimal: () => ({
    match: [
      on('00ff').says('all its digits are hexadecimal', 'a string with something other than hexadecimal digits'),
      on('#ABC'),
      on('0x1f'),
    ],
    mismatch: [on('#12g').says('position 3 is "g"', 'a string of hexadecimal digits'), on('').says('it has no digits')],
    misuse: [on(255).says('the subject is the number 255, not a string')],
  }),
  occurrences: () => ({
    match: [
      on('a,b,c', ',', 2).says('it occurs 2 times, at [1, 3]', 'a string with more or fewer than 2 occurrences of ","'),
      on('aaa', 'aa', 1),
      on('a', 'b', 0),
    ],
    mismatch: [
      on('a,b,c', ',', 3).says('it occurs 2 times, at [1, 3]', 'a string with 3 occurrences of ","'),
      on('Error', 'error', 1).says('it does not occur', 'it would match but for letter case'),
    ],
    misuse: [
      on('a', '', 1).says('the part is empty, so it cannot be counted'),
      on(['a'], 'a', 1).says('the subject is the array ["a"], not a string'),
    ],
  }),
})

testCases('hints on a pattern that nearly matches', () => [
  no(' a', (it) => it.match(/^a/)).says(
    'no part of it matches /^a/',
    'it would match but for leading or trailing whitespace',
  ),
  no('A'.repeat(10_001), (it) => it.match(/a/)).says('no part of it matches /a/'),
  no('A'.repeat(10_000), (it) => it.match(/a/)).says('no part of it matches /a/', 'it would match but for letter case'),
  no('b', (it) => it.match(/a/i)).says('no part of it matches /a/i'),
])

testCases('counting an empty part', () => [
  misuse('a', (it) => it.have.occurrences('', 1)).says('the part is empty, so it cannot be counted'),
])
