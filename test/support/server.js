import { createServer } from 'node:http'
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib'

const JSON_TYPE = { 'content-type': 'application/json; charset=utf-8' }
const COOKIES = [
  'theme=dark%20blue; Path=/; HttpOnly; Max-Age=60; SameSite=Lax; Expires=Wed, 21 Oct 2065 07:28:00 GMT',
  'session=cookie-secret',
]

/** A status, headers and a body, by path. */
export const ROUTES = {
  '/user': [201, { ...JSON_TYPE, etag: 'W/"7"', 'set-cookie': COOKIES }, '{"id":7,"tags":["a"]}'],
  '/broken': [
    500,
    { 'content-type': 'application/problem+json', 'set-cookie': COOKIES, authorization: 'header-secret' },
    '{"error":"no such table: users"}',
  ],
  '/page': [404, { 'content-type': 'text/html' }, '<h1>Not here</h1>'],
  '/moved': [302, { location: '/user' }, ''],
  '/nothing': [204, {}, ''],
  '/seven': [200, JSON_TYPE, '"7"'],
  '/word': [200, JSON_TYPE, '"seven"'],
  '/price': [200, { 'content-type': 'text/plain' }, '1.50'],
  '/cookies': [
    200,
    {
      'set-cookie': [
        'a=1; Expires=Wed, 21 Oct 2065 07:28:00 GMT',
        'b=2; HttpOnly',
        'app:sess=3',
        'sid=x; Path=/',
        'sid=y; Path=/admin',
        'old=; Max-Age=0',
      ],
    },
    '',
  ],
  '/gzip': [200, { ...JSON_TYPE, 'content-encoding': 'gzip' }, gzipSync('{"note":"password"}')],
  '/deflate': [200, { ...JSON_TYPE, 'content-encoding': 'deflate' }, deflateSync('{"note":"password"}')],
  '/br': [200, { ...JSON_TYPE, 'content-encoding': 'br' }, brotliCompressSync('{"note":"password"}')],
  '/latin': [200, { 'content-type': 'text/plain; charset=iso-8859-1' }, Buffer.from('café', 'latin1')],
  '/marked': [200, { 'content-type': 'text/plain; charset=utf-8' }, '\ufeffcafé'],
  '/image': [200, { 'content-type': 'image/png' }, Buffer.from([0x89, 0x50, 0xff, 0, 0xfe])],
  '/archive': [200, { 'content-type': 'application/octet-stream' }, gzipSync('password')],
  '/big': [200, { 'content-type': 'text/plain' }, `${'0123456789'.repeat(300_000)}end`],
}

export function respond(request, response) {
  const path = request.url.split('?')[0]
  if (path === '/endless') {
    response.writeHead(500)
    const timer = setInterval(() => response.write('tick\n'), 5)
    return response.on('close', () => clearInterval(timer))
  }
  if (path === '/chunked') return response.writeHead(200, JSON_TYPE).end('"seven"')
  const [status, headers, body] = ROUTES[path]
  response.writeHead(status, { ...headers, 'content-length': Buffer.byteLength(body) }).end(body)
}

export async function startServer(listener = respond) {
  const server = createServer(listener)
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const stop = () => new Promise((resolve) => (server.close(resolve), server.closeAllConnections()))
  return { origin: `http://127.0.0.1:${server.address().port}`, stop }
}
