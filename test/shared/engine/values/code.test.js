// The written classes, as they are and as esbuild compiles them. `test/slow/class-builds.test.js` has the other builds.
import assert from 'node:assert/strict'
import { transformSync } from 'esbuild'
import { should } from 'expect-grappa'
import { classFrom, outcomeOf } from '../../../support/class-checks.js'
import { OPEN_CLASSES, SHOWN, UNSHOWN } from '../../../support/class-samples.js'
import { reasonsOf } from '../../../support/failures.js'
import { leniently } from '../../../support/strict-mode.js'

describe.each([
  ['as written', undefined],
  ['compiled', { target: 'es2020' }],
  ['minified', { target: 'es2020', minify: true }],
])('%s', (_, options) => {
  const outcome = (source) => outcomeOf(classFrom(options ? transformSync(source, options).code : source))

  test.each([...Object.entries(SHOWN), ...Object.entries(OPEN_CLASSES)])('%s is compared', (_, source) => {
    const { isTrusted, isCaught } = outcome(source)
    assert.ok(isCaught)
    assert.ok(isTrusted || options?.minify)
  })

  test.each(Object.entries(UNSHOWN))('%s is doubted, or else compared', (_, source) => {
    const { isTrusted, isCaught } = outcome(source)
    assert.ok(!isTrusted || isCaught)
  })
})

test('a getter that makes its own class is left out of the Reasons', () => {
  const Sample = classFrom(SHOWN['a getter that makes its own class'])
  assert.equal(
    reasonsOf(() => should(new Sample(1)).equal(new Sample(2))),
    'v is 1, not 2',
  )
})

test('a long literal in a class is read once', () => {
  const Sample = classFrom(`class Sample { #v = 1; get v() { return this.#v + '${'a'.repeat(300_000)}' } }`)
  should(new Sample()).equal(new Sample())
})

test('code that cannot be followed is doubted, and not run', () => {
  const Sample = classFrom(`class Sample { #v = 1; get v() { return this.#v${' + 1'.repeat(20_000)} } }`)
  assert.match(
    reasonsOf(() => should(new Sample()).equal(new Sample())),
    /we cannot tell[^]*(cannot|could not be) read/,
  )
})

test('a getter in a closure is not run if it would change the closure', () => {
  const counter = (n) =>
    Object.defineProperties(new (class Counter {})(), { next: { get: () => n++ }, peek: { value: () => n } })
  const subject = counter(1)
  const other = Object.setPrototypeOf(counter(1), Object.getPrototypeOf(subject))
  assert.match(
    reasonsOf(() => should(subject).equal(other)),
    /`next` would use up/,
  )
  assert.equal(subject.peek(), 1)
})

test('WeakMap has its own methods again after a getter has thrown', () => {
  const { get, set } = WeakMap.prototype
  const Sample = classFrom(`const all = new WeakMap(), fail = (x) => all.get(x).no.such
    class Sample { constructor() { all.set(this, {}) } get v() { return fail(this) } }`)
  reasonsOf(() => should(new Sample()).equal(new Sample()))
  assert.deepEqual([WeakMap.prototype.get, WeakMap.prototype.set], [get, set])
})

test('a getter that a decorator has replaced is traced as its class declares it', () => {
  const decorated = (members) => {
    const Sample = classFrom(
      `class Sample { #v; constructor(n) { this.#v = [n] } state() { return this.#v } ${members} }`,
    )
    const { get } = Object.getOwnPropertyDescriptor(Sample.prototype, 'v')
    Object.defineProperty(Sample.prototype, 'v', {
      get() {
        return (this.memo ??= get.call(this))
      },
    })
    return outcomeOf(Sample)
  }
  assert.deepEqual(decorated('get v() { return this.#v }'), { isTrusted: true, isCaught: true })
  assert.deepEqual(decorated('get v() { return this.#v.pop() }'), { isTrusted: false, isCaught: false })
})

test('a search at any depth runs no `toJSON` that would change the object', () => {
  const outbox = new (classFrom(
    'class Sample { id = 1; #v = [1]; state() { return this.#v } toJSON() { return this.#v.splice(0) } }',
  ))()
  leniently(() => should({ outbox }).have.path('**.id'))
  assert.match(
    reasonsOf(() => should({ outbox }).not.have.path('**.key')),
    /cannot tell[^]*`toJSON` would use up/,
  )
  assert.deepEqual(outbox.state(), [1])
})
