// How reports show a response. The output must not differ from run to run, or reveal a secret.
import { valueType } from '../../entries/index.js'
import { sharedHttpState } from './adapter-registry.js'
import type { ResponseParts } from './clients/adapter.js'
import { textOf } from './decode.js'
import { withMaskedFields } from './masked-fields.js'
import { type ReceivedBody, readLateBody } from './read-body.js'
import {
  headerOf,
  isResponseError,
  isDataResponse,
  isUnknownResponse,
  isRequestError,
  isResponse,
  partsOf,
  urlOf,
} from './response.js'
import { FULL_MASK, maskText, withoutPorts } from './secrets.js'
import { showStatus } from './reason-phrases.js'
import { Unreadable } from './unreadable.js'

const PRINT_LIMITS = { characters: 1000, lines: 20 }
const READ_LIMITS = { bytes: 4 * PRINT_LIMITS.characters, milliseconds: 500 }

export const redacted = (text: string): string => withoutPorts(maskText(text, FULL_MASK))

function showBody({ body, cutBy }: ReceivedBody, parts: ResponseParts): string {
  const text = textOf(body, { ...parts, doubtAboutText: undefined }, cutBy !== undefined)
  if (text === undefined) return 'body: bytes that are no text'
  if (text === '') return cutBy ? 'body: nothing came in time' : 'body: empty'
  // The text is masked before it is cut to size, or the cut could fall between a password and the `@` that marks it.
  const masked = redacted(text.slice(0, 16 * READ_LIMITS.bytes))
  const clipped = masked.slice(0, READ_LIMITS.bytes).trimEnd()
  const lines = clipped.slice(0, PRINT_LIMITS.characters).split(/\r?\n/).slice(0, PRINT_LIMITS.lines)
  const isWhole =
    !cutBy &&
    text.length <= 16 * READ_LIMITS.bytes &&
    clipped.length <= PRINT_LIMITS.characters &&
    clipped.split('\n').length === lines.length
  const shown = lines.map((line) => line.replaceAll('\t', '  '))
  return `body:${shown.length === 1 ? ' ' : '\n  '}${shown.join('\n  ')}${isWhole ? '' : ' …'}`
}

function statusLine(parts: ResponseParts): string {
  const request = [parts.method?.toUpperCase(), urlOf(parts)?.href].filter(Boolean).join(' ')
  return `${showStatus(parts.status)}${request && ` from ${redacted(request)}`}`
}

/**
 * What a report says of a response when the chain is about one part of it: where it came from, and then the given lines. The
 * status alone is in the report's first line already.
 */
export const describePart = (parts: ResponseParts, ...lines: string[]): string =>
  [...((parts.url ?? parts.method) ? [statusLine(parts)] : []), ...lines].join('\n')

export function contentTypeLine(parts: ResponseParts): string[] {
  const type = headerOf(parts, 'content-type')
  return type ? [`content type: ${type}`] : []
}

function describe(subject: unknown, parts: ResponseParts, body: string): string {
  const location = parts.status >= 300 && parts.status < 400 ? headerOf(parts, 'location') : undefined
  return [
    ...(isResponseError(subject) ? [`${subject.name}: ${redacted(subject.message)}`] : []),
    statusLine(parts),
    ...(location ? [`location: ${redacted(location)}`] : []),
    ...contentTypeLine(parts),
    body,
  ].join('\n')
}

const unreadable = (error: Error): string =>
  `body: not shown, as ${error instanceof Unreadable ? error.message : `it cannot be read: ${redacted(error.message)}`}`

function details(subject: unknown, canWait: boolean): string | Promise<string> {
  const parts = partsOf(subject)
  const { body } = parts
  const withBody = (shown: string): string => describe(subject, parts, shown)
  if (body === undefined) return withBody('body: the client does not keep it')
  if (typeof body === 'function') {
    if (!canWait) return withBody('body: not read; to see it here, write `await expect(fetch(…)).resolves.to…`')
    return readLateBody(parts, READ_LIMITS)
      .then((received) => showBody(received, parts))
      .catch(unreadable)
      .then(withBody)
  }
  try {
    return withBody(showBody({ body }, parts))
  } catch (error) {
    return withBody(unreadable(error as Error))
  }
}

/**
 * `responseType` does not match a response that is also plain data, or one from an unknown client. To print such a value as a
 * response, a report is given an empty object as its stand-in. This maps each stand-in to its response.
 */
const standIns = sharedHttpState('stand-ins', new WeakMap<object, unknown>())

export function asResponse(subject: unknown): unknown {
  if (!isUnknownResponse(subject) && !(isResponse(subject) && isDataResponse(subject))) return subject
  const standIn = {}
  standIns.set(standIn, subject)
  return standIn
}

const real = (value: unknown): unknown => standIns.get(value as object) ?? value
const RESPONSE_DISPLAY = {
  masked: withMaskedFields,
  content: (value: unknown) => value,
  show: (value: unknown) =>
    isUnknownResponse(real(value)) ? 'of an unknown client' : showStatus(partsOf(real(value)).status),
  details: (value: unknown, canWait: boolean) => (isUnknownResponse(real(value)) ? '' : details(real(value), canWait)),
}

export const responseType = valueType({
  ...RESPONSE_DISPLAY,
  name: 'Response',
  test: (value) => standIns.has(value as object) || (isResponse(value) && !isDataResponse(value)),
})

export const responseErrorType = valueType({ ...RESPONSE_DISPLAY, name: 'Response', test: isResponseError })

/** An error without a response, such as a time-out, still holds the request, whose headers may be secret. */
export const requestErrorType = valueType({
  name: 'Request error',
  test: isRequestError,
  content: (error) => error,
  show: ({ name, message, code }: Error & { code?: unknown }) =>
    `[${name}: ${redacted(message)}]${typeof code === 'string' ? ` ${code}` : ''}`,
  masked: withMaskedFields,
})
