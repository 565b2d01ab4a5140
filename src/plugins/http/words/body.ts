// Each word is defined once for bodies that are at hand, and once for those that must be waited for.
import { accessor, type Definition, matcher, should, type Verdict } from '../../../index.js'
import { reasonsAgainst } from '../../reasons.js'
import type { Body } from '../adapters.js'
import { judgeBySchema } from '../json-schema.js'
import { decode, readLateBody } from '../read-body.js'
import { FOR_RESPONSES, hasBodyAtHand, hasLateBody, notKept, partsOf } from '../response.js'

type Judge = (text: string, args: readonly unknown[], context: Parameters<Definition['check']>[2]) => Verdict

const BOUNDS = { bytes: 32 * 2 ** 20, milliseconds: 3000 }
const PAST_BOUND = { bytes: 'is longer than 32 MiB', milliseconds: 'did not end within 3 seconds' }

function atHand(word: string, judge: Judge) {
  const check: Definition['check'] = (response, args, context) => {
    const parts = partsOf(response)
    const body = parts.body as Body | undefined
    return body === undefined ? notKept('body') : judge(decode(body, parts), args, context)
  }
  return { ...FOR_RESPONSES, words: [word], subject: hasBodyAtHand, check }
}

function late(word: string, judge: Judge) {
  const check = (...[response, args, context]: Parameters<Definition['check']>): Promise<Verdict> =>
    readLateBody(partsOf(response), BOUNDS).then(
      ({ text, cutBy }) =>
        cutBy
          ? {
              misuse: `the body ${PAST_BOUND[cutBy]}`,
              fix: 'Read such a body in the test, and assert on what you read.',
            }
          : judge(text, args, context),
      (error: Error) => ({
        misuse: error.message.startsWith('the body') ? error.message : `the body cannot be read: ${error.message}`,
      }),
    )
  return { ...FOR_RESPONSES, words: [word], subject: hasLateBody, async: true as const, check }
}

const judgeText: Judge = (text) => ({
  pass: true,
  yields: { value: text, path: () => '.body' },
  explain: () => ({
    reasons: ['every response has a body, if only an empty one'],
    opposite: 'no body: write `body.that.is.empty`',
  }),
})

const JSON_WORDING = { expected: 'a response whose body is JSON', opposite: 'a response whose body is not JSON' }

function withJson(text: string, judge: (value: unknown) => Verdict): Verdict {
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch {
    return {
      pass: false,
      explain: () => ({ ...JSON_WORDING, reasons: ['the body is not JSON', ...reasonsAgainst(text, should.be.json)] }),
    }
  }
  return judge(value)
}

const judgeJson: Judge = (text) =>
  withJson(text, (value) => ({
    pass: true,
    yields: { value, path: () => '.json' },
    explain: () => ({ ...JSON_WORDING, reasons: ['the body parses as JSON'] }),
  }))

const judgeSchema: Judge = (text, [schema], { show }) => {
  const onNothing = judgeBySchema(null, schema, show)
  return 'misuse' in onNothing ? onNothing : withJson(text, (value) => judgeBySchema(value, schema, show))
}

/**
 * Yields the body as text. With `fetch` and Playwright the chain must be awaited. A clone is read, so the test can still
 * read the body; one that has been used is misuse.
 * @example
 * await expect(new Response('pong')).to.have.body.that.equals('pong')
 */
export const body = accessor(atHand('body', judgeText))
export const lateBody = accessor(late('body', judgeText))

/**
 * The body is JSON. Yields the parsed value, and waits as `body` does.
 * @example
 * await expect(Response.json({ id: 7 })).to.have.json.that.has.subset({ id: 7 })
 */
export const json = accessor(atHand('json', judgeJson))
export const lateJson = accessor(late('json', judgeJson))

/**
 * A JSON Schema accepts the body of a response, or any other value. The validator is Ajv, and its errors are the reasons.
 * Drafts 7, 2019-09 and 2020-12 are read. An unknown keyword or format is misuse.
 * @example
 * expect({ id: 7 }).to.have.jsonSchema({ type: 'object', required: ['id'] })
 */
export const jsonSchema = matcher({
  words: ['jsonSchema'],
  takes: 'a response or any other value, with a JSON Schema',
  check: (value, [schema], { show }) => judgeBySchema(value, schema, show),
})
export const bodySchema = matcher(atHand('jsonSchema', judgeSchema))
export const lateBodySchema = matcher(late('jsonSchema', judgeSchema))
