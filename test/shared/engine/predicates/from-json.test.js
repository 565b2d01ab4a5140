import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { msg, should } from 'expect-grappa'
import * as inspect from 'expect-grappa/inspect'
import fc from 'fast-check'
import { expect } from 'runner'
import { seeded } from '../../../support/arbitraries.js'
import { assertIncludes, messageOf, thrownBy } from '../../../support/failures.js'
import { Point } from '../../../support/subjects.js'

const { And, Equal, expectFactory, fromJSON, InstanceOf, Not, operator, Or, predicate, SameAs } = inspect

const sizeOf = (value) => value.length
const logFailure = () => 'failed'
const logSuccess = () => 'passed'
const MultipleOf = operator('MultipleOf', (given, factor) => given % factor === 0)
const functions = { sizeOf, logFailure, logSuccess, MultipleOf, Point }
const reload = (stored) => fromJSON(JSON.stringify(stored), { functions })
const wrapped = (node) => ({ format: 'expect-grappa/predicate', version: 1, predicate: node })
const equalTo = (expected) => wrapped({ kind: 'test', operator: 'Equal', expected, path: [], getter: null })
const meeting = (...words) =>
  wrapped({ kind: 'meets', requirement: { type: 'condition', value: words }, path: [], getter: null })

describe('format version 1', () => {
  const text = readFileSync('test/shared/fixtures/predicate-v1.json', 'utf8')
  const odd = [
    undefined,
    NaN,
    -0,
    Infinity,
    5n,
    new Date(86_400_000),
    /a/gi,
    new Map([[1, new Set(['x'])]]),
    Object.assign([], { 1: null }),
  ]
  const order = expectFactory({ id: 0, lines: [], origin: null, extras: {} })
  const built = And(
    order.id.should(MultipleOf, 3),
    Or(order.lines.len.greaterThan(1), order.lines.equalTo(1, sizeOf)),
    Not(order.lines.at(0).equalTo('void')),
    order.origin.instanceOf(Point),
    order.extras.equalTo({ odd, kind: inspect.TypeIs(String) }),
    predicate(should.have.key('lines').that.does.not.ignoringCase.contain('SPAM', msg('no spam'))),
  )
    .onFail(logFailure)
    .onSuccess(logSuccess)

  test('loads whole', () => {
    const loaded = fromJSON(text, { functions })
    const value = { id: 6, lines: ['tea'], origin: new Point(), extras: { odd, kind: 'a' } }
    assert.ok(loaded.equals(built))
    assert.deepEqual(
      [value, { ...value, id: 7 }, { ...value, lines: ['spam'] }].map((one) => loaded(one)),
      ['passed', 'failed', 'failed'],
    )
  })

  test('is what is written today', () => {
    assert.equal(JSON.stringify(built), JSON.stringify(JSON.parse(text)))
  })

  test('mutated, it loads as a predicate or gets a clear error, and runs no code', () => {
    const places = (node, path = []) =>
      typeof node === 'object' && node !== null
        ? Object.keys(node).flatMap((key) => [[...path, key], ...places(node[key], [...path, key])])
        : []
    const junk = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      fc.constantFrom(undefined, '__proto__', 'constructor', 'toString', 'eval', 'Function'),
    )
    const tripwires = Object.fromEntries(
      Object.keys(functions).map((name) => [
        name,
        function () {
          throw new Error(`${name} ran`)
        },
      ]),
    )
    const prototypeKeys = () => [Object, Array, Function].map(({ prototype }) => Reflect.ownKeys(prototype))
    const before = prototypeKeys()
    fc.assert(
      fc.property(fc.constantFrom(...places(JSON.parse(text))), junk, (path, replacement) => {
        const data = JSON.parse(text)
        path.slice(0, -1).reduce((node, key) => node[key], data)[path.at(-1)] = replacement
        const error = thrownBy(() =>
          assert.equal(typeof fromJSON(JSON.stringify(data), { functions: tripwires }), 'function'),
        )
        if (error)
          assert.match(
            error.message,
            /^The predicate cannot be loaded: (?!.*( ran|Cannot read|is not (a function|iterable)))/,
          )
      }),
      seeded(1500),
    )
    assert.deepEqual(prototypeKeys(), before)
  })
})

