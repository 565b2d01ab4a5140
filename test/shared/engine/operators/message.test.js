import { expect } from 'runner'
import { assertIncludes, messageOf, section } from '../../../support/failures.js'

test('a surplus string points to msg', () => {
  const forms = [
    () => expect(1).to.equal(1, 'note'),
    () => expect(1).to.be.a('number', 'some note'),
    () => expect('a').to.match(/a/, 'note'),
    () => expect([]).to.have.length(0, 'note'),
    () => expect(1).to.be.within(0, 2, 'note'),
    () => expect(1).toBeAbove(0, 'note'),
  ]
  for (const form of forms) assertIncludes(section(messageOf(form), 'How to fix'), 'msg(')
})
