// Hides what a report must not show: values whose names suggest a secret, and the ports of local servers, which vary.

const SECRET = /token|secret|passw(or)?d|session|authorization|cookie|credential|signature/i
const KEY = /(?<!(?:mon|don|tur|hoc|joc|whis))keys?(id)?(?![a-z])/

export const isSecretName = (name: string): boolean =>
  SECRET.test(name) || KEY.test(name.replace(/(?<=[a-z\d])[A-Z]/g, '_$&').toLowerCase())

/** Decides which values are hidden, and what text replaces them. */
export interface SecretMask {
  hides(name: string, value: string): boolean
  cover(value: string): string
}

/** The mask for showing a whole response. The replacement has a fixed length, so that snapshots stay stable. */
export const FULL_MASK: SecretMask = { hides: isSecretName, cover: () => '***' }

function textsIn(value: unknown, seen = new Set<unknown>()): string[] {
  if (typeof value !== 'object' || value === null) return [String(value)]
  if (seen.has(value) || seen.size > 1000 || ArrayBuffer.isView(value)) return []
  seen.add(value)
  // `toString` gives the text of a RegExp, a URL or a condition, which their enumerable fields do not.
  const own =
    Array.isArray(value) || typeof value.toString !== 'function' ? [] : [(value as { toString(): string }).toString()]
  return [...own, ...Object.entries(value).flatMap(([key, part]) => [key, ...textsIn(part, seen)])]
}

/**
 * The mask for a yielded value, on which the later steps are run again for the report. So that they fail in the same
 * way, it keeps lengths, and does not hide a name or a value that their arguments mention.
 */
export function maskFor(args: readonly unknown[]): SecretMask & { mentions(text: string): boolean } {
  const texts = textsIn(args)
  const all = texts.join('\n')
  const words = new Set([...texts, ...all.split(/[^\w$-]+/)])
  return {
    mentions: (text) => all.includes(text),
    hides: (name, value) => isSecretName(name) && !words.has(name) && !(value.length > 3 && all.includes(value)),
    cover: (value) => '*'.repeat(value.length),
  }
}

const LOCAL_PORT = /(\b127(?:\.\d+){3}|\blocalhost|\[::1?\]|\b0\.0\.0\.0):\d+/g

export const withoutPorts = (text: string): string => text.replace(LOCAL_PORT, '$1')

function decoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/**
 * Masks passwords in URLs, and `name=value` in a query, a fragment or form data. A value may itself be a URL with a
 * query.
 */
function maskParameters(text: string, mask: SecretMask): string {
  const hidesAny = (value: string): boolean =>
    decoded(value) !== value && maskParameters(decoded(value), mask) !== decoded(value)
  return text
    .replace(/(:\/\/[^\s/:@"]*):[^\s/@"]*@/g, '$1@')
    .replace(/(?<![\w.%[\]-])([\w.%[\]-]+)=(?!["'])([^\s&#"'<>\\]*)/g, (whole, name: string, value: string) => {
      if (mask.hides(decoded(name), value) || hidesAny(value)) return `${name}=${mask.cover(value)}`
      return value.includes('=') ? `${name}=${maskParameters(value.replace(/(=[^=]*){20,}$/, ''), mask)}` : whole
    })
}

const STRING = /"(?:\\[^]?|[^"\\])*("|$)/y
const TOKEN = /[[\]{},]|[^[\]{},"]+/y

/** The position at which the JSON value that begins at `start` ends. The text may be truncated. */
function endOfValue(text: string, start: number): number {
  let at = start
  for (let depth = 0; at < text.length;) {
    const pattern = text[at] === '"' ? STRING : TOKEN
    pattern.lastIndex = at
    const [token] = pattern.exec(text)!
    if (depth === 0 && /^[\]},]$/.test(token)) break
    at += token.length
    depth += Number(/^[[{]$/.test(token)) - Number(/^[\]}]$/.test(token))
    if (depth === 0) break
  }
  return at
}

/**
 * Masks the secrets in any text: a URL, form data or JSON. The JSON may be truncated, or be escaped inside a string.
 */
export function maskText(text: string, mask: SecretMask): string {
  // Mask the value after each JSON key that has a secret name, and then any URL parameters in the result.
  const field = /(\\*)"((?:[^"\\\n]|\\u\w{4}){1,200})\1"\s*:\s*/g
  let [result, done] = ['', 0]
  for (let found = field.exec(text); found; found = field.exec(text)) {
    const start = field.lastIndex
    if (!isSecretName(found[2]!)) continue
    // In JSON that is escaped inside a string, the value's end is uncertain, so the rest of that string is masked too.
    const end = found[1] ? start + /^(?:\\[^]?|[^"\\])*/.exec(text.slice(start))![0].length : endOfValue(text, start)
    const [, quote, value] = /^("?)([^]*?)\1\s*$/.exec(text.slice(start, end))! as unknown as [string, string, string]
    if (/^(null|true|false|)$/.test(value) || !mask.hides(found[2]!, value)) continue
    result += text.slice(done, start) + quote + mask.cover(value) + quote
    field.lastIndex = done = start + value.length + 2 * quote.length
  }
  return maskParameters(result + text.slice(done), mask)
}

/** Copies parsed JSON with its secrets masked. `isHidden` says that the value is below a secret name. */
export function maskData(value: unknown, mask: SecretMask, isHidden = false): unknown {
  if (typeof value === 'string') return isHidden ? mask.cover(value) : maskText(value, mask)
  if (typeof value === 'number' && isHidden) return mask.cover(String(value))
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map((item) => maskData(item, mask, isHidden))
  const hides = (name: string, part: unknown): boolean =>
    isHidden || mask.hides(name, typeof part === 'object' ? '' : String(part))
  return Object.fromEntries(
    Object.entries(value).map(([name, part]) => [name, maskData(part, mask, hides(name, part))]),
  )
}

/** Masks a URL, or a header that may hold one. A local port stays if the arguments mention the host, port or origin. */
export function maskAddress(text: string, args: readonly unknown[]): string {
  const mask = maskFor(args)
  const isAboutPort = [...text.matchAll(LOCAL_PORT)].some(([, host]) =>
    [host!, 'port', 'host', 'origin'].some((word) => mask.mentions(word)),
  )
  return maskText(isAboutPort ? text : withoutPorts(text), mask)
}
