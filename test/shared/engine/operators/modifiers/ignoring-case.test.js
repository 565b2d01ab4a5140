import { misuse, no, testCases, yes } from '../../../../support/cases.js'

testCases('ignoringCase', () => [
  yes({ names: ['Straße'] }, (it) => it.ignoringCase.equal({ names: ['STRASSE'] })),
  yes(new Set(['a', 'B']), (it) => it.ignoringCase.equal(new Set(['b', 'A']))),
  yes('Hello', (it) => it.ignoringCase.contain('ELL')),
  no({ a: 'x', b: 'y' }, (it) => it.ignoringCase.equal({ a: 'X', b: 'z' })).says('b is "y", not "z"'),
  no({ a: 1 }, (it) => it.ignoringCase.equal({ A: 1 })).says('A is missing'),
  misuse(1, (it) => it.ignoringCase.equal(1)).says('not a string'),
])
