import assert from 'node:assert/strict'
import { expect as rootExpect, msg, should, the } from 'expect-grappa'
import { expect } from 'runner'
import { OPENERS } from '../../../src/engine/grammar/word-lists.js'
import { messageOf, section, verdictOf } from '../../support/failures.js'
import { snake } from '../../support/speak.js'

const firstLine = (action) => messageOf(action).split('\n')[0]
const bothSpellings = (words) => [...new Set(words.flatMap((word) => [word, snake(word)]))]

describe('starting a chain', () => {
  test.each([
    ['expect', (x) => expect(x).to.be.above(1)],
    ["the root's expect", (x) => rootExpect(x).be.above(1)],
    ['should', (x) => should(x).be.above(1)],
    ['the', (x) => the(x).should.be.above(1)],
  ])('%s starts the same chain', (_, check) => {
    check(2)
    assert.equal(
      firstLine(() => check(1)),
      'expected 1 to be above 1',
    )
  })

  test.each(bothSpellings(OPENERS))('%s begins a chain on the runner’s expect', (opener) => {
    const [passing, failing] = /not/i.test(opener) ? [2, 1] : [1, 2]
    expect(1)[opener].equal(passing)
    assert.equal(
      verdictOf(() => expect(1)[opener].equal(failing)),
      'mismatch',
    )
  })

  test('a custom message comes from the second argument or from msg, and { msg } is data', () => {
    assert.equal(
      section(
        messageOf(() => expect(1, 'row 4').to.equal(2)),
        'Message',
      ),
      'row 4',
    )
    assert.equal(
      section(
        messageOf(() => should(1).equal(2, msg('$& {value}'))),
        'Message',
      ),
      '$& {value}',
    )
    assert.equal(
      section(
        messageOf(() => expect(0).toBeTrue(msg('flat'))),
        'Message',
      ),
      'flat',
    )
    assert.equal(
      firstLine(() => should([1]).contain(2, msg('row 4'))),
      'expected [1] to contain 2',
    )
    expect([{ msg: 'a' }]).to.contain({ msg: 'a' })
    assert.throws(() => msg(4), /must be a string/)
    assert.throws(() => should(1, 2), /must be a string/)
    assert.throws(() => should(), /needs a subject/)
  })

  test('exception is short for raise', () => {
    const parse = () => JSON.parse('{')
    expect.exception(parse, SyntaxError).error.that.is.a(SyntaxError)
    assert.match(
      firstLine(() => the.exception(parse, TypeError)),
      /^expected the function parse to raise a TypeError, but it threw (a |\[)SyntaxError/,
    )
  })
})

describe('a word straight after `expect`', () => {
  test.each([
    ['include…', (start) => start.include('a')],
    ['satisfy…', (start) => start.satisfy.all(should.be.ok)],
    ['satisfies…', (start) => start.satisfies(Boolean)],
    ['that…', (start) => start.that.equals(1)],
    ['which…', (start) => start.which.equals(1)],
    ['do…', (start) => start.do.match(/a/)],
    ['_is…', (start) => start._is.empty],
    ['not_satisfy…', (start) => start.not_satisfy.any(should.be.ok)],
    ['include…', (start) => start.include.members([1])],
    ['…', (start) => start.expect.equal(1)],
    ['equal…', (start) => start.equal(1)],
    ['ignoringCase…', (start) => start.ignoringCase.equal('a')],
  ])('%s says what to write', (words, write) => {
    for (const start of [expect, rootExpect, the]) {
      const message = messageOf(() => write(start))
      assert.match(message, /^`\w+` cannot come straight after `(expect|the)`/)
      assert.ok(message.includes(`expect(x).to.${words}\n`), message)
      assert.ok(message.endsWith(`write should.${words}`), message)
    }
  })

  test('is still undefined for a test that only asks whether it is there', () => {
    for (const start of [expect, rootExpect]) {
      const { include, keys } = start
      assert.deepEqual([include, keys], [undefined, undefined])
      assert.equal(start.match?.(/a/), undefined)
      assert.equal(start.match, [{}][0].id)
      assert.equal(start.contain && start.contain('a'), undefined)
    }
  })
})
