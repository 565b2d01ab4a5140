// How a response is shown. Nothing here may differ from run to run, or give a secret away.
import { valueType } from '../../index.js'
import type { ResponseParts } from './adapters.js'
import { decode, type Reading, readLateBody } from './read-body.js'
import { contentTypeOf, isResponse, partsOf, urlOf } from './response.js'
import { showStatus } from './statuses.js'

const SHOWN = { characters: 1000, lines: 20 }
const BOUNDS = { bytes: 4 * SHOWN.characters, milliseconds: 500 }

/** Takes out passwords in URLs, and the ports of servers on this machine, which are random. */
export function redacted(text: string): string {
  return text
    .replace(/(:\/\/[^\s/:@]*):[^\s/@]*@/g, '$1@')
    .replace(/(\b127(?:\.\d+){3}|\blocalhost|\[::1?\]|\b0\.0\.0\.0):\d+/g, '$1')
}

function showBody({ text, cutBy }: Reading): string {
  if (text === '') return cutBy ? 'body: nothing came in time' : 'body: empty'
  const start = text.slice(0, BOUNDS.bytes)
  if (/\0|\ufffd[^]*\ufffd/.test(start)) return 'body: bytes that are no text'
  const all = redacted(start).trimEnd()
  const lines = all.slice(0, SHOWN.characters).split(/\r?\n/).slice(0, SHOWN.lines)
  const isWhole = !cutBy && start === text && all.length <= SHOWN.characters && all.split('\n').length === lines.length
  const shown = lines.map((line) => line.replaceAll('\t', '  '))
  return `body:${shown.length === 1 ? ' ' : '\n  '}${shown.join('\n  ')}${isWhole ? '' : ' …'}`
}

function describe(parts: ResponseParts, body: string): string {
  const request = [parts.method?.toUpperCase(), urlOf(parts)?.href].filter(Boolean).join(' ')
  const first = `${showStatus(parts.status)}${request && ` from ${redacted(request)}`}`
  return [first, `content type: ${contentTypeOf(parts) ?? 'none'}`, body].join('\n')
}

function details(response: unknown, canWait: boolean): string | Promise<string> {
  const parts = partsOf(response)
  const { body } = parts
  if (body === undefined) return describe(parts, 'body: the client does not keep it')
  if (typeof body !== 'function') return describe(parts, showBody({ text: decode(body, parts) }))
  if (!canWait) return describe(parts, 'body: it can be shown only in a chain that is awaited, as after `resolves`')
  return readLateBody(parts, BOUNDS)
    .then(showBody, (error: Error) => `body: it cannot be read: ${error.message}`)
    .then((shown) => describe(parts, shown))
}

export const responseType = valueType({
  name: 'Response',
  test: isResponse,
  content: (response) => response,
  show: (response) => showStatus(partsOf(response).status),
  details,
})

/** The URLs that `url` has yielded. */
export const yieldedUrls = ((globalThis as Record<symbol, WeakSet<object> | undefined>)[
  Symbol.for('expect-grappa.http.urls')
] ??= new WeakSet())

export const urlType = valueType({
  name: 'URL',
  test: (value) => yieldedUrls.has(value as object),
  content: (url: URL) => url,
  show: (url) => JSON.stringify(redacted(url.href)),
})
