// What the words know of a response, whichever client it is from.
import type { Verdict } from '../../entries/index.js'
import { adapterFor, shared } from './adapters.js'
import { type Fields, isObject, type ResponseParts, valueAt } from './clients/adapter.js'

/** What was parsed from a body is data, whatever it looks like. */
export const parsedValues = shared('parsed', new WeakSet<object>())

export const isResponse = (value: unknown): boolean =>
  !parsedValues.has(value as object) && adapterFor(value) !== undefined

/** Whether it is plain data too, as a Lambda's result is. */
export const isData = (response: unknown): boolean => adapterFor(response)?.isData?.(response as never) ?? false

const isError = (value: Fields): boolean =>
  /Error\]$/.test(Object.prototype.toString.call(value)) || value instanceof Error

/** Whether it is an error that carries a response, as those of axios, got, ky and superagent do. */
export function isCarrier(value: unknown): value is Error & { response: unknown } {
  try {
    return isObject(value) && 'response' in value && isError(value) && !isResponse(value) && isResponse(value.response)
  } catch {
    return false
  }
}

/** Whether it is a client's error for a request that got no response. */
export function isRequestError(value: unknown): boolean {
  try {
    if (
      !isObject(value) ||
      !('isAxiosError' in value || 'request' in value || 'timings' in value) ||
      !isError(value) ||
      isCarrier(value)
    )
      return false
    return (
      value.isAxiosError === true ||
      [valueAt(value, 'request', 'bodyUsed'), valueAt(value, 'options', 'retry')].some((part) => part !== undefined)
    )
  } catch {
    return false
  }
}

export const responseIn = (subject: unknown): unknown => (isCarrier(subject) ? subject.response : subject)

/** Whether it has a status, and headers or a body, but no adapter. */
export function isLookalike(value: unknown): boolean {
  try {
    if (!isObject(value) || parsedValues.has(value) || !('status' in value || 'statusCode' in value) || isError(value))
      return false
    const isCode = (code: unknown): boolean => /^[1-5]\d\d$/.test(String(code))
    const hasStatus =
      [value.status, value.statusCode].some((code) => !isObject(code) && isCode(code)) ||
      (typeof value.status === 'function' && 'headers' in value)
    const hasParts = ['headers', 'getHeader', 'body'].some((name) => name in value) || typeof value.json === 'function'
    return hasStatus && hasParts && !isResponse(value)
  } catch {
    return false
  }
}

export function partsOf(subject: unknown): ResponseParts {
  const response = responseIn(subject)
  const parts = adapterFor(response)!.read(response as never)
  if (!Number.isInteger((parts as Partial<ResponseParts> | undefined)?.status))
    throw new TypeError('the adapter’s `read` gave no `status`')
  return parts
}

/** Each header's values, by its name in lower case. */
export function headersOf({ headers = {} }: ResponseParts): Map<string, string[]> {
  const all = new Map<string, string[]>()
  for (const [name, value] of Symbol.iterator in headers ? headers : Object.entries(headers)) {
    const values = value === undefined || value === null ? [] : [value].flat().map(String)
    if (values.length > 0) all.set(name.toLowerCase(), [...(all.get(name.toLowerCase()) ?? []), ...values])
  }
  return all
}

export const headerOf = (parts: ResponseParts, name: string): string | undefined => headersOf(parts).get(name)?.at(-1)

/** Without its password. A client that keeps only a path gets `localhost` for a host. */
export function urlOf({ url }: ResponseParts): URL | undefined {
  return url === undefined ? undefined : Object.assign(new URL(url, 'http://localhost'), { password: '' })
}

export const notKept = (what: string): Verdict => ({ misuse: `this client does not keep the ${what} of a response` })
