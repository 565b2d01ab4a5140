// The adapter for the responses of Playwright, from its `request` fixture or from a page.
import type { Adapter, Fields } from './adapter.js'

interface PlaywrightResponse {
  status(): number
  statusText(): string
  url(): string
  headers(): Record<string, string>
  headersArray(): { name: string; value: string }[]
  body(): Promise<Uint8Array>
  /** Only the response of a page has `request`. Its `headersArray` returns a promise, so `headers` is used for it. */
  request?(): { method(): string; redirectedFrom?(): unknown }
}

export const playwrightAdapter: Adapter<PlaywrightResponse> = {
  test: (value: Fields) =>
    ['status', 'headersArray', 'url', 'body'].every((name) => typeof value[name] === 'function') &&
    typeof (value as unknown as PlaywrightResponse).url() === 'string',
  read: (response) => ({
    status: response.status(),
    statusText: response.statusText(),
    headers: response.request
      ? response.headers()
      : response.headersArray().map(({ name, value }) => [name, value] as const),
    url: response.url(),
    method: response.request?.().method(),
    redirected: Boolean(response.request?.().redirectedFrom?.()),
    // A page's response has all its headers but the cookies.
    hidesCookies: response.request !== undefined,
    body: () => response.body(),
  }),
}
