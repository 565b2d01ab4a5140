// Reads a body within bounds, so that an endless stream cannot hang a test.
import { realTimers } from '../../base/timers.js'
import type { Body, ResponseParts } from './clients/adapter.js'
import { encodeUtf8 } from './platform.js'

const { setTimeout, clearTimeout } = realTimers

export interface Bounds {
  readonly bytes: number
  readonly milliseconds: number
}

export interface ReceivedBody {
  readonly body: Body
  /** The bound that stopped the read, if the body was not read to its end. */
  readonly cutBy?: keyof Bounds | undefined
}

function joined(chunks: readonly Uint8Array[], size: number): Uint8Array {
  const bytes = new Uint8Array(size)
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0)
  return bytes
}

/** A stream that always has data ready would keep the timer from firing, so the number of chunks is limited too. */
const MAX_CHUNKS = 1_000_000

async function readStream(
  stream: ReadableStream<Uint8Array>,
  bytes: number,
  onTimeout: (stop: () => void) => void,
): Promise<ReceivedBody> {
  const reader = stream.getReader()
  const chunks: Uint8Array[] = []
  let size = 0
  let cutBy: ReceivedBody['cutBy']
  // Cancelling a clone finishes only once the original is cancelled too, so the cancellation is not awaited.
  const stop = (bound: keyof Bounds): void => {
    cutBy ??= bound
    reader.cancel().catch(() => {})
  }
  onTimeout(() => stop('milliseconds'))
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    const chunk = typeof next.value === 'string' ? encodeUtf8(next.value) : next.value
    size += chunk.length
    if (chunks.push(chunk) > Math.min(bytes, MAX_CHUNKS) || size > bytes) stop('bytes')
  }
  return { body: joined(chunks, size), cutBy }
}

/** Reads a late body: one that must be waited for, so that `parts.body` is a function. */
export async function readLateBody(parts: ResponseParts, { bytes, milliseconds }: Bounds): Promise<ReceivedBody> {
  const source = (parts.body as Exclude<ResponseParts['body'], Body | undefined>)()
  let timer: ReturnType<typeof setTimeout> | undefined
  const onTimeout = (stop: () => void): void => void (timer = setTimeout(stop, milliseconds))
  try {
    if (typeof source === 'object' && 'getReader' in source) return await readStream(source, bytes, onTimeout)
    const body = await Promise.race([source, new Promise<undefined>((resolve) => onTimeout(() => resolve(undefined)))])
    return body === undefined ? { body: '', cutBy: 'milliseconds' } : { body }
  } finally {
    clearTimeout(timer)
  }
}
