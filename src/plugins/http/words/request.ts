// The words for the request that led to a response.
import { accessor, matcher } from '../../../entries/index.js'
import { urlOrText } from '../doubts.js'
import { redacted } from '../report.js'
import { notKeptByClient, partsOf, urlOf } from '../response.js'
import { maskAddress } from '../secrets.js'
import { onResponse } from '../on-response.js'

/**
 * Yields the URL that the response came from, as a URL object without any password. The chain fails if the client does
 * not keep the URL.
 * @example
 * expect(await fetch('data:text/plain,hi')).to.have.url.that.has.property('protocol', 'data:')
 */
export const url = accessor(
  onResponse({
    words: ['url'],
    check(response, _, { show }) {
      const value = urlOf(partsOf(response))
      if (!value) return notKeptByClient('URL')
      const explain = () => ({
        reasons: [`its URL is ${show(redacted(value.href))}`],
        opposite: 'a response without a URL',
      })
      const masked = (args: readonly unknown[]): URL => new URL(maskAddress(value.href, args))
      return { pass: true, explain, yields: { value, path: () => '.url', masked }, doubtNext: urlOrText(value) }
    },
  }),
)

const VERB = /^(get|head|post|put|patch|delete|options|connect|trace)$/i

const requestMethod = onResponse({
  words: ['method'],
  takes: 'a response that keeps the method of its request, with a name such as "GET"',
  check(response, [wanted], { show }) {
    if (typeof wanted !== 'string' || wanted === '') return { misuse: `${show(wanted)} is no method` }
    const found = partsOf(response).method?.toUpperCase()
    if (found === undefined) return notKeptByClient('method')
    const name = wanted.toUpperCase()
    const explain = () => ({
      reasons: [`its method was ${found}`],
      expected: `a response to ${name}`,
      opposite: `a response to another method than ${name}`,
      obvious: [`a response to ${name}`, `a response to another method than ${name}`],
    })
    return { pass: found === name, explain }
  },
})

/**
 * The request had this HTTP method, in any letter case. The chain fails if the client does not keep the method, as
 * `fetch` does not. `method` is also another name for `implement`, and keeps that meaning if the subject is not a
 * response, or if you pass the name of one of its functions.
 * @example
 * const asFromAxios = { status: 200, headers: {}, data: '', config: { method: 'get' } }
 * expect(asFromAxios).to.have.method('GET')
 */
export const method = matcher({
  ...requestMethod,
  arity: [1, Infinity],
  check(response, args, context) {
    const isFunction = (name: unknown): boolean =>
      typeof (response as Record<string, unknown>)[name as string] === 'function'
    if (args.length === 1 && (VERB.test(String(args[0])) || !isFunction(args[0])))
      return requestMethod.check(response, args, context)
    const lacking = args.filter((name) => !isFunction(name))
    return {
      pass: lacking.length === 0,
      explain: () => ({ reasons: lacking.map((name) => `${context.show(name)} is no function on it`) }),
    }
  },
})