test('a reloaded predicate is equal, and gives the same verdicts', () => {
  const value = fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    maxDepth: 2,
    maxKeys: 3,
  })
  const small = fc.oneof(
    fc.integer({ min: 0, max: 3 }),
    fc.array(fc.integer({ min: 0, max: 3 }), { maxLength: 3 }),
    value,
  )
  const number = fc.integer({ min: 0, max: 3 })
  const { tree } = fc.letrec((tie) => ({
    leaf: fc.oneof(
      fc
        .tuple(fc.constantFrom('Equal', 'NotEqual', 'Contains', 'ContainsValue', 'LowerThan'), small)
        .map(([name, expected]) => inspect[name](expected)),
      fc.array(small, { minLength: 1, maxLength: 2 }).map((list) => inspect.ContainsAny(list)),
      fc.constantFrom(Array, Number, Point, Function).map((type) => InstanceOf(type)),
      number.map((n) => Equal(n, sizeOf)),
      number.map((n) => MultipleOf(n)),
      fc
        .tuple(number, small)
        .map(([n, item]) => predicate(should.any(should.have.length.above(n), should.not.equal(item)))),
    ),
    tree: fc.oneof(
      { maxDepth: 3 },
      tie('leaf'),
      fc.array(tie('tree'), { minLength: 1, maxLength: 3 }).map((parts) => And(...parts)),
      fc.array(tie('tree'), { minLength: 1, maxLength: 3 }).map((parts) => Or(...parts)),
      tie('tree').map((part) => Not(part)),
      tie('tree').map((part) => part.onFail(logFailure)),
    ),
  }))
  fc.assert(
    fc.property(tree, fc.array(small, { minLength: 4, maxLength: 4 }), (original, subjects) => {
      const loaded = reload(original)
      assert.ok(loaded.equals(original))
      assert.deepEqual(
        subjects.map((subject) => loaded(subject)),
        subjects.map((subject) => original(subject)),
      )
    }),
    seeded(),
  )
})

test('keys like __proto__ stay data', () => {
  const tricky = JSON.parse('{"__proto__": {"polluted": 1}, "constructor": {"prototype": 2}}')
  assert.deepEqual([reload(Equal(tricky))(tricky), reload(Equal(tricky))({}), {}.polluted], [true, false, undefined])
})

test.each(
  [
    [Equal(0, (n) => n), 'the getter has no name'],
    [Equal(0).onFail(() => 1), 'the onFail hook has no name'],
    [Equal(0, sizeOf).and(Equal(0, { sizeOf: () => 1 }.sizeOf)), 'two different functions are named "sizeOf"'],
    [Equal(new Point()), 'it holds Point { x: 0 }'],
    [Equal(Symbol('a')), 'it holds Symbol(a)'],
    [Equal(expect.any(Number)), "the runner's matcher Any<Number>"],
    [Equal(((list) => (list.push(list), list))([])), 'it holds a cycle'],
    [SameAs({}), 'the identity of {}'],
    [predicate(should.apply(1).result(1)), '`apply` would let the data call functions'],
  ].map(([unstorable, complaint]) => [complaint, unstorable]),
)('what cannot be stored is named: %s', (complaint, unstorable) => {
  assertIncludes(
    messageOf(() => JSON.stringify(unstorable)),
    'The predicate cannot be stored: ',
    complaint,
  )
})

test.each(
  [
    ['{', 'JSON'],
    [null, 'expected data with the format'],
    [{ ...equalTo(1), version: 2 }, 'format version 2'],
    [Equal(0, sizeOf).toJSON(), 'no function "sizeOf"'],
    [equalTo({ type: 'function', value: 'constructor' }), 'no function "constructor"'],
    [equalTo({ type: 'function', value: 'eval' }), 'no function "eval"'],
    [meeting({ word: 'satisfy', args: [{ type: 'function', value: 'Function' }] }), 'no function "Function"'],
    [
      meeting({ word: 'path', args: ['constructor.constructor'] }, { word: 'apply', args: ['1'] }),
      '`apply` is never loaded',
    ],
    [meeting('constructor'), '"constructor" is no word'],
    [meeting('be'), 'a condition is unfinished'],
    [wrapped({ kind: 'and', parts: [] }), 'has no parts'],
    [wrapped({ kind: 'test', operator: 'Equal', path: [], getter: null }), 'exactly the fields'],
    [wrapped({ kind: 'test', operator: 'toString', expected: 1, path: [], getter: null }), 'no operator "toString"'],
    [equalTo(Array.from({ length: 100_000 }).reduce((inner) => [inner], 0)), 'nested deeper than 100 levels'],
  ].map(([data, complaint]) => [complaint, data]),
)('what cannot be loaded is named: %s', (complaint, data) => {
  assertIncludes(
    messageOf(() => fromJSON(data)),
    'The predicate cannot be loaded: ',
    complaint,
  )
})
