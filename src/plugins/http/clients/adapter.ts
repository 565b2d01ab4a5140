// Each client's response is read by its shape into the same few parts.

export type Body = string | Uint8Array

/** What an adapter reads from a response. Leave out what the client does not keep. */
export interface ResponseParts {
  readonly status: number
  readonly statusText?: string | undefined
  /** Pairs, or a record. A header that came several times may be a list. */
  readonly headers?: Iterable<readonly [string, unknown]> | Readonly<Record<string, unknown>> | undefined
  readonly url?: string | URL | undefined
  readonly method?: string | undefined
  /** Whether the client followed a redirect to get it. */
  readonly redirected?: boolean | undefined
  /** The body; or a function that gives it later, or gives a stream of it, and leaves it readable. */
  readonly body?: Body | (() => PromiseLike<Body> | ReadableStream<Uint8Array>) | undefined
  /** Whether the body is still as its `Content-Encoding` says, because the client does not decompress. */
  readonly isCompressed?: boolean | undefined
  /** @internal Why `body` may not be the text that was sent, if the client has changed that. */
  readonly doubtAboutText?: string | undefined
  /** @internal Whether `body` has been written anew from parsed JSON, and so may have other bytes. */
  readonly isRewritten?: boolean
}

/** What {@link adapter} takes. */
export interface Adapter<T> {
  /** Whether an object is a response of this client. */
  test(value: unknown): boolean
  read(response: T): ResponseParts
  /** @internal Whether it is plain data too. The other words then treat it as that, and keep their diff. */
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

/** The URL of a request of `node:http`. */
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

export const USED_BODY = 'the body has been used: assert on it before the test reads it'
