// The same tests for Mocha and node:test. Each title says what must become of it.
const assert = require('node:assert/strict')

const inMocha = (milliseconds, body) => [
  function () {
    this.timeout(milliseconds)
    return body()
  },
]

module.exports = ({ describe, it, beforeEach }, { expect, should, softly }, withTimeout = inMocha) =>
  describe('the guard', () => {
    let kept
    beforeEach(() => void (kept = expect(1).to))
    const using = (body) => () => (kept.equal(1), body())

    it(
      'fails: `equal` was never called',
      using(() => void expect(1).to.equal),
    )
    it(
      'passes: after a complaint',
      using(() => expect(1).to.be.odd),
    )
    it(
      'fails: was not awaited',
      using(() => void expect(Promise.resolve(1)).resolves.to.equal(2)),
    )
    it(
      'passes: awaited',
      using(() => expect(Promise.resolve(1)).resolves.to.be.odd),
    )
    it(
      'fails: no operator follows `be`',
      using(() => new Promise((resolve) => setTimeout(() => resolve(void should(1).be), 1))),
    )
    it(
      'fails: its own error',
      using(() => expect(1).to.equal(assert.fail('its own error'))),
    )
    it(
      'fails: only-here',
      using(() => expect({ a: 'only-here', b: 'b'.repeat(99) }).to.equal({ a: 'b', b: 'c'.repeat(99) })),
    )
    const slowly = using(async () => {
      await new Promise((resolve) => setTimeout(resolve, 80))
    })
    it('fails: 20ms', ...withTimeout(20, slowly))
    it(
      'fails: softly(…) was not awaited',
      using(() => void softly(async (expect) => void expect(await new Promise(() => {})).to.equal(2))),
    )
    it(
      'fails: `above` was never called',
      using((word = 'above') => void expect(1).to.be[word]),
    )
    it(
      'fails: was not awaited',
      using(() => [1].forEach(async () => await expect(new Promise(() => {})).resolves.to.be.odd)),
    )
    it('passes: while the slow one ends', slowly)
    it(
      'passes: at the end',
      using(() => {}),
    )
  })
