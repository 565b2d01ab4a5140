import { should } from 'expect-grappa'
import { no, testCases, yes } from '../../../../support/cases.js'

const leak = () => ({ user: { name: 'Ada', passwordHash: 'h', hash: 'h' } })

class Account {
  #hash = 'h'
  toJSON() {
    return { hash: this.#hash }
  }
}

testCases('a name that looks like a pattern', () => [
  ...['**.hash*', '**hash', '**/hash', '**.{hash,salt}', '**.*Hash', ['**', 'hash']].map((pattern) =>
    no(leak(), (it) => it.have.path(pattern)).doubted(),
  ),
  no(leak(), (it) => it.have.path('**.salt', '**.hash')).doubted(),
  no(leak(), (it) => it.have.path('**.hash', '**.salt')).doubted(),
  no(leak(), (it) => it.have.path('**.pepper', '**.salt')),
  no(leak(), (it) => it.have.path('**.hash', '********')),
  no(leak(), (it) => it.have.property('**.hash')).doubted(),
  no(leak(), (it) => it.have.key('**.hash')).doubted(),
  no(leak(), (it) => it.have.path('**.*Salt')),
  no(leak(), (it) => it.have.path('order.**.hash')),
  no(leak(), (it) => it.have.key('**')),
])

testCases('a search for a field that is not among the own fields', () => [
  no({ account: new Account() }, (it) => it.have.path('**.hash')).doubted(),
  no({ account: new Account() }, (it) => it.have.path('**.salt')),
  no(JSON.stringify(leak()), (it) => it.have.path('**.hash')).doubted(),
  no({ body: JSON.stringify(leak()) }, (it) => it.have.path('**.hash')).doubted(),
  no({ reply: Response.json(leak()) }, (it) => it.have.path('**.hash')).doubted(),
  no({ id: 1n }, (it) => it.have.path('**.hash')),
])

testCases('a field that is there but undefined', () => [
  yes({ user: { hash: undefined } }, (it) => it.have.path('**.hash')).says('`should.be.defined` as the second'),
  no({ user: { hash: undefined } }, (it) => it.have.path('**.hash', should.be.defined)),
])

class Model {
  previous = { role: 'admin' }
  data = { role: 'guest', at: new Date(0), tags: new Map([['kind', 1]]) }
  toJSON() {
    return { ...this.data }
  }
}

testCases('a field that `toJSON` leaves out', () => [
  yes({ user: new Model() }, (it) => it.have.path('**.role', 'admin'))
    .doubted()
    .says('`toJSON` leaves out each of these places'),
  yes({ link: new URL('https://example.com/#top') }, (it) => it.have.path('**.hash')).doubted(),
  yes({ user: new Model() }, (it) => it.have.path('**.role', 'guest')),
  yes({ user: new Model() }, (it) => it.have.path('**.at', new Date(0))),
  yes({ user: new Model() }, (it) => it.have.path('**.kind', 1)),
  yes({ user: new Model() }, (it) => it.have.path('*.previous.role', 'admin')),
])

testCases('a `toJSON` that throws', () => [
  yes({ row: { hash: 'h', toJSON: () => JSON.parse('') } }, (it) => it.have.path('**.hash'))
    .doubted()
    .says('row.hash is "h"'),
])
