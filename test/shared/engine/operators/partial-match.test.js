import { should } from 'expect-grappa'
import { observable } from 'mobx'
import { misuse, no, testCases, yes } from '../../../support/cases.js'

const map = (entries) => new Map(Object.entries(entries))
const set = (...items) => new Set(items)
const ring = (fields, items = set()) => items.add({ ...fields, items })

testCases('inside a Map', () => [
  yes({ m: map({ a: { x: 1, y: 2 } }) }, (it) => it.have.subset({ m: map({ a: { x: 1 } }) })),
  yes({ m: observable.map({ a: { x: 1, y: 2 } }) }, (it) => it.have.subset({ m: map({ a: { x: 1 } }) })),
  yes(map({ a: 1, b: 2 }), (it) => it.have.subset(map({ a: 1 }))),
  no({ m: map({ a: { x: 1 } }) }, (it) => it.have.subset({ m: map({ a: { x: 2 } }) })).says('m.get("a").x is 1, not 2'),
  no(map({ a: 1 }), (it) => it.have.subset(map({ b: undefined }))).says('.get("b") is missing'),
  yes(new Map([[[1], { x: 1, y: 2 }]]), (it) => it.have.subset(new Map([[[1], { x: 1 }]]))),
  no(new Map([[[1], 0]]), (it) =>
    it.have.subset(
      new Map([
        [[1], 0],
        [[1], 0],
      ]),
    ),
  ),
  no({ m: map({ a: 1 }) }, (it) => it.have.subset({ m: new Map() })),
  no({ m: { a: 1 } }, (it) => it.have.subset({ m: map({ a: 1 }) })),
  misuse(map({ a: 1 }), (it) => it.have.subset(new Map())).says('with something in it'),
])

testCases('inside a Set', () => [
  yes({ s: set({ id: 1, n: 2 }, 3) }, (it) => it.have.subset({ s: set(3, { id: 1 }) })),
  yes(set({ a: 1, b: 1 }, { a: 1, b: 2 }), (it) => it.have.subset(set({ a: 1 }, { b: should.be.odd }))),
  no(set({ id: 1, n: 2 }, { id: 2 }), (it) => it.have.subset(set({ id: 1 }, { n: 2 }))).says('no item that fits'),
  no({ s: set({ id: 1, n: 2 }) }, (it) => it.have.subset({ s: set({ id: 3 }) })).says('id is 1, not 3'),
  no({ s: set(1, 2) }, (it) => it.have.subset({ s: set(1) })).says('s has size 2, not 1'),
  yes(ring({ a: 1, b: 2 }), (it) => it.have.subset(ring({ a: 1 }))),
  yes([{ id: 1, n: 2 }, { id: 2 }], (it) => it.ignoringOrder.have.subset([{ id: 2 }, { id: 1 }])),
])
