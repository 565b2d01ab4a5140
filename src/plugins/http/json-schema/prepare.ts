// Checks and rewrites a schema before the validator sees it. The validator would ignore a misspelt keyword, and knows
// nothing of OpenAPI.
import { comparisonFor, FORMAT_BOUNDS, NUMBER_FORMATS, TEXT_FORMATS } from './formats.js'

export type Schema = Record<string, unknown>

const words = (text: string): string[] => text.trim().split(/\s+/)

const ONE_SCHEMA = words(`not if then else items additionalItems contains additionalProperties propertyNames
  unevaluatedItems unevaluatedProperties allOf anyOf oneOf prefixItems`)
const NAMED_SCHEMAS = words('properties patternProperties dependencies dependentSchemas definitions $defs')
const CHECKS =
  words(`type required enum const maximum minimum exclusiveMaximum exclusiveMinimum multipleOf maxItems minItems
  minContains maxContains uniqueItems maxLength minLength format pattern maxProperties minProperties dependentRequired`)
const POINTERS = words(
  '$schema $vocabulary $id id $anchor $ref $recursiveRef $recursiveAnchor $dynamicAnchor $dynamicRef',
)
const ANNOTATIONS =
  words(`title description default deprecated readOnly writeOnly examples example $comment contentEncoding
  contentMediaType contentSchema nullable discriminator xml externalDocs`)
const OPEN_API = words('openapi swagger info servers paths webhooks security tags jsonSchemaDialect')
/** For each of these keywords, the drafts in which it has no effect. */
const INEFFECTIVE_IN: Record<string, RegExp> = {
  prefixItems: /draft-0|2019/,
  additionalItems: /2020/,
  dependentRequired: /draft-0/,
  dependentSchemas: /draft-0/,
}

/** Stands for `undefined` in a schema's JSON text, from which `JSON.stringify` would drop it. */
export const UNDEFINED = '\0undefined'

export const isSchema = (value: unknown): value is Schema =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export function followPointer(root: unknown, pointer: string): unknown {
  const keys = pointer.split('/').slice(1)
  return keys.reduce<unknown>(
    (holder, key) =>
      (holder as Schema | undefined)?.[decodeURIComponent(key).replaceAll('~1', '/').replaceAll('~0', '~')],
    root,
  )
}

/**
 * Walks a copy of the user's schema, rewrites it in place, and records what it finds. It throws if the schema is
 * invalid.
 */
export class PreparedSchema {
  readonly formats = { ...TEXT_FORMATS }
  /** The subschemas that have an `$id` or an anchor, by that name. */
  readonly named = new Map<string, Schema>()
  /** The locations of checking keywords whose value was `undefined`, and which were removed. */
  readonly dropped: string[] = []
  /** The subschemas with checks beside a `$ref`, which drafts before 2019-09 ignore. */
  readonly besideRef: Schema[] = []
  /** The property names that the schema mentions in `properties` or `required`. */
  readonly names = new Set<string>()
  readonly visited = new Set<Schema>()

  constructor(
    readonly root: Schema,
    private readonly draft: string,
  ) {
    this.visit(root, '#')
  }

  private visit(node: unknown, place: string): void {
    if (node === UNDEFINED) throw new Error(`${place} is undefined, as after a bad import`)
    if (Array.isArray(node)) return node.forEach((one, at) => this.visit(one, `${place}/${at}`))
    if (!isSchema(node) || this.visited.has(node)) return
    this.visited.add(node)
    for (const [keyword, value] of Object.entries(node)) this.read(node, keyword, value, `${place}/${keyword}`)
    const isNullable = node.nullable === true
    this.translate(node, place)
    for (const name of [...Object.keys(node.properties ?? {}), ...[node.required ?? []].flat()])
      this.names.add(String(name))
    for (const name of [node.$id, node.id]) if (typeof name === 'string') this.named.set(name, node)
    for (const name of [node.$anchor, node.$dynamicAnchor])
      if (typeof name === 'string') this.named.set(`#${name}`, node)
    if (typeof node.$ref === 'string') this.follow(node, node.$ref, isNullable)
    if (isNullable) this.letNullPass(node)
  }

