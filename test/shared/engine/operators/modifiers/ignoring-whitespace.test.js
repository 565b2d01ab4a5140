import { misuse, no, testCases, yes } from '../../../../support/cases.js'

testCases('ignoringWhitespace', () => [
  yes(['a = 1;\n'], (it) => it.ignoringWhitespace.equal(['a=1;'])),
  yes(' A b', (it) => it.ignoringWhitespace.ignoringCase.startWith('ab')),
  no('a b', (it) => it.ignoringWhitespace.equal('a B')).says('position 1 is "b", not "B"'),
  misuse(null, (it) => it.ignoringWhitespace.equal(null)).says('not a string'),
])
