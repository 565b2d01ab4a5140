// The runner's own matchers are the oracle for the table in docs/moving-over.md: in strict mode, a chain never passes where
// the matcher that it stands for fails. The exceptions are named here, and the table's row says that it differs.
import assert from 'node:assert/strict'
import { should } from 'expect-grappa'
import fc from 'fast-check'
import { expect, fn, runner } from 'runner'
import { RUNNERS } from '../../src/engine/other-words/runners.js'
import { seeded } from '../support/arbitraries.js'
import { anyValue, Dto, errorPair, hiddenStatePair, key, nearPair as dataPair } from '../support/near-values.js'

const nearPair = fc.oneof({ weight: 5, arbitrary: dataPair }, errorPair, hiddenStatePair)

const isObject = (value) => typeof value === 'object' && value !== null
const number = fc.constantFrom(0, -0, 1, 2, -1, 0.3, 0.304, 0.305, 0.9, 1n, NaN, Infinity)
const text = fc.constantFrom('', 'a', 'ab', 'a.b', 'a+b', 'A')
const count = fc.integer({ min: 0, max: 3 })

/** Also pairs that differ in an `undefined` at the end of an array, a missing prototype, or a Map in a record's place. */
const anyPair = fc.oneof(
  { weight: 9, arbitrary: nearPair },
  nearPair.map(([a, b]) => [[a, undefined], [b]]),
  nearPair.map(([a, b]) => [Object.assign(Object.create(null), { a }), { a: b }]),
  nearPair.map(([a, b]) => [new Map([['a', a]]), { a: b }]),
)

/** Each generator gives the subject, and then the matcher's arguments. */
const alone = anyValue.map((subject) => [subject])
const numbers = fc.tuple(fc.oneof(number, number, anyValue), number)
const among = fc
  .tuple(nearPair, anyValue, fc.constantFrom('list', 'list', 'set', 'record'))
  .map(([[item, sought], other, holder]) => [
    { list: [other, item], set: new Set([other, item]), record: { a: other, b: item } }[holder],
    sought,
  ])
const amongEntries = nearPair.map(([value, sought]) => [new Map([['a', value]]), ['a', sought]])
const searches = fc.oneof(among, among, amongEntries, fc.tuple(text, text), fc.tuple(anyValue, anyValue))

const pathText = fc
  .array(fc.oneof(key, fc.constantFrom('0', 'size', '*')), { minLength: 1, maxLength: 2 })
  .map((keys) => keys.join('.'))
const paths = fc.oneof(
  fc.tuple(anyValue.filter(isObject), pathText),
  fc.tuple(anyValue.filter(isObject), pathText, fc.constantFrom(0, 1, undefined)),
  fc
    .tuple(nearPair, key, key)
    .map(([[value, wanted], outer, inner]) => [{ [outer]: { [inner]: value } }, `${outer}.${inner}`, wanted]),
  fc.tuple(nearPair, key).map(([[value, wanted], name]) => [{ [name]: value }, [name], wanted]),
)

/** Calls a new mock with each list of arguments. It throws an error that it is given, and else returns its first argument. */
function called(calls, wrap = (value) => value) {
  const mock = fn((first) => {
    if (first instanceof Error) throw first
    return wrap(first)
  })
  for (const args of calls) {
    try {
      mock(...args)
    } catch {
      // The mock has recorded the throw.
    }
  }
  return mock
}

const otherCalls = fc.array(fc.array(fc.oneof(anyValue, fc.constant(new Error('a'))), { maxLength: 2 }), {
  maxLength: 1,
})
const callsWith = (pairs) =>
  fc
    .tuple(otherCalls, pairs, otherCalls)
    .map(([before, all, after]) => [
      [...before, all.map(([actual]) => actual), ...after],
      ...all.map(([, expected]) => expected),
    ])
const mocks =
  (wrap) =>
  ([calls, ...args]) => [called(calls, wrap), ...args]
const withArguments = callsWith(fc.array(anyPair, { maxLength: 2 })).map(mocks())
const withResult = (wrap) => callsWith(fc.tuple(nearPair)).map(mocks(wrap))
const anyMock = fc.array(otherCalls, { maxLength: 3 }).map((lists) => called(lists.flat()))
const inSomeOrder = fc.array(fc.integer({ min: 0, max: 1 }), { maxLength: 4 }).map((order) => {
  const both = [fn(), fn()]
  for (const at of order) both[at]()
  return both
})

