import assert from 'node:assert/strict'
import { should } from 'expect-grappa'
import { misuse, no, testCases, yes } from '../../../support/cases.js'
import { assertIncludes, messageOf, verdictOf } from '../../../support/failures.js'
import { nested } from '../../../support/subjects.js'

class Account {
  #hash = 'h'
  get hash() {
    return this.#hash
  }
}
class Session {
  #user = { hash: 'h' }
  get user() {
    return this.#user
  }
}
const ring = (node) => Object.assign(node, { next: node })
const leak = { user: { hash: 'h' }, all: [{ hash: 'i' }] }

testCases('`**` finds a key at any depth', () => [
  yes(leak, (it) => it.have.path('**.hash')).says('user.hash is "h"', 'all[0].hash is "i"'),
  yes({ hash: undefined }, (it) => it.have.path('**.hash')),
  yes(new Map([['ada', new Set([leak])]]), (it) => it.have.path('**.hash')).says('.get("ada")[0].user.hash'),
  yes({ error: new Error('a', { cause: leak }) }, (it) => it.have.path('**.hash')).says('error.cause.user.hash'),
  yes([new Account()], (it) => it.have.path('**.hash')),
  yes([new Session()], (it) => it.have.path('**.hash')).says('[0].user.hash'),
  yes(nested(2000, undefined, { hash: 1 }), (it) => it.have.path('**.hash')),
  no(ring({ a: 1 }), (it) => it.have.path('**.hash')).says('no place matches "**.hash"'),
  no({ list: [], run() {} }, (it) => it.have.path('**.at')),
  no({ run() {} }, (it) => it.have.path('**.name')),
])

testCases('`*` stands for one key', () => [
  yes(leak, (it) => it.have.path('*.hash')).says('user.hash is "h"'),
  yes(leak, (it) => it.have.path('all[*].hash', 'i')),
  yes(leak, (it) => it.ignoringCase.have.path('**.hash', 'I')),
  yes(leak, (it) => it.have.path('user.**', 'h')),
  no(leak, (it) => it.have.path('*.hash', 'i')).says('user.hash is "h"'),
  no({ user: {} }, (it) => it.have.path('user.**')),
  misuse(null, (it) => it.have.path('**.hash')),
])

testCases('a key that really is `*`', () => [
  yes({ '*': 1, a: 2 }, (it) => it.have.path('*', 1)),
  no({ '*': 1, a: 2 }, (it) => it.have.path('*', 2)),
  no({ a: 2 }, (it) => it.have.path('["*"]')),
  no({ a: 2 }, (it) => it.have.path(['*'])),
])

testCases('what cannot be looked into is doubted', () => [
  no({ user: Promise.resolve(leak) }, (it) => it.have.path('**.hash')).doubted(),
  no({ all: [leak].values() }, (it) => it.have.path('**.hash')).doubted(),
])

test('the chain goes on to the value of the one place that matches', () => {
  assert.equal(should(leak).have.path('*.hash').subject, 'h')
  assertIncludes(
    messageOf(() => should(leak).have.path('*.hash').that.equals('x')),
    'at .user.hash',
  )
})

test('a step after several places is misuse, but `and` goes back to the subject', () => {
  assertIncludes(
    messageOf(() => should(leak).have.path('**.hash').that.does.not.equal('h')),
    'matches 2 places',
  )
  assert.equal(
    verdictOf(() => should(leak).have.path('**.hash').and.have.key('user')),
    'match',
  )
})
