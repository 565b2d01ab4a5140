// The register of adapters. An adapter recognises the responses of one HTTP client, and reads them.
import { type Adapter, type Fields, isObject } from './clients/adapter.js'
import { axiosAdapter } from './clients/axios.js'
import { fetchAdapter } from './clients/fetch.js'
import { lambdaAdapter, outgoingAdapter } from './clients/handlers.js'
import { gotAdapter, incomingAdapter, injectAdapter, supertestAdapter, undiciAdapter } from './clients/node-clients.js'
import { playwrightAdapter } from './clients/playwright.js'

const BUILT_IN = [
  ...[fetchAdapter, supertestAdapter, axiosAdapter, injectAdapter, playwrightAdapter],
  ...[gotAdapter, undiciAdapter, incomingAdapter, outgoingAdapter, lambdaAdapter],
] as Adapter<never>[]

/** State that is kept on `globalThis`, since this file may be loaded both as ESM and as CommonJS. */
export const sharedHttpState = <T>(name: string, initial: T): T =>
  ((globalThis as Record<symbol, T | undefined>)[Symbol.for(`expect-grappa.http.${name}`)] ??= initial)

const added = sharedHttpState<Adapter<never>[]>('adapters', [])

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

/** Every object that a report prints is tested here, so no getter may run unless the object looks like a response. */
function builtInFor(value: Fields): Adapter<never> | undefined {
  try {
    const mayBeOne = 'statusCode' in value || ('status' in value && 'headers' in value)
    return mayBeOne ? BUILT_IN.find((candidate) => candidate.test(value)) : undefined
  } catch {
    return undefined
  }
}

export function adapterFor(value: unknown): Adapter<never> | undefined {
  return isObject(value) ? (added.find((candidate) => candidate.test(value)) ?? builtInFor(value)) : undefined
}
