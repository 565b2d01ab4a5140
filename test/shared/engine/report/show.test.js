import assert from 'node:assert/strict'
import { ObjectId } from 'bson'
import Decimal from 'decimal.js'
import { should } from 'expect-grappa'
import * as Immutable from 'immutable'
import { createElement } from 'react'
import { assertIncludes, messageOf, reasonsOf, inFull } from '../../../support/failures.js'
import { day, html, Money, SAMPLES } from '../../../support/samples.js'

test.each(
  [
    [new Decimal('19.99'), new Decimal('20'), 'it is Decimal 19.99, not Decimal 20'],
    [new ObjectId('a'.repeat(24)), new ObjectId('b'.repeat(24)), `ObjectId ${'a'.repeat(24)}, not`],
    [new Money(1), 1, 'it is Money { cents: 1 }, not 1'],
    [new Money(1), new Money(2), 'cents is 1, not 2'],
    [new Response(null, { status: 404 }), 1, 'Response { status: 404, url: "" }'],
    [SAMPLES.arguments(1), { 0: 1 }, 'it is Arguments [1], not { "0": 1 }'],
    [Immutable.Map({ a: 1, b: 2 }), Immutable.Map({ b: 3, a: 1 }), '.get("b") is 2, not 3'],
    [new URLSearchParams('a=1&b=2'), new URLSearchParams('b=2&a=1'), 'the same entries in another order'],
    [new File(['a'], 'a.txt'), new File(['a'], 'a.txt'), 'File { name: "a.txt", type: "", size: 1 }: what they hold'],
    [SAMPLES['secret key'](1), SAMPLES['secret key'](2), 'its `equals` method says that they differ'],
    [
      html('<ul><li>a</li><li>b</li></ul>'),
      html('<ul><li>a</li><li>c</li></ul>'),
      'in ul > li:nth-child(2), the text is "b", not "c"',
    ],
    [[html('<p id="a"></p>')], [html('<p></p>')], 'in [0], at p, the attribute id is extra: "a"'],
    [html('<p></p>'), html('<p><br></p>'), 'in p, child 1 is missing (expected <br>)'],
    [html('<p><i></i></p>'), html('<p><b></b></p>'), 'in p > i, the node is <i></i>, not <b></b>'],
    [createElement('a', { href: '/a' }), createElement('a', { href: '/b' }), 'props.href is "/a", not "/b"'],
    [day(1), day(2), 'it is DateTime 2020-01-01T00:00:00.000Z, not DateTime 2020-01-02'],
  ].map(([actual, expected, reason]) => [reason, actual, expected]),
)('a report shows a value as its user knows it: %s', (reason, actual, expected) => {
  assertIncludes(
    inFull(() => reasonsOf(() => should(actual).equal(expected))),
    reason,
  )
})

test('a DOMException has its name', () => {
  assertIncludes(
    messageOf(() => should(new DOMException('stop', 'AbortError')).be.null),
    '[DOMException AbortError: stop]',
  )
})

describe('two symbols of one description', () => {
  const [a, b] = [Symbol('id'), Symbol('id')]

  test.each([
    ['keys of a record', () => should({ [a]: 1 }).equal({ [b]: 1 })],
    ['keys of a Map', () => should(new Map([[a, 1]])).equal(new Map([[b, 1]]))],
    ['items of a Set', () => should(new Set([a])).equal(new Set([b]))],
    ['members', () => should([a]).have.members([b])],
    ['arguments of only.keys', () => should({ [a]: 1 }).have.only.keys(b)],
  ])('are told apart as %s', (_, action) => {
    assert.match(reasonsOf(action), /^(?!.*extra).*symbols? of (the same|one) description[^\n]*$/)
  })
})
