// The words that read a response's body. Each is defined twice: once for a buffered body, which the client has already
// read, and once for a late body, which must be waited for.
import { accessor, type Definition, matcher, should, type Verdict } from '../../../entries/index.js'
import { reasonsAgainst } from '../../reasons.js'
import type { CheckContext, DoubtFinder, Yield } from '../../types.js'
import type { Body, ResponseParts } from '../clients/adapter.js'
import { ASK_FOR_BYTES, bytesOf, MAX_BYTES, textOf } from '../decode.js'
import { responseOrBody } from '../doubts.js'
import { faultInSchema, judgeBySchema } from '../json-schema/judge.js'
import { readLateBody } from '../read-body.js'
import { asResponse, contentTypeLine, describePart } from '../report.js'
import { headerOf, isDataResponse, isResponse, notKeptByClient, parsedValues, partsOf } from '../response.js'
import { maskData, maskFor, maskText } from '../secrets.js'
import { Unreadable } from '../unreadable.js'
import { isReadable, onResponse } from '../on-response.js'

type Judge = (body: Body, parts: ResponseParts, args: readonly unknown[], context: CheckContext) => Verdict

const READ_LIMITS = { bytes: MAX_BYTES, milliseconds: 3000 }
const MAX_MASKED = 2 ** 20
const PAST_BOUND = { bytes: 'is longer than 32 MiB', milliseconds: 'did not end within 3 seconds' }

const hasLateBody = (value: unknown): boolean => isReadable(value) && typeof partsOf(value).body === 'function'

function judged(...[judge, ...rest]: [Judge, ...Parameters<Judge>]): Verdict {
  try {
    return judge(...rest)
  } catch (error) {
    if (error instanceof Unreadable) return { misuse: error.message, fix: error.fix }
    throw error
  }
}

function buffered(word: string, judge: Judge): Definition {
  return onResponse({
    words: [word],
    subject: (value) => isReadable(value) && !hasLateBody(value),
    check(response, args, context) {
      const parts = partsOf(response)
      return parts.body === undefined
        ? notKeptByClient('body')
        : judged(judge, parts.body as Body, parts, args, context)
    },
  })
}

function late(word: string, judge: Judge) {
  const check = (response: unknown, args: readonly unknown[], context: CheckContext): Promise<Verdict> => {
    const parts = partsOf(response)
    return readLateBody(parts, READ_LIMITS).then(
      ({ body, cutBy }) =>
        cutBy
          ? {
              misuse: `the body ${PAST_BOUND[cutBy]}`,
              fix: 'Read such a body in the test, and assert on what you read.',
            }
          : judged(judge, body, parts, args, context),
      (error: Error) =>
        error instanceof Unreadable
          ? { misuse: error.message, fix: error.fix }
          : { misuse: `the body cannot be read: ${error.message}` },
    )
  }
  return { words: [word], takes: 'a response', subject: hasLateBody, shownAs: asResponse, async: true as const, check }
}

const withoutBody = (parts: ResponseParts) => (isShown: boolean) =>
  isShown ? describePart(parts, ...contentTypeLine(parts)) : undefined

function yielding(word: string, yields: Pick<Yield, 'value' | 'masked' | 'details'>): Verdict {
  const explain = () => ({
    reasons: ['every response has a body, if only an empty one'],
    opposite: `no body: write \`${word}.that.is.empty\``,
  })
  return { pass: true, yields: { ...yields, path: () => `.${word}` }, explain }
}

const judgeText: Judge = (body, parts) => {
  const text = textOf(body, parts)
  if (text === undefined) return { misuse: 'the body is not text in its charset', fix: 'Use `bytes`.' }
  return yielding('body', { value: text, masked: (args) => maskText(text, maskFor(args)), details: withoutBody(parts) })
}

const judgeBytes: Judge = (body, parts) => {
  const copy = (bytes: Uint8Array): Uint8Array => (typeof Buffer === 'function' ? Buffer.from(bytes) : bytes.slice())
  const bytes = copy(bytesOf(body, parts))
  if (parts.isRewritten && Number(headerOf(parts, 'content-length')) !== bytes.length)
    return { misuse: 'the client has kept only the parsed body', fix: ASK_FOR_BYTES }
  const masked = (args: readonly unknown[]): Uint8Array => {
    const text = Array.from(bytes.subarray(0, MAX_MASKED), (byte) => String.fromCharCode(byte)).join('')
    const start = maskText(text, maskFor(args))
    const all = copy(bytes)
    if (start.length === text.length) all.set(Uint8Array.from(start, (byte) => byte.charCodeAt(0)))
    return all
  }
  return yielding('bytes', { value: bytes, masked })
}

