import assert from 'node:assert/strict'
import { Temporal } from '@js-temporal/polyfill'
import { should } from 'expect-grappa'
import * as Immutable from 'immutable'
import { mockObject } from 'libraries'
import { observable } from 'mobx'
import { verdictOf } from '../../../support/failures.js'
import { day, html, Money, SAMPLES } from '../../../support/samples.js'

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
])('operators give the right verdicts, in both polarities: %s', (_, subject, holds, fails) => {
  const verdicts = [holds, fails].flatMap((ask) =>
    [should(subject), should(subject).not].map((it) => verdictOf(() => ask(it))),
  )
  assert.deepEqual(verdicts, ['match', 'mismatch', 'mismatch', 'match'])
})

test('an empty node is empty', () => void should(html('<p></p>')).be.empty)
