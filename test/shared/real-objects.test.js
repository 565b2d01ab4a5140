import assert from 'node:assert/strict'
import { statSync } from 'node:fs'
import { Temporal } from '@js-temporal/polyfill'
import { ObjectId } from 'bson'
import Decimal from 'decimal.js'
import { should, use, valueType } from 'expect-grappa'
import * as Immutable from 'immutable'
import { Duration } from 'luxon'
import { observable } from 'mobx'
import { createElement } from 'react'
import { mockObject } from 'libraries'
import { fn, mocker, runner } from 'runner'
import sinon from 'sinon'
import { assertIncludes, errorOf, messageOf, reasonsOf, verdictOf } from '../support/failures.js'
import { day, html, Money, SAMPLES, window } from './cases/samples.js'

const paragraph = html('<p>hi <b>there</b></p>')
const secret = Buffer.from('my sécret')
const roles = new URLSearchParams('r=user&r=admin')
const list = Immutable.List([{ id: 1 }, { id: 2 }])
const failure = new Error('boom', { cause: 1 })
const date = (n) => new Temporal.PlainDate(2020, 1, n)

test.each([
  ['an error’s message', failure, (it) => it.contain({ message: 'boom' }), (it) => it.contain({ message: 'bang' })],
  ['an error’s cause', failure, (it) => it.have.key('cause'), (it) => it.have.key('errors')],
  ['an error’s keys', failure, (it) => it.have.only.keys('message'), (it) => it.have.only.keys('code')],
  ['a hidden field', new Money(1), (it) => it.contain({ cents: 1 }), (it) => it.contain(2)],
  ['text in bytes', secret, (it) => it.contain('sécret'), (it) => it.contain('secret')],
  ['bytes in bytes', secret, (it) => it.contain(Buffer.from('y s')), (it) => it.contain(new Uint8Array([0]))],
  ['one byte', secret, (it) => it.contain(109), (it) => it.contain(0)],
  ['the start of bytes', secret, (it) => it.startWith('my'), (it) => it.startWith(Buffer.from('y'))],
  ['the end of a buffer', new Uint8Array(secret).buffer, (it) => it.endWith('cret'), (it) => it.endWith('my')],
  ['a child node', paragraph, (it) => it.contain(paragraph.firstChild), (it) => it.contain(html('<b>here</b>'))],
  ['a node’s text', paragraph, (it) => it.contain('hi there'), (it) => it.contain('<b>')],
  ['a node’s start', paragraph, (it) => it.startWith('hi'), (it) => it.endWith(paragraph.firstChild)],
  ['a node’s properties', paragraph, (it) => it.contain({ tagName: 'P' }), (it) => it.contain({ id: 'a' })],
  ['a node’s children', paragraph, (it) => it.have.length(2), (it) => it.have.length(0)],
  ['a List’s items', list, (it) => it.contain({ id: 1 }), (it) => it.contain({ id: 3 })],
  ['a List’s members', list, (it) => it.have.members([{ id: 2 }, { id: 1 }]), (it) => it.have.members([{ id: 1 }])],
  ['a List’s order', list, (it) => it.be.sortedBy('id'), (it) => it.be.sortedBy('id', 'desc')],
  ['a List’s positions', list, (it) => it.have.key(1), (it) => it.have.key(2)],
  ['a Set’s items', Immutable.Set([1, 3]), (it) => it.have.each(should.be.odd), (it) => it.have.some(should.be.even)],
  ['an endless Range', Immutable.Range(0, Infinity), (it) => it.contain(5), (it) => it.startWith(1)],
  ['a repeated key', roles, (it) => it.contain({ r: 'admin' }), (it) => it.contain({ r: 'root' })],
  ['a repeated key, in part', roles, (it) => it.have.subset({ r: 'admin' }), (it) => it.contain.only({ r: 'user' })],
  ['a form', SAMPLES.FormData(1), (it) => it.contain({ key: 'b1' }), (it) => it.contain({ key: 'b2' })],
  [
    'entries in any order',
    new URLSearchParams('from=to&a=b'),
    (it) => it.ignoringOrder.equal(new URLSearchParams('a=b&from=to')),
    (it) => it.ignoringOrder.equal(new URLSearchParams('to=from&a=b')),
  ],
  ['a header’s name', SAMPLES.Headers(1), (it) => it.have.only.keys('X-Id'), (it) => it.have.only.keys('X-Id', 'a')],
  ['a header', SAMPLES.Headers(1), (it) => it.contain.only({ 'X-Id': '1' }), (it) => it.contain({ 'x-id': '2' })],
  ['a MobX map', observable.map({ a: 1 }), (it) => it.contain({ a: 1 }), (it) => it.have.key('b')],
  ['a MobX set', observable.set([1]), (it) => it.have.members([1]), (it) => it.contain(2)],
  ['a proxy mock', mockObject({ id: 1 }), (it) => it.have.subset({ id: 1 }), (it) => it.have.subset({ id: 2 })],
  ['before', date(2), (it) => it.be.before(date(10)), (it) => it.be.before(date(2))],
  ['after', date(10), (it) => it.be.after(date(2)), (it) => it.be.after(date(11))],
  ['within', date(2), (it) => it.be.within(date(2), date(3)), (it) => it.be.within(date(3), date(4))],
  ['at least', date(2), (it) => it.be.at.least(date(2)), (it) => it.be.below(date(2))],
  ['sorted', [date(2), date(10)], (it) => it.be.sorted, (it) => it.be.sortedBy((one) => one, 'desc')],
  ['a value type’s order', day(2), (it) => it.be.before(day(3)), (it) => it.be.above(day(2))],
  ['a value type’s content', day(2), (it) => it.startWith('2020-01-02'), (it) => it.contain('2021')],
  ['a value type and its content', day(2), (it) => it.match(/Z$/), (it) => it.equal(day(2).toISO())],
])('%s', (_, subject, holds, fails) => {
  const verdicts = [holds, fails].flatMap((ask) =>
    [should(subject), should(subject).not].map((it) => verdictOf(() => ask(it))),
  )
  assert.deepEqual(verdicts, ['match', 'mismatch', 'mismatch', 'match'])
})

