import assert from 'node:assert/strict'
import { should } from 'expect-grappa'
import { observable } from 'mobx'
import { misuse, no, testCases, yes, mutating } from '../../../support/cases.js'
import { reasonsOf } from '../../../support/failures.js'
import { html, Money } from '../../../support/samples.js'
import { generate, naturals } from '../../../support/subjects.js'
import { byGetter, endless, faceless, Bag } from '../../../support/classes.js'

testCases('changes in place', () => [
  mutating(yes, new Bag(1), (bag) => bag.add(2)),
  mutating(no, new Bag(1), () => {}).says('it was Bag [1] before and after'),
  mutating(yes, byGetter(1), (box) => box.set(2)),
  mutating(misuse, byGetter(1), () => {}).says(
    'the getter gives Hidden { value: 1 } both times, and a change inside it cannot be seen',
  ),
  mutating(misuse, endless(1), () => {}).says('a change inside it cannot be seen'),
  mutating(misuse, faceless(1), () => {}).says(
    'the getter gives Hidden {} both times, and a change inside it cannot be seen',
  ),
  mutating(
    misuse,
    new (class Sealed {
      #state = 1
      bump() {
        return this.#state++
      }
    })(),
    (box) => box.bump(),
  ).says('the getter gives Sealed {} both times, and a change inside it cannot be seen'),
  mutating(
    no,
    {
      inner: new (class Sealed {
        #state = 1
        bump() {
          return this.#state++
        }
      })(),
    },
    () => {},
  )
    .says('it was { inner: Sealed {} } before and after')
    .doubted(),
  mutating(yes, Object.assign(faceless(1), { a: 1 }), (box) => box.a++),
  mutating(misuse, generate(1), () => {}).says(
    'the getter gives Generator { … } both times, and a change inside it cannot be seen',
  ),
  mutating(misuse, { [Symbol.asyncIterator]() {} }, () => {}).says('a change inside it cannot be seen'),
  mutating(misuse, { [Symbol.iterator]: naturals }, () => {}).says('a change inside it cannot be seen'),
  mutating(yes, new Error('a'), (error) => (error.message = 'b')),
  mutating(yes, new Headers({ a: '1' }), (headers) => headers.set('a', '2')),
  mutating(yes, new DataView(new ArrayBuffer(1)), (view) => view.setInt8(0, 1)),
  mutating(yes, new Float32Array(1), (floats) => floats.fill(1)),
  mutating(no, /a/, () => {}).says('it was /a/ before and after'),
])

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
