import assert from 'node:assert/strict'
import axios from 'axios'
import { should, softly } from 'expect-grappa'
import { adapter } from 'expect-grappa/http'
import { fastify, playwright } from 'libraries'
import { expect, mocker } from 'runner'
import supertest from 'supertest'
import { wordsOf } from '../../support/case-names.js'
import { assertIncludes, messageOf, rejectionOf, verdictOf } from '../../support/failures.js'
import { leniently } from '../../support/strict-mode.js'
import { respond, startServer } from '../../support/server.js'

const AUTHORIZATION = { authorization: 'Bearer request-secret' }
let server, app, api

beforeAll(async () => {
  server = await startServer()
  app = fastify().get('/*', (request, reply) => void respond(request.raw, reply.hijack().raw))
  api = await playwright.request.newContext()
})

afterAll(() => Promise.all([server.stop(), api?.dispose(), app?.close()]))

const withPassword = (path) => server.origin.replace('//', '//ada:url-secret@') + path
const CLIENTS = {
  fetch: (path) => fetch(server.origin + path, { headers: AUTHORIZATION, redirect: 'manual' }),
  supertest: (path) => supertest(withPassword('')).get(path).set(AUTHORIZATION),
  axios: (path) =>
    axios.get(withPassword(path), { headers: AUTHORIZATION, validateStatus: null, maxRedirects: 0, proxy: false }),
  inject: (path) => app.inject({ url: path, headers: AUTHORIZATION }),
  Playwright: (path) => api.get(withPassword(path), { headers: AUTHORIZATION, maxRedirects: 0 }),
}
const KEEP_METHOD = ['supertest', 'axios', 'inject']
const SCHEMA = {
  type: 'object',
  required: ['id'],
  properties: { id: { type: 'integer' }, tags: { type: 'array', items: { type: 'string' } } },
}

/** A path, a chain that holds for it, and what the report on its negation or its near miss says. */
const CHECKS = [
  [
    '/user',
    (it) => it.have.status(201).and.status(200, 201).and.status('created').and.be.ok.and.response.not.be.a.redirect,
  ],
  ['/page', (it) => it.be.a.clientError.and.not.be.ok.and.not.be.a.serverError.and.have.status('Not Found')],
  ['/moved', (it) => it.be.a.redirect.and.not.be.ok.and.have.header('Location', '/user').and.have.body.that.is.empty],
  ['/broken', (it) => it.be.a.serverError.and.have.content.type('json').and.not.have.contentType('application/json')],
  [
    '/user',
    (it) =>
      it.have.header('ETag', /^W/).and.header('etag', should.endWith('"')).and.header('etag').that.startsWith('W/'),
  ],
  [
    '/user',
    (it) =>
      it.have
        .ctype('Application/JSON')
        .and.not.have.header('age')
        .and.not.have.cookie('Theme')
        .and.have.cookie('session'),
  ],
  [
    '/user',
    (it) =>
      it.have
        .cookie('theme', 'dark blue')
        .that.has.subset({ path: '/', httpOnly: true, secure: false, maxAge: 60, sameSite: 'Lax' }),
  ],
  ['/user', (it) => it.have.body.that.equals('{"id":7,"tags":["a"]}')],
  ['/user', (it) => it.have.jsonSchema(SCHEMA).and.have.json.that.has.subset({ id: 7 })],
  ['/page', (it) => it.have.contentType('html').and.not.have.json.and.not.have.jsonSchema(SCHEMA)],
  ['/user?a=1', (it) => it.have.url.that.has.subset({ pathname: '/user', search: '?a=1', password: '' })],
]

const FAILURES = [
  [(it) => it.have.status(200), 'Response 500 Internal Server Error to have status 200'],
  [(it) => it.be.ok, 'to be ok'],
  [(it) => it.have.header('etag'), 'to have header "etag"', 'its headers are'],
  [(it) => it.have.header('authorization', 'other'), 'with another value'],
  [(it) => it.have.cookie('theme', 'light'), '"theme" is "dark blue"'],
  [(it) => it.have.cookie('other'), '2 other cookies'],
  [(it) => it.have.contentType('html'), '"application/problem+json"'],
  [(it) => it.have.json.that.has.key('id'), 'at .json'],
  [(it) => it.have.jsonSchema(SCHEMA), "must have required property 'id'"],
  [(it) => it.have.url.that.has.property('pathname', '/'), '"/broken"'],
  [(it) => it.have.property('nothing'), 'to have property "nothing"'],
  [(it) => it.have.subset({ nothing: 1 }), 'nothing'],
  [(it) => it.be.none, 'Response'],
  [(it) => it.equal({}), 'Response'],
]

