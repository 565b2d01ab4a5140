// The web's classes for text and streams. They are taken from Node where there is one, since Jest's jsdom has none of them,
// and the polyfills that projects add often know only UTF-8.
import { withNode } from '../../base/node.js'

const textClasses = (): Pick<typeof globalThis, 'TextDecoder' | 'TextEncoder'> =>
  withNode((load) => load('node:util')) ?? globalThis

export const encodeUtf8 = (text: string): Uint8Array => new (textClasses().TextEncoder)().encode(text)

/** A decoder that throws for bytes that are not valid in the charset. A charset that is not known is read as UTF-8. */
export function strictDecoder(charset: string | undefined): InstanceType<typeof TextDecoder> {
  const { TextDecoder } = textClasses()
  try {
    return new TextDecoder(charset, { fatal: true })
  } catch {
    return new TextDecoder('utf-8', { fatal: true })
  }
}

export const streamClass = (): typeof ReadableStream =>
  (withNode((load) => load('node:stream/web')) ?? globalThis).ReadableStream
