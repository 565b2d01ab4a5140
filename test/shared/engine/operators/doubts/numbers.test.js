import { testCases, yes } from '../../../../support/cases.js'

testCases('a tolerance that could be a number of digits', () => [
  yes(0.9, (it) => it.be.closeTo(0.3, 2)).doubted(),
  yes(-0.9, (it) => it.be.closeTo(-0.3, 5)).doubted(),
  yes(0.1 + 0.2, (it) => it.be.closeTo(0.3, 2)),
  yes(0.9, (it) => it.be.closeTo(0.3, 0.7)),
  yes(1, (it) => it.be.closeTo(0, 2)),
  yes(21, (it) => it.be.closeTo(20.5, 2)),
])
