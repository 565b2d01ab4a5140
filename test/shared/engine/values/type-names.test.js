import assert from 'node:assert/strict'
import { should } from 'expect-grappa'
import { TYPE_TESTS } from '../../../../src/engine/values/type-names.js'
import { verdictOf } from '../../../support/failures.js'
import { leniently } from '../../../support/strict-mode.js'
import { generate, Point } from '../../../support/subjects.js'

describe('type names', () => {
  const samples = {
    string: 'a',
    whole: 1,
    fraction: 1.5,
    nan: NaN,
    bigint: 1n,
    symbol: Symbol(),
    null: null,
    undefined: undefined,
    boolean: true,
    complex: { re: 1, im: 2 },
    bare: Object.create(null),
    array: [],
    typed: new Uint8Array(),
    map: new Map(),
    set: new Set(),
    date: new Date(0),
    regexp: /a/,
    error: new Error(),
    instance: new Point(),
    arrow: () => {},
    class: Point,
    builtIn: Map,
    module: Object.create(null, { [Symbol.toStringTag]: { value: 'Module' } }),
    generator: generate(),
    asyncGenerator: (async function* () {})(),
    generatorFunction: generate,
    promise: Promise.resolve(),
    asyncFunction: async () => {},
  }
  const lambdas = 'arrow generatorFunction asyncFunction'
  const owners = {
    string: 'string',
    number: 'whole fraction nan',
    bigint: 'bigint',
    symbol: 'symbol',
    null: 'null',
    undefined: 'undefined',
    'bool boolean': 'boolean',
    'int integer': 'whole bigint',
    float: 'fraction',
    complex: 'complex',
    object: 'complex bare array typed map set date regexp error instance module generator asyncGenerator promise',
    'list array tuple': 'array',
    typedarray: 'typed',
    'dict dictionary': 'complex bare map module',
    map: 'map',
    set: 'set',
    date: 'date',
    regexp: 'regexp',
    error: 'error',
    iterable: 'string array typed map set generator',
    function: 'arrow class builtIn generatorFunction asyncFunction',
    'lambda method': lambdas,
    class: 'class builtIn',
    module: 'module',
    generator: 'generator',
    asyncgenerator: 'asyncGenerator',
    generatorfunction: 'generatorFunction',
    'promise coroutine': 'promise',
    'asyncfunction coroutinefunction': 'asyncFunction',
  }
  const rows = Object.entries(owners).flatMap(([names, expected]) => names.split(' ').map((name) => [name, expected]))

  test('are all in this table', () => {
    assert.deepEqual(
      Object.keys(owners).flatMap((names) => names.split(' ')),
      Object.keys(TYPE_TESTS),
    )
  })

  test.each(rows)('%s tells its own values from all others, in either letter case', (typeName, expected) => {
    for (const name of [typeName, typeName.toUpperCase()]) {
      const matching = Object.keys(samples).filter(
        (sample) => verdictOf(() => leniently(() => should(samples[sample]).be.a(name))) === 'match',
      )
      assert.equal(matching.join(' '), expected, name)
    }
  })

  test('may be in snake_case, and a number is no Object', () => {
    should(generate).be.a('generator_function')
    should(1).not.be.an(Object)
  })
})
