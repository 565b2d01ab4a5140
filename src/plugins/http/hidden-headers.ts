// Which headers a client may have hidden from the test. That such a header is missing says nothing about the server.
import type { Verdict } from '../../entries/index.js'
import type { DoubtFinder } from '../types.js'
import type { ResponseParts } from './clients/adapter.js'
import { headersOf, notKeptByClient, urlOf } from './response.js'

/** The misuse for a question about cookies, if the client hides them. A mock of such a client may show them after all. */
export function hiddenCookies(parts: ResponseParts): Verdict | undefined {
  if (headersOf(parts).has('set-cookie') || !(parts.hidesCookies ?? parts.isFiltered)) return undefined
  return {
    ...notKeptByClient('cookies'),
    fix: 'A browser hides them, as do jsdom and happy-dom. Use a client of Node’s, such as supertest.',
  }
}

/** The headers that a browser shows across origins: https://fetch.spec.whatwg.org/#cors-safelisted-response-header-name */
const SAFELISTED = /^(cache-control|content-(language|length|type)|expires|last-modified|pragma)$/

function isCrossOrigin(parts: ResponseParts): boolean {
  const { location } = globalThis as { location?: { origin: string } }
  const origin = urlOf(parts)?.origin
  return parts.status === 0 || (origin !== undefined && location !== undefined && origin !== location.origin)
}

/** `not.to.have.header('x-powered-by')` across origins: the page cannot see the header, or the server did not send it? */
export const unseenOrUnsent =
  (parts: ResponseParts, name: string): DoubtFinder =>
  ({ name: word, negated }) =>
    word === 'header' && negated && !SAFELISTED.test(name) && parts.isFiltered && isCrossOrigin(parts)
      ? {
          passes: ['that the page cannot see the header', '`satisfy(({ headers }) => …)`'],
          fails: ['that the server did not send it, which a page cannot tell across origins', 'a client of Node’s'],
        }
      : undefined
