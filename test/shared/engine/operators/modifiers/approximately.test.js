import { should } from 'expect-grappa'
import { misuse, no, testCases, yes } from '../../../../support/cases.js'
import { assertIncludes, messageOf } from '../../../../support/failures.js'

testCases('approximately', () => [
  yes({ x: [0.1 + 0.2] }, (it) => it.approximately(1e-9).equal({ x: [0.3] })),
  yes(1.1, (it) => it.approximately(0.1).equal(1)),
  no({ x: 1, y: 2 }, (it) => it.approximately(0.1).equal({ x: 1.05, y: 3 })).says('y is 2, not 3'),
  misuse('1', (it) => it.approximately(1).equal('1')).says('not a number'),
])

test('it takes one tolerance', () => {
  assertIncludes(
    messageOf(() => should(1).approximately(1, 0.1)),
    'takes one tolerance',
    'closeTo',
  )
  assertIncludes(
    messageOf(() => should(1).approximately(-1)),
    'the tolerance is the number -1',
  )
  assertIncludes(
    messageOf(() => should(1).approximately.equal(1)),
    'must be called with a tolerance',
  )
})