test('values of two orders cannot be compared', () => {
  for (const other of [new Date(), Temporal.Instant.fromEpochMilliseconds(0), day(1), 1]) {
    assert.equal(
      verdictOf(() => should(date(1)).not.be.above(other)),
      'misuse',
    )
  }
})

test('an empty node is empty', () => void should(html('<p></p>')).be.empty)

test.each([
  ['a URL', () => new URL('https://example.com/a'), (url) => (url.pathname = '/b')],
  ['Headers', () => new Headers(), (headers) => headers.set('a', '1')],
  ['private state', () => new Money(1), (money) => money.add(1)],
  ['a node', () => html('<p>a</p>'), (node) => node.append('b')],
  ['a Buffer', () => Buffer.alloc(1), (bytes) => bytes.fill(1)],
  ['a DataView', () => new DataView(new ArrayBuffer(1)), (view) => view.setInt8(0, 1)],
  ['an error', () => new Error('a'), (error) => (error.message = 'b')],
  ['a MobX map', () => observable.map(), (map) => map.set('a', 1)],
  ['an AbortController', () => new AbortController(), (controller) => controller.abort()],
  [
    'an iterable',
    () =>
      new (class Bag {
        #items = []
        add = () => this.#items.push(1);
        [Symbol.iterator]() {
          return this.#items.values()
        }
      })(),
    (bag) => bag.add(),
  ],
])('a change inside %s is seen', (_, make, change) => {
  const state = { part: make() }
  should(() => {}).not.change(() => state)
  const reasons = reasonsOf(() => should(() => change(state.part)).not.change(() => state))
  assert.match(reasons, /^it went from /)
})

test('from and into compare with what was there', () => {
  const url = new URL('https://example.com/a')
  should(() => (url.pathname = '/b'))
    .change(() => url)
    .from(new URL('https://example.com/a'))
    .into(new URL('https://example.com/b'))
})

test('watching a value does not use up an iterator in it', () => {
  const state = { rest: [1, 2].values() }
  should(() => {}).not.change(() => state)
  assert.deepEqual([...state.rest], [1, 2])
})

describe('a face never breaks a right test', () => {
  let reads = 0
  class Odd {
    #n = 1
    get broken() {
      throw new Error(`no ${this.#n}`)
    }
    get next() {
      return this.#n + reads++
    }
    get again() {
      return new Odd()
    }
    get ready() {
      return Promise.reject(new Error(`no ${this.#n}`))
    }
    equals() {
      return false
    }
  }

  test('if it throws, is not steady or never ends', () => {
    should(new Odd()).equal(new Odd())
    should([new Odd(), 1]).have.members([1, new Odd()])
  })

  test('if it tells when or where an event was sent', () => {
    const sent = new window.CustomEvent('saved', { detail: 1 })
    window.document.dispatchEvent(sent)
    should(sent).equal(new window.CustomEvent('saved', { detail: 1 }))
  })

  test('if a matcher or a modifier has let a difference pass', () => {
    class Tag {
      #kind = 'tag'
      constructor(text) {
        this.text = text
      }
      toString() {
        return `${this.#kind} ${this.text}`
      }
    }
    should(new Tag('a'))
      .equal(new Tag(should.be.a('string')))
      .and.ignoringCase.equal(new Tag('A'))
  })

  test('and is not read where the fields are all that there is', () => {
    const [a, b] = [1, 1].map((hours) => Duration.fromObject({ hours }))
    const fields = JSON.stringify({ ...a })
    should(a).equal(b)
    assert.equal(JSON.stringify({ ...a }), fields)
  })

  test('nor makes unordered comparison quadratic', () => {
    let count = 0
    class Counted extends Money {
      get cents() {
        count++
        return super.cents
      }
    }
    const amounts = () => Array.from({ length: 1000 }, (_, n) => new Counted(n))
    should(amounts()).be.unique.and.have.members(amounts().reverse())
    assert.ok(count < 20_000, `${count} reads`)
  })
})

