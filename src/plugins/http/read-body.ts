// Reads a body within bounds, so that an endless stream cannot hang a test.
import type { Body, ResponseParts } from './clients/adapter.js'

// Taken now, before a test can put fake timers in their place.
const { setTimeout, clearTimeout } = globalThis

export interface Bounds {
  readonly bytes: number
  readonly milliseconds: number
}

export interface Reading {
  readonly body: Body
  /** Which bound was reached before the end. */
  readonly cutBy?: keyof Bounds | undefined
}

function joined(chunks: readonly Uint8Array[], size: number): Uint8Array {
  const bytes = new Uint8Array(size)
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0)
  return bytes
}

/** A stream that is always ready would keep a timer from firing, so its chunks are counted too. */
const MAX_CHUNKS = 1_000_000

async function readStream(
  stream: ReadableStream<Uint8Array>,
  bytes: number,
  onTimeout: (stop: () => void) => void,
): Promise<Reading> {
  const reader = stream.getReader()
  const chunks: Uint8Array[] = []
  let size = 0
  let cutBy: Reading['cutBy']
  // A clone's cancellation is finished only once the original is cancelled too, so it is not waited for.
  const stop = (bound: keyof Bounds): void => {
    cutBy ??= bound
    reader.cancel().catch(() => {})
  }
  onTimeout(() => stop('milliseconds'))
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    const chunk = typeof next.value === 'string' ? new TextEncoder().encode(next.value) : next.value
    size += chunk.length
    if (chunks.push(chunk) > Math.min(bytes, MAX_CHUNKS) || size > bytes) stop('bytes')
  }
  return { body: joined(chunks, size), cutBy }
}

/** Reads a body that the client gives only later, through a function. */
export async function readLateBody(parts: ResponseParts, { bytes, milliseconds }: Bounds): Promise<Reading> {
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
