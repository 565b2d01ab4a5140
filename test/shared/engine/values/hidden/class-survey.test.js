import assert from 'node:assert/strict'
import { transformSync } from 'esbuild'
import { should } from 'expect-grappa'
import { equal, no, testCases, yes } from '../../../../support/cases.js'
import { verdictOf } from '../../../../support/failures.js'

const classFrom = (source) => new Function(`${source}; return Sample`)()
const WAYS = {
  'a private method':
    'class Sample { #n; constructor(n) { this.#n = n } #read() { return this.#n } get n() { return this.#read() } }',
  'a public method':
    'class Sample { #n; constructor(n) { this.#n = n } read() { return this.#n } get n() { return this.read() } }',
  destructuring:
    'class Sample { #n; constructor(n) { this.#n = n } get _n() { return this.#n } get n() { const { _n } = this; return _n } }',
  'a parent':
    'class Base { #n; constructor(n) { this.#n = n } get n() { return this.#n } } class Sample extends Base { get n() { return super.n } }',
  'a symbol':
    'const key = Symbol(); class Sample { constructor(n) { Object.defineProperty(this, key, { value: n }) } get n() { return this[key] } }',
  'an unlisted field':
    'class Sample { constructor(n) { Object.defineProperty(this, "_n", { value: n }) } get n() { return this._n } }',
  'a helper with a default':
    'const all = new WeakMap(); const of = (x) => all.get(x) ?? 1; const put = (x, n) => all.set(x, n); class Sample { a = 1; constructor(n) { put(this, n) } get n() { const self = this; return of(self) } }',
  'a typed array':
    'class Sample extends Uint8Array { #n; constructor(n) { super(1); this.#n = n } get n() { return this.#n } }',
}

describe.each([
  ['as written', (source) => source],
  ['compiled', (source) => transformSync(source, { target: 'es2019' }).code],
  ['minified', (source) => transformSync(source, { target: 'es2019', minify: true }).code],
])('%s', (_, compile) => {
  for (const [way, source] of Object.entries(WAYS)) {
    testCases(`state is seen through ${way}`, () => {
      const Sample = classFrom(compile(source))
      return [equal(yes, new Sample(1), new Sample(1)), equal(no, new Sample(1), new Sample(2)).says('n is 1, not 2')]
    })
  }

  testCases('state with no reader is doubted', () => {
    const Sample = classFrom(
      compile('class Sample { #n; constructor(n) { this.#n = n } has(n) { return n === this.#n } }'),
    )
    return [equal(yes, new Sample(1), new Sample(2)).doubted()]
  })
})

testCases('what is private need not be state', () =>
  [
    'class Sample { a = 1; #help() {} run() { this.#help() } }',
    'class Sample { a = 1; static #made = 0; get made() { return Sample.#made++ } }',
    'class Sample { css = "a { color: red; #fff; }" }',
    'class Sample { a = 1; copy(seen) { seen.set(this, 1) } }',
    'const negate = (x) => new Sample(-x.a); class Sample { constructor(a = 1) { this.a = a } get negated() { return negate(this) } }',
  ].map((source) => {
    const Sample = classFrom(source)
    return equal(yes, new Sample(), new Sample())
  }),
)

test('the first instance decides nothing for its class', () => {
  const Sample = classFrom(`const all = new WeakMap(); const of = (x) => all.get(x); const put = (x, n) => all.set(x, n)
    class Sample { a = 1; constructor(n) { put(this, n) } get n() { return of(this) } }`)
  should(new Sample(undefined)).equal(new Sample(undefined))
  assert.equal(
    verdictOf(() => should(new Sample(1)).equal(new Sample(2))),
    'mismatch',
  )

  class Cell {
    constructor(fields) {
      Object.assign(this, fields)
    }
  }
  should(new Cell({ __v_isRef: true, value: 1, a: 1 })).equal(new Cell({ __v_isRef: true, value: 1, a: 2 }))
  assert.equal(
    verdictOf(() => should(new Cell({ a: 1 })).equal(new Cell({ a: 2 }))),
    'mismatch',
  )
})
