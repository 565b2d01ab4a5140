// Hides secrets in the client's own response object, which a step such as `property('data')` can bring into a report.
import { type Fields, isObject, isPlain } from './clients/adapter.js'
import { type SecretMask, maskData, maskFor } from './secrets.js'

const HOLDS_BODY = ['body', 'data', 'text', 'payload', 'params', 'auth', 'url']
const HOLDS_HEADERS = ['headers', 'header']
const HOLDS_MORE = ['response', 'config']

function maskedCopy(holder: Fields, mask: SecretMask, depth: number): Fields {
  const masked = (name: string, value: unknown): unknown => {
    if (HOLDS_MORE.includes(name)) return isObject(value) && depth < 2 ? maskedCopy(value, mask, depth + 1) : value
    // The copy keeps the class of the headers, since the adapters look at it.
    if (HOLDS_HEADERS.includes(name) && isObject(value) && Object.keys(value).length > 0)
      return Object.setPrototypeOf(maskData({ ...value }, mask), Object.getPrototypeOf(value) as object | null)
    return typeof value === 'string' || isPlain(value) || Array.isArray(value) ? maskData(value, mask) : value
  }
  const changes = [...HOLDS_BODY, ...HOLDS_HEADERS, ...HOLDS_MORE].flatMap((name) => {
    const value = masked(name, holder[name])
    return value === holder[name] ? [] : [[name, { value, enumerable: true }] as const]
  })
  if (changes.length === 0) return holder
  const fields = { ...Object.getOwnPropertyDescriptors(holder), ...Object.fromEntries(changes) }
  return Object.create(Object.getPrototypeOf(holder) as object | null, fields) as Fields
}

export const withMaskedFields = (response: unknown, args: readonly unknown[]): unknown =>
  // A fetch response has private fields, which a copy would lose.
  'bodyUsed' in (response as Fields) ? response : maskedCopy(response as Fields, maskFor(args), 0)
