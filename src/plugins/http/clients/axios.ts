import {
  type Adapter,
  asBody,
  type Body,
  type Fields,
  isObject,
  isPlain,
  type ResponseParts,
  textAt,
  urlOfRequest,
  valueAt,
} from './adapter.js'

type AxiosResponse = Fields & ResponseParts & { readonly config: Fields; readonly headers: Fields }

const sizeOf = (text: string): number => new TextEncoder().encode(text).length

function parses(text: string): boolean {
  try {
    JSON.parse(text)
    return true
  } catch {
    return false
  }
}

/** Whether a string came out of JSON, and is not the text itself, which axios keeps when it does not parse. */
function wasParsed(text: string, { config, headers }: AxiosResponse): boolean {
  const [transform] = [config.transformResponse].flat()
  const isForced = valueAt(config, 'transitional', 'forcedJSONParsing') === true && !config.responseType
  if (
    (transform as { name?: string } | undefined)?.name !== 'transformResponse' ||
    !(isForced || config.responseType === 'json')
  )
    return false
  return parses(text) || Number(headers['content-length']) === sizeOf(JSON.stringify(text))
}

/** axios keeps only the parsed value of a JSON body, so the text is written anew from that. */
function bodyOf(response: AxiosResponse): Body | undefined {
  const { data } = response
  const isUnread =
    isObject(data) && ['pipe', 'getReader', 'arrayBuffer'].some((name) => typeof data[name] === 'function')
  if (isUnread) return undefined
  return typeof data === 'string' && wasParsed(data, response)
    ? JSON.stringify(data)
    : (asBody(data) ?? JSON.stringify(data))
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
    isCompressed: response.config.decompress === false,
  }),
  isData: (response) => isPlain(response.headers) && (response.request === undefined || isPlain(response.request)),
}
