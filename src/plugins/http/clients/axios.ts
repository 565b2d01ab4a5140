// The adapter for the responses of axios.
import { encodeUtf8 } from '../platform.js'
import {
  type Adapter,
  asBody,
  type Body,
  type Fields,
  dropsCookies,
  isObject,
  isPlain,
  isXhr,
  type ResponseParts,
  textAt,
  urlOfRequest,
  valueAt,
} from './adapter.js'

type AxiosResponse = Fields & ResponseParts & { readonly config: Fields; readonly headers: Fields }

const sizeOf = (text: string): number => encodeUtf8(text).length

function parses(text: string): boolean {
  try {
    JSON.parse(text)
    return true
  } catch {
    return false
  }
}

function triesToParse({ config }: AxiosResponse): boolean {
  const [transform] = [config.transformResponse].flat()
  const isForced = valueAt(config, 'transitional', 'forcedJSONParsing') === true && !config.responseType
  return (
    (transform as { name?: string } | undefined)?.name === 'transformResponse' &&
    (isForced || config.responseType === 'json')
  )
}

const hasSize = (text: string, { headers }: AxiosResponse): boolean =>
  Number(headers['content-length']) === sizeOf(text)

/** Whether axios got this string by parsing a JSON body. If a body does not parse, axios keeps the raw text instead. */
const wasParsed = (text: string, response: AxiosResponse): boolean =>
  triesToParse(response) && (parses(text) || hasSize(JSON.stringify(text), response))

function doubtAboutText(response: AxiosResponse): string | undefined {
  const { data, headers } = response
  if (!triesToParse(response) || data === '' || (isObject(data) && !isPlain(data) && !Array.isArray(data)))
    return undefined
  const isJson = /json/i.test(String(headers['content-type']))
  if (typeof data === 'string' && !wasParsed(data, response))
    return isJson && !hasSize(data, response) && !/^\s*[[{<"]/.test(data)
      ? 'it is not known whether the body had quotes round it'
      : undefined
  const isChanged =
    !isJson && !isObject(data) && headers['content-length'] !== undefined && !hasSize(JSON.stringify(data), response)
  return isChanged ? 'axios has parsed the body as JSON, and so changed it' : undefined
}

/** A stream, a Blob or a document is no parsed JSON, though it would serialise as `{}` or `null`. */
function isTextOrData({ data, config }: AxiosResponse): boolean {
  if (asBody(data) !== undefined) return true
  const isUnread =
    isObject(data) && ['pipe', 'getReader', 'arrayBuffer'].some((name) => typeof data[name] === 'function')
  // A Blob of jsdom's has none of those methods.
  const isOfTheDom = /^\[object (Blob|File|FormData|\w*Document)\]$/.test(Object.prototype.toString.call(data))
  return !isUnread && !isOfTheDom && !/^(blob|document|formdata|stream)$/.test(String(config.responseType))
}

/** axios keeps only the parsed value of a JSON body, so the text is serialised again from that value. */
function bodyOf(response: AxiosResponse): Body | undefined {
  const { data } = response
  if (!isTextOrData(response)) return undefined
  return typeof data === 'string' && wasParsed(data, response)
    ? JSON.stringify(data)
    : (asBody(data) ?? serialised(data))
}

/** An interceptor may have put a bigint or a cycle into the data. The body's text is then lost. */
function serialised(data: unknown): string | undefined {
  try {
    return JSON.stringify(data)
  } catch {
    return undefined
  }
}

function urlInConfig(config: Fields): string | undefined {
  const [url = '', base] = [textAt(config, 'url'), textAt(config, 'baseURL')]
  const whole =
    base && !/^(\w+:)?\/\//.test(url)
      ? [base.replace(/\/+$/, ''), url.replace(/^\/+/, '')].filter(Boolean).join('/')
      : url
  const query = String(new URLSearchParams(config.params as Record<string, string> | undefined))
  return whole ? whole + (query && (whole.includes('?') ? '&' : '?') + query) : undefined
}

export const axiosAdapter: Adapter<AxiosResponse> = {
  test: (value: Fields) =>
    typeof value.status === 'number' && isObject(value.config) && isObject(value.headers) && 'data' in value,
  read: (response) => ({
    status: response.status,
    statusText: response.statusText,
    headers: { ...response.headers },
    url:
      textAt(response, 'request', 'res', 'responseUrl') ??
      textAt(response, 'request', 'responseURL') ??
      urlOfRequest(response.request) ??
      textAt(response, 'request', 'url') ??
      urlInConfig(response.config),
    method: textAt(response, 'request', 'method') ?? textAt(response, 'config', 'method'),
    redirected: valueAt(response, 'request', '_redirectable', '_isRedirect') === true,
    get body() {
      return bodyOf(response)
    },
    get doubtAboutText() {
      return doubtAboutText(response)
    },
    get isFiltered() {
      return isXhr(response.request) || (!urlOfRequest(response.request) && dropsCookies(globalThis.Response))
    },
    isRewritten: asBody(response.data) === undefined,
    isCompressed: response.config.decompress === false,
  }),
  isData: (response) => isPlain(response.headers) && (response.request === undefined || isPlain(response.request)),
}