describe.each(Object.keys(CLIENTS))('%s', (name) => {
  const get = CLIENTS[name]

  test.each(CHECKS.map(([path, check]) => [path, wordsOf(check), check]))('%s passes %s', async (path, _, check) => {
    await check(expect(get(path)).resolves.to)
    await check(expect(await get(path)).to)
  })

  test.each(FAILURES.map((row) => [wordsOf(row[0]), ...row]))(
    'the report on %s shows what the server said, and no secret',
    async (_, check, ...parts) => {
      const error = await rejectionOf(check(expect(get('/broken')).resolves.to))
      assertIncludes(
        error.message,
        ...parts,
        '500 Internal Server Error from',
        '/broken',
        'content type: application/problem+json',
        'no such table: users',
      )
      assert.equal(error.message.includes('GET'), KEEP_METHOD.includes(name))
      const all = JSON.stringify([error.message, error.actual, error.expected])
      assert.doesNotMatch(all, new RegExp(`secret|GMT|${new URL(server.origin).port}`))
    },
  )

  test('method is checked where the client keeps it, and is misuse elsewhere', async () => {
    const response = await get('/user')
    const verdicts = ['get', 'POST'].map((method) => verdictOf(() => expect(response).to.have.method(method)))
    assert.deepEqual(verdicts, KEEP_METHOD.includes(name) ? ['match', 'mismatch'] : ['misuse', 'misuse'])
  })
})

describe('a fetch body', () => {
  test('is read from a clone, and a used one is misuse', async () => {
    const response = await CLIENTS.fetch('/user')
    await expect(response).to.have.json.and.have.body
    assert.equal((await response.json()).id, 7)
    const { message, context } = await rejectionOf(expect(response).not.to.have.json)
    assert.ok(context.verdict === 'misuse' && message.split('the body has been used').length === 2, message)
  })

  test('is not shown by a plain chain, which says so', async () => {
    const response = await CLIENTS.fetch('/broken')
    assertIncludes(
      messageOf(() => expect(response).to.be.ok),
      'await expect(fetch(…)).resolves',
    )
  })

  test('must be awaited, and cannot be read in a condition', () => {
    assertIncludes(
      messageOf(() => softly((soft) => void soft(Response.json(1)).to.have.json)),
      'was not awaited',
    )
    assertIncludes(
      messageOf(() => expect(Response.json(1)).toEqual(should.have.json)),
      'nothing can wait here',
    )
  })

  test('that never ends hangs neither a report nor a check, even with fake timers', async () => {
    assertIncludes((await rejectionOf(expect(CLIENTS.fetch('/endless')).resolves.to.be.ok)).message, 'tick\n', '…')
    const flood = () => new Response(new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(2 ** 20)) }))
    assertIncludes(
      (await rejectionOf(expect(flood()).to.have.body)).message,
      'longer than 32 MiB',
      'bytes that are no text',
    )
    mocker.useFakeTimers({ toFake: ['setTimeout'], doNotFake: ['nextTick', 'queueMicrotask'] })
    try {
      assertIncludes(
        (await rejectionOf(expect(new Response(new ReadableStream())).to.have.body)).message,
        'did not end within 3 seconds',
      )
    } finally {
      mocker.useRealTimers()
    }
  })

  test('is decoded by its charset, and shown without control characters', async () => {
    await expect(
      new Response(new Uint8Array([0xe9]), { headers: { 'content-type': 'text/plain; charset=latin1' } }),
    ).to.have.body.that.equals('é')
    const { message } = await rejectionOf(expect(new Response('\u001b[2Jbad')).to.have.json)
    assertIncludes(message, 'line 1, column 1')
    assert.ok(!message.includes('\u001b'))
  })
})

