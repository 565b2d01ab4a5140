// The adapter for every implementation of `fetch`, which covers ky and node-fetch too.
import { Unreadable } from '../unreadable.js'
import { type Adapter, type Body, type Fields, USED_BODY } from './adapter.js'
import { isNodeStream, peek } from './node-stream.js'

/** Keeps each clone alive as long as its response: some versions of Node cancel a body when its clone is collected. */
const clones = new WeakMap<object, Response[]>()

function bodyOf(response: Response): ReadableStream<Uint8Array> | Promise<Body> {
  if (response.bodyUsed || response.body?.locked) throw new Unreadable(USED_BODY)
  if (isNodeStream(response.body)) return peek(response.body)
  const clone = response.clone()
  clones.set(response, [...(clones.get(response) ?? []), clone])
  return typeof clone.body?.getReader === 'function'
    ? (clone.body as ReadableStream<Uint8Array>)
    : clone.arrayBuffer().then((bytes) => new Uint8Array(bytes))
}

export const fetchAdapter: Adapter<Response & { headers: { raw?(): Record<string, string[]> } }> = {
  test: (value: Fields) =>
    typeof value.status === 'number' && typeof value.clone === 'function' && typeof value.bodyUsed === 'boolean',
  read: (response) => ({
    status: response.status,
    statusText: response.statusText,
    // node-fetch's iterator joins several cookies into one header, and its `raw` keeps them apart.
    headers: response.headers.raw?.() ?? response.headers,
    url: response.url || undefined,
    redirected: response.redirected,
    body: () => bodyOf(response),
    // A response without a URL was made by a handler, so no client has decompressed it.
    isCompressed: response.url === '',
  }),
}
