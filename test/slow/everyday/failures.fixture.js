// Each everyday failure as a failing test: with our words, or with the runner's own matcher.
import { configure } from 'expect-grappa'
import { expect } from 'runner'
import { EVERYDAY } from '../../support/everyday.js'

configure({ explain: false })

for (const [title, [subject, ours, theirs]] of Object.entries(EVERYDAY)) {
  test(title, async () => {
    if (process.env.MATCHERS === 'ours') await ours(expect(subject).to)
    else await theirs(expect(subject))
  })
}

test('a rejection', async () => {
  const assertion = expect(Promise.reject(new Error('no such table\nin this schema'))).resolves
  await (process.env.MATCHERS === 'ours' ? assertion.to.equal(1) : assertion.toBe(1))
})
