import assert from 'node:assert/strict'
import { matcher, should, use } from 'expect-grappa'
import { expect } from 'runner'
import { valueName } from '../../../support/case-names.js'
import { EVERYDAY } from '../../../support/everyday.js'
import { assertIncludes, inFull, messageOf, rejectionOf, section } from '../../../support/failures.js'
import { withSettings } from '../../../support/strict-mode.js'

const titlesOf = (message) => message.match(/^(Reasons|What we .*|Difference|How to fix|Information)$/gm) ?? []
const informationOf = (action) => section(messageOf(action), 'Information')

test.each(
  [
    [() => expect(false).to.be.true, 'expected false to be true'],
    [() => expect('pending').to.equal('paid'), 'expected "pending" to equal "paid"'],
    [
      () => expect([1, 2, 3]).to.have.length(4),
      'expected [1, 2, 3] to have length 4\n\nReasons\n  ▸ unexpected length: 3',
    ],
    [() => expect([1]).not.to.equal([1]), 'expected [1] not to equal [1]'],
    [() => expect({ a: 1 }).to.have.key('b'), 'expected { a: 1 } to have key "b"'],
  ].map(([action, message]) => [valueName(action), action, message]),
)('%s says no more than it must', (_, action, message) => assert.equal(messageOf(action), message))

describe.each(Object.entries(EVERYDAY))('%s', (_, [subject, ours]) => {
  const report = () => messageOf(() => ours(expect(subject).to))
  const FILLING = /^(a|an|the|it|its|is|not|to|that|with|of|value|has|was|there|they|are|boolean|object|array)$/i
  const wordsIn = (text) => text.match(/"(?:\\.|[^"\\])*"|[\w.]+/g)?.filter((word) => !FILLING.test(word)) ?? []

  test('has no section, and no reason, that only repeats what came before', () => {
    const [headline, ...blocks] = report().split(/\n\n(?=\S)/)
    assert.ok(headline.length <= 120, headline)
    const said = new Set(wordsIn(headline))
    const parts = blocks.flatMap((block) => block.replace(/.*/, '').split(/\n {2}▸ /)).filter(Boolean)
    for (const part of parts) {
      // To name the place of a fault is a fact, though the first line has the words.
      const namesPlace = /^(item \d|(?!it )\S+ is )/.test(part)
      assert.ok(namesPlace || wordsIn(part).some((word) => !said.has(word)), `${part}\nadds nothing to\n${report()}`)
      for (const word of wordsIn(part)) said.add(word)
    }
  })

  test('is no longer when brief, and has both values’ sections in full', () => {
    const lines = (text) => text.split('\n').length
    assert.ok(lines(withSettings({ brief: true }, report)) <= lines(report()))
    assertIncludes(titlesOf(inFull(report)).join(), 'Reasons,What we expected,What we got instead')
  })
})

test('what the first line has no room for comes below it', () => {
  const long = Array.from({ length: 50 }, (_, i) => `item${i}`)
  assertIncludes(
    section(
      messageOf(() => should('a').be.oneOf(long)),
      'What we expected',
    ),
    '"item49"',
  )
  assertIncludes(
    section(
      messageOf(() => should(long).contain('a')),
      'What we got instead',
    ),
    '"item49"',
  )
  assertIncludes(
    messageOf(() => should({ long, n: 7 }).have.key('n').that.is.even),
    'at .n, it is the number 7',
  )
})

test('of a condition with several steps, the one that failed is named', () => {
  assert.equal(
    section(
      messageOf(() => should(2).satisfy(should.be.positive.and.odd)),
      'What we expected',
    ),
    'an odd number',
  )
})

describe('information', () => {
  class Point {
    x = 1
  }

  test.each([
    ['classes', () => should([new Point()]).equal([{ x: 1 }])],
    ['undefined', () => should({ a: { b: undefined } }).equal({ a: {} })],
    ['compared whole', () => should([{ a: 1, b: 2 }]).contain({ a: 1 })],
    ['repeats count', () => should([1, 2]).have.members([1, 2, 2])],
    ['code unit', () => should(['9', '10']).be.sorted],
  ])('says %j where that explains the failure', (part, action) => assertIncludes(informationOf(action), part))

  test.each([
    ['a field differs as well as the class', () => should([new Point()]).equal([{ x: 2 }])],
    ['no item has the fields sought', () => should([{ a: 2 }]).contain({ a: 1 })],
    ['a member is missing, not repeated', () => should([1, 2]).have.members([1, 3])],
    ['letters are out of order', () => should(['b', 'a']).be.sorted],
    ['a length is too small', () => should([1]).have.length.above(1)],
  ])('is left out when %s', (_, action) => assert.equal(informationOf(action), ''))
})

test.each([
  ['short', 'the fault'],
  ['long', `the fault ${'.'.repeat(150)}`],
  ['very long', `the fault ${'.'.repeat(600)}`],
])('an error with a %s message is shown once', async (_, text) => {
  const fail = (text) => () => {
    throw new Error(text)
  }
  const once = (message) => assert.equal(message.split('the fault').length, 2, message)
  once(messageOf(() => expect(fail(text)).not.to.throw()))
  once(messageOf(() => expect(fail(text)).to.throw(TypeError, 'other')))
  once(messageOf(() => expect(1).to.satisfy(fail(text))))
  once((await rejectionOf(expect(Promise.reject(new Error(text))).resolves.to.be.ok)).message)
  once((await rejectionOf(expect(Promise.reject(new Error(text))).rejects.to.throw(TypeError))).message)
})

test('a plugin’s wording appears where its words do not say it', () => {
  const define = (word, facts) => matcher({ words: [word], check: () => ({ pass: false, explain: () => facts }) })
  use(
    define('dividedBy', { reasons: ['no', 'the rest is 1'], obvious: ['no'], expected: 'a value divided by 3' }),
    define('valid', { expected: 'a date in ISO 8601 form' }),
  )
  assert.equal(
    messageOf(() => should(7).be.dividedBy(3)),
    'expected 7 to be divided by 3\n\nReasons\n  ▸ the rest is 1',
  )
  assert.deepEqual(titlesOf(messageOf(() => should(7).be.valid('date'))), ['What we expected'])
})
