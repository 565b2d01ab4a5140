import { accessor, matcher } from '../../../index.js'
import { redacted, yieldedUrls } from '../report.js'
import { FOR_RESPONSES, notKept, partsOf, urlOf } from '../response.js'

/**
 * Yields the URL that it came from, without any password. It is misuse where the client does not keep it.
 * @example
 * expect(await fetch('data:text/plain,hi')).to.have.url.that.has.property('protocol', 'data:')
 */
export const url = accessor({
  ...FOR_RESPONSES,
  words: ['url'],
  check(response, _, { show }) {
    const value = urlOf(partsOf(response))
    if (!value) return notKept('URL')
    yieldedUrls.add(value)
    const explain = () => ({
      reasons: [`its URL is ${show(redacted(value.href))}`],
      opposite: 'a response without a URL',
    })
    return { pass: true, explain, yields: { value, path: () => '.url' } }
  },
})

/**
 * The request had this method, in any letter case. It is misuse where the client does not keep it, as with `fetch`. For
 * any other subject, `method` is still `implement`.
 * @example
 * const asFromAxios = { status: 200, headers: {}, data: '', config: { method: 'get' } }
 * expect(asFromAxios).to.have.method('GET')
 */
export const method = matcher({
  ...FOR_RESPONSES,
  words: ['method'],
  takes: 'a response that keeps the method of its request, with a name such as "GET"',
  check(response, [wanted], { show }) {
    if (typeof wanted !== 'string' || wanted === '') return { misuse: `${show(wanted)} is no method` }
    const found = partsOf(response).method?.toUpperCase()
    if (found === undefined) return notKept('method')
    const name = wanted.toUpperCase()
    const explain = () => ({
      reasons: [`its method was ${found}`],
      expected: `a response to ${name}`,
      opposite: `a response to another method than ${name}`,
    })
    return { pass: found === name, explain }
  },
})
