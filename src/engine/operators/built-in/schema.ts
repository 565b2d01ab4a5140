import { showPath } from '../../report/leaves.js'
import { show, showAccess } from '../../report/show.js'
import { firstFew } from '../../report/text.js'
import type { Narrows } from '../../types/chain.js'
import type { Message } from '../../types/message.js'
import type { Narrowed } from '../../types/values.js'
import { type Fields, isObject, isReference, isThenable } from '../../values/basics.js'
import { refuse } from '../../values/misuse.js'
import type { Judgement } from '../check.js'
import { matcher } from '../define.js'
import { later } from '../judge.js'
import { refuseKind } from '../operands.js'
import { refuseThrow, silence } from '../user-functions.js'

export const topic = 'Types'

interface Issue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

/** The part of the Standard Schema interface that is used here. */
interface StandardSchema<Input> {
  readonly '~standard': {
    readonly validate: (value: unknown) => unknown
    readonly types?: { readonly input: Input } | undefined
  }
}

/**
 * When zod's synchronous parse throws, its `validate` retries asynchronously. A refinement that throws would thus look
 * like an asynchronous schema, so this parses again to report the real error.
 */
function refuseThrowInZod(schema: Fields, value: unknown): void {
  if (typeof schema.safeParse !== 'function') return
  try {
    ;(schema as { safeParse(value: unknown): unknown }).safeParse(value)
  } catch (cause) {
    if (
      /Encountered Promise during synchronous|Async (refinement|transform)|Synchronous parse encountered/i.test(
        show(cause, 200),
      )
    )
      return
    refuseThrow(cause, 'the schema')
  }
}

function validatorOf(schema: unknown): StandardSchema<unknown>['~standard'] {
  const standard = isReference(schema) ? schema['~standard'] : undefined
  if (!isObject(standard) || typeof standard.validate !== 'function')
    refuseKind('the argument', schema, 'a Standard Schema')
  return standard as StandardSchema<unknown>['~standard']
}

function explainIssue({ message, path = [] }: Issue): string {
  const way = path.map((step) => showAccess(typeof step === 'object' ? step.key : step)).join('')
  return way === '' ? message : `${showPath(way)}: ${message}`
}

function judgeOutcome(outcome: unknown): Judgement {
  if (!isObject(outcome) || !(outcome.issues || 'value' in outcome)) {
    refuseKind('what the schema returned', outcome, 'a result with `value` or `issues`')
  }
  const issues = outcome.issues as Issue[] | undefined
  const explain = () => ({
    reasons: issues ? firstFew(issues, explainIssue, 'issue', 10) : ['the schema found no issue'],
    obvious: !issues,
    expected: 'a value that the schema accepts',
    opposite: 'a value that the schema rejects',
  })
  return { pass: !issues, explain }
}

export interface MatchSchemaCall<S, F> {
  <Input>(schema: StandardSchema<Input>, message?: Message): Narrows<Narrowed<S, Input>, S, F>
}

/**
 * A schema from zod, valibot, arktype or another Standard Schema library accepts the subject. The report lists the
 * schema's complaints. For an asynchronous schema, the chain must already be waiting, as it is after `resolves`.
 * @example
 * expect({ id: 1 }).to.matchSchema(z.object({ id: z.number() }))
 */
export const matchSchema = matcher({
  words: ['matchSchema'],
  says: (words) => words.replace(/schema$/, 'the schema'),
  takes: 'any value, with one Standard Schema',
  information: () => undefined,
  reference: 'https://standardschema.dev',
  validate: ([schema]) => validatorOf(schema),
  check(subject, [schema], { canWait }) {
    const outcome = validatorOf(schema).validate(subject)
    if (!isThenable(outcome)) return judgeOutcome(outcome)
    if (canWait) return later(Promise.resolve(outcome).then(judgeOutcome, (cause) => refuseThrow(cause, 'the schema')))
    silence(outcome)
    refuseThrowInZod(schema as Fields, subject)
    refuse('the schema validates asynchronously', {
      fix: 'Write await expect(Promise.resolve(value)).resolves.to.matchSchema(schema).',
    })
  },
})
