import assert from 'node:assert/strict'
import { should } from 'expect-grappa'
import { no, testCases, yes } from '../../../../support/cases.js'
import { reasonsOf } from '../../../../support/failures.js'

testCases('a missing field counts as undefined', () => [
  yes({ a: { b: undefined } }, (it) => it.ignoringUndefined.equal({ a: {}, c: undefined })),
  yes(Array(1), (it) => it.ignoringUndefined.equal([undefined])),
  yes({}, (it) => it.ignoringUndefined.equal({ a: should.be.undefined })),
  yes({}, (it) => it.ignoringUndefined.have.subset({ a: undefined })),
  yes({}, (it) => it.ignoringUndefined.contain({ a: undefined })),
  yes(new Error('a', { cause: undefined }), (it) => it.ignoringUndefined.equal(new Error('a'))),
  no({}, (it) => it.ignoringUndefined.equal({ a: should.exist })),
  no({ a: null }, (it) => it.ignoringUndefined.equal({})).says('a is extra: null'),
])

testCases('lengths and the keys of a Map still count', () => [
  no([1, undefined], (it) => it.ignoringUndefined.equal([1]))
    .says('it has length 2, not 1')
    .doubted(),
  no(new Map([['a', undefined]]), (it) => it.ignoringUndefined.equal(new Map())),
])

test('the report does not blame an undefined field', () => {
  assert.equal(
    reasonsOf(() => should({ a: undefined, b: 1 }).ignoringUndefined.equal({ b: 2, c: undefined })),
    'b is 1, not 2',
  )
})
