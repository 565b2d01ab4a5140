// Doubts for strict mode: second readings of a passed step, in which a general word is meant for a part of the
// response.
import type { DoubtFinder } from '../types.js'
import { isPlain, type ResponseParts } from './clients/adapter.js'
import { textOf } from './decode.js'
import { headerOf, isResponseError, isResponse, partsOf } from './response.js'
import { showStatus } from './reason-phrases.js'
import { Unreadable } from './unreadable.js'

/** Ends a reading that could not be checked, since the body is yet to come, or the client has not kept its text. */
const unchecked = ({ body }: ResponseParts): string =>
  typeof body === 'function' ? ', for all that can be told without reading it' : ', whose text the client has not kept'

/**
 * The body's text, if that can be had without waiting. The result is `undefined` for a body that is unread or unreadable, and
 * `{ text: undefined }` for one that is absent or binary.
 */
function bufferedText(parts: ResponseParts): { readonly text: string | undefined } | undefined {
  if (typeof parts.body === 'function') return undefined
  try {
    return { text: parts.body === undefined ? undefined : textOf(parts.body, parts) }
  } catch (error) {
    if (error instanceof Unreadable) return undefined
    throw error
  }
}

/** `expect(response).not.to.contain('boom')`: the values of the response's own fields, or its body? */
const fieldsOrText: DoubtFinder = ({ name, subject, args, negated, failsOn }) => {
  if (!negated || !/^(contain|anyOf)$/.test(name) || !args.every((part) => typeof part === 'string')) return undefined
  const parts = partsOf(subject)
  const body = parts.body === undefined ? undefined : bufferedText(parts)
  if (body && !failsOn(body.text)) return undefined
  return {
    passes: ['the values of its own fields', '`not.have.value(…)`'],
    fails: [`the body${body ? '' : unchecked(parts)}`, '`have.body.that.does.not.contain(…)`'],
  }
}

function jsonIn(text = ''): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** `expect(response).not.to.have.property('password')`: a property of the response object, or of its JSON? */
const fieldsOrJson: DoubtFinder = ({ name, subject, args: [sought], negated, failsOn }) => {
  if (!negated || !/^((any\.)?keys?|propert(y|ies)|path|subset)$/.test(name)) return undefined
  // If the response object has the named fields, the step is plainly about the object.
  const names = isPlain(sought) ? Object.keys(sought) : [String([sought].flat()[0]).split(/[.[]/)[0]!]
  if (names.every((field) => field in (subject as object))) return undefined
  const parts = partsOf(subject)
  const body = bufferedText(parts)
  const mayFail = body
    ? parts.body !== undefined && failsOn(jsonIn(body.text))
    : headerOf(parts, 'content-type')?.includes('json')
  if (!mayFail) return undefined
  return {
    passes: ['the response object', '`not.satisfy(…)`'],
    fails: [`its JSON${body ? '' : unchecked(parts)}`, '`have.json.that.does.not.have…`'],
  }
}

export const responseOrBody: DoubtFinder = (step) =>
  isResponse(step.subject) || isResponseError(step.subject) ? (fieldsOrText(step) ?? fieldsOrJson(step)) : undefined

/** `expect(error).to.be.ok` on an error that carries a 404: the error is truthy, or the response is 2xx? */
export const errorOrResponse: DoubtFinder = ({ name, subject, negated }) => {
  if (name !== 'ok' || negated || !isResponseError(subject)) return undefined
  const { status } = partsOf(subject)
  if (status >= 200 && status < 300) return undefined
  return {
    passes: ['that there is an error', '`exist`'],
    fails: [`the response, which is ${showStatus(status)}`, '`have.status(200, 299)`'],
  }
}

/** `url.that.does.not.contain('/login')`: the URL object, or its text? */
export const urlOrText =
  (url: URL): DoubtFinder =>
  ({ name, subject, negated, failsOn }) =>
    subject === url &&
    negated &&
    /^(equal|be|oneOf|within|contain|anyOf|startWith|endWith)$/.test(name) &&
    failsOn(url.href)
      ? {
          passes: ['the URL object', 'a `new URL(…)` to compare it with'],
          fails: ['the URL’s text', '`url.that.has.property("href").that…`'],
        }
      : undefined
