// What the HTTP words must say of each route of `server.js`, whichever client fetched it.
import assert from 'node:assert/strict'
import { configure, expect } from 'expect-grappa'
import { ROUTES } from './server.js'

export const NOT_UTF8 = ['/latin', '/image', '/archive']
const compressed = (path) => [
  [path, 'mismatch', (it) => it.have.body.that.does.not.contain('password')],
  [path, 'match', (it) => it.have.json.that.equals({ note: 'password' })],
]

/** A path, a verdict, and a chain. A chain that is `doubted` matches, except in strict mode. */
export const TABLE = [
  [
    '/user',
    'match',
    (it) => it.be.ok.and.have.status([200, 201]).and.not.have.status([200, 204]).and.not.be.a.redirect,
  ],
  ['/user', 'match', (it) => it.have.jsonSchema({ required: ['id'] }).and.json.and.body.that.has.length(21)],
  ['/user', 'mismatch', (it) => it.have.jsonSchema({ required: ['statusCode'] })],
  ['/user', 'match', (it) => it.have.contentType('application/json; charset=UTF-8')],
  ['/broken', 'mismatch', (it) => it.be.ok],
  ['/broken', 'match', (it) => it.be.a.serverError.and.have.body.that.contains('no such table')],
  ['/page', 'doubted', (it) => it.be.a.badRequest],
  ['/moved', 'match', (it) => it.be.a.redirect.and.have.header('location')],
  ['/nothing', 'match', (it) => it.be.ok.and.have.body.that.is.empty],
  ['/seven', 'match', (it) => it.have.json.that.equals('7')],
  ['/word', 'match', (it) => it.have.json.that.equals('seven')],
  ['/cookies', 'match', (it) => it.have.cookie('a', '1').that.has.subset({ httpOnly: false })],
  [
    '/cookies',
    'match',
    (it) => it.have.cookie('app:sess', '3').and.cookie('sid', 'x').and.cookie('sid', 'y').and.cookie('old', ''),
  ],
  ['/cookies', 'doubted', (it) => it.have.cookie('old')],
  ['/cookies', 'doubted', (it) => it.have.cookie('sid').that.has.property('path', '/admin')],
  ...['/gzip', '/deflate', '/br'].flatMap(compressed),
  ['/latin', 'match', (it) => it.have.body.that.equals('café')],
  ['/latin', 'doubted', (it) => it.have.contentType('text/plain; charset=utf-8')],
  ['/marked', 'match', (it) => it.have.body.that.equals('café')],
  ['/image', 'misuse', (it) => it.have.body.that.does.not.contain('password')],
  ['/image', 'match', (it) => it.have.bytes.that.equals(ROUTES['/image'][2])],
  ['/archive', 'misuse', (it) => it.have.body.that.does.not.contain('password')],
  ['/archive', 'match', (it) => it.have.bytes.that.equals(ROUTES['/archive'][2])],
  ['/big', 'match', (it) => it.have.bytes.and.body.that.endsWith('9end').and.has.length(3_000_003)],
]

export async function failureOf(chain, strict = false) {
  const restore = configure({ strict })
  try {
    await chain()
  } catch (error) {
    return error.context ? error : assert.fail(error)
  } finally {
    restore()
  }
}

/** Runs a row's chain without strict mode and with it. */
export async function checkRow(response, verdict, check) {
  const [lenient, strict] = [
    await failureOf(() => check(expect(response).to)),
    await failureOf(() => check(expect(response).to), true),
  ]
  assert.deepEqual(
    [lenient, strict].map((error) => error?.context.verdict ?? 'match'),
    verdict === 'doubted' ? ['match', 'misuse'] : [verdict, verdict],
    (lenient ?? strict)?.message,
  )
}
