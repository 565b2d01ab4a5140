import * as api from 'node:test'
import suite from './suite.cjs'

const { expect, should } = await import(process.env.ENTRY)

suite(api, { expect, should })

api.test('passes: a parent keeps its chain across subtests', async (context) => {
  const kept = expect(1).to
  await context.test('passes: a subtest', () => void expect(1).to.be.odd)
  kept.equal(1)
})

api.describe('at once', { concurrency: true }, () => {
  const later = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds, 1))
  api.it('passes: slow', () => expect(later(30)).resolves.to.be.odd)
  api.it('passes: quick', () => expect(later(1)).resolves.to.be.odd)
})
