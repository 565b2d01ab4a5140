import assert from 'node:assert/strict'
import Ajv from 'ajv'
import addFormats from 'ajv-formats'
import 'expect-grappa/http'
import fc from 'fast-check'
import { expect } from 'runner'
import { seeded } from '../../../support/arbitraries.js'
import { misuse, no, testCases, yes } from '../../../support/cases.js'
import { verdictOf } from '../../../support/failures.js'

const by = (schema) => (it) => it.have.jsonSchema(schema)
const draft = (number) => `http://json-schema.org/draft-0${number}/schema#`
const TREE = {
  $anchor: 'tree',
  type: 'object',
  properties: { size: { minimum: 0 }, parts: { items: { $ref: '#tree' } } },
  additionalProperties: false,
}
const API = {
  openapi: '3.0.3',
  info: {},
  $ref: '#/components/schemas/Pet',
  components: {
    schemas: {
      Pet: {
        type: 'object',
        'x-internal': true,
        discriminator: { propertyName: 'kind' },
        properties: { age: { type: 'integer', format: 'int32', nullable: true } },
      },
      Unused: { tpye: 'string' },
    },
  },
}

class Account {
  get id() {
    return 7
  }
}

testCases('each draft, and OpenAPI', () => [
  no({ id: 'a', tags: [1] }, by({ properties: { id: { type: 'integer' }, tags: { items: { type: 'string' } } } })).says(
    'id must be integer, but is "a"\ntags[0] must be string, but is 1',
  ),
  no([1], by({ prefixItems: [{ type: 'string' }] })).says('[0] must be string, but is 1'),
  no([1], by({ items: [{ minimum: 5 }] })).says('[0] must be >= 5, but is 1'),
  no(1, by({ oneOf: [{ type: 'null' }, { minimum: 2 }] })).says('for oneOf[1], it must be >= 2'),
  yes(null, by({ nullable: true, allOf: [{ $ref: '#/$defs/a' }], $defs: { a: { type: 'object' } } })),
  no(1, by({ nullable: true, $ref: '#/$defs/a', $defs: { a: { type: 'object' } } })).says('it must be object'),
  misuse(1, by({ type: 'strng' })).says('#/type is the unknown type "strng"'),
  no(5, by({ $schema: draft(4), maximum: 5, exclusiveMaximum: true })).says('it must be < 5, but is 5'),
  no([1], by({ $schema: draft(6), contains: { const: 2 } })),
  no('a', by({ $schema: draft(7), $id: 'a', format: 'email' })).says('must match the format "email"'),
  yes('a', by({ $id: 'a', type: 'string' })),
  no({ parts: [{ parts: [{ size: -1, 'a/b': 1 }] }] }, by(TREE)).says(
    'parts[0].parts[0].size must be >= 0, but is -1',
    'parts[0].parts[0].a/b is not allowed',
  ),
  no({ a: 1 }, by({ propertyNames: { minLength: 2 } })).says('the name of a must have at least 2 characters'),
  no(1, by({ type: 'string', minimum: 0 })).says('it must be string, but is 1'),
  yes(19.99, by({ multipleOf: 0.01 })),
  no(19.995, by({ multipleOf: 0.01 })),
  yes({ age: null }, by(API)),
  no({ age: 2 ** 31 }, by(API)),
  no('2019-12-31', by({ format: 'date', formatMinimum: '2020-01-01' })),
  yes('åse@example.com', by({ format: 'idn-email' })),
  yes({ type: 'string' }, by({ $ref: draft(7) })),
  no({ type: 1 }, by({ $ref: draft(7) })),
])

testCases('values that are not JSON', () => [
  no(NaN, by({ type: 'number' })),
  no({ id: undefined }, by({ required: ['id'] })),
  no({}, by({ required: ['toString'] })),
  yes(new Account(), by({ required: ['id'], properties: { id: { const: 7 } } })),
  no([new Date(0), new Date(0)], by({ uniqueItems: true })),
  no(structuredClone([{ a: [1] }, { a: [1] }]), by({ uniqueItems: true })),
])

testCases('a schema that would check less than it says', () => [
  ...[{}, 'object', { type: 'strnig' }, { format: 'emial' }, { $ref: '#/$defs/gone' }].map((schema) =>
    misuse(1, by(schema)),
  ),
  misuse(1, by({ properties: { id: { requierd: ['id'] } } })).says('#/properties/id/requierd is an unknown keyword'),
  misuse(1, by({ ...API, $ref: '#/components/schemas/Unused' })).says('tpye is an unknown keyword'),
  misuse(1, by({ properties: { user: undefined } })).says('#/properties/user is undefined'),
  misuse(1, by({ anyOf: [{ type: 'null' }, undefined] })),
  misuse(1, by({ items: undefined, type: 'number' })),
  misuse(1, by({ $schema: draft(7), prefixItems: [{ type: 'string' }] })).says('has no effect'),
  misuse(1, by({ $ref: 'https://example.com/schema' })).says('Nothing is fetched'),
  yes(1, by({ type: 'number', description: undefined })),
  yes(1, by({ type: 'number', enum: undefined })).doubted(),
  yes({}, by({ $schema: draft(7), definitions: { a: {} }, $ref: '#/definitions/a', required: ['id'] })).doubted(),
])

test('Ajv gives the same verdicts', () => {
  const ajv = addFormats(new Ajv({ strict: false }))
  const name = fc.constantFrom('a', 'b', 'c')
  const scalar = fc.constantFrom(null, true, 0, 1, 2.5, -3, '', 'ab', '2020-01-01', 'a@b.co')
  const { value, schema } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      scalar,
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(name, tie('value'), { noNullPrototype: true }),
    ),
    schema: fc.array(tie('keyword'), { minLength: 1, maxLength: 3 }).map((keywords) => Object.assign({}, ...keywords)),
    keyword: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(
        ...['null', 'integer', 'number', 'string', 'array', 'object'].map((type) => ({ type })),
        ...[
          { minimum: 1 },
          { maxLength: 1 },
          { minItems: 2 },
          { uniqueItems: true },
          { required: ['a'] },
          { maxProperties: 1 },
        ],
        ...[
          { format: 'date' },
          { format: 'email' },
          { format: 'int32' },
          { pattern: '^a' },
          { enum: [1, [], { a: 1 }] },
        ],
        ...[
          { additionalProperties: false },
          { const: 1 },
          { items: false },
          { allOf: [false] },
          { not: {} },
          { maxItems: 1 },
        ],
        ...[
          { dependencies: { a: ['b'] } },
          { propertyNames: { type: 'string', pattern: 'a' } },
          { type: ['integer', 'string'] },
          { type: ['string', 'null'] },
          { patternProperties: { '^b': { type: 'null' } } },
        ],
      ),
      fc
        .tuple(fc.constantFrom('not', 'items', 'contains', 'additionalProperties', 'if', 'then', 'else'), tie('schema'))
        .map(([key, inner]) => ({ [key]: inner })),
      fc
        .tuple(fc.constantFrom('anyOf', 'oneOf', 'allOf'), tie('schema'), tie('schema'))
        .map(([key, ...inner]) => ({ [key]: inner })),
      fc.tuple(name, tie('schema')).map(([key, inner]) => ({ properties: { [key]: inner } })),
    ),
  }))
  fc.assert(
    fc.property(schema, fc.array(value, { minLength: 5, maxLength: 5 }), (one, values) => {
      const validate = ajv.compile(one)
      for (const data of values)
        assert.equal(
          verdictOf(() => expect(data).to.have.jsonSchema(one)),
          validate(data) ? 'match' : 'mismatch',
        )
    }),
    seeded(300),
  )
})