class CodedError extends RangeError {
  code = 'E1'
}
const error = fc
  .tuple(fc.constantFrom(Error, RangeError, CodedError), text)
  .map(([Class, message]) => new Class(message))
const thrower = fc.oneof(error, error, anyValue).map((thrown) => () => {
  throw thrown
})
const throws = fc
  .tuple(
    fc.oneof(
      thrower,
      thrower,
      fc.constant(() => {}),
    ),
    fc.array(fc.oneof(error, text, fc.constantFrom(Error, RangeError, TypeError, /a/, /^b/)), { maxLength: 1 }),
  )
  .map(([subject, args]) => [subject, ...args])

const INPUTS = {
  toBe: fc.oneof(
    nearPair,
    anyValue.map((value) => [value, value]),
  ),
  toEqual: anyPair,
  toStrictEqual: anyPair,
  toMatchObject: fc.oneof(
    anyPair,
    fc.tuple(nearPair, anyValue).map(([[a, part], b]) => [{ a, b }, { a: part }]),
    fc
      .tuple(nearPair, anyValue)
      .map(([[a, part], b]) => [{ a: { a, b } }, { a: Object.assign(new Dto(), { a: part }) }]),
  ),
  toBeTruthy: alone,
  toBeFalsy: alone,
  toBeNull: alone,
  toBeUndefined: alone,
  toBeDefined: alone,
  toBeNullable: alone,
  toBeNaN: alone,
  toBeTypeOf: fc.tuple(
    anyValue,
    fc.constantFrom('string', 'number', 'object', 'bigint', 'boolean', 'undefined', 'function'),
  ),
  toBeInstanceOf: fc.tuple(anyValue, fc.constantFrom(Object, Array, Dto, Date, Map, Number, String)),
  toBeOneOf: fc.tuple(nearPair, anyValue).map(([[subject, near], other]) => [subject, [other, near]]),
  toBeGreaterThan: numbers,
  toBeGreaterThanOrEqual: numbers,
  toBeLessThan: numbers,
  toBeLessThanOrEqual: numbers,
  toBeCloseTo: fc.tuple(number, number, count),
  toContain: searches,
  toContainEqual: searches,
  toHaveLength: fc.tuple(anyValue, count),
  toHaveProperty: paths,
  toMatch: fc.tuple(fc.oneof(text, anyValue), fc.oneof(text, fc.constantFrom(/a/, /^b/, /a/gi))),
  toSatisfy: fc.tuple(
    anyValue,
    fc.constantFrom(isObject, (value) => value),
  ),
  toThrow: throws,
  toHaveBeenCalled: anyMock.map((mock) => [mock]),
  toHaveBeenCalledOnce: anyMock.map((mock) => [mock]),
  toHaveBeenCalledTimes: fc.tuple(anyMock, count),
  toHaveBeenCalledWith: withArguments,
  toHaveBeenCalledExactlyOnceWith: withArguments,
  toHaveBeenLastCalledWith: withArguments,
  toHaveBeenNthCalledWith: fc.tuple(withArguments, count).map(([[mock, ...args], n]) => [mock, n + 1, ...args]),
  toHaveBeenCalledBefore: inSomeOrder,
  toHaveBeenCalledAfter: inSomeOrder,
  toHaveReturned: anyMock.map((mock) => [mock]),
  toHaveReturnedWith: fc.oneof(
    withResult(),
    withResult(async (value) => value),
  ),
  toHaveResolvedWith: fc.oneof(
    withResult(),
    withResult(async (value) => value),
  ),
}

/** Our arguments for the matcher's, where the two differ. */
const ARGUMENTS = {
  toBeCloseTo: (target, digits) => [target, 10 ** -digits / 2],
  toHaveReturned: () => [should.satisfy(() => true)],
}

const holdsCollection = (value) =>
  value instanceof Set || value instanceof Map || (isObject(value) && Object.values(value).some(holdsCollection))

/** Several of Vitest's matchers take any two Sets, or any two Maps, for equal. */
const SEES_INSIDE = {
  'the content of a Map or a Set counts': ({ args, negated }) =>
    negated && runner === 'vitest' && holdsCollection(args),
}
const SEARCHES_RECORDS = {
  'a record or a Map is searched for values': ({ subject, negated }) =>
    isObject(subject) && (subject instanceof Map ? !negated : !(Symbol.iterator in subject)),
}