  /**
   * OpenAPI generators put `nullable` beside `$ref`, `allOf`, `anyOf` or `oneOf`, whose subschemas would still reject
   * null. This applies those keywords only to a value that is not null.
   */
  private letNullPass(node: Schema): void {
    const others = Object.entries(node).filter(([keyword]) => /^(\$ref|(all|any|one)Of)$/.test(keyword))
    for (const [keyword] of others) delete node[keyword]
    if (others.length > 0)
      node.allOf = [{ if: { const: null }, else: { allOf: others.map((one) => Object.fromEntries([one])) } }]
  }

  private follow(node: Schema, reference: string, isNullable: boolean): void {
    const hasChecks = Object.keys(node).some((key) =>
      [...ONE_SCHEMA, ...CHECKS, 'properties', 'patternProperties'].includes(key),
    )
    if (hasChecks && !isNullable && this.draft.includes('draft-0')) this.besideRef.push(node)
    // The reference may lead into OpenAPI's `components`, of which only the referenced parts are visited.
    if (reference.startsWith('#/')) this.visit(followPointer(this.root, reference), reference)
  }

  /**
   * Handles one keyword: visits its subschemas, deals with an `undefined` value, and throws if the keyword is unknown.
   */
  private read(node: Schema, keyword: string, value: unknown, place: string): void {
    const isDocument = node === this.root && ('openapi' in node || 'swagger' in node)
    if (INEFFECTIVE_IN[keyword]?.test?.(this.draft)) throw new Error(`${place} has no effect in ${this.draft}`)
    if (ONE_SCHEMA.includes(keyword) || (value === UNDEFINED && [...NAMED_SCHEMAS, '$ref'].includes(keyword))) {
      this.visit(value, place)
    } else if (NAMED_SCHEMAS.includes(keyword)) {
      for (const [name, one] of Object.entries(isSchema(value) ? value : {})) this.visit(one, `${place}/${name}`)
    } else if (value === UNDEFINED) {
      if (CHECKS.includes(keyword)) this.dropped.push(place)
      delete node[keyword]
    } else if (keyword === 'required' || keyword === 'type') this.visit(value, place)
    else if (keyword === 'enum' && Array.isArray(value))
      node.enum = value.map((one: unknown) => (one === UNDEFINED ? null : one))
    else {
      const isKnown = [
        ...CHECKS,
        ...POINTERS,
        ...ANNOTATIONS,
        ...Object.keys(FORMAT_BOUNDS),
        'components',
        ...(isDocument ? OPEN_API : []),
      ].includes(keyword)
      if (!isKnown && !keyword.startsWith('x-')) throw new Error(`${place} is an unknown keyword`)
    }
  }

  /**
   * Rewrites the keywords that the validator does not know: `nullable` becomes a "null" type, `formatMinimum` and its
   * like become custom formats, and number formats such as `int32` become `multipleOf` and bounds. Annotations are
   * removed.
   */
  private translate(node: Schema, place: string): void {
    const { format, type } = node
    const add = (schema: object): void => void (node.allOf = [...((node.allOf as unknown[] | undefined) ?? []), schema])
    const unknown = [type ?? []]
      .flat()
      .find((name) => !/^(null|boolean|integer|number|string|array|object)$/.test(String(name)))
    if (unknown !== undefined) throw new Error(`${place}/type is the unknown type ${JSON.stringify(unknown)}`)
    if (node.nullable === true && type !== undefined) node.type = [...new Set([type, 'null'].flat())]
    for (const [keyword, holds] of Object.entries(FORMAT_BOUNDS).filter(([name]) => name in node)) {
      const [compare, bound] = [comparisonFor(format), String(node[keyword])]
      if (!compare) throw new Error(`${place}/${keyword} needs the format of a date or a time`)
      const name = `${String(format)} with the ${keyword} ${bound}`
      this.formats[name] = (text) => holds(compare(text, bound) ?? NaN)
      add({ format: name })
    }
    if (typeof format === 'string' && Object.hasOwn(NUMBER_FORMATS, format)) {
      add(NUMBER_FORMATS[format]!)
      delete node.format
    } else if (typeof format === 'string' && !Object.hasOwn(this.formats, format)) {
      throw new Error(`${place}/format is the unknown format "${format}", which would check nothing`)
    }
    for (const keyword of ANNOTATIONS) delete node[keyword]
  }
}