describe('mocks and proxies', () => {
  test('a proxy mock is itself, and is left as it was', () => {
    const [mock, spy] = [mockObject(), fn()]
    spy(mock)
    should(spy).have.been.calledWith(mock).and.not.been.calledWith(mockObject())
    should(mock).be(mock).and.equal(mock)
    assertIncludes(
      messageOf(() => should(mock).equal(1)),
      'Mock {}',
    )
    assert.deepEqual(Reflect.ownKeys(mock), ['_isMockObject'])
  })

  test('sinon’s matchers decide', () => {
    const spy = sinon.spy()
    spy('a', { id: 1 })
    should(spy).have.been.calledWith(sinon.match.string, sinon.match({ id: 1 }))
    assertIncludes(
      messageOf(() => should(spy).have.been.calledWith(sinon.match.number, sinon.match.any)),
      'which is not typeOf("number")',
    )
  })

  test('a sinon spy that is still running has returned nothing', () => {
    const spy = sinon.spy(() => messageOf(() => should(spy).have.returned(undefined)))
    assertIncludes(spy(), 'call 1 has not returned yet')
  })
})

test.each([
  ['fake timers', () => mocker.useFakeTimers({ now: 5 })],
  ...(runner === 'vitest' ? [['a set system time', () => mocker.setSystemTime(5)]] : []),
])('Dates are Dates under %s', (_, fake) => {
  const [real, { mtime }] = [new Date(5), statSync('.')]
  fake()
  try {
    should(real).equal(new Date()).and.be.a(Date)
    should(structuredClone(new Date())).equal(new Date())
    should(mtime).be.a(Date).and.equal(new Date(mtime.getTime()))
  } finally {
    mocker.useRealTimers()
  }
})

test.each([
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
])('a report shows a value as its user knows it (%#)', (actual, expected, reason) => {
  assertIncludes(
    reasonsOf(() => should(actual).equal(expected)),
    reason,
  )
})

test('nodes and elements are drawn over several lines for the diff', () => {
  for (const make of [
    (text) => html(`<p><b>${text}</b></p>`),
    (text) => createElement('p', null, createElement('b', null, text)),
  ]) {
    const { difference } = errorOf(() => should(make('a')).equal(make('z'))).context.report
    assert.equal(difference.actual, '<p>\n  <b>\n    a\n  </b>\n</p>')
  }
})

describe('valueType', () => {
  class Tags {
    constructor(...names) {
      Object.assign(this, { names, cache: Math.random() })
    }
  }
  class Labels extends Tags {}
  const broken = new Error('broken')
  use({
    Tags: valueType({
      name: 'Tags',
      test: (value) => value.constructor === Tags,
      content: (tags) => new Set(tags.names),
    }),
    Labels: valueType({
      name: 'Labels',
      test: (value) => value instanceof Labels,
      content: (tags) => new Set(tags.names),
    }),
    Broken: valueType({
      name: 'Broken',
      test: (value) => Object.hasOwn(value, 'isBroken'),
      content() {
        throw broken
      },
    }),
  })

  test('serves every operator by its content', () => {
    const tags = new Tags('a', 'b')
    should(tags).equal(new Tags('b', 'a')).and.contain('a').and.have.length(2).and.have.members(['b', 'a'])
    should(new Tags()).be.empty
    should(() => tags.names.push('c')).change(() => ({ tags }))
    should(() => (tags.cache = 0)).not.change(() => tags)
    assertIncludes(
      messageOf(() => should({ tags }).equal({ tags: new Tags('a', 'b') })),
      'tags has an extra "c"',
      'Tags Set { "a", "b"',
    )
  })

  test('two types are unequal', () => void should(new Tags('a')).not.equal(new Labels('a')))

  test('a function that throws is misuse, with the cause', () => {
    const error = errorOf(() => should([{ isBroken: true }]).not.equal([{ isBroken: true }]))
    assertIncludes(error.message, '`content` of the value type Broken threw [Error: broken]')
    assert.equal(error.cause, broken)
  })

  test('a bad definition is named', () => {
    assert.throws(() => valueType({ name: 'A', test: () => true }), /`content` of A must be a function/)
    assert.throws(() => valueType(), /takes a definition/)
  })
})