test.each(
  [
    (it) => it.status('200'),
    (it) => it.status('Not Fuond'),
    (it) => it.status(20),
    (it) => it.status(299, 200),
    (it) => it.status([]),
    (it) => it.status([200, '204']),
    (it) => it.status(200, 'note'),
    (it) => it.header(''),
    (it) => it.header('a', undefined),
    (it) => it.contentType('jsno'),
    (it) => it.url,
  ].map((form) => [wordsOf(form), form]),
)('expect(new Response()).not.to.have%s is misuse', (_, form) => {
  const response = new Response()
  assert.equal(
    verdictOf(() => form(expect(response).not.to.have)),
    'misuse',
  )
})

test.each([
  ['undefined', undefined],
  ['a record with only a status', { status: 200 }],
])('status is misuse on %s', (_, subject) => {
  assert.equal(
    verdictOf(() => expect(subject).not.to.have.status(404)),
    'misuse',
  )
})

test('shared words keep their meaning for what is no response', () => {
  expect({ status: 500 }).to.be.ok
  expect('1').to.be.json.and.have.method('trim')
})

test('an adapter adds a client', async () => {
  class Reply {
    code = 418
  }
  adapter({
    test: (value) => value instanceof Reply,
    read: ({ code }) => ({ status: code, headers: { A: ['1', '2'] }, body: async () => 'tea' }),
  })
  await expect(new Reply()).to.have.status(418).and.header('a', '1, 2').and.body.that.equals('tea')
  assert.throws(() => adapter({ test() {} }), /`test` and `read`/)
})

describe('a response of no known client', () => {
  class Reply {
    status = 500
    headers = { 'x-token': 'hunter2' }
  }

  test.each([
    ['an instance with a status and headers', new Reply()],
    ['a record with a status, headers and data', { status: 200, headers: {}, data: 1 }],
    ['a record with a statusCode and a parsed body', { statusCode: 500, body: { id: 1 } }],
    ['a record whose statusCode is text', { statusCode: '500', body: '' }],
    ['a record with ok, a status and json()', { ok: false, status: 500, json() {} }],
  ])('is refused: %s', (_, reply) => {
    for (const form of [
      (it) => it.be.ok,
      (it) => it.not.be.ok,
      (it) => it.have.jsonSchema({ type: 'object' }),
      (it) => it.have.body,
    ]) {
      const message = messageOf(() => form(expect(reply).to))
      assert.ok(message.includes('`adapter`') && !message.includes('hunter2'), message)
    }
    leniently(() => expect(reply).to.be.truthy)
  })

  test('is not what was parsed from a body', async () => {
    const echo = { status: 500, headers: {}, inner: { statusCode: 404 } }
    await expect(Response.json(echo))
      .to.have.json.that.is.ok.and.has.jsonSchema({ required: ['inner'] })
      .and.has.key('inner').that.is.ok
  })
})

test('a response that is plain data keeps its diff', () => {
  const asFromAxios = (id) => ({ status: 200, headers: {}, data: { id }, config: {} })
  assertIncludes(
    messageOf(() => expect(asFromAxios(1)).to.be.ok.and.equal(asFromAxios(2))),
    'data.id is 1, not 2',
  )
  assertIncludes(
    messageOf(() => expect({ statusCode: 200, body: 'a' }).to.equal({ statusCode: 200, body: 'b' })),
    'body is "a", not "b"',
  )
  expect({ statusCode: 200, body: 'a' }).to.contain({ statusCode: 200 }).and.have.subset({ statusCode: 200 })
})

