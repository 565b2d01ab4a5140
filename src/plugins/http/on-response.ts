// What the definitions of all the HTTP words have in common.
import type { Definition, Verdict } from '../../entries/index.js'
import { asResponse } from './report.js'
import { isResponseError, isUnknownResponse, isResponse } from './response.js'

export const isReadable = (value: unknown): boolean => isResponse(value) || isResponseError(value)

const UNKNOWN_CLIENT: Verdict = {
  misuse: 'the subject looks like a response, but is from no client that is known',
  fix: 'Say how to read it with `adapter`, from expect-grappa/http. If it is plain data, use `truthy` or `subset`, or put it in an array for `jsonSchema({ items })`.',
}

/**
 * Limits a definition to responses. It also claims the responses of unknown clients, and refuses them as misuse, since
 * a built-in operator with the same word, such as `ok`, would wrongly pass on them.
 */
export function onResponse(definition: Definition): Definition {
  const { subject = isReadable } = definition
  const check: Definition['check'] = (value, args, context) =>
    isReadable(value) ? definition.check(value, args, context) : UNKNOWN_CLIENT
  return {
    takes: 'a response',
    ...definition,
    subject: (value) => subject(value) || isUnknownResponse(value),
    shownAs: asResponse,
    check,
  }
}
