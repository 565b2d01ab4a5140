import assert from 'node:assert/strict'
import { accessor, matcher, predicate, should, softly, use } from 'expect-grappa'
import { expect } from 'runner'
import { z } from 'zod'
import { assertIncludes, messageOf, rejectionOf } from '../../../support/failures.js'

describe('a step that waits', () => {
  use(
    accessor({
      words: ['loaded'],
      async: true,
      check: async (load) => ({ pass: true, yields: { value: await load() } }),
    }),
    matcher({ words: ['slowly'], async: true, flat: ['toSlowlyBe'], check: async (a, [b]) => ({ pass: a === b }) }),
  )

  test('makes the rest of the chain one to await, and earlier steps run once', async () => {
    const order = []
    const load = async () => (order.push('load'), [7])
    assert.equal(await expect(load).to.satisfy(() => order.push('first')).and.be.loaded.that.has.first.subject, 7)
    assert.deepEqual(order, ['first', 'load'])
    await expect(1).to.slowly(1).and.not.slowly(2)
    assertIncludes((await rejectionOf(expect(load).to.be.loaded.that.contains(8))).message, 'that contains 8', '[7]')
    assertIncludes((await rejectionOf(expect(() => Promise.reject(Error('down'))).not.to.be.loaded)).message, 'down')
  })

  test('must be awaited', () => {
    assertIncludes(
      messageOf(() => softly((soft) => void soft(1).to.slowly(1))),
      'was not awaited',
    )
  })

  test.each([
    ['toEqual', () => expect(1).toEqual(should.slowly(1))],
    ['a part of an expected value', () => expect({ a: 1 }).not.to.equal({ a: should.slowly(1) })],
    ['satisfy.any', () => expect(1).to.satisfy.any(should.slowly(1), should.be.odd)],
    ['a predicate', () => predicate(should.slowly(1))(1)],
    ['a negated predicate’s assert', () => predicate(should.slowly(1)).not().assert(1)],
    ['a flat matcher', () => expect(1).not.toSlowlyBe(1)],
  ])('is misuse in %s, where nothing can wait', (_, form) => {
    assertIncludes(messageOf(form), 'nothing can wait here')
  })

  test('matchSchema takes an asynchronous schema after resolves', async () => {
    const schema = z.number().refine(async (n) => n > 0, 'too small')
    await expect(Promise.resolve(1)).resolves.to.matchSchema(schema)
    assertIncludes((await rejectionOf(expect(Promise.resolve(0)).resolves.to.matchSchema(schema))).message, 'too small')
    assertIncludes(
      messageOf(() => expect(1).to.matchSchema(schema)),
      'resolves',
    )
  })
})

test('a chain that waits has catch and finally, as a promise does', async () => {
  const failing = () => expect(Promise.resolve(1)).resolves.to.equal(2)
  assert.equal(await failing().catch(({ context }) => context.verdict), 'mismatch')
  let hasRun = false
  assertIncludes((await rejectionOf(failing().finally(() => (hasRun = true)))).message, 'expected 1 to equal 2')
  assert.equal(hasRun, true)
})
