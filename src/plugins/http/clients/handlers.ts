// Adapters for what a server's handler writes to or returns, when a test calls the handler without a client.
import { type Adapter, asBody, type Body, type Fields, isObject, isPlain, textAt } from './adapter.js'

interface Outgoing extends Fields {
  readonly statusCode: number
  getHeaders(): Fields
  /** The remaining members exist only in node-mocks-http. */
  _getData?(): unknown
  _getBuffer?(): Uint8Array
  _getRedirectUrl?(): string
  _getRenderView?(): string
  readonly cookies?: Record<string, { value: unknown; options?: Fields }>
}

/** node-mocks-http keeps the arguments of `res.cookie(…)` and writes no header, so the headers are built here. */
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

/** node-mocks-http keeps text and bytes apart, so a body that has both cannot be put back in order. */
function mockedBody(response: Outgoing): Body | undefined {
  // The mock records which view would be rendered, but does not render it.
  if (response._getRenderView?.()) return undefined
  const [data, bytes] = [response._getData!(), response._getBuffer?.()]
  if (bytes?.length) return data === '' ? bytes : undefined
  return asBody(data) ?? JSON.stringify(data)
}

/** The adapter for Node's `ServerResponse`, which keeps no body, and for its mock from node-mocks-http. */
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
