// The words for a response's headers and cookies.
import { matcher, should, type Verdict } from '../../../entries/index.js'
import { reasonsAgainst } from '../../reasons.js'
import type { CheckContext, DoubtFinder } from '../../types.js'
import { type Cookie, cookiesNamed, isDeletion, parseCookie } from '../cookies.js'
import { hiddenCookies, unseenOrUnsent } from '../hidden-headers.js'
import { describePart } from '../report.js'
import { headerOf, headersOf, partsOf } from '../response.js'
import { maskAddress } from '../secrets.js'
import { onResponse } from '../on-response.js'

interface HeaderOrCookie {
  readonly kind: 'header' | 'cookie'
  readonly text: string | undefined
  readonly yields: unknown
  /** Says what the response has instead of the header or cookie that was asked for. */
  readonly others: () => string
  readonly isSecret: boolean
  /** What a report says of the response if a later step fails on the yielded value. */
  readonly details: () => string | undefined
}

const isPattern = (value: unknown): value is RegExp => Object.prototype.toString.call(value) === '[object RegExp]'

const sayField = (words: string, shown: readonly string[], [, wanted]: readonly unknown[]): string =>
  `${words} ${shown.join(typeof wanted === 'string' ? ' equal to ' : ' that matches ')}`

const fits = (text: string, wanted: unknown, { equals }: CheckContext): boolean =>
  isPattern(wanted) ? text.search(wanted) !== -1 : equals(text, wanted)

function judgeField(
  { kind, text, yields, others, isSecret, details }: HeaderOrCookie,
  [name, ...rest]: readonly unknown[],
  context: CheckContext,
): Verdict {
  const { show } = context
  const [wanted] = rest
  const isCondition = typeof (Object(wanted) as { asymmetricMatch?: unknown }).asymmetricMatch === 'function'
  if (rest.length > 0 && typeof wanted !== 'string' && !isPattern(wanted) && !isCondition) {
    return { misuse: `the value is ${show(wanted)}, not text, a RegExp or a condition` }
  }
  const pass = text !== undefined && (rest.length === 0 || fits(text, wanted, context))
  // The first line has no room for a long value.
  const isLong = typeof wanted === 'string' && wanted.length > 40
  const what = `the ${kind} ${show(name)}${rest.length === 0 ? '' : `: ${isLong ? JSON.stringify(wanted) : show(wanted)}`}`
  const found = (): string =>
    isSecret
      ? `${show(name)} is there${pass ? '' : ', with another value; to see it, go on with `that`'}`
      : `${show(name)} is ${show(maskAddress(text!, rest))}`
  // A hint on where two texts diverge quotes them, so there is none for a text that has something hidden.
  const hints = (): string[] =>
    pass || isSecret || typeof wanted !== 'string' || maskAddress(text!, rest) !== text
      ? []
      : reasonsAgainst(text, should.equal(wanted))
          .slice(0, 1)
          .filter((reason) => !reason.startsWith('it is '))
  const explain = () => ({
    reasons: text === undefined ? [`${show(name)} is missing`, others()] : [[found(), ...hints()].join('\n')],
    expected: `a response with ${what}`,
    opposite: `a response without ${what}`,
    obvious: [`${show(name)} is missing`, ...(isLong ? [] : [`a response with ${what}`, `a response without ${what}`])],
  })
  const masked = kind === 'header' ? (later: readonly unknown[]) => maskAddress(text!, later) : undefined
  return { pass, explain, yields: { value: yields, path: () => `.${kind}(${show(name)})`, masked, details } }
}

const noName = (name: unknown, { show }: CheckContext): Verdict => ({
  misuse: `the name is ${show(name)}, which no header or cookie can have`,
})
const isName = (name: unknown): name is string => typeof name === 'string' && /^[^\s;=]+$/.test(name)

/** Headers whose values are secret, or differ from run to run. */
const UNSHOWN = /^(date|(proxy-)?authorization|(set-)?cookie)$/

/**
 * The response has this header. The letter case of the name does not matter. To check the value too, pass a string, a
 * RegExp or a condition as the second argument. Yields the value. If there are several headers of that name, their
 * values are joined with commas.
 * @example
 * expect(new Response(null, { headers: { etag: 'W/"7"' } })).to.have.header('ETag').that.startsWith('W/')
 */
export const header = matcher(
  onResponse({
    words: ['header'],
    arity: [1, 2],
    says: sayField,
    takes: 'a response, with a name, and perhaps text, a RegExp or a condition',
    check(response, args, context) {
      const [name] = args
      if (!isName(name) || name.includes(':')) return noName(name, context)
      const key = name.toLowerCase()
      const parts = partsOf(response)
      const hidden = key === 'set-cookie' && hiddenCookies(parts)
      if (hidden) return hidden
      const headers = headersOf(parts)
      const text = headers.get(key)?.join(', ')
      const others = (): string =>
        `its headers are ${
          [...headers.keys()]
            .filter((one) => !UNSHOWN.test(one))
            .sort()
            .join(', ') || 'none'
        }`
      // The body of an error tells why a header is not as it should be.
      const details = () => (parts.status < 400 ? describePart(parts) : undefined)
      const verdict = judgeField(
        { kind: 'header', text, yields: text, others, isSecret: UNSHOWN.test(key), details },
        args,
        context,
      )
      return text === undefined ? { ...verdict, doubt: unseenOrUnsent(parts, key) } : verdict
    },
  }),
)

/** `cookie('id').that…` when several paths set that cookie: the last of them, or each of them? */
const oneOrEach =
  (found: Cookie | undefined, all: readonly Cookie[]): DoubtFinder =>
  ({ subject, failsOn }) =>
    subject === found && all.some((other) => other !== found && failsOn(other))
      ? {
          passes: ['the last cookie of that name', 'its value too'],
          fails: ['each, as there is one for another path', 'the value of that one'],
        }
      : undefined

