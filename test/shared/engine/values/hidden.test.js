// The rules for hidden state, on generated classes.
import assert from 'node:assert/strict'
import { should } from 'expect-grappa'
import fc from 'fast-check'
import { seeded } from '../../../support/arbitraries.js'
import { thrownBy, verdictOf } from '../../../support/failures.js'
import { leniently } from '../../../support/strict-mode.js'

/** Where a class keeps its value: what comes before it, its fields, how it stores `v`, and how it reads it. */
const STORES = {
  private: ['', '#v', 'this.#v = v', 'this.#v'],
  weakMap: ['const all = new WeakMap()', '', 'all.set(this, v)', 'all.get(this)'],
  helper: [
    'const all = new WeakMap(), put = (o, v) => all.set(o, v), take = (o) => all.get(o)',
    '',
    'put(this, v)',
    'take(this)',
  ],
  unlisted: ['', '', 'Object.defineProperty(this, "_v", { value: v })', 'this._v'],
  closure: ['', '', 'Object.defineProperty(this, "own", { get: () => (count(), v) })', 'this.own'],
}

const READERS = {
  getter: (v) => `get v() { count(); return ${v} }`,
  fresh: (v) => `get v() { count(); return { list: [${v}] } }`,
  cached: (v) => `get v() { count(); return (this.cache ??= [${v}]) }`,
  throwing: (v) =>
    `get v() { count(); if (${v} === 1) throw new Error('one'); return ${v} } get has() { return ${v} !== undefined }`,
  json: (v) => `toJSON() { count(); return { v: ${v} } }`,
}

const layer = fc.record({
  store: fc.constantFrom(...Object.keys(STORES)),
  reader: fc.constantFrom(...Object.keys(READERS)),
  setUp: fc.constantFrom('', 'Object.assign(this, { tags: ["a", "b"] })', 'this.id = 1; this.toString.bind(this)'),
})
const layers = fc.array(layer, { minLength: 1, maxLength: 10, size: 'max' })

/** New classes, and a function that wraps a value in one of each. `counts.runs` counts the runs of their readers. */
function build(specs) {
  const counts = { runs: 0 }
  const classes = specs.map(({ store, reader, setUp }) => {
    const [before, fields, write, read] = STORES[store]
    const source = `${before}; return class { ${fields}; constructor(v) { ${write}; ${setUp} } ${READERS[reader](read)} }`
    return new Function('count', source)(() => counts.runs++)
  })
  return { counts, wrap: (core) => classes.reduce((inner, Class) => new Class(inner), core) }
}

/** Each modifier, with a value that differs from `CORE` in what it covers. */
const CORE = { text: 'a b', n: 5, list: [1, 2], at: 0 }
const MODIFIERS = {
  none: [(it) => it, {}],
  ignoringCase: [(it) => it.ignoringCase, { text: 'A B' }],
  ignoringWhitespace: [(it) => it.ignoringWhitespace, { text: 'ab' }],
  ignoringOrder: [(it) => it.ignoringOrder, { list: [2, 1] }],
  approximately: [(it) => it.approximately(0.5), { n: 5.25 }],
  excluding: [(it) => it.excluding('**.at'), { at: 9 }],
}
const modifier = fc.constantFrom(...Object.keys(MODIFIERS))
const compare = (name, a, b) => () => MODIFIERS[name][0](should({ a, at: 0 })).equal({ a: b, at: 0 })
const OPTIONS = seeded(300)

test('a difference never passes in strict mode, unless the modifier covers it', () => {
  fc.assert(
    fc.property(layers, modifier, modifier, (specs, used, differing) => {
      const { wrap } = build(specs)
      const check = compare(used, wrap({ ...CORE }), wrap({ ...CORE, ...MODIFIERS[differing][1] }))
      const isCovered = differing === 'none' || differing === used
      assert.equal(
        leniently(() => verdictOf(check)),
        isCovered ? 'match' : 'mismatch',
      )
      assert.equal(thrownBy(check) === undefined, isCovered)
    }),
    OPTIONS,
  )
})

test('a difference that a throwing getter hides never passes in strict mode', () => {
  fc.assert(
    fc.property(layers, modifier, fc.boolean(), (specs, used, isSwapped) => {
      const { wrap } = build(specs)
      const [a, b] = isSwapped ? [7, 1] : [1, 7]
      assert.notEqual(thrownBy(compare(used, wrap(a), wrap(b))), undefined)
    }),
    OPTIONS,
  )
})

test('the order of assertions changes no verdict', () => {
  const core = fc.constantFrom(undefined, null, 1, 2, NaN, 'undefined')
  const assertions = fc.array(fc.tuple(modifier, core, core), { minLength: 2, maxLength: 4 })
  const verdictsOf = (specs, list) => {
    const { wrap } = build(specs)
    return list.map(([used, a, b]) => verdictOf(compare(used, wrap(a), wrap(b))))
  }
  fc.assert(
    fc.property(fc.array(layer, { minLength: 1, maxLength: 3 }), assertions, (specs, list) => {
      assert.deepEqual(verdictsOf(specs, list), verdictsOf(specs, list.toReversed()).reverse())
    }),
    OPTIONS,
  )
})

test('a comparison adds no key to its subject, and runs no reader that it does not need', () => {
  fc.assert(
    fc.property(layers, modifier, (specs, used) => {
      const { wrap, counts } = build(specs)
      const [lead] = MODIFIERS[used]
      const [subject, other] = [wrap({ ...CORE }), wrap(2)]
      lead(should([{ at: 0 }, other, subject])).have.members([subject, { at: 0 }, other])
      compare(used, subject, subject)()
      assert.equal(counts.runs, 0)

      const keys = Reflect.ownKeys(subject)
      compare(used, subject, wrap({ ...CORE }))()
      compare(used, subject, wrap({ ...CORE }))()
      assert.deepEqual(Reflect.ownKeys(subject), keys)
    }),
    OPTIONS,
  )
})
