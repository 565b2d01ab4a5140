import assert from 'node:assert/strict'
import { expect } from 'runner'
import { assertIncludes, rejectionOf, section } from '../../../support/failures.js'

const adviceOn = async (action) => section((await rejectionOf((async () => await action())())).message, 'How to fix')
const request = () => new Request('http://localhost/', { method: 'POST', body: '{}' })

test.each([
  ['match on an error', () => expect(new Error('boom')).to.match(/boo/), '`.message`'],
  ['a negated match on an error', () => expect(new Error('boom')).not.to.match(/x/), '`.message`'],
  ['startWith on an error', () => expect(new Error('boom')).to.startWith('bo'), '`.message`'],
  ['throw after resolves', () => expect(Promise.resolve(1)).resolves.not.to.throw(), 'to.be.fulfilled'],
  ['a key and its value', () => expect({ src: 'web' }).to.have.key('src', 'web'), '`key("src").that.equals("web")`'],
  [
    'a key and a value that is no key',
    () => expect({ on: true }).to.have.key('on', true),
    '`key("on").that.equals(true)`',
  ],
  [
    'a date as text for closeTo',
    () => expect('2024-01-01T00:00:00Z').to.be.closeTo(new Date(0), 5),
    '`new Date("2024-01-01T00:00:00Z")`',
  ],
  ['a date as text for before', () => expect(new Date(0)).to.be.before('2024-01-01'), '`new Date("2024-01-01")`'],
  [
    'a date as text for within',
    () => expect(new Date(0)).to.be.within(new Date(0), '2024-01-01'),
    '`new Date("2024-01-01")`',
  ],
  ['a shape for JSON text', () => expect('{"id":1}').to.have.subset({ id: 1 }), 'JSON.parse'],
  ['an object for JSON text', () => expect('[1]').to.equal([1]), 'JSON.parse'],
  ['json on a request', () => expect(request()).to.be.json, '`await request.clone().json()`'],
  ['keys on a function', () => expect(request).to.have.keys('name'), '`properties`'],
  ['each on an empty list', () => expect([]).to.have.each(() => true), '`to.be.empty`'],
  ['a forgotten await', () => expect(Promise.resolve({})).to.have.key('id'), 'expect(await promise)'],
  ['an async function in each', () => expect([1]).to.have.each(async () => true), 'Promise.all'],
  ['an async function in satisfy', () => expect(1).to.satisfy(async () => true), 'cannot be async'],
])('%s gets one line of advice', async (_, action, advice) => {
  const given = await adviceOn(action)
  assertIncludes(given, advice)
  assert.equal(given.split('\n').length, 1, given)
})

test.each([
  ['two keys of which the first is missing', () => expect({ b: 1 }).to.have.key('a', 'b')],
  ['an error that is compared whole', () => expect(new Error('a')).to.equal('a')],
  ['two dates as text that differ', () => expect('2024-01-01').to.equal('2024-01-02')],
])('%s gets none', async (_, action) => assert.equal(await adviceOn(action), ''))

test.each([
  ['NaN', () => expect(NaN).to.be.above(0)],
  ['an invalid Date', () => expect(new Date('')).to.be.before(new Date(0))],
])('%s is of the right type, and so is not told what the word takes', async (name, action) => {
  const { message } = await rejectionOf((async () => action())())
  assertIncludes(message, `the subject is ${name}, which has no order`)
  assert.doesNotMatch(message, /How to fix/)
})
