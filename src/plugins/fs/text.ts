import { isUtf8 } from 'node:buffer'

function decode(bytes: Buffer): string | undefined {
  const mark = bytes.toString('hex', 0, 2)
  if (mark !== 'fffe' && mark !== 'feff') return isUtf8(bytes) ? bytes.toString().replace(/^\ufeff/, '') : undefined
  if (bytes.length % 2 === 1) return undefined
  return (mark === 'feff' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le', 2)
}

/**
 * Decodes UTF-8, or UTF-16 after a byte-order mark. It returns `undefined` for binary data, which includes any text
 * with a NUL or a lone surrogate.
 */
export function textIn(bytes: Buffer): string | undefined {
  const text = decode(bytes)
  return text === undefined || /[\0\p{Cs}]/u.test(text) ? undefined : text
}
