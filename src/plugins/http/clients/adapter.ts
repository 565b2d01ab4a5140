// The `Adapter` interface, by which each client's response is read into the same few parts, and helpers for adapters.
import { Unreadable } from '../unreadable.js'

export type Body = string | Uint8Array

/** What an adapter reads from a response. Leave out what the client does not keep. */
export interface ResponseParts {
  readonly status: number
  readonly statusText?: string | undefined
  /** Pairs of a name and a value, or a record. The value of a repeated header may be a list. */
  readonly headers?: Iterable<readonly [string, unknown]> | Readonly<Record<string, unknown>> | undefined
  readonly url?: string | URL | undefined
  readonly method?: string | undefined
  /** Whether the client followed a redirect to get this response. */
  readonly redirected?: boolean | undefined
  /** The body, or a function that returns a promise or a stream of it. The function must leave the body readable. */
  readonly body?: Body | (() => PromiseLike<Body> | ReadableStream<Uint8Array>) | undefined
  /** Whether the body is still encoded as its `Content-Encoding` says, because the client does not decompress. */
  readonly isCompressed?: boolean | undefined
  /** @internal The reason why `body` may differ from the text that was sent, if the client may have changed it. */
  readonly doubtAboutText?: string | undefined
  /**
   * @internal Whether `body` was serialised again from parsed JSON, and so may differ from the bytes that were sent.
   */
  readonly isRewritten?: boolean
  /** @internal Whether the client filters headers as a browser does: `Set-Cookie` always, and most others across origins. */
  readonly isFiltered?: boolean
  /** @internal Whether the client hides `Set-Cookie` alone. */
  readonly hidesCookies?: boolean
}

/** What {@link adapter} takes. */
export interface Adapter<T> {
  /** Whether an object is a response of this client. */
  test(value: unknown): boolean
  read(response: T): ResponseParts
  /**
   * @internal Whether the response is also plain data. The built-in operators then treat it as data, and show a diff.
   */
  isData?(response: T): boolean
}

export type Fields = Record<string, unknown>

export const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null

export function isPlain(value: unknown): value is Fields {
  const prototype: unknown = isObject(value) && Object.getPrototypeOf(value)
  return prototype === null || (isObject(prototype) && Object.getPrototypeOf(prototype) === null)
}

export const valueAt = (value: unknown, ...keys: string[]): unknown =>
  keys.reduce((holder, key) => (isObject(holder) ? holder[key] : undefined), value)

export function textAt(value: unknown, ...keys: string[]): string | undefined {
  const found = valueAt(value, ...keys)
  return typeof found === 'string' && found !== '' ? found : undefined
}

export const hasItemsAt = (value: unknown, ...keys: string[]): boolean => Number(valueAt(value, ...keys, 'length')) > 0

export function asBody(value: unknown): Body | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
  if (Object.prototype.toString.call(value) === '[object ArrayBuffer]') return new Uint8Array(value as ArrayBuffer)
  return typeof value === 'string' ? value : undefined
}

/** The URL of a `ClientRequest` of `node:http`. */
export function urlOfRequest(request: unknown): string | undefined {
  const { protocol, path, getHeader } = (request ?? {}) as {
    protocol?: string
    path?: string
    getHeader?: (name: string) => unknown
  }
  if (typeof path !== 'string' || typeof getHeader !== 'function') return undefined
  // Through a proxy, the path is the whole URL.
  return path.startsWith('/')
    ? `${protocol ?? 'http:'}//${String(getHeader.call(request, 'host') ?? 'localhost')}${path}`
    : path
}

export const usedBody = (): Unreadable =>
  new Unreadable(
    'the body has been used',
    'Assert on the body before the test reads it, or on the value that was read from it.',
  )

export const isXhr = (value: unknown): boolean => isObject(value) && 'getAllResponseHeaders' in value

/** Whether a class of responses leaves out `Set-Cookie`, as a browser's and happy-dom's do. */
export function dropsCookies(Class: unknown): boolean {
  try {
    return !new (Class as typeof Response)(null, { headers: { 'set-cookie': 'a=b' } }).headers.has('set-cookie')
  } catch {
    return false
  }
}
