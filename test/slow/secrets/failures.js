// Failures on responses that are full of secrets. Each secret is made of "Zq", so that any part of one can be found.
import { createServer } from 'node:http'
import axios from 'axios'
import { should } from 'expect-grappa'
import 'expect-grappa/http'

const LENGTHS = [4, 9, 33, 70, 130, 990, 4100]
const secretOf = (length) => 'Zq'.repeat(length).slice(0, length)

function replyFor(secret, form) {
  const bodies = {
    json: JSON.stringify({
      error: 'no such table',
      user: { id: 1, apiKey: secret, session: { id: secret } },
      next: `/a?access_token=${secret}`,
      inner: JSON.stringify({ password: secret }),
    }),
    form: `error=no+such+table&client_secret=${secret}`,
  }
  const headers = {
    'content-type': 'application/json',
    location: `/login?session_id=${secret}`,
    'x-api-key': secret,
    'set-cookie': `sid=${secret}`,
  }
  return { statusCode: form === 'form' ? 302 : 500, headers, body: bodies[form] }
}

const CHAINS = [
  (it) => it.be.ok,
  (it) => it.have.header('etag'),
  (it) => it.have.header('location', '/home'),
  (it) => it.have.header('location').that.startsWith('/home'),
  (it) => it.have.body.that.contains('welcome'),
  (it) => it.have.body.that.equals('welcome'),
  (it) => it.have.json.that.has.key('id'),
  (it) => it.have.json.that.equals({ id: 1 }),
  (it) => it.have.json.that.has.key('user').that.satisfies(should.be.an('array')),
  (it) => it.have.jsonSchema({ type: 'array' }),
  (it) => it.have.url.that.has.property('href', '/'),
  (it) => it.not.have.url,
]

export function plantSecrets({ test, before, after, expect, clients = {} }) {
  const server = createServer(({ url }, response) => {
    const [, form, length] = url.split(/[/?]/)
    const { statusCode, headers, body } = replyFor(secretOf(Number(length)), form)
    response.writeHead(statusCode, headers).end(body)
  })
  before(() => new Promise((resolve) => server.listen(0, '127.0.0.1', resolve)))
  after(() => new Promise((resolve) => (server.close(resolve), server.closeAllConnections())))

  for (const length of LENGTHS) {
    const secret = secretOf(length)
    const urlOf = (form, user = '') =>
      `http://${user}127.0.0.1:${server.address().port}/${form}/${length}?token=${secret}`
    const byAxios = (form, options) =>
      axios.get(urlOf(form, `ada:${secretOf(Math.min(length, 990))}@`), {
        headers: { 'x-token': secret },
        proxy: false,
        maxRedirects: 0,
        ...options,
      })
    const responses = {
      fetch: (form) => fetch(urlOf(form), { redirect: 'manual' }),
      axios: (form) => byAxios(form, { validateStatus: null }),
      Lambda: async (form) => replyFor(secret, form),
    }
    for (const [name, get] of Object.entries(responses)) {
      for (const [at, chain] of CHAINS.entries()) {
        const form = (at + length) % 2 === 0 ? 'json' : 'form'
        test(`${name} ${length} ${at}`, async () => void (await chain(expect(get(form)).resolves.to)))
      }
    }
    const byField = [
      (it) => it.have.property('data', {}),
      (it) => it.have.property('headers').that.has.key('etag'),
      (it) => it.have.subset({ data: { id: 1 } }),
    ]
    for (const [at, chain] of byField.entries())
      test(`a field ${length} ${at}`, async () => void (await chain(expect(responses.axios('json')).resolves.to)))
    test(`no response ${length}`, async () =>
      void (await expect(byAxios('json', { signal: AbortSignal.abort() })).resolves.to.be.ok))
    for (const [name, get] of Object.entries({ axios: () => byAxios('json'), ...clients })) {
      test(`${name} rejects ${length}`, async () => void (await expect(get(urlOf('json'))).resolves.to.be.ok))
      test(`${name}’s error ${length}`, async () => void (await expect(get(urlOf('json'))).rejects.to.have.status(404)))
    }
  }
}
