// Second readings, for strict mode: another word may be meant for a part of the response.
import { textOf } from './decode.js'
import { isCarrier, isResponse, partsOf } from './response.js'
import { showStatus } from './statuses.js'
import type { Doubter } from './word.js'

/** `expect(response).not.to.contain('boom')` looks among the values of its fields. */
export const responseOrBody: Doubter = ({ name, subject, args, negated, failsOn }) => {
  if (!negated || !/^(contain|anyOf)$/.test(name) || !args.every((part) => typeof part === 'string')) return undefined
  if (!isResponse(subject) && !isCarrier(subject)) return undefined
  const parts = partsOf(subject)
  const isAtHand = parts.body !== undefined && typeof parts.body !== 'function'
  if (isAtHand && !failsOn(textOf(parts.body, parts))) return undefined
  return {
    passes: ['the values of its own fields', '`not.have.value(…)`'],
    fails: [
      `the body${isAtHand ? '' : ', for all that can be told without reading it'}`,
      '`have.body.that.does.not.contain(…)`',
    ],
  }
}

export const errorOrResponse: Doubter = ({ name, subject, negated }) => {
  if (name !== 'ok' || negated || !isCarrier(subject)) return undefined
  const { status } = partsOf(subject)
  if (status >= 200 && status < 300) return undefined
  return {
    passes: ['that there is an error', '`exist`'],
    fails: [`the response, which is ${showStatus(status)}`, '`have.status(200, 299)`'],
  }
}

export const urlOrText =
  (url: URL): Doubter =>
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
