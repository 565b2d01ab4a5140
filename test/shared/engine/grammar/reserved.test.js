import { accessor, matcher, use } from 'expect-grappa'
import { expect } from 'runner'
import { assertIncludes, messageOf, inFull } from '../../../support/failures.js'

test('a plugin outranks the words that came after the first release', () => {
  use(
    matcher('json', (text, n) => text === `json ${n}`),
    accessor('inOrder', (n) => n === 1),
    accessor('excluding', (n) => n === 2),
    'uniqueBy',
  )
  expect('json 1').to.be.json(1)
  expect(1).to.be.uniqueBy.inOrder.and.not.excluding
  assertIncludes(
    inFull(() => messageOf(() => expect('{}').to.be.json(1))),
    'passes the "json" check',
  )
})
