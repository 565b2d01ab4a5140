// What a handler writes to or returns, with no client in between.
import { type Adapter, asBody, type Body, type Fields, isObject, isPlain, textAt } from './adapter.js'

interface Outgoing extends Fields {
  readonly statusCode: number
  getHeaders(): Fields
  /** These are node-mocks-http's. */
  _getData?(): unknown
  _getBuffer?(): Uint8Array
  _getRedirectUrl?(): string
  _getRenderView?(): string
  readonly cookies?: Record<string, { value: unknown; options?: Fields }>
}

/** node-mocks-http keeps what `res.cookie(…)` is given, and writes no header. */
function cookieHeaders({ cookies = {} }: Outgoing): [string, string][] {
  return Object.entries(cookies).map(([name, { value, options = {} }]) => {
    const { maxAge, expires, path = '/', domain, sameSite, httpOnly, secure } = options
    const attributes = [
      maxAge !== undefined && `Max-Age=${Math.floor(Number(maxAge) / 1000)}`,
      expires && `Expires=${(expires as Date).toUTCString()}`,
      `Path=${String(path)}`,
      domain && `Domain=${String(domain)}`,
      sameSite &&
        `SameSite=${sameSite === true ? 'Strict' : String(sameSite).replace(/^./, (first) => first.toUpperCase())}`,
      httpOnly && 'HttpOnly',
      secure && 'Secure',
    ]
    const text = isObject(value) ? `j:${JSON.stringify(value)}` : String(value)
    return ['set-cookie', [`${name}=${encodeURIComponent(text)}`, ...attributes.filter(Boolean)].join('; ')]
  })
}

/** It keeps text and bytes apart, and so not their order. */
function mockedBody(response: Outgoing): Body | undefined {
  // It notes which view would be rendered, and renders none.
  if (response._getRenderView?.()) return undefined
  const [data, bytes] = [response._getData!(), response._getBuffer?.()]
  if (bytes?.length) return data === '' ? bytes : undefined
  return asBody(data) ?? JSON.stringify(data)
}

/** Node's `ServerResponse`, which keeps no body, and its mock. */
export const outgoingAdapter: Adapter<Outgoing> = {
  test: (value: Fields) => typeof value.statusCode === 'number' && typeof value.getHeaders === 'function',
  read(response) {
    const isMock = typeof response._getData === 'function'
    const headers = response.getHeaders()
    const location = isMock && !headers.location ? response._getRedirectUrl?.() : undefined
    return {
      status: response.statusCode,
      statusText: isMock ? undefined : textAt(response, 'statusMessage'),
      headers: [
        ...Object.entries(headers),
        ['location', location || undefined],
        ...(isMock ? cookieHeaders(response) : []),
      ],
      body: isMock ? mockedBody(response) : undefined,
      isCompressed: true,
    }
  },
}

interface LambdaResult {
  readonly statusCode: number
  readonly headers?: Fields
  readonly multiValueHeaders?: Fields
  readonly cookies?: string[]
  readonly body?: string | null
  readonly isBase64Encoded?: boolean
}

const LAMBDA_KEY = /^(statusCode|statusDescription|headers|multiValueHeaders|cookies|body|isBase64Encoded)$/

export const lambdaAdapter: Adapter<LambdaResult> = {
  test: (value: Fields) =>
    isPlain(value) &&
    Number.isInteger(value.statusCode) &&
    Object.keys(value).every((key) => LAMBDA_KEY.test(key)) &&
    typeof (value.body ?? '') === 'string',
  read({ statusCode, headers, multiValueHeaders, cookies, body, isBase64Encoded }) {
    const several = Object.entries(multiValueHeaders ?? {})
    const isAmongThem = ([name, value]: [string, unknown]): boolean =>
      several.some(([other, values]) => other.toLowerCase() === name.toLowerCase() && [values].flat().includes(value))
    return {
      status: statusCode,
      headers: [
        ...Object.entries(headers ?? {}).filter((one) => !isAmongThem(one)),
        ...several,
        ['set-cookie', cookies],
      ],
      body: isBase64Encoded ? Uint8Array.from(atob(body ?? ''), (byte) => byte.charCodeAt(0)) : (body ?? ''),
      isCompressed: true,
    }
  },
  isData: () => true,
}
