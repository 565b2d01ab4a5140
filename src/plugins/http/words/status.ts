import { accessor, matcher, type Operator, type Verdict } from '../../../index.js'
import { FOR_RESPONSES, partsOf } from '../response.js'
import { codeOf, showStatus } from '../statuses.js'

function judgeStatus(response: unknown, low: number, high: number, wanted: string): Verdict {
  const { status } = partsOf(response)
  const explain = () => ({
    reasons: [`its status is ${showStatus(status)}`],
    expected: `a response with ${wanted}`,
    opposite: `a response without ${wanted}`,
  })
  return { pass: status >= low && status <= high, explain }
}

const isCode = (value: unknown): value is number =>
  Number.isInteger(value) && (value as number) >= 100 && (value as number) <= 999

/**
 * It has this status: a code, a code from the first to the second, or a reason phrase in any letter case.
 * @example
 * expect(new Response(null, { status: 404 })).to.have.status(404).and.status(400, 499).and.status('Not Found')
 */
export const status = matcher({
  ...FOR_RESPONSES,
  words: ['status'],
  aliases: ['code', 'of'],
  arity: [1, 2],
  takes: 'a response, with a code, the lowest and the highest code, or a reason phrase such as "Not Found"',
  check(response, args, { show }) {
    const [first] = args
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
      low,
      high,
      low === high ? `the status ${showStatus(low)}` : `a status from ${low} to ${high}`,
    )
  },
})

const hundreds = (digit: number, ...words: string[]): Operator =>
  accessor({
    ...FOR_RESPONSES,
    words,
    check: (response) => judgeStatus(response, digit * 100, digit * 100 + 99, `a ${digit}xx status`),
  })

/**
 * Its status is 2xx. For any other subject, `ok` still means truthy.
 * @example
 * expect(new Response()).to.be.ok
 */
export const ok = hundreds(2, 'ok')

/**
 * Its status is 3xx. Most clients follow a redirect unless they are told not to.
 * @example
 * expect(Response.redirect('https://example.com/')).to.be.a.redirect
 */
export const redirect = hundreds(3, 'redirect')

/**
 * Its status is 4xx.
 * @example
 * expect(new Response(null, { status: 404 })).to.be.a.clientError
 */
export const clientError = hundreds(4, 'clientError', 'badRequest')

/**
 * Its status is 5xx.
 * @example
 * expect(new Response(null, { status: 503 })).to.be.a.serverError
 */
export const serverError = hundreds(5, 'serverError')
