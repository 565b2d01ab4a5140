// Text and bytes as what is looked for in binary data.
import { contentOf, kindOf } from '../values/kind-of.js'

const CHUNK = 8192

export const isBytes = (value: unknown): value is object => kindOf(value).shape === 'bytes'

/** Whether it stands for a run of bytes. A number stands for one byte, as an item. */
export const isByteRun = (sought: unknown): boolean => typeof sought === 'string' || isBytes(sought)

/** One character for each byte, so that the engine's own string search can do the work. Text counts as UTF-8. */
export function asByteString(run: unknown): string {
  if (typeof run === 'string') return unescape(encodeURIComponent(run.replace(/\p{Cs}/gu, '\ufffd')))
  const bytes = contentOf(run as object, kindOf(run)) as Uint8Array
  let text = ''
  for (let at = 0; at < bytes.length; at += CHUNK) text += String.fromCharCode(...bytes.subarray(at, at + CHUNK))
  return text
}

/** For reports: as UTF-8 if it is that, and else a character for each byte. */
export function asText(bytes: object): string {
  const text = asByteString(bytes)
  try {
    return decodeURIComponent(escape(text))
  } catch {
    return text
  }
}
