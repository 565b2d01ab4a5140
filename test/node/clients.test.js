// One table of responses, walked with every client against a real server. Several clients are ESM only, so Jest cannot run it.
import assert from 'node:assert/strict'
import http from 'node:http'
import { after, before, describe, test } from 'node:test'
import axios from 'axios'
import { expect } from 'expect-grappa'
import 'expect-grappa/http'
import fastify from 'fastify'
import got from 'got'
import ky from 'ky'
import ky2 from 'ky-2'
import nodeFetch from 'node-fetch'
import nodeFetch2 from 'node-fetch-2'
import mocks from 'node-mocks-http'
import playwright from 'playwright-core'
import supertest from 'supertest'
import { request } from 'undici'
import { checkRow, failureOf, NOT_UTF8, TABLE } from '../support/response-table.js'
import { respond, ROUTES, startServer } from '../support/server.js'

let server, app, api
before(async () => {
  server = await startServer()
  app = fastify().get('/*', (request, reply) => void respond(request.raw, reply.hijack().raw))
  api = await playwright.request.newContext()
})
after(() => Promise.all([server.stop(), api.dispose(), app.close()]))

const at = (path) => server.origin + path
const byAxios = (options) => (path, isBinary) =>
  axios.get(path, {
    baseURL: server.origin,
    validateStatus: null,
    maxRedirects: 0,
    proxy: false,
    ...(isBinary && { responseType: 'arraybuffer' }),
    ...options,
  })

const CLIENTS = {
  fetch: (path) => fetch(at(path), { redirect: 'manual' }),
  ky: (path) => ky(at(path), { redirect: 'manual', throwHttpErrors: false, retry: 0 }),
  'node-fetch 2': (path) => nodeFetch2(at(path), { redirect: 'manual' }),
  'node-fetch 3': (path) => nodeFetch(at(path), { redirect: 'manual' }),
  undici: (path) => request(at(path)),
  'node:http': (path) => new Promise((resolve) => http.get(at(path), resolve)),
  got: (path) => got(at(path), { followRedirect: false, throwHttpErrors: false, retry: { limit: 0 } }),
  axios: byAxios(),
  'axios on fetch': byAxios({ adapter: 'fetch' }),
  supertest: (path, isBinary) =>
    isBinary ? supertest(at('')).get(path).responseType('blob') : supertest(at('')).get(path),
  inject: (path) => app.inject({ url: path }),
  Playwright: (path) => api.get(at(path), { maxRedirects: 0 }),
  'node-mocks-http'(url) {
    const response = mocks.createResponse()
    respond({ url }, response)
    return response
  },
  Lambda(path) {
    const [statusCode, headers, body] = ROUTES[path]
    const multiValueHeaders = Object.fromEntries(Object.entries(headers).map(([name, value]) => [name, [value].flat()]))
    const isBase64Encoded = typeof body !== 'string'
    return { statusCode, multiValueHeaders, body: isBase64Encoded ? body.toString('base64') : body, isBase64Encoded }
  },
}

for (const [name, get] of Object.entries(CLIENTS)) {
  describe(name, () => {
    for (const [path, verdict, check] of TABLE) {
      test(`${path}: ${verdict} for ${check}`, async () => {
        await checkRow(await get(path, NOT_UTF8.includes(path)), verdict, check)
      })
    }

    test('a report has the body, and a redirect’s location', async () => {
      const reportOn = async (path) =>
        (await failureOf(() => expect(Promise.resolve(get(path))).resolves.to.be.ok)).message
      assert.match(
        await reportOn('/broken'),
        /^expected Response 500 Internal Server Error to be ok\n[^]*no such table: users/,
      )
      assert.match(await reportOn('/moved'), /location: .*\/user/)
    })

    test('strict mode does not let `not.contain` pass over the body', async () => {
      const response = await get('/broken')
      assert.equal(
        (await failureOf(() => expect(response).not.to.contain('no such table'), true))?.context.verdict,
        'misuse',
      )
    })
  })
}

