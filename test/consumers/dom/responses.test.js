// The HTTP words under jsdom and happy-dom, with the DOM's clients and with Node's.
import assert from 'node:assert/strict'
import http from 'node:http'
import { expect } from 'expect-grappa'
import nodeFetch from 'node-fetch'
import { fetch as polyfilledFetch } from 'whatwg-fetch'
import axios from 'axios'
import superagent from 'superagent/lib/client.js'
import { checkRow, failureOf, NOT_UTF8, TABLE } from './response-table.js'
import { respond, startServer } from './server.js'

/** The page's origin is not the server's. */
function respondAcrossOrigins(request, response) {
  response.setHeader('access-control-allow-origin', '*')
  return request.method === 'OPTIONS' ? response.end() : respond(request, response)
}

let server
beforeAll(async () => void (server = await startServer(respondAcrossOrigins)))
afterAll(() => server.stop())

const isHappyDom = 'happyDOM' in globalThis
const at = (path) => server.origin + path
const byAxios = (path, isBinary) =>
  axios.get(at(path), { adapter: 'xhr', validateStatus: null, ...(isBinary && { responseType: 'arraybuffer' }) })

const OF_NODE = {
  'node:http': (path) => new Promise((resolve) => http.get(at(path), resolve)),
  'node-fetch 2': (path) => nodeFetch(at(path), { redirect: 'manual' }),
}
const OF_THE_PAGE = {
  'whatwg-fetch': (path) => polyfilledFetch(at(path)),
  axios: byAxios,
  ...(isHappyDom && { fetch: (path) => fetch(at(path)) }),
}

/** A page is not shown a redirect or cookies. jsdom does not decode Brotli. */
const isForPages = ([path]) => !['/moved', '/cookies', '/br'].includes(path)

for (const [name, get] of Object.entries({ ...OF_NODE, ...OF_THE_PAGE })) {
  describe(name, () => {
    for (const [index, [path, verdict, check]] of TABLE.filter((row) => name in OF_NODE || isForPages(row)).entries()) {
      test(`row ${index}, ${path}: ${verdict}`, async () =>
        checkRow(await get(path, NOT_UTF8.includes(path)), verdict, check))
    }

    test('JSON is JSON under `not` too', async () => {
      const response = await get('/user')
      assert.equal((await failureOf(() => expect(response).not.to.have.json))?.context.verdict, 'mismatch')
    })

    test('a report has the body', async () => {
      assert.match((await failureOf(() => expect(get('/broken')).resolves.to.be.ok)).message, /no such table: users/)
    })
  })
}

for (const [name, get] of Object.entries({ ...OF_THE_PAGE, superagent: (path) => superagent.get(at(path)) })) {
  test(`${name} hides cookies, so a question about them is misuse`, async () => {
    const response = await get('/user')
    for (const check of [(it) => it.cookie('session'), (it) => it.header('set-cookie')])
      assert.match((await failureOf(() => check(expect(response).not.to.have))).message, /does not keep the cookies/)
  })

  test(`strict mode doubts a header that ${name} may hide across origins`, async () => {
    const response = await get('/user')
    const chain = () => expect(response).not.to.have.header('x-powered-by')
    assert.equal(await failureOf(chain), undefined)
    assert.match((await failureOf(chain, true)).message, /the page cannot see the header/)
    assert.equal(await failureOf(() => expect(response).not.to.have.header('content-language'), true), undefined)
  })
}

for (const name of ['whatwg-fetch', 'fetch'].filter((one) => one in OF_THE_PAGE)) {
  test(`the test can still read a body from ${name}`, async () => {
    const response = await OF_THE_PAGE[name]('/user')
    await expect(response).to.have.body.that.contains('tags')
    assert.equal(await response.text(), '{"id":7,"tags":["a"]}')
  })
}

for (const responseType of ['blob', 'document']) {
  test(`a body that axios gives as a ${responseType} is misuse`, async () => {
    const response = await axios.get(at('/user'), { adapter: 'xhr', responseType })
    const failure = await failureOf(() => expect(response).to.have.body.that.does.not.contain('id'))
    assert.match(failure.message, /does not keep the body/)
  })
}

test('strict mode doubts `ok` on what only stands for a failed response', async () => {
  const { request } = await byAxios('/broken')
  for (const standIn of [request, { status: 500, data: {} }])
    assert.match((await failureOf(() => expect(standIn).to.be.ok, true)).message, /though its status is 500/)
  assert.equal(await failureOf(() => expect({ status: 200, data: {} }).to.be.ok, true), undefined)
})
