import { no, testCases, yes } from '../../../../support/cases.js'

class Row {
  values = { role: 'admin' }
  get role() {
    return this.values.role
  }
}

const lines = () => [{ sku: 'A1', qty: 1 }]

testCases('fields that are found in another way', () => [
  no(new Row(), (it) => it.contain({ role: 'admin' })).doubted(),
  no(new Row(), (it) => it.contain.anyOf({ role: 'admin' }, { id: 1 })).doubted(),
  no(new Row(), (it) => it.contain({ role: 'guest' })),
  no(lines(), (it) => it.contain({ sku: 'A1' })).doubted(),
  no(new Set([new Row()]), (it) => it.contain.anyOf({ role: 'admin' })).doubted(),
  no(lines(), (it) => it.ignoringCase.include.members([{ sku: 'a1' }])).doubted(),
  no({ first: lines()[0] }, (it) => it.have.value({ sku: 'A1' })).doubted(),
  no(lines(), (it) => it.contain({ sku: 'A1', qty: 2 })),
  no(new Map([[1, lines()[0]]]), (it) => it.contain({ sku: 'A1' })).doubted(),
  no(lines(), (it) => it.contain({})),
  no(new Map([['a', 1]]), (it) => it.have.property('a')).doubted(),
  no(new Map([['a', 1]]), (it) => it.have.properties({ a: 1 })).doubted(),
  no(new Headers({ ETag: 'x' }), (it) => it.have.property('etag', 'x')).doubted(),
  no(new Map([['a', 1]]), (it) => it.have.property('a', 2)),
  no(new Map([['a', 1]]), (it) => it.have.property('b')),
])

const byId = () => new Map([[1, 'a']])

testCases('a collection of keys that is taken for one key', () => [
  no(byId(), (it) => it.have.keys(byId().keys())).doubted(),
  no(byId(), (it) => it.have.any.keys(new Uint8Array([1, 2]))).doubted(),
  no(byId(), (it) => it.have.key(new Set([1]))).doubted(),
  no(byId(), (it) => it.have.only.keys(byId().keys())).doubted(),
  no(byId(), (it) => it.have.keys([2].values())),
  no(byId(), (it) => it.have.keys(new Set([2]))),
])

testCases('a plain object with a field `length`', () => [
  yes({ length: 5 }, (it) => it.have.length(1)).doubted(),
  no({ length: 5 }, (it) => it.have.length(5)).doubted(),
  yes({ length: 1 }, (it) => it.have.length(1)),
])

testCases('an empty object in a shape', () => [
  yes({ profile: { name: 'Ada' } }, (it) => it.have.subset({ profile: {} })).doubted(),
  yes([{ tags: ['a'] }], (it) => it.have.subset([{ tags: {} }])).doubted(),
  yes({ profile: {} }, (it) => it.have.subset({ profile: {} })),
  yes({ profile: { id: 1 } }, (it) => it.excluding('profile.id').have.subset({ profile: { id: 2 } })),
  no({ profile: { name: 'Ada' }, id: 1 }, (it) => it.have.subset({ profile: {}, id: 2 })),
])

testCases('`__proto__` in a shape is an own field', () => [
  no({}, (it) => it.have.subset(JSON.parse('{"__proto__":{}}'))).says('__proto__ is missing'),
  no({}, (it) => it.have.properties(JSON.parse('{"__proto__":{}}'))),
  yes(JSON.parse('{"__proto__":{}}'), (it) => it.have.subset(JSON.parse('{"__proto__":{}}'))),
])