describe('a report shows the part that the chain was about', () => {
  const reportOn = async (chain) => (await rejectionOf(chain)).message
  const reply = (body, init) => expect(Promise.resolve(new Response(body, init))).resolves.to

  test('a cookie’s line, without its value, in place of the body', async () => {
    const headers = [
      ['set-cookie', 'theme=dark'],
      ['set-cookie', 'sid=hunter2; Path=/; Secure'],
    ]
    const report = await reportOn(reply('welcome', { headers }).have.cookie('sid').that.has.subset({ httpOnly: true }))
    assertIncludes(report, 'httpOnly is false, not true', 'Set-Cookie: sid=***; Path=/; Secure')
    assert.doesNotMatch(report, /welcome|hunter2|theme/)
  })

  test('a header without the body, unless that tells of an error', async () => {
    const report = (status) =>
      reportOn(
        reply('the text', { status, headers: { etag: 'a' } })
          .have.header('etag')
          .that.equals('b'),
      )
    assert.doesNotMatch(await report(200), /the text/)
    assert.match(await report(500), /the text/)
  })

  test('where a header’s value diverges', async () => {
    const headers = { policy: 'q=5; w=7200; pk=:MmMy:' }
    assertIncludes(
      await reportOn(reply('', { headers }).have.header('policy', 'q=5; w=7200; pk=:MmMyOGZm:')),
      '"OGZm" is missing at position 21',
    )
  })

  test('a long expected value, whole', async () => {
    const policy = Array.from({ length: 30 }, (_, at) => `q=${at}`).join(', ')
    assertIncludes(await reportOn(reply('', { headers: { policy: 'q=29' } }).have.header('policy', policy)), policy)
  })

  test('a request gets advice', async () => {
    for (const check of [(it) => it.header('accept'), (it) => it.json])
      assertIncludes(
        messageOf(() => check(expect(new Request('http://localhost/')).to.have)),
        'A request is no response',
      )
  })

  test('the body once', async () => {
    const csv = `id,name\n${Array.from({ length: 12 }, (_, id) => `${id},name ${id}\n`).join('')}`
    const json = JSON.stringify({ owner: { name: 'name 7' } })
    for (const report of [
      await reportOn(reply(csv).have.body.that.contains('total')),
      await reportOn(reply(json).have.json.that.has.key('id')),
    ])
      assert.equal(report.split('name 7').length, 2, report)
  })
})

describe('what a report hides', () => {
  const reportOn = async (chain) => (await rejectionOf(chain)).message
  const reply = () => Promise.resolve(Response.json({ id: 1, accessToken: 'hunter2', keyboard: 'qwerty', key: null }))

  test('is shown where the test asks about it', async () => {
    const hidden = await reportOn(expect(reply()).resolves.to.have.json.that.equals({ id: 2 }))
    assert.ok(!hidden.includes('hunter2'), hidden)
    assertIncludes(hidden, 'id is 1, not 2', '"accessToken":"***","keyboard":"qwerty","key":null')
    assertIncludes(
      await reportOn(expect(reply()).resolves.to.have.json.that.has.property('accessToken', 'other')),
      '"hunter2"',
    )
    assertIncludes(
      await reportOn(expect(reply()).resolves.to.have.body.that.does.not.contain('hunter2')),
      '"hunter2" is at position 23',
    )
  })

  test.each([
    ['equal', (json) => json.equals({ id: 2, accessToken: 'hunter2', keyboard: 'azerty', key: null })],
    [
      'a condition',
      (json) => json.equals({ id: 2, accessToken: should.startWith('h'), keyboard: 'azerty', key: null }),
    ],
    ['a missing field', (json) => json.has.subset({ accessToken: should.be.a('string'), name: 'Ada' })],
    ['an earlier step', (json) => json.has.key('accessToken').and.has.key('name')],
  ])('stays hidden where the test names it, and the fault is elsewhere: %s', async (_, check) => {
    const { message, actual, expected } = await rejectionOf(check(expect(reply()).resolves.to.have.json.that))
    assert.doesNotMatch([message, actual, expected].join(), /hunter2/)
  })

  test('is shown if it is the field that differs, or the text of one', async () => {
    const differing = { id: 2, accessToken: 'hunter3', keyboard: 'qwerty', key: null }
    assertIncludes(
      await reportOn(expect(reply()).resolves.to.have.json.that.equals(differing)),
      '"hunter2", not "hunter3"',
    )
    const states = Promise.resolve(Response.json({ session: 'open', door: 'open' }))
    assertIncludes(
      await reportOn(expect(states).resolves.to.have.json.that.equals({ session: 'open', door: 'shut' })),
      'door is "open", not "shut"',
    )
  })

  test('changes no fact', async () => {
    assertIncludes(await reportOn(expect(reply()).resolves.to.have.body.that.has.length(1)), 'unexpected length: 63')
  })

  test('is never the port that is the fault', () => {
    const moved = Response.redirect('http://localhost:3000/a')
    assertIncludes(
      messageOf(() => expect(moved).to.have.header('location', 'http://localhost/a')),
      'is "http://localhost:3000/a"',
    )
    const fromAxios = { status: 200, headers: {}, data: '', config: { url: 'http://localhost:3000/a' } }
    assertIncludes(
      messageOf(() => expect(fromAxios).to.have.url.that.equals(new URL('http://localhost/a'))),
      'localhost:3000/a',
    )
    assert.doesNotMatch(
      messageOf(() => expect(fromAxios).to.have.url.that.has.property('pathname', '/b')),
      /3000/,
    )
  })
})

