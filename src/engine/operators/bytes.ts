// Helpers for finding text or a run of bytes inside binary data, as in `expect(buffer).to.contain('PNG')`.
import { contentOf, kindOf } from '../values/kind-of.js'

const CHUNK = 8192

export const isBytes = (value: unknown): value is object => kindOf(value).shape === 'bytes'

/** Whether a sought value is text or binary data, and so means a run of bytes. A number means a single byte. */
export const isByteRun = (sought: unknown): boolean => typeof sought === 'string' || isBytes(sought)

/**
 * Turns bytes into a string with one character per byte, so that native string search works. Text is encoded as UTF-8.
 */
export function asByteString(run: unknown): string {
  if (typeof run === 'string') return unescape(encodeURIComponent(run.replace(/\p{Cs}/gu, '\ufffd')))
  const bytes = contentOf(run as object, kindOf(run)) as Uint8Array
  let text = ''
  for (let at = 0; at < bytes.length; at += CHUNK) text += String.fromCharCode(...bytes.subarray(at, at + CHUNK))
  return text
}

/** Decodes bytes for a report: as UTF-8 if they are valid UTF-8, and otherwise as one character per byte. */
export function asText(bytes: object): string {
  const text = asByteString(bytes)
  try {
    return decodeURIComponent(escape(text))
  } catch {
    return text
  }
}