const JSON_WORDING = { expected: 'a response whose body is JSON', opposite: 'a response whose body is not JSON' }
const SAID_ALREADY = [...Object.values(JSON_WORDING), 'the body parses as JSON']

/** A reviver for `JSON.parse`, which marks objects with a status so that they are not taken for responses. */
function asParsed(_: string, value: unknown): unknown {
  if (typeof value === 'object' && value !== null && ('status' in value || 'statusCode' in value))
    parsedValues.add(value)
  return value
}

function withJson(text: string | undefined, judge: (value: unknown) => Verdict): Verdict {
  let value: unknown
  try {
    value = JSON.parse(text!, text?.includes('"status') ? asParsed : undefined)
  } catch {
    const why = (): readonly string[] => (text === undefined ? ['it is no text'] : reasonsAgainst(text, should.be.json))
    return {
      pass: false,
      explain: () => ({ ...JSON_WORDING, reasons: ['the body is not JSON', ...why()], obvious: SAID_ALREADY }),
    }
  }
  return judge(value)
}

const judgeJson: Judge = (body, parts) =>
  withJson(textOf(body, parts), (value) => ({
    pass: true,
    yields: {
      value,
      path: () => '.json',
      details: withoutBody(parts),
      masked: (args) => JSON.parse(JSON.stringify(maskData(value, maskFor(args))), asParsed) as unknown,
    },
    explain: () => ({ ...JSON_WORDING, reasons: ['the body parses as JSON'], obvious: SAID_ALREADY }),
  }))

/** A schema names every field, so it is not passed to `maskFor`, which would then leave every secret visible. */
const judgeSchema: Judge = (body, parts, [schema], { show }) =>
  faultInSchema(schema, show) ??
  withJson(textOf(body, parts), (value) => judgeBySchema(value, schema, show, () => maskData(value, maskFor([]))))

const onBody = buffered('jsonSchema', judgeSchema)
/** `jsonSchema` on a response that is also plain data, when the schema names `statusCode`: the body, or the object? */
const BODY_OR_OBJECT = {
  passes: ['the body', '`json.that.has.jsonSchema(…)`'],
  fails: ['the object itself', '`expect([it]).to.have.jsonSchema({ items })`'],
} as const

const sayBodySchema = (words: string): string => words.replace(/json schema$/, 'a body that the JSON Schema accepts')
const saySchema = (words: string): string => words.replace(/have json schema$/, 'match the JSON Schema')

/**
 * Yields the body as text, decompressed and decoded by its charset. For a binary body, use `bytes`. With clients such
 * as `fetch`, you must await the chain. Your test can still read the body afterwards, but the chain fails if the test
 * has read it before.
 * @example
 * await expect(new Response('pong')).to.have.body.that.equals('pong')
 */
export const body = accessor({ ...buffered('body', judgeText), doubtOthers: responseOrBody })
export const lateBody = accessor({ ...late('body', judgeText), doubtOthers: responseOrBody })

/**
 * Yields the decompressed bytes of the body: a Buffer in Node, or else a Uint8Array. Await it as you would `body`.
 * @example
 * await expect(new Response(new Uint8Array([0x89, 0x50]))).to.have.bytes.that.startWith(0x89)
 */
export const bytes = accessor(buffered('bytes', judgeBytes))
export const lateBytes = accessor(late('bytes', judgeBytes))

/**
 * The body is JSON. Yields the parsed value. Await it as you would `body`.
 * @example
 * await expect(Response.json({ id: 7 })).to.have.json.that.has.subset({ id: 7 })
 */
export const json = accessor(buffered('json', judgeJson))
export const lateJson = accessor(late('json', judgeJson))

/**
 * The body of the response is valid under a [JSON Schema](#json-schema). If the subject is not a response, the subject
 * itself is validated.
 * @example
 * expect({ id: 7 }).to.have.jsonSchema({ type: 'object', required: ['id'] })
 */
export const jsonSchema = matcher({
  words: ['jsonSchema'],
  takes: 'a response or any other value, with a JSON Schema',
  says: saySchema,
  check: (value, [schema], { show }) => judgeBySchema(value, schema, show),
})
export const bodySchema = matcher({
  ...onBody,
  says: sayBodySchema,
  check(response, args, context) {
    const verdict = onBody.check(response, args, context)
    if (!('pass' in verdict) || !isResponse(response) || !isDataResponse(response)) return verdict
    if (!JSON.stringify(args[0]).includes('"statusCode"')) return verdict
    const doubt: DoubtFinder = (step) =>
      (judgeBySchema(response, args[0], context.show) as { pass?: boolean }).pass === verdict.pass
        ? verdict.doubt?.(step)
        : BODY_OR_OBJECT
    return { ...verdict, doubt }
  },
})
export const lateBodySchema = matcher({ ...late('jsonSchema', judgeSchema), says: sayBodySchema })
