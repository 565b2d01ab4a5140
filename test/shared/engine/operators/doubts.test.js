import { no, testCases } from '../../../support/cases.js'
import { coded, throwing } from '../../../support/subjects.js'

testCases('a pattern that is there as a text', () => [
  no('to a+b@example.com', (it) => it.match('a+b@example.com')).doubted(),
  no('(A)', (it) => it.match('(a)$', 'i')),
  no('A+B', (it) => it.match('a+b', 'i')).doubted(),
  no('A+B', (it) => it.match('a+b')),
  no('a+b', (it) => it.match(/a+b/)),
])

testCases('after `throw().and`', () => [
  no(throwing(coded()), (it) => it.have.property('code'))
    .after((it) => it.throw().and)
    .doubted(),
  no(throwing(coded()), (it) => it.have.property('field')).after((it) => it.throw().and),
])
