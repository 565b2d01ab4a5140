// Recognises responses and the errors of HTTP clients, and reads a response in the same way whatever its client.
import { adapterFor, sharedHttpState } from './adapter-registry.js'
import { type Fields, isObject, type ResponseParts, valueAt } from './clients/adapter.js'
import { bodyOnKyError } from './clients/ky.js'

/** Objects that were parsed from a JSON body. They are never taken for responses, even if they have a `status`. */
export const parsedValues = sharedHttpState('parsed', new WeakSet<object>())

export const isResponse = (value: unknown): boolean =>
  !parsedValues.has(value as object) && adapterFor(value) !== undefined

/**
 * Whether a response is an ordinary object that a test may also treat as data, such as the `{ statusCode, body }` that
 * an AWS Lambda handler returns.
 */
export const isDataResponse = (response: unknown): boolean => adapterFor(response)?.isData?.(response as never) ?? false

const isError = (value: Fields): boolean =>
  /Error\]$/.test(Object.prototype.toString.call(value)) || value instanceof Error

/** Whether a value is an error that carries a response, as those of axios, got, ky and superagent do. */
export function isResponseError(value: unknown): value is Error & { response: unknown } {
  try {
    return isObject(value) && 'response' in value && isError(value) && !isResponse(value) && isResponse(value.response)
  } catch {
    return false
  }
}

/** Whether a value is a client's error for a request that got no response. */
export function isRequestError(value: unknown): boolean {
  try {
    if (
      !isObject(value) ||
      !('isAxiosError' in value || 'request' in value || 'timings' in value) ||
      !isError(value) ||
      isResponseError(value)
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

export const responseIn = (subject: unknown): unknown => (isResponseError(subject) ? subject.response : subject)

/** Whether a value looks like a response, with a status and either headers or a body, but no adapter recognises it. */
export function isUnknownResponse(value: unknown): boolean {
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
  const kept = response !== subject && bodyOnKyError(subject as Fields, headerOf(parts, 'content-type'))
  return kept ? { ...parts, ...kept, isCompressed: false } : parts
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

/** The response's URL, without any password. If the client keeps only a path, the host is `localhost`. */
export function urlOf({ url }: ResponseParts): URL | undefined {
  return url === undefined ? undefined : Object.assign(new URL(url, 'http://localhost'), { password: '' })
}

/** The verdict for asking about a part of a response, such as its URL, that its client does not record. */
export const notKeptByClient = (what: string): { misuse: string } => ({
  misuse: `this client does not keep the ${what} of a response`,
})