/** For each matcher, the cases in which the chain is meant to pass although the matcher fails. */
const EXCEPTIONS = {
  toStrictEqual: {
    'an object with no prototype is plain': ({ subject, negated }) =>
      !negated && isObject(subject) && !Object.getPrototypeOf(subject),
  },
  toMatchObject: {
    'a shape matches the entries of a Map': ({ subject, negated }) => !negated && subject instanceof Map,
  },
  toBeTypeOf: { 'null is no object': ({ subject, negated }) => negated && subject === null },
  toBeInstanceOf: { 'a primitive has its wrapper class': ({ subject, negated }) => !negated && !isObject(subject) },
  toBeOneOf: SEES_INSIDE,
  toBeCloseTo: {
    'the edge of the tolerance is inside it': ({ subject, args: [target, digits], negated }) =>
      !negated && Math.abs(Math.abs(Number(subject) - Number(target)) - 10 ** -digits / 2) < 1e-12,
  },
  toContain: {
    ...SEARCHES_RECORDS,
    'items are compared deeply': ({ args: [sought], negated }) =>
      !negated && (isObject(sought) || Number.isNaN(sought)),
  },
  toContainEqual: {
    ...SEES_INSIDE,
    ...SEARCHES_RECORDS,
    'a string has substrings': ({ subject, negated }) => !negated && typeof subject === 'string',
  },
  toHaveLength: { 'a value with no `length` is counted': ({ subject }) => !Number.isInteger(subject?.length) },
  toHaveProperty: {
    ...SEES_INSIDE,
    'a star is a wildcard': ({ args: [path], negated }) => !negated && typeof path === 'string' && path.includes('*'),
    'a path follows the keys of a Map': ({ subject, negated }) => !negated && holdsCollection(subject),
  },
  toMatch: {
    'a string is a pattern': ({ args: [pattern], negated }) =>
      !negated && typeof pattern === 'string' && /[.+]/.test(pattern),
  },
  toSatisfy: {
    'a pair is a verdict with its reasons': ({ subject, args: [check] }) =>
      Array.isArray(check(subject)) && subject.length <= 2,
  },
  toHaveReturnedWith: SEES_INSIDE,
  toHaveResolvedWith: SEES_INSIDE,
}

const passes = (assertion) =>
  Promise.resolve()
    .then(assertion)
    .then(
      () => true,
      () => false,
    )

for (const { theirs, ours, differs } of RUNNERS.filter(({ ours }) => ours)) {
  const [name] = theirs[0].split('(')
  const chain = new Function('it', 'args', `return it.${ours.replace(/\(.*\)$/, '(...args)')}`)
  const exceptions = Object.values(EXCEPTIONS[name] ?? {})

  describe(name, () => {
    test('has inputs, and its row says that it differs if it has exceptions', () => {
      assert.ok(INPUTS[name] && (differs || exceptions.length === 0))
    })

    if (!(name in expect(0))) return
    test.each([false, true])('fails only where the chain fails too (negated: %s)', async (negated) => {
      let failures = 0
      await fc.assert(
        fc.asyncProperty(INPUTS[name], async ([subject, ...args]) => {
          const start = () => (negated ? expect(subject).not : expect(subject))
          if (await passes(() => start()[name](...args))) return
          failures++
          if (exceptions.some((applies) => applies({ subject, args, negated }))) return
          const isWeaker = await passes(async () => void (await chain(start(), ARGUMENTS[name]?.(...args) ?? args)))
          assert.ok(
            !isWeaker,
            `the chain passes${subject?.mock ? ` on the calls ${fc.stringify([subject.mock.calls, args])}` : ''}`,
          )
        }),
        seeded(800),
      )
      if (process.env.LONG_RUNS) assert.ok(failures > 0, 'the matcher never failed')
    })
  })
}

test('ignoringClasses and ignoringUndefined together agree with toEqual', async () => {
  await fc.assert(
    fc.asyncProperty(dataPair, async ([a, b]) => {
      assert.equal(
        await passes(() => void should(a).ignoringClasses.ignoringUndefined.equal(b)),
        await passes(() => expect(a).toEqual(b)),
      )
    }),
    seeded(2000),
  )
})
