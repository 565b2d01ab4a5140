import { should } from 'expect-grappa'
import { no, testCases } from '../../../../support/cases.js'
import { assertIncludes, messageOf } from '../../../../support/failures.js'

const user = { password: 'x' }

testCases('a field of the items of a list', () => [
  no([{}, user], (it) => it.have.path('password')).doubted(),
  no([user], (it) => it.ignoringCase.have.path('password', 'X')).doubted(),
  no({ users: [user] }, (it) => it.have.path('users.password')).doubted(),
  no({ users: [user] }, (it) => it.have.path('users.password', 'y')),
  no({ users: [user] }, (it) => it.have.path('users[1].password')),
  no([[1, 2]], (it) => it.have.path('[1]')),
  no([user], (it) => it.have.path(['password'])),
  no(['a'], (it) => it.have.path('trim')),
  no([{ length: 3 }], (it) => it.have.path('length', 3)),
])

testCases('a field in JSON text', () => [
  no(JSON.stringify(user), (it) => it.have.path('password')).doubted(),
  no(JSON.stringify([user]), (it) => it.have.path('password')).doubted(),
  no(JSON.stringify(user), (it) => it.have.path('token')),
  no('{ password', (it) => it.have.path('password')),
])

test('the refusal says where the field is, and what to write', () => {
  assertIncludes(
    messageOf(() => should([{}, user]).not.have.path('password')),
    'the place that "password" leads to',
    'at [1].password',
    'not.have.some',
  )
  assertIncludes(
    messageOf(() => should(JSON.stringify(user)).not.have.path('password')),
    'in its JSON',
    'be.json',
  )
  assertIncludes(
    messageOf(() => should({ user }).not.have.property('user.password')),
    'a field named "user.password" on the subject itself',
    'not.have.path("user.password")',
  )
})

testCases('a name that another word would find', () => [
  no({ user }, (it) => it.have.property('user.password')).doubted(),
  no({ user }, (it) => it.have.property('user.password', 'y')),
  no({ user }, (it) => it.have.any.keys('token', 'user.password')).doubted(),
  no({ 'a.b': 1 }, (it) => it.have.path('a.b')).doubted(),
  no(new Map(), (it) => it.have.path('size')).doubted(),
  no([user], (it) => it.have.property('password')).doubted(),
  no(new Set([user]), (it) => it.have.properties({ password: 'x' })).doubted(),
  no([user], (it) => it.have.property('token')),
  no(JSON.stringify(user), (it) => it.have.property('password')).doubted(),
  no({ user }, (it) => it.have.property('a[')),
])
