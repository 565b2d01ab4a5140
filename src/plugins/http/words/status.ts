// The words for a response's status.
import { accessor, type Definition, matcher, type Verdict } from '../../../entries/index.js'
import { errorOrResponse } from '../doubts.js'
import { isResponse, partsOf } from '../response.js'
import { codeOf, showStatus } from '../reason-phrases.js'
import { onResponse } from '../on-response.js'

function judgeStatus(
  response: unknown,
  holds: (status: number) => boolean,
  wanted: string,
): Verdict & { pass: boolean } {
  const { status } = partsOf(response)
  const explain = () => {
    const [reason, expected, opposite] = [
      `its status is ${showStatus(status)}`,
      `a response with ${wanted}`,
      `a response without ${wanted}`,
    ]
    return { reasons: [reason], expected, opposite, obvious: [reason, expected, opposite] }
  }
  return { pass: holds(status), explain }
}

const isCode = (value: unknown): value is number =>
  Number.isInteger(value) && (value as number) >= 100 && (value as number) <= 999

/**
 * The response has this status. Pass a code, a list of codes, the two ends of a range, or a reason phrase in any letter
 * case.
 * @example
 * expect(new Response(null, { status: 404 })).to.have.status(404).and.status(400, 499).and.status('Not Found')
 * expect(new Response()).to.have.status([200, 204])
 */
export const status = matcher(
  onResponse({
    words: ['status'],
    aliases: ['code', 'of'],
    arity: [1, 2],
    doubtOthers: errorOrResponse,
    takes:
      'a response, with a code, a list of codes, the lowest and the highest code, or a reason phrase such as "Not Found"',
    says: (words, shown, [first]) => `${words} ${Array.isArray(first) ? first.join(' or ') : shown.join(' to ')}`,
    check(response, args, { show }) {
      const [first] = args
      if (Array.isArray(first) && args.length === 1) {
        if (first.length === 0 || ![...(first as unknown[])].every(isCode))
          return { misuse: `${show(first)} is no list of status codes` }
        return judgeStatus(response, (code) => first.includes(code), `the status ${first.join(' or ')}`)
      }
      const isOwnPhrase =
        typeof first === 'string' && first !== '' && first.toLowerCase() === partsOf(response).statusText?.toLowerCase()
      const low =
        typeof first === 'string' && args.length === 1
          ? (codeOf(first) ?? (isOwnPhrase ? partsOf(response).status : undefined))
          : first
      const high = args.length === 2 ? args[1] : low
      if (!isCode(low) || !isCode(high)) {
        return {
          misuse: `${show(isCode(low) ? high : first)} is no status`,
          fix: typeof high === 'string' ? 'If it is a custom message, write it as msg("…").' : undefined,
        }
      }
      if (low > high) return { misuse: `the bounds ${low} and ${high} are the wrong way round` }
      return judgeStatus(
        response,
        (code) => code >= low && code <= high,
        low === high ? `the status ${showStatus(low)}` : `a status from ${low} to ${high}`,
      )
    },
  }),
)

const inHundreds = (response: unknown, digit: number) =>
  judgeStatus(response, (code) => Math.floor(code / 100) === digit, `a ${digit}xx status`)

const hundreds = (digit: number, word: string): Definition => ({
  words: [word],
  check: (response) => inHundreds(response, digit),
})

/**
 * The response's status is 2xx. On anything other than a response, `ok` still means truthy. That includes an error that
 * has a response, so use `status` on those.
 * @example
 * expect(new Response()).to.be.ok
 */
export const ok = accessor(onResponse({ ...hundreds(2, 'ok'), subject: isResponse }))

/**
 * Its status is 3xx. Most clients follow a redirect unless they are told not to.
 * @example
 * expect(Response.redirect('https://example.com/')).to.be.a.redirect
 */
export const redirect = accessor(
  onResponse({
    words: ['redirect'],
    check: (response) => ({
      ...inHundreds(response, 3),
      doubt: ({ negated }) =>
        negated && partsOf(response).redirected
          ? {
              passes: ['the last response, after the client has followed a redirect', '`not.have.status(300, 399)`'],
              fails: ['that there was no redirect', 'the same, and tell the client not to follow any'],
            }
          : undefined,
    }),
  }),
)

/**
 * Its status is 4xx.
 * @example
 * expect(new Response(null, { status: 404 })).to.be.a.clientError
 */
export const clientError = accessor(onResponse(hundreds(4, 'clientError')))

/**
 * The status is any 4xx, as in the Python library grappa. In strict mode, only 400 passes.
 * @example
 * expect(new Response(null, { status: 400 })).to.be.a.badRequest
 */
export const badRequest = accessor(
  onResponse({
    words: ['badRequest'],
    check: (response) => ({
      ...inHundreds(response, 4),
      doubt: ({ negated }) =>
        negated || partsOf(response).status === 400
          ? undefined
          : { passes: ['any 4xx status', '`clientError`'], fails: ['400 Bad Request', '`have.status(400)`'] },
    }),
  }),
)

/**
 * Its status is 5xx.
 * @example
 * expect(new Response(null, { status: 503 })).to.be.a.serverError
 */
export const serverError = accessor(onResponse(hundreds(5, 'serverError')))
