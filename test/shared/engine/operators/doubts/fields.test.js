import { no, testCases } from '../../../../support/cases.js'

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
