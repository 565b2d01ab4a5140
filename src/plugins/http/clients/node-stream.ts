// Reads a Node stream without consuming it. Such a stream cannot be cloned without stalling one of the two copies, so
// it is made to buffer all its data, and the buffer is inspected.
import { streamClass } from '../platform.js'
import { Unreadable } from '../unreadable.js'
import { isObject, usedBody } from './adapter.js'

interface NodeStream {
  readonly readableLength: number
  readonly readableDidRead?: boolean
  readonly readableEnded: boolean
  readonly readableFlowing: boolean | null
  readonly readableEncoding: string | null
  readonly readableBuffer: Iterable<Uint8Array | string | null>
  readonly destroyed: boolean
  readonly _readableState: { readonly ended: boolean }
  read(size: number): unknown
  on(event: string, listener: (error?: unknown) => void): unknown
  off(event: string, listener: (error?: unknown) => void): unknown
}

export const isNodeStream = (value: unknown): boolean =>
  isObject(value) && typeof value.pipe === 'function' && '_readableState' in value

const STEP = 2 ** 20

/** Returns a web stream of the Node stream's data as it arrives, and leaves that data in the Node stream. */
export function peek(given: unknown): ReadableStream<Uint8Array> {
  const stream = given as NodeStream
  if (stream.readableDidRead || (stream.readableFlowing && !stream.readableEnded)) throw usedBody()
  let stop = (): void => {}
  function start(controller: ReadableStreamDefaultController<Uint8Array>): void {
    let given = 0
    const fail = (error?: unknown): void => {
      stop()
      controller.error(error ?? new Error('the connection closed before its end'))
    }
    const look = (): void => {
      const chunks = [...stream.readableBuffer].slice(given)
      given += chunks.length
      if (chunks.some((chunk) => typeof chunk === 'string' && chunk.includes('\ufffd')))
        return fail(new Unreadable('the body is not UTF-8, and `setEncoding` has lost some of it'))
      for (const chunk of chunks) {
        if (chunk)
          controller.enqueue(typeof chunk === 'string' ? Buffer.from(chunk, stream.readableEncoding as 'utf8') : chunk)
      }
      // Asking for more than is buffered makes the stream fetch more data, and takes nothing out of the buffer.
      if (!stream._readableState.ended)
        return stream.destroyed ? fail() : void stream.read(stream.readableLength + STEP)
      stop()
      controller.close()
    }
    stop = () => {
      stream.off('readable', look)
      stream.off('close', look)
      stream.off('error', fail)
    }
    if (stream._readableState.ended) return look()
    stream.on('readable', look)
    stream.on('close', look)
    stream.on('error', fail)
    look()
  }
  return new (streamClass())({ start, cancel: () => stop() })
}