test.each(
  [
    (it) => it.property('password'),
    (it) => it.path('user.id'),
    (it) => it.subset({ password: 'x' }),
    (it) => it.properties('password'),
  ].map((step) => [wordsOf(step), step]),
)('strict mode refuses a field that is absent from a response, but may be in its JSON: %s', async (_, step) => {
  const data = { password: 'x', user: { id: 1 } }
  const atHand = (body) =>
    supertest((_, response) => response.setHeader('content-type', 'application/json').end(JSON.stringify(body))).get(
      '/',
    )
  const subjects = [await atHand(data), await atHand({}), Response.json(data), new Response('text')]
  const verdicts = () => subjects.map((subject) => verdictOf(() => step(expect(subject).not.to.have)))
  assert.deepEqual(verdicts(), ['misuse', 'match', 'misuse', 'match'])
  assert.deepEqual(leniently(verdicts), ['match', 'match', 'match', 'match'])
  assertIncludes(
    messageOf(() => step(expect(subjects[0]).not.to.have)),
    'it fails if it means its JSON',
  )
})

test('a bigint that an interceptor has put into axios’s data does not stop a check of the status', () => {
  const response = { status: 200, headers: {}, config: {}, statusText: 'OK', data: { id: 1n } }
  assert.equal(
    verdictOf(() => should(response).have.status(200).and.be.ok),
    'match',
  )
})

test('strict mode cannot tell what a body that the client has garbled holds', () => {
  const garbled = (type) => ({
    status: 200,
    headers: { 'content-type': type },
    config: {},
    statusText: 'OK',
    data: '\ufffd',
  })
  should(garbled('image/png')).not.have.property('password')
  for (const check of [
    () => should(garbled('application/json')).not.have.property('password'),
    () => should(garbled('text/plain')).not.contain('password'),
  ]) {
    leniently(check)
    assertIncludes(messageOf(check), 'whose text the client has not kept')
  }
})

test('strict mode refuses keys in the same way, but no question about a response’s own fields', () => {
  const response = { status: 200, headers: {}, data: { token: 't', status: 500 }, config: {} }
  assert.equal(
    verdictOf(() => expect(response).not.to.have.any.keys('password', 'token')),
    'misuse',
  )
  expect(response).not.to.have.property('status', 500)
  expect(Response.json({})).not.to.have.subset({ status: 500 })
})

test('strict mode takes the body after a header or a cookie for the response’s', async () => {
  const headers = { location: '/tasks/1', 'set-cookie': 'a=b' }
  const subjects = [Response.json({ id: 1 }, { headers }), { status: 200, headers, data: { id: 1 }, config: {} }]
  for (const response of subjects) {
    const chain = () => expect(Promise.resolve(response)).resolves.to
    assert.deepEqual(await chain().have.header('location').and.have.status(200).and.have.json.subject, { id: 1 })
    assert.equal(await chain().have.cookie('a').and.have.body.subject, '{"id":1}')
  }
})

test('strict mode refuses a URL that only differs from its text in being a URL', () => {
  const response = { status: 200, headers: {}, data: '', config: { url: 'https://example.com/a' } }
  const check = (text) => () => expect(response).to.have.url.that.does.not.equal(text)
  assert.deepEqual(
    [
      leniently(() => verdictOf(check('https://example.com/a'))),
      verdictOf(check('https://example.com/a')),
      verdictOf(check('https://example.com/b')),
    ],
    ['match', 'misuse', 'match'],
  )
})

test('strict mode refuses a schema that a Lambda’s body meets, and its result does not', () => {
  const check = (schema) => verdictOf(() => expect({ statusCode: 200, body: '{}' }).to.have.jsonSchema(schema))
  assert.deepEqual(
    [check({ properties: { statusCode: { const: 201 } } }), check({ type: 'object' })],
    ['misuse', 'match'],
  )
})
