import assert from 'node:assert/strict'
import { should } from 'expect-grappa'
import * as v from 'valibot'
import { z } from 'zod'
import * as operators from '../../../../../src/engine/operators/built-in/schema.js'
import { misuse, no, testCases } from '../../../../support/cases.js'
import { reasonsOf } from '../../../../support/failures.js'
import { describeOperators, on } from '../../../../support/operators.js'

describeOperators(operators, {
  matchSchema: () => ({
    match: [
      on({ id: 1 }, z.object({ id: z.number() })).says('the schema found no issue', 'a value that the schema rejects'),
      on('a', v.string()),
    ],
    mismatch: [
      on({ tags: ['a', 2] }, z.object({ id: z.number('id is needed'), tags: z.array(z.string('not text')) })).says(
        'id: id is needed',
        'tags[1]: not text',
        'a value that the schema accepts',
      ),
      on({ tags: [2] }, v.object({ tags: v.array(v.string('not text')) })).says('tags[0]: not text'),
    ],
    misuse: [
      on(1, {}).says('the argument is the object {}, not a Standard Schema'),
      on(
        'a',
        z.string().refine(async () => true),
      ).says('the schema validates asynchronously'),
      on(
        'a',
        v.pipeAsync(
          v.string(),
          v.checkAsync(async () => true),
        ),
      ).says('the schema validates asynchronously'),
    ],
  }),
})

const schemaGiving = (outcome) => ({ '~standard': { validate: () => outcome } })

testCases('a schema that breaks the standard', () => [
  ...[null, {}, { issues: undefined }].map((outcome) => misuse(1, (it) => it.matchSchema(schemaGiving(outcome)))),
  misuse(1, (it) => it.matchSchema({ '~standard': {} })).says(
    'the argument is the object { "~standard": {} }, not a Standard Schema',
  ),
])

testCases('the report gives the path of each issue', () => [
  no(1, (it) =>
    it.matchSchema(schemaGiving({ issues: [{ message: 'no', path: [{ key: 'a' }, 0] }, { message: 'never' }] })),
  ).says('a[0]: no', 'never'),
])

test('a refinement that throws is not taken for an asynchronous one', () => {
  const throwing = z.string().refine((text) => JSON.parse(text))
  assert.match(
    reasonsOf(() => should('{').matchSchema(throwing)),
    /^the schema threw \[SyntaxError/,
  )
  assert.match(
    reasonsOf(() => should('a').matchSchema(z.string().refine(async () => true))),
    /validates asynchronously/,
  )
})
