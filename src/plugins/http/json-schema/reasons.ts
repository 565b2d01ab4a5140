// Puts the validator's errors into words. Each error has only two JSON pointers: to the value, and to the keyword.
import type { ValidationError } from '@exodus/schemasafe'
import { followPointer, isSchema, type PreparedSchema, type Schema } from './prepare.js'

type Show = (value: unknown) => string

/**
 * Takes the next key off the front of `steps`. The validator does not always escape a slash in a key, so a key may span
 * several steps, and the holder's actual keys decide how many.
 */
function nextKey(holder: unknown, steps: string[]): string {
  const keyOf = (length: number): string => steps.slice(0, length).join('/').replaceAll('~1', '/').replaceAll('~0', '~')
  const length = steps.findIndex((_, at) => Object.hasOwn(Object(holder) as object, keyOf(at + 1))) + 1 || 1
  const key = keyOf(length)
  steps.splice(0, length)
  return key
}

function findValue(data: unknown, pointer: string): { keys: string[]; value: unknown } {
  const keys: string[] = []
  let value = data
  for (const steps = pointer.split('/').slice(1); steps.length > 0;) {
    keys.push(nextKey(value, steps))
    value = (value as Schema | undefined)?.[keys.at(-1)!]
  }
  return { keys, value }
}

const WITH_NAMES = /^(properties|patternProperties|dependencies|dependentSchemas|dependentRequired)$/

/** The last keyword in a pointer into the schema, and the subschema that has that keyword. */
function findKeyword(
  { root, named }: PreparedSchema,
  pointer: string,
): { keyword: string; schema: Schema | undefined } {
  let [node, schema, keyword]: [unknown, Schema | undefined, string] = [root, root, '']
  for (const steps = pointer.split('/').slice(1); steps.length > 0;) {
    // In a pointer to an item of a tuple, the validator leaves out the `prefixItems` or `items` step.
    const tuple = isSchema(node) && /^\d+$/.test(steps[0]!) ? (node.prefixItems ?? node.items) : undefined
    if (Array.isArray(tuple)) steps.unshift('prefixItems' in (node as Schema) ? 'prefixItems' : 'items')
    schema = isSchema(node) ? node : undefined
    keyword = steps.shift()!
    node = schema?.[keyword]
    if (/^\$\w*[rR]ef$/.test(keyword) && typeof node === 'string') {
      node = named.get(node) ?? (node.startsWith('#') ? followPointer(root, node) : undefined)
    } else if (steps.length > 0 && (WITH_NAMES.test(keyword) || /^\d+$/.test(steps[0]!))) {
      node = (node as Schema | undefined)?.[nextKey(node, steps)]
    }
  }
  return { keyword, schema }
}

const amount = (limit: unknown, noun: string): string =>
  `${String(limit)} ${limit === 1 ? noun : noun.replace(/y$/, 'ie') + 's'}`

/** What a keyword requires, in words such as "must be >= 1". It sees through the double `not` that judge.ts adds. */
function demandOf(keyword: string, schema: Schema | undefined, show: Show): string {
  const given = schema?.[keyword]
  const inner = keyword === 'not' && isSchema(given) && isSchema(given.not) ? given.not : undefined
  if (inner && Object.keys(inner).length === 1) return demandOf(Object.keys(inner)[0]!, inner, show)
  const [, end, what] = /^(min|max)(Length|Items|Properties)$/.exec(keyword) ?? []
  if (given === undefined) return `must meet "${keyword}"`
  if (end)
    return `must have at ${end === 'min' ? 'least' : 'most'} ${amount(given, { Length: 'character', Items: 'item', Properties: 'property' }[what!]!)}`
  const demands: Record<string, () => string> = {
    type: () => `must be ${[given].flat().join(' or ')}`,
    enum: () => `must be one of ${show(given)}`,
    const: () => `must be ${show(given)}`,
    minimum: () => `must be ${schema!.exclusiveMinimum === true ? '>' : '>='} ${show(given)}`,
    maximum: () => `must be ${schema!.exclusiveMaximum === true ? '<' : '<='} ${show(given)}`,
    exclusiveMinimum: () => `must be > ${show(given)}`,
    exclusiveMaximum: () => `must be < ${show(given)}`,
    multipleOf: () => `must be a multiple of ${show(given)}`,
    pattern: () => `must match the pattern ${show(given)}`,
    format: () => `must match the format ${show(given)}`,
    uniqueItems: () => 'must have no item twice',
    anyOf: () => 'must match a schema in "anyOf"',
    oneOf: () => 'must match exactly one schema in "oneOf"',
    not: () => `must not match ${show(given)}`,
    contains: () => `must contain an item that matches ${show(given)}`,
  }
  return Object.hasOwn(demands, keyword) ? demands[keyword]!() : `must meet "${keyword}": ${show(given)}`
}

const placeOf = (keys: readonly string[]): string =>
  keys
    .map((key) => (/^\d+$/.test(key) ? `[${key}]` : `.${key}`))
    .join('')
    .replace(/^\./, '') || 'it'

/** Explains one error. Each option of an `anyOf` or a `oneOf` has its own errors, so the text names the option. */
export function explainError(error: ValidationError, data: unknown, prepared: PreparedSchema, show: Show): string {
  const [, choice, option] = /.*\/(anyOf|oneOf)\/(\d+)/.exec(error.keywordLocation) ?? []
  return `${choice ? `for ${choice}[${option!}], ` : ''}${explainFault(error, data, prepared, show)}`
}

function explainFault(error: ValidationError, data: unknown, prepared: PreparedSchema, show: Show): string {
  const { keys, value } = findValue(data, error.instanceLocation)
  const { keyword, schema } = findKeyword(prepared, error.keywordLocation)
  if (keyword === 'required') return `${placeOf(keys.slice(0, -1))} must have required property '${keys.at(-1)!}'`
  if (/\/propertyNames(\/|$)/.test(error.keywordLocation))
    return `the name of ${placeOf(keys)} ${demandOf(keyword, schema, show)}`
  const isForbidden = /^(additional|unevaluated)|^(properties|patternProperties|items|prefixItems)$/.test(keyword)
  const takesNothing = keyword === 'not' && JSON.stringify(schema?.not) === '{}'
  if (takesNothing || (isForbidden && !Array.isArray(value)))
    return `${placeOf(keys)} is not allowed, but is ${show(value)}`
  return `${placeOf(keys)} ${demandOf(keyword, schema, show)}, but is ${show(value)}`
}
