import assert from 'node:assert/strict'
import * as api from 'node:test'
import suite from './suite.cjs'

const { expect, should, softly } = await import(process.env.ENTRY)

suite(api, { expect, should, softly }, (timeout, body) => [{ timeout }, body])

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

api.test('passes: it skips', (context) => void expect(1).to.be[context.skip() ?? 'be'])
api.test('fails: no operator follows `be`', () => void expect(1).to.be)
api.test('fails: `equal` was never called', (context) => context.after(() => void expect(1).to.equal))
api.test('passes: its `after` finishes its chain', (context) => {
  const kept = expect(1).to
  context.after(() => void kept.equal(1))
})
api.test('fails: in its hook', (context) => context.after(() => assert.fail('in its hook')))

await expect(new Promise((resolve) => setTimeout(resolve, 600))).resolves.to.be.undefined

api.test('fails: no operator follows `have`', () => void expect(1).to.have)
api.test('fails: was not awaited', () => void expect(Promise.resolve(1)).resolves.to.be.even)
api.test('passes: after the top-level await', () => void expect(1).to.be.odd)
