import { Ajv, type ErrorObject, type ValidateFunction } from 'ajv'
import { Ajv2019 } from 'ajv/dist/2019.js'
import { Ajv2020 } from 'ajv/dist/2020.js'
import formats from 'ajv-formats'
import type { Verdict } from '../../index.js'

const MAX_REASONS = 10
// An unknown keyword stays an error: a misspelt one would check nothing.
const OPTIONS = {
  allErrors: true,
  verbose: true,
  strictTypes: false,
  strictTuples: false,
  addUsedSchema: false,
  logger: false,
  keywords: ['example'],
} as const

type Draft = typeof Ajv | typeof Ajv2019 | typeof Ajv2020

const validators = new Map<Draft, Ajv>()
const compiled = new Map<string, ValidateFunction>()

function compileAs(draft: Draft, schema: object): ValidateFunction {
  if (!validators.has(draft))
    validators.set(
      draft,
      (formats as unknown as typeof formats.default)(new draft({ ...OPTIONS, keywords: [...OPTIONS.keywords] })),
    )
  return validators.get(draft)!.compile(schema)
}

/** From a copy, since the validator would go on using a schema that the test has changed. */
function compile(text: string): ValidateFunction {
  const schema = JSON.parse(text) as { $schema?: unknown }
  if (schema.$schema !== undefined)
    return compileAs(
      /2020/.test(String(schema.$schema)) ? Ajv2020 : /2019/.test(String(schema.$schema)) ? Ajv2019 : Ajv,
      schema,
    )
  // Before 2020, a tuple was a list under `items`.
  return compileAs(text.includes('"items":[') ? Ajv : Ajv2020, schema)
}

function explainError({ instancePath, message, params, data }: ErrorObject, show: (value: unknown) => string): string {
  const keys = instancePath
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'))
  const place =
    keys
      .map((key) => (/^\d+$/.test(key) ? `[${key}]` : `.${key}`))
      .join('')
      .replace(/^\./, '') || 'it'
  const detail: unknown =
    params.additionalProperty ?? params.unevaluatedProperty ?? params.allowedValues ?? params.allowedValue
  return `${place} ${message!}${detail === undefined ? '' : `: ${show(detail)}`}${'missingProperty' in params ? '' : `, but is ${show(data)}`}`
}

export function judgeBySchema(value: unknown, schema: unknown, show: (value: unknown) => string): Verdict {
  const isSchema = typeof schema === 'object' && schema !== null && !Array.isArray(schema) && !('$async' in schema)
  if (!isSchema || Object.keys(schema).length === 0)
    return { misuse: `the argument is ${show(schema)}, not a JSON Schema that checks something` }
  if ('~standard' in schema && Object.getPrototypeOf(Object.getPrototypeOf(schema)) !== null)
    return { misuse: 'the argument is no JSON Schema', fix: 'For a schema of zod or its like, use `matchSchema`.' }
  let validate: ValidateFunction
  try {
    const text = JSON.stringify(schema)
    validate = compiled.get(text) ?? compiled.set(text, compile(text)).get(text)!
  } catch (error) {
    return { misuse: `the schema is not valid: ${(error as Error).message}` }
  }
  const pass = validate(value)
  const errors = validate.errors ?? []
  const explain = () => ({
    reasons: pass
      ? ['the schema found no error']
      : [
          ...errors.slice(0, MAX_REASONS).map((error) => explainError(error, show)),
          ...(errors.length > MAX_REASONS ? [`… and ${errors.length - MAX_REASONS} more`] : []),
        ],
    expected: 'a value that the JSON Schema accepts',
    opposite: 'a value that the JSON Schema rejects',
  })
  return { pass, explain }
}