describe('the test can still read a stream of Node’s', () => {
  const textOf = async (stream) => (await stream.toArray()).join('')
  const readers = {
    undici: ({ body }) => body.text(),
    'node:http': textOf,
    'node-fetch 2': (one) => one.text(),
    'node-fetch 3': (one) => one.text(),
  }
  for (const [name, read] of Object.entries(readers)) {
    for (const path of ['/user', '/big', '/nothing']) {
      test(`${path} from ${name}`, async () => {
        const response = await CLIENTS[name](path)
        await expect(response).to.have.body
        assert.ok((await read(response)) === ROUTES[path][2], `${name} ${path}`)
        if (path !== '/nothing')
          assert.match((await failureOf(() => expect(response).to.have.body)).message, /has been used/)
      })
    }
  }
})

for (const name of ['axios', 'supertest']) {
  test(`bytes that ${name} has lost are refused`, async () => {
    const response = await CLIENTS[name]('/latin')
    assert.match((await failureOf(() => expect(response).to.have.body)).message, /the client has lost/)
  })
}

for (const path of ['/price', '/chunked']) {
  test(`the body of ${path}, which axios’s parsing has made unsure, is refused`, async () => {
    const response = await CLIENTS.axios(path)
    for (const word of ['body', 'bytes', 'json'])
      assert.match((await failureOf(() => expect(response).not.to.have[word])).message, /arraybuffer/)
  })
}

test('axios’s URL has its base and its parameters', async () => {
  for (const adapter of ['http', 'fetch']) {
    const response = await byAxios({ adapter, params: { a: 1 } })('/moved')
    expect(response).to.have.url.that.has.property('href', at('/moved?a=1'))
  }
})

for (const [name, follow] of Object.entries({
  fetch: (path) => fetch(at(path)),
  'node-fetch 3': (path) => nodeFetch(at(path)),
  got: (path) => got(at(path)),
  axios: (path) => axios.get(at(path), { proxy: false }),
  supertest: (path) => supertest(at('')).get(path).redirects(1),
})) {
  test(`strict mode sees a redirect that ${name} followed`, async () => {
    const response = await follow('/moved')
    assert.equal(await failureOf(() => expect(response).not.to.be.a.redirect), undefined)
    assert.match(
      (await failureOf(() => expect(response).not.to.be.a.redirect, true)).message,
      /that there was no redirect/,
    )
  })
}

for (const [name, get] of Object.entries({
  axios: (url) => axios.get(url, { proxy: false }),
  got: (url) => got(url, { retry: { limit: 0 } }),
  ky: (url) => ky(url, { retry: 0 }),
  'ky 2': (url) => ky2(url, { retry: 0 }),
})) {
  test(`the error of ${name} is its response`, async () => {
    await expect(get(at('/broken')))
      .rejects.to.have.status(500)
      .and.json.that.has.key('error')
    await expect(get(at('/broken')))
      .rejects.to.throw(Error, /500/)
      .error.that.is.ok.and.has.method('toString')
    assert.match(
      (await failureOf(() => expect(get(at('/broken'))).rejects.to.be.ok, true)).message,
      /the response, which is 500/,
    )
    for (const chain of [
      (it) => it.resolves.to.be.ok,
      (it) => it.rejects.to.have.status(404),
      (it) => it.rejects.to.throw(TypeError),
    ]) {
      assert.match(
        (await failureOf(() => chain(expect(get(at('/broken')))))).message,
        /500 Internal Server Error from[^]*no such table: users/,
      )
    }
  })
}

test('the body that ky 2 has read for its error is read from the error', async () => {
  await expect(ky2(at('/page'))).rejects.to.have.body.that.equals('<h1>Not here</h1>')
  const failure = await failureOf(() => expect(ky2(at('/broken'), { retry: 0 })).rejects.not.to.have.json)
  assert.equal(failure.context.verdict, 'mismatch')
})

test('stubbed data for axios is refused if it is unread, and read if it is a module’s JSON', async () => {
  const stub = (data) => ({ status: 200, headers: {}, config: {}, data })
  for (const unread of [{ getReader() {} }, { arrayBuffer() {} }])
    assert.match((await failureOf(() => expect(stub(unread)).to.have.json)).message, /does not keep the body/)
  assert.equal(await failureOf(() => expect(stub({ id: 7, [Symbol.toStringTag]: 'Module' })).to.have.json), undefined)
})
