// Each client's response, read by its shape into the same few parts.
export type Body = string | Uint8Array

/** What an adapter reads from a response. Leave out what the client does not keep. */
export interface ResponseParts {
  readonly status: number
  readonly statusText?: string | undefined
  /** Pairs, or a record. A header that came several times may be a list. */
  readonly headers?: Iterable<readonly [string, unknown]> | Readonly<Record<string, unknown>> | undefined
  readonly url?: string | URL | undefined
  readonly method?: string | undefined
  /** The body; or a function that gives it later, or gives a stream of it, and leaves it readable. */
  readonly body?: Body | (() => PromiseLike<Body> | ReadableStream<Uint8Array>) | undefined
}

/** What {@link adapter} takes. */
export interface Adapter<T> {
  /** Whether an object is a response of this client. */
  test(value: unknown): boolean
  read(response: T): ResponseParts
}

type Fields = Record<string, unknown>

const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null
const textAt = (value: unknown, ...keys: string[]): string | undefined => {
  const found = keys.reduce((holder, key) => (isObject(holder) ? holder[key] : undefined), value)
  return typeof found === 'string' && found !== '' ? found : undefined
}

function asBody(value: unknown): Body | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
  if (Object.prototype.toString.call(value) === '[object ArrayBuffer]') return new Uint8Array(value as ArrayBuffer)
  return typeof value === 'string' ? value : undefined
}

/** Some versions of Node cancel a body when its clone is collected. */
const clones = new WeakMap<object, Response[]>()

function fetchBody(response: Response): ReadableStream<Uint8Array> | Promise<Body> {
  if (response.bodyUsed || response.body?.locked)
    throw new Error('the body has been used: assert on it before the test reads it')
  const clone = response.clone()
  clones.set(response, [...(clones.get(response) ?? []), clone])
  return typeof clone.body?.getReader === 'function'
    ? (clone.body as ReadableStream<Uint8Array>)
    : clone.arrayBuffer().then((bytes) => new Uint8Array(bytes))
}

const fetchAdapter: Adapter<Response> = {
  test: (value: Fields) =>
    typeof value.status === 'number' && typeof value.clone === 'function' && typeof value.bodyUsed === 'boolean',
  read: (response) => ({
    status: response.status,
    statusText: response.statusText,
    headers: response.headers,
    url: response.url || undefined,
    body: () => fetchBody(response),
  }),
}

const supertestAdapter: Adapter<Fields & ResponseParts> = {
  test: (value: Fields) =>
    typeof value.status === 'number' && typeof value.statusType === 'number' && isObject(value.headers),
  read: (response) => ({
    status: response.status,
    statusText: textAt(response, 'res', 'statusMessage'),
    headers: response.headers,
    url: textAt(response, 'request', 'url') ?? textAt(response, 'req', 'url'),
    method: textAt(response, 'req', 'method'),
    body:
      asBody(response.text) ??
      asBody(response.body) ??
      (response.status === 204 || textAt(response, 'req', 'method') === 'HEAD' ? '' : undefined),
  }),
}

/** axios keeps only the parsed value of a JSON body, so the text is written anew from that. */
function axiosBody(data: unknown): Body | undefined {
  const isUnread =
    isObject(data) &&
    (typeof data.pipe === 'function' || typeof data.getReader === 'function' || typeof data.arrayBuffer === 'function')
  return isUnread ? undefined : (asBody(data) ?? JSON.stringify(data))
}

const axiosAdapter: Adapter<Fields & ResponseParts> = {
  test: (value: Fields) =>
    typeof value.status === 'number' && isObject(value.config) && isObject(value.headers) && 'data' in value,
  read: (response) => ({
    status: response.status,
    statusText: response.statusText,
    headers: { ...response.headers },
    url:
      textAt(response, 'request', 'res', 'responseUrl') ??
      textAt(response, 'request', 'responseURL') ??
      textAt(response, 'config', 'url'),
    method: textAt(response, 'request', 'method') ?? textAt(response, 'config', 'method'),
    get body() {
      return axiosBody(response.data)
    },
  }),
}

const injectAdapter: Adapter<Fields & Pick<ResponseParts, 'headers'>> = {
  test: (value: Fields) => typeof value.statusCode === 'number' && isObject(value.raw) && isObject(value.headers),
  read: (response) => ({
    status: response.statusCode as number,
    statusText: textAt(response, 'statusMessage'),
    headers: response.headers,
    url: textAt(response, 'raw', 'req', 'url'),
    method: textAt(response, 'raw', 'req', 'method'),
    body: asBody(response.rawPayload) ?? asBody(response.payload),
  }),
}

interface PlaywrightResponse {
  status(): number
  statusText(): string
  url(): string
  headers(): Record<string, string>
  headersArray(): { name: string; value: string }[]
  body(): Promise<Uint8Array>
  /** Only a page's response has it. Its `headersArray` gives a promise. */
  request?(): { method(): string }
}

const playwrightAdapter: Adapter<PlaywrightResponse> = {
  test: (value: Fields) =>
    ['status', 'headersArray', 'url', 'body'].every((name) => typeof value[name] === 'function') &&
    typeof value.url === 'function' &&
    typeof (value as unknown as PlaywrightResponse).url() === 'string',
  read: (response) => ({
    status: response.status(),
    statusText: response.statusText(),
    headers: response.request
      ? response.headers()
      : response.headersArray().map(({ name, value }) => [name, value] as const),
    url: response.url(),
    method: response.request?.().method(),
    body: () => response.body(),
  }),
}

const BUILT_IN = [fetchAdapter, supertestAdapter, axiosAdapter, injectAdapter, playwrightAdapter] as Adapter<never>[]

/** On `globalThis`, since this file may be loaded both as ESM and as CommonJS. */
const added = ((globalThis as Record<symbol, Adapter<never>[] | undefined>)[
  Symbol.for('expect-grappa.http.adapters')
] ??= [])

/**
 * Lets the words read another client's responses.
 * @example
 * adapter({ test: (value) => value instanceof Reply, read: (reply: Reply) => ({ status: reply.code, body: reply.text }) })
 */
export function adapter<T>(definition: Adapter<T> & { test(value: unknown): value is T }): void
export function adapter<T>(definition: Adapter<T>): void
export function adapter(definition: Adapter<never>): void {
  if (!isObject(definition) || typeof definition.test !== 'function' || typeof definition.read !== 'function') {
    throw new TypeError('adapter takes an object with the functions `test` and `read`.')
  }
  added.unshift(definition)
}

/** Every object in a report is asked about, so none of its getters may run unless it looks like a response. */
function isBuiltInFor(candidate: Adapter<never>, value: Fields): boolean {
  try {
    return ('status' in value || 'statusCode' in value) && 'headers' in value && candidate.test(value)
  } catch {
    return false
  }
}

/** Whether the client is known to hide `Set-Cookie`: a browser's `fetch`, and a page's response in Playwright. */
export function hidesCookies(response: unknown): boolean {
  const reader = adapterFor(response)
  if (reader === playwrightAdapter) return 'request' in (response as object)
  const isInBrowser =
    typeof Response === 'function' &&
    !new Response(null, { headers: { 'set-cookie': 'a=b' } }).headers.has('set-cookie')
  return isInBrowser && (reader === fetchAdapter || reader === axiosAdapter)
}

export function adapterFor(value: unknown): Adapter<never> | undefined {
  if (!isObject(value)) return undefined
  return (
    added.find((candidate) => candidate.test(value)) ?? BUILT_IN.find((candidate) => isBuiltInFor(candidate, value))
  )
}
