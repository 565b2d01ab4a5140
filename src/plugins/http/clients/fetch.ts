// The adapter for every implementation of `fetch`, which covers ky and node-fetch too.
import { type Adapter, type Body, dropsCookies, type Fields, usedBody } from './adapter.js'
import { isNodeStream, peek } from './node-stream.js'

/** Keeps each clone alive as long as its response: some versions of Node cancel a body when its clone is collected. */
const clones = new WeakMap<object, Response[]>()

/**
 * happy-dom clones a fetched body from the Node stream behind it, whose data may have passed already. Both copies are then empty.
 * Without its link to that stream, happy-dom clones the body itself.
 */
function unlinkNodeStream(body: object | null | undefined): void {
  for (const key of Object.getOwnPropertySymbols(body ?? {}))
    if (key.description === 'nodeStream') Reflect.deleteProperty(body!, key)
}

/** whatwg-fetch fetches with XMLHttpRequest. A response of its class that has no URL was made by the test. */
const isFromXhr = (response: Response): boolean => '_bodyInit' in response && response.url !== ''

function bodyOf(response: Response): ReadableStream<Uint8Array> | Promise<Body> {
  if (response.bodyUsed || response.body?.locked) throw usedBody()
  if (isNodeStream(response.body)) return peek(response.body)
  // whatwg-fetch would read the bytes of a text through a FileReader, which waits for the test's fake timers.
  if ('_bodyInit' in response && typeof response._bodyInit === 'string') return Promise.resolve(response._bodyInit)
  unlinkNodeStream(response.body)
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
    // An opaque response looks as if its body were empty.
    body: /^opaque/.test(response.type) ? undefined : () => bodyOf(response),
    get isFiltered() {
      return isFromXhr(response) || dropsCookies(response.constructor)
    },
    // A response without a URL was made by a handler, so no client has decompressed it.
    isCompressed: response.url === '',
  }),
}