/**
 * The response sets this cookie. To check the value too, pass a string, a RegExp or a condition as the second argument.
 *
 * Yields an object with `name`, `value`, `httpOnly` and `secure`. It also has `path`, `domain`, `sameSite`, `maxAge`
 * and `expires`, if the cookie sets them. If the response sets the cookie for several paths, any one of them may match,
 * and the last match is yielded.
 * @example
 * const response = new Response(null, { headers: { 'set-cookie': 'theme=dark; HttpOnly' } })
 * expect(response).to.have.cookie('theme', 'dark').that.has.subset({ httpOnly: true })
 */
export const cookie = matcher(
  onResponse({
    words: ['cookie'],
    arity: [1, 2],
    says: sayField,
    takes: 'a response, with a name, and perhaps text, a RegExp or a condition',
    check(response, args, context) {
      const [name] = args
      if (!isName(name)) return noName(name, context)
      const parts = partsOf(response)
      const hidden = hiddenCookies(parts)
      if (hidden) return hidden
      const lines = headersOf(parts).get('set-cookie') ?? []
      const cookies = lines.map(parseCookie)
      const named = cookiesNamed(name, cookies)
      const now = Date.parse(headerOf(parts, 'date') ?? '') || Date.now()
      const fitting = args.length > 1 ? named.filter(({ value }) => fits(value, args[1], context)) : named
      const found = fitting.findLast((one) => !isDeletion(one, now)) ?? fitting.at(-1) ?? named.at(-1)
      const hasOtherCase = cookies.some((one) => one.name.toLowerCase() === name.toLowerCase())
      const others = (): string =>
        hasOtherCase
          ? 'it sets one of that name in another letter case'
          : `it sets ${cookies.length || 'no'} other ${cookies.length === 1 ? 'cookie' : 'cookies'}`
      const details = (): string =>
        describePart(
          partsOf(response),
          `Set-Cookie: ${lines[cookies.indexOf(found!)]!.replace(/^([^=;]*=)[^;]+/, '$1***')}`,
        )
      const verdict = judgeField(
        { kind: 'cookie', text: found?.value, yields: found, others, isSecret: false, details },
        args,
        context,
      )
      const doubt: DoubtFinder = ({ negated }) =>
        !negated && args.length === 1 && isDeletion(found!, now)
          ? {
              passes: [
                'that a header names the cookie',
                `\`cookie(${context.show(name)}, ${found!.value ? '/./' : '""'})\``,
              ],
              fails: ['that it is set, as this header deletes it', `\`cookie(${context.show(name)}, value)\``],
            }
          : undefined
      return {
        ...verdict,
        doubt,
        doubtNext: oneOrEach(
          found,
          fitting.filter((one) => !isDeletion(one, now)),
        ),
      }
    },
  }),
)

const SHORT_NAMES: Record<string, RegExp> = {
  json: /^application\/json$|\+json$/,
  xml: /^(application|text)\/xml$|\+xml$/,
  html: /^text\/html$/,
  text: /^text\/plain$/,
  css: /^text\/css$/,
  csv: /^text\/csv$/,
  javascript: /^(application|text)\/javascript$/,
  form: /^application\/x-www-form-urlencoded$/,
  urlencoded: /^application\/x-www-form-urlencoded$/,
  multipart: /^multipart\//,
  binary: /^application\/octet-stream$/,
  pdf: /^application\/pdf$/,
  png: /^image\/png$/,
  jpeg: /^image\/jpeg$/,
  svg: /^image\/svg\+xml$/,
}

const parametersIn = (text: string): string[] =>
  text.toLowerCase().replace(/[\s"]/g, '').replace('=utf8', '=utf-8').split(';').slice(1).filter(Boolean)

const mediaTypeIn = (text: string): string => text.split(';')[0]!.trim().toLowerCase()

/**
 * The response has this media type. Parameters such as `charset` are not compared. You can use a short name such as
 * `json`, `html`, `xml` or `text`. `json` also matches types that end in `+json`.
 * @example
 * expect(Response.json({})).to.have.contentType('json').and.contentType('application/json')
 */
export const contentType = matcher(
  onResponse({
    words: ['contentType', 'content', 'ctype'],
    aliases: ['type', 'of'],
    takes: `a response, with a media type or one of ${Object.keys(SHORT_NAMES).join(', ')}`,
    check(response, [given], { show }) {
      const wanted = typeof given === 'string' ? mediaTypeIn(given) : ''
      const isShort = Object.hasOwn(SHORT_NAMES, wanted)
      if (!isShort && !/^[\w.+-]+\/[\w.+-]+$/.test(wanted))
        return { misuse: `${show(given)} is no media type, and no short name for one` }
      const whole = headerOf(partsOf(response), 'content-type') ?? ''
      const found = mediaTypeIn(whole)
      const explain = () => ({
        reasons: [found ? `its media type is ${show(found)}` : 'it has no content type'],
        expected: `a response of the type ${show(wanted)}`,
        opposite: `a response of another type than ${show(wanted)}`,
        obvious: [`a response of the type ${show(wanted)}`, `a response of another type than ${show(wanted)}`],
      })
      const doubt: DoubtFinder = ({ negated }) => {
        const lacking = parametersIn(given as string).find((one) => !parametersIn(whole).includes(one))
        return negated || !lacking
          ? undefined
          : {
              passes: ['the media type alone', `\`contentType(${show(wanted)})\``],
              fails: [`${lacking} too, as the header is ${show(whole)}`, '`header("content-type", …)`'],
            }
      }
      return { pass: isShort ? SHORT_NAMES[wanted]!.test(found) : found === wanted, explain, doubt }
    },
  }),
)
