// With no runner but Node's: from ESM, and from CommonJS.
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { mock, test } from 'node:test'
import * as imported from 'expect-grappa'

const require = createRequire(import.meta.url)

for (const [format, { expect, should, the, softly, configure }] of Object.entries({
  imported,
  required: require('expect-grappa'),
})) {
  const failure = (action) => expect.exception(action).error.subject

  test(`${format}: chains pass and fail`, async () => {
    expect({ tags: ['a'] })
      .to.have.key('tags')
      .that.has.length.of(1)
    should('foo').be.a('string').and.start_with('f')
    the((n) => new Array(n))
      .when.apply(-1)
      .to.throw(RangeError)
    should(mock.fn()).not.have.been.called
    assert.throws(() => expect(1).to.equal(2), { name: 'AssertionError', message: 'expected 1 to equal 2' })
    await assert.rejects(async () => expect(Promise.resolve(1)).resolves.to.be.even, /expected 1 to be even/)
  })

  test(`${format}: the diff is in the message, and the code in the stack`, () => {
    const { message, stack } = failure(() =>
      expect({ a: 1, b: 'b'.repeat(99) }).to.equal({ a: 2, b: 'b'.repeat(99), c: 3 }),
    )
    assert.match(message, /Difference\n {2}- Expected\n {2}\+ Received\n {4}\{\n {2}- {3}a: 2,\n {2}\+ {3}a: 1,/)
    assert.doesNotMatch(message, /Where|no-runner/)
    assert.match(stack, /\nWhere\n {2}\S+no-runner\.test\.mjs:(\d+):\d+\n[^]* > \1 \| .*to\.equal\(\{ a: 2, /)
    const restore = configure({ showCode: false })
    assert.match(failure(() => should(1).be.even).stack, /\nWhere\n {2}\S+\n\n {4}at /)
    restore()
  })

  test(`${format}: a block shows each failure's line`, async () => {
    const error = await softly(async (soft) => {
      soft(1).to.be.even
      await soft(Promise.resolve(2)).resolves.to.be.odd
    }).catch((thrown) => thrown)
    assert.match(error.stack, /failure 1: [^]*> \d+ \| +soft\(1\)[^]*failure 2: [^]*> \d+ \| +await soft/)
  })
}

test('predicates need no runner, and the two formats share plugins', async () => {
  const { Equal } = await import('expect-grappa/inspect')
  assert.deepEqual([1, 2].filter(Equal(1).or(require('expect-grappa/inspect').Equal(3))), [1])
  require('expect-grappa').use(imported.accessor('lucky', (n) => n === 7))
  imported.should(7).be.lucky
})

for (const [entry, advice] of [
  ['vitest', /works only in a test that Vitest runs/],
  ['jest', /List it under setupFilesAfterEnv/],
  ['jest-globals', /List it under setupFilesAfterEnv/],
]) {
  test(`expect-grappa/${entry} says what to do without its runner`, async () => {
    await assert.rejects(import(`expect-grappa/${entry}`), advice)
    assert.throws(() => require(`expect-grappa/${entry}`), advice)
  })
}
