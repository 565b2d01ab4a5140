// Turns a body, as the client holds it, into bytes or text. It throws `Unreadable` if that cannot be done.
import { withNode } from '../../base/node.js'
import type { Body, ResponseParts } from './clients/adapter.js'
import { encodeUtf8, strictDecoder } from './platform.js'
import { headerOf, headersOf } from './response.js'
import { Unreadable } from './unreadable.js'

export const MAX_BYTES = 32 * 2 ** 20

type Decompress = (bytes: Uint8Array, options: object) => Uint8Array

const DECOMPRESSORS: Record<string, string[]> = {
  gzip: ['gunzipSync'],
  'x-gzip': ['gunzipSync'],
  deflate: ['inflateSync', 'inflateRawSync'],
  br: ['brotliDecompressSync'],
  zstd: ['zstdDecompressSync'],
}

/** `isStart` says that the bytes are only the start of the body. */
function decompress(bytes: Uint8Array, coding: string, isStart: boolean): Uint8Array {
  const zlib = withNode((load) => load('node:zlib')) as unknown as Record<string, Decompress | undefined> | undefined
  // The flush modes let truncated input through: 1 is the flush operation of Brotli and zstd, and 2 is `Z_SYNC_FLUSH`.
  const options = {
    maxOutputLength: MAX_BYTES,
    ...(isStart && { finishFlush: coding === 'br' || coding === 'zstd' ? 1 : 2 }),
  }
  let why = 'that cannot be decoded here'
  for (const name of Object.hasOwn(DECOMPRESSORS, coding) ? DECOMPRESSORS[coding]! : []) {
    try {
      if (zlib?.[name]) return zlib[name](bytes, options)
    } catch (error) {
      why =
        (error as { code?: string }).code === 'ERR_BUFFER_TOO_LARGE' ? 'it holds more than 32 MiB' : 'its bytes are not'
    }
  }
  throw new Unreadable(
    `the body is marked as ${coding}, but ${why}`,
    'Decode it in the test, and assert on what you get.',
  )
}

const charsetOf = (parts: ResponseParts): string | undefined =>
  /charset="?([\w-]+)/i.exec(headerOf(parts, 'content-type') ?? '')?.[1]

export const ASK_FOR_BYTES =
  "Ask the client for bytes: `responseType: 'arraybuffer'` in axios, or `.responseType('blob')` in supertest."

/**
 * Refuses a text that may differ from the body that was sent. A client that gives text has decoded it as UTF-8, which
 * turns invalid bytes into U+FFFD.
 */
function requireWhole(text: string, parts: ResponseParts): string {
  if (parts.doubtAboutText) throw new Unreadable(parts.doubtAboutText, ASK_FOR_BYTES)
  const isAllThere = (): boolean => Number(headerOf(parts, 'content-length')) === encodeUtf8(text).length
  if (!text.includes('\ufffd') || isAllThere()) return text
  throw new Unreadable('the body is not UTF-8, and the client has lost some of it by reading it as that', ASK_FOR_BYTES)
}

export function bytesOf(body: Body, parts: ResponseParts, isStart = false): Uint8Array {
  const bytes = typeof body === 'string' ? encodeUtf8(requireWhole(body, parts)) : body
  const codings =
    parts.isCompressed && bytes.length > 0
      ? (headersOf(parts)
          .get('content-encoding')
          ?.join()
          .toLowerCase()
          .match(/[\w-]+/g) ?? [])
      : []
  return [...codings]
    .filter((coding) => coding !== 'identity')
    .reduceRight((inner, coding) => decompress(inner, coding, isStart), bytes)
}

function decoderFor(bytes: Uint8Array, parts: ResponseParts): InstanceType<typeof TextDecoder> {
  const marked = { '255,254': 'utf-16le', '254,255': 'utf-16be' }[bytes.subarray(0, 2).join()]
  return strictDecoder(marked ?? charsetOf(parts))
}

/** The body as text, or `undefined` if it is binary or is not valid in its charset. */
export function textOf(body: Body, parts: ResponseParts, isStart = false): string | undefined {
  const bytes =
    typeof body === 'string' && !(parts.isCompressed && headerOf(parts, 'content-encoding'))
      ? undefined
      : bytesOf(body, parts, isStart)
  let text: string
  if (!bytes) text = requireWhole(body as string, parts).replace(/^\ufeff/, '')
  else {
    // Only bytes that do not decode are no text. Any other fault must reach the test, or `not` would turn it into a pass.
    const decoder = decoderFor(bytes, parts)
    try {
      text = decoder.decode(bytes, { stream: isStart })
    } catch {
      return undefined
    }
  }
  return text.includes('\0') ? undefined : text
}
