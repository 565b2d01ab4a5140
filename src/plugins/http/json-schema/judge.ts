// Compiles a JSON Schema with the schemasafe validator, and judges a value by it.
import { type Json, type Validate, validator } from '@exodus/schemasafe'
import type { Definition, Verdict } from '../../../entries/index.js'
import { asData } from './data.js'
import { META_SCHEMAS } from './meta-schemas.js'
import { isSchema, PreparedSchema, type Schema, UNDEFINED } from './prepare.js'
import { explainError } from './reasons.js'

type Show = (value: unknown) => string

const MAX_REASONS = 10
const SEPARATED = ['type', 'enum', 'const', 'maxItems']

interface Compiled {
  readonly prepared: PreparedSchema
  readonly validate: Validate
}

const compiled = new Map<string, Compiled>()

/**
 * Compiles a schema from its JSON text. Working on a copy keeps the cached validator safe from a test's later changes.
 */
function compile(text: string, adjust?: (prepared: PreparedSchema) => void): Compiled {
  const schema = JSON.parse(text) as Schema
  // Before draft 2020-12, a tuple was written as a list under `items`.
  const assumed = `https://json-schema.org/draft/${text.includes('"items":[') ? '2019-09' : '2020-12'}/schema`
  const draft = typeof schema.$schema === 'string' && /draft/.test(schema.$schema) ? schema.$schema : assumed
  if (
    schema.$schema === undefined ||
    schema.$schema === UNDEFINED ||
    /^https?:\/\/(json-schema\.org\/schema#?$|spec\.openapis\.org\/oas\/3\.[1-9])/.test(String(schema.$schema))
  )
    schema.$schema = draft
  const prepared = new PreparedSchema(schema, draft)
  adjust?.(prepared)
  separateChecks(prepared)
  const validate = validator(schema, {
    mode: 'spec',
    includeErrors: true,
    allErrors: true,
    formatAssertion: true,
    formats: prepared.formats,
    schemas: /"\$ref":"https?:\/\/json-schema\.org/.test(text) ? META_SCHEMAS : [],
  })
  return { prepared, validate }
}

/**
 * The validator draws conclusions from `type`, `enum`, `const`, `maxItems` and `false` schemas about the other
 * keywords, and then rejects valid schemas, such as a string with a `minimum`. This rewrites each of them to an
 * equivalent form with `not`, which the validator only checks.
 */
function separateChecks({ visited }: PreparedSchema): void {
  const NEVER = { not: { not: { anyOf: [false] } } }
  for (const node of visited) {
    const apart = SEPARATED.filter((keyword) => keyword in node).map((keyword) => ({
      not: { not: { [keyword]: node[keyword] } },
    }))
    for (const keyword of SEPARATED) delete node[keyword]
    for (const keyword of ['additionalProperties', 'unevaluatedProperties'])
      if (node[keyword] === false) node[keyword] = { not: {} }
    const others = ((node.allOf ?? []) as unknown[]).map((one) => (one === false ? NEVER : one))
    if (apart.length + others.length > 0) node.allOf = [...others, ...apart]
  }
}

function applyBesideRefs({ besideRef }: PreparedSchema): void {
  for (const node of besideRef) {
    node.allOf = [{ $ref: node.$ref }, ...((node.allOf as unknown[] | undefined) ?? [])]
    delete node.$ref
  }
}

const textOf = (schema: unknown): string =>
  JSON.stringify(schema, (_, value: unknown) =>
    value === undefined || typeof value === 'function' ? UNDEFINED : value,
  )

/** The compiled schema, or the misuse that says why it cannot be compiled. */
function read(schema: unknown, show: Show): Compiled | Verdict {
  if (!isSchema(schema) || '$async' in schema || Object.keys(schema).length === 0)
    return { misuse: `the argument is ${show(schema)}, not a JSON Schema that checks something` }
  if ('~standard' in schema && Object.getPrototypeOf(Object.getPrototypeOf(schema)) !== null)
    return { misuse: 'the argument is no JSON Schema', fix: 'For a schema of zod or its like, use `matchSchema`.' }
  try {
    const text = textOf(schema)
    return compiled.get(text) ?? compiled.set(text, compile(text)).get(text)!
  } catch (error) {
    const { message } = error as Error
    const fix = message.includes('resolve $ref')
      ? 'Nothing is fetched. Put the other schema under `$defs`, with its `$id`.'
      : undefined
    return { misuse: `the schema is not valid: ${message}`, fix }
  }
}

export function faultInSchema(schema: unknown, show: Show): Verdict | undefined {
  const result = read(schema, show)
  return 'validate' in result ? undefined : result
}

/** `shown` returns the value as a report may show it, with any secrets masked. */
export function judgeBySchema(value: unknown, schema: unknown, show: Show, shown = (): unknown => value): Verdict {
  const result = read(schema, show)
  if (!('validate' in result)) return result
  const { validate, prepared } = result
  const pass = validate(asData(value, prepared.names) as Json)
  const errors = validate.errors ?? []
  const explain = () => {
    const data = shown()
    const reasons = [...new Set(errors.slice(0, MAX_REASONS).map((error) => explainError(error, data, prepared, show)))]
    if (errors.length > MAX_REASONS) reasons.push(`… and ${errors.length - MAX_REASONS} more`)
    const [expected, opposite] = ['accepts', 'rejects'].map((verb) => `a value that the JSON Schema ${verb}`) as [
      string,
      string,
    ]
    const none = 'the schema found no error'
    return { reasons: pass ? [none] : reasons, expected, opposite, obvious: [none, expected, opposite] }
  }
  return { pass, explain, doubt: () => doubtAbout(value, schema, prepared, pass) }
}

/**
 * The doubt, if any, for which strict mode refuses a pass: the schema has a keyword whose value is `undefined`, or
 * keywords beside a `$ref` that are ignored.
 */
function doubtAbout(
  value: unknown,
  schema: unknown,
  { dropped, besideRef, names }: PreparedSchema,
  pass: boolean,
): ReturnType<NonNullable<Definition['doubtOthers']>> {
  if (pass && dropped.length > 0)
    return {
      passes: [`that ${dropped[0]!} is left out`, 'the schema without it'],
      fails: ['a check, whose value is undefined', 'its value'],
    }
  if (
    besideRef.length === 0 ||
    compile(textOf(schema), applyBesideRefs).validate(asData(value, names) as Json) === pass
  )
    return undefined
  return {
    passes: ['that keywords beside a `$ref` are ignored, as this draft says', 'the `$ref` alone'],
    fails: ['that they count', '`allOf: [{ $ref }, { … }]`'],
  }
}
