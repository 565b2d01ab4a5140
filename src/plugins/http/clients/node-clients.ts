// Adapters for `node:http`, supertest, got and undici, and for the `inject` of servers such as Fastify.
import {
  type Adapter,
  asBody,
  type Fields,
  hasItemsAt,
  isObject,
  isXhr,
  type ResponseParts,
  textAt,
  urlOfRequest,
  valueAt,
} from './adapter.js'
import { isNodeStream, peek } from './node-stream.js'

type Reply = Fields & Pick<ResponseParts, 'headers'> & { readonly statusCode: number }

const hasCode = (value: Fields): boolean => typeof value.statusCode === 'number' && isObject(value.headers)

const headOf = (reply: Reply): ResponseParts => ({
  status: reply.statusCode,
  statusText: textAt(reply, 'statusMessage') ?? textAt(reply, 'statusText'),
  headers: reply.headers,
})

export const supertestAdapter: Adapter<Fields & ResponseParts> = {
  test: (value: Fields) =>
    typeof value.status === 'number' && typeof value.statusType === 'number' && isObject(value.headers),
  read: (response) => ({
    status: response.status,
    statusText: textAt(response, 'res', 'statusMessage'),
    headers: response.headers,
    url: textAt(response, 'request', 'url') ?? textAt(response, 'req', 'url'),
    method: textAt(response, 'req', 'method'),
    redirected: hasItemsAt(response, 'redirects'),
    isFiltered: isXhr(response.xhr),
    body:
      asBody(response.text) ??
      asBody(response.body) ??
      (response.status === 204 || textAt(response, 'req', 'method') === 'HEAD' ? '' : undefined),
  }),
}

export const injectAdapter: Adapter<Reply> = {
  test: (value: Fields) => hasCode(value) && isObject(value.raw),
  read: (reply) => ({
    ...headOf(reply),
    url: textAt(reply, 'raw', 'req', 'url'),
    method: textAt(reply, 'raw', 'req', 'method'),
    body: asBody(reply.rawPayload) ?? asBody(reply.payload),
    isCompressed: true,
  }),
}

export const gotAdapter: Adapter<Reply> = {
  test: (value: Fields) => hasCode(value) && 'requestUrl' in value && 'redirectUrls' in value,
  read: (reply) => ({
    ...headOf(reply),
    url: textAt(reply, 'url'),
    method: textAt(reply, 'request', 'options', 'method'),
    redirected: hasItemsAt(reply, 'redirectUrls'),
    body: asBody(reply.rawBody),
    isCompressed: valueAt(reply, 'request', 'options', 'decompress') === false,
  }),
}

export const undiciAdapter: Adapter<Reply> = {
  test: (value: Fields) => hasCode(value) && 'trailers' in value && isNodeStream(value.body),
  read: (reply) => ({ ...headOf(reply), body: () => peek(reply.body), isCompressed: true }),
}

/** The adapter for the `IncomingMessage` that a `node:http` client receives. */
export const incomingAdapter: Adapter<Reply> = {
  test: (value: Fields) => hasCode(value) && Array.isArray(value.rawHeaders) && isNodeStream(value),
  read: (reply) => ({
    ...headOf(reply),
    url: urlOfRequest(reply.req),
    method: textAt(reply, 'req', 'method'),
    body: () => peek(reply),
    isCompressed: true,
  }),
}
