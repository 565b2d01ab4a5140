import assert from 'node:assert/strict'
import { should } from 'expect-grappa'

const withCache = (field, getter) =>
  new Function(`return class { #n; #isKnown = false; ${field}; constructor(n) { this.#n = n }
    get known() { return typeof this.#isKnown }
    get total() { ${getter} } }`)()

test.each([
  ['a new field', '', 'return (this.cache ??= this.#n)'],
  ['a field', 'cache = null', 'return (this.cache ??= this.#n)'],
  ['a record', 'cache = {}', 'return (this.cache.total ??= this.#n)'],
  ['a Map', 'cache = new Map([[0, 0]])', 'this.cache.set(1, Symbol()); return this.#n'],
  ['a Set', 'cache = new Set([0])', 'this.cache.add(Symbol()); return this.#n'],
  ['an array', 'cache = [0]', 'this.cache.push(Symbol()); return this.#n'],
])('a cache in %s is taken back', (_, field, getter) => {
  const Class = withCache(field, getter)
  const subject = new Class(1)
  for (const round of [1, 2])
    should(subject)
      .equal(new Class(1))
      .and.not.equal(new Class(round + 1))
  assert.deepEqual({ ...subject }, { ...new Class(1) })
})

test('a cache that the getter could not fill again is left', () => {
  const Class = withCache('', 'if (!this.#isKnown) [this.cache, this.#isKnown] = [this.#n, true]; return this.cache')
  const subject = new Class(1)
  should(subject).equal(new Class(1))
  assert.equal(subject.total, 1)
})

test.each([
  [
    'a field that cannot be deleted',
    '',
    'Object.defineProperty(this, "total", { value: this.#n, enumerable: true }); return this.#n',
  ],
  ['a cache further down', 'state = { cache: {} }', 'return (this.state.cache.total ??= this.#n)'],
  ['a private cache that shows', '#total; get isFull() { return this.#total > 0 }', 'return (this.#total ??= this.#n)'],
])('%s does not fail the second assertion', (_, field, getter) => {
  const Class = withCache(field, getter)
  const subject = new Class(1)
  should(subject).equal(new Class(1)).and.equal(new Class(1))
  should(() => {}).not.change(
    (
      (state) => () =>
        state
    )({ part: new Class(1) }),
  )
})

test('what a getter has left on one object does not count, on either side', () => {
  const Class = withCache('', 'Object.defineProperty(this, "seen", { value: 1, enumerable: true }); return this.#n')
  const touched = new Class(1)
  should(touched).equal(new Class(1))
  should(touched).equal(new Class(1))
  should(new Class(1)).equal(touched)
})
