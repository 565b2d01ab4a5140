import { Long } from 'bson'
import Decimal from 'decimal.js'
import { should, use, valueType } from 'expect-grappa'
import { no, testCases, yes } from '../../../support/cases.js'

class Price {
  constructor(amount, currency = 'EUR') {
    Object.assign(this, { amount, currency })
  }
  toJSON() {
    return `${this.amount} ${this.currency}`
  }
}

class Address {
  constructor(...parts) {
    this.parts = parts
  }
  toJSON() {
    return this.parts.join('.')
  }
}

class Playlist {
  constructor(...songs) {
    this.songs = songs
  }
  toString() {
    return `songs ${this.songs}`
  }
}

class Release extends Playlist {}
use(
  valueType({
    name: 'Release',
    test: (value) => value instanceof Release,
    content: ({ songs }) => songs,
    compare: () => 0,
  }),
)

testCases('a modifier stops at a value that stands for one thing', () => [
  no(new Decimal(5), (it) => it.approximately(2).equal(new Decimal(-5))).says('Decimal 5, not Decimal -5'),
  yes(new Decimal(5), (it) => it.approximately(2).equal(new Decimal(6))),
  no({ n: new Decimal('1000000.2') }, (it) => it.ignoringOrder.equal({ n: new Decimal('2000000.1') })),
  no([new Decimal('1000000.2')], (it) => it.ignoringOrder.contain(new Decimal('2000000.1'))),
  no(new Long(1, 0), (it) => it.approximately(1).equal(new Long(1, 1))),
  no(new Address(10, 0, 1), (it) => it.ignoringOrder.equal(new Address(1, 0, 10))),
  no(new Release(1, 2), (it) => it.ignoringOrder.equal(new Release(2, 1))).says('[0] is 1, not 2'),
  no({ h: Buffer.from('ab') }, (it) => it.ignoringOrder.equal({ h: Buffer.from('ba') })).says('h[0] is 97, not 98'),
  no(Uint8Array.of(1).buffer, (it) => it.approximately(1).equal(Uint8Array.of(2).buffer)),
  yes([Buffer.from('ab'), Buffer.from('c')], (it) => it.ignoringOrder.equal([Buffer.from('c'), Buffer.from('ab')])),
  yes(Float32Array.of(1, 2), (it) => it.ignoringOrder.approximately(0.5).equal(Float32Array.of(2.25, 1))),
  yes(new Price(0.1 + 0.2), (it) => it.approximately(1e-9).equal(new Price(0.3))),
  yes(new Price(1), (it) => it.ignoringCase.equal(new Price(1, 'eur'))),
  yes(new Price(1), (it) => it.ignoringOrder.equal(new Price(should.be.odd))),
  yes(new Playlist(1, 2), (it) => it.ignoringOrder.equal(new Playlist(2, 1))),
])
