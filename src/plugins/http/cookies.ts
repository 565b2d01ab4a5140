// Parses `Set-Cookie` headers, and works out which cookies take effect.
/** A cookie that a response sets. */
export interface Cookie {
  name: string
  /** The value, with its percent-escapes decoded. */
  value: string
  httpOnly: boolean
  secure: boolean
  path?: string
  domain?: string
  sameSite?: string
  /** In seconds. */
  maxAge?: number
  expires?: Date
}

function split(pair: string): [string, string] {
  const at = pair.includes('=') ? pair.indexOf('=') : pair.length
  return [pair.slice(0, at).trim(), pair.slice(at + 1).trim()]
}

function decoded(value: string): string {
  try {
    return decodeURIComponent(value)
  } catch {
    return value
  }
}

export function parseCookie(header: string): Cookie {
  const [[name, value], ...rest] = header.split(';').map(split) as [[string, string], ...[string, string][]]
  const cookie: Cookie = { name, value: decoded(value.replace(/^"(.*)"$/, '$1')), httpOnly: false, secure: false }
  for (const [attribute, text] of rest) {
    const key = attribute.toLowerCase()
    if (key === 'httponly') cookie.httpOnly = true
    else if (key === 'secure') cookie.secure = true
    else if (key === 'path' || key === 'domain') cookie[key] = text
    else if (key === 'samesite') cookie.sameSite = text
    else if (key === 'max-age') cookie.maxAge = Number(text)
    else if (key === 'expires') cookie.expires = new Date(text)
  }
  return cookie
}

/** The cookies with this name that take effect. A later one replaces an earlier one with the same path and domain. */
export function cookiesNamed(name: string, all: readonly Cookie[]): Cookie[] {
  const named = all.filter((cookie) => cookie.name === name)
  return [...new Map(named.map((cookie) => [`${cookie.domain} ${cookie.path}`, cookie])).values()]
}

/** Whether the cookie has already expired, which tells the browser to delete it. */
export function isDeletion({ maxAge, expires }: Cookie, now: number): boolean {
  return maxAge === undefined ? Number(expires) <= now : maxAge <= 0
}
