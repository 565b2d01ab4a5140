// What the words know of a response, whichever client it is from.
import type { Definition, Verdict } from '../../index.js'
import { adapterFor, type ResponseParts } from './adapters.js'

export const isResponse = (value: unknown): boolean => adapterFor(value) !== undefined

export function partsOf(response: unknown): ResponseParts {
  const parts = adapterFor(response)!.read(response as never)
  if (!Number.isInteger((parts as Partial<ResponseParts> | undefined)?.status))
    throw new TypeError('the adapter’s `read` gave no `status`')
  return parts
}

export const hasLateBody = (value: unknown): boolean => isResponse(value) && typeof partsOf(value).body === 'function'
export const hasBodyAtHand = (value: unknown): boolean => isResponse(value) && !hasLateBody(value)

/** Each header's values, by its name in lower case. */
export function headersOf({ headers = {} }: ResponseParts): Map<string, string[]> {
  const all = new Map<string, string[]>()
  for (const [name, value] of Symbol.iterator in headers ? headers : Object.entries(headers)) {
    if (value !== undefined && value !== null)
      all.set(name.toLowerCase(), [...(all.get(name.toLowerCase()) ?? []), ...[value].flat().map(String)])
  }
  return all
}

export const contentTypeOf = (parts: ResponseParts): string | undefined => headersOf(parts).get('content-type')?.at(-1)

/** Without its password. A client that keeps only a path gets `localhost` for a host. */
export function urlOf({ url }: ResponseParts): URL | undefined {
  return url === undefined ? undefined : Object.assign(new URL(url, 'http://localhost'), { password: '' })
}

/** What the definitions of these words have in common. */
export const FOR_RESPONSES = {
  subject: isResponse,
  takes: 'a response of fetch, supertest, axios, inject or Playwright',
} satisfies Partial<Definition>

export const notKept = (what: string): Verdict => ({ misuse: `this client does not keep the ${what} of a response` })
