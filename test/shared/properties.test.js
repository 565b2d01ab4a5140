import assert from 'node:assert/strict'
import { inspect, isDeepStrictEqual } from 'node:util'
import { configure, should } from 'expect-grappa'
import fc from 'fast-check'
import { expect, fn } from 'runner'
import { BUILT_INS } from '../../src/operators/built-ins.js'
import { isAccessor } from '../../src/operators/operator.js'
import { mirrored, SEEDED, smallValue } from '../support/arbitraries.js'
import { isMisuse, reasonsOf, thrownBy, verdictOf } from '../support/failures.js'
import { speak } from '../support/speak.js'
import { despiteDoubt } from '../support/strict-mode.js'
import { naturals } from './cases/case.js'

const OPERATORS = BUILT_INS.filter((operator) => !operator.role?.follows && !operator.role?.prepares)
const isEqual = (a, b) => should.equal(b).asymmetricMatch(a)
const photograph = (value) => inspect(value, { depth: null, showHidden: true })

describe.each(OPERATORS.map((operator) => [operator.words[0], operator]))('%s', (_, operator) => {
  test('has not as its complement, agrees with its flat names, and changes nothing', () => {
    const argument = fc.oneof(
      smallValue,
      fc.constantFrom('string', Array, should.be.ok, Object.assign(/a/g, { lastIndex: 1 })),
    )
    const args = isAccessor(operator)
      ? fc.constant([])
      : fc.oneof(fc.tuple(argument), fc.array(argument, { maxLength: 3 }))
    fc.assert(
      fc.property(smallValue, args, (subject, given) => {
        const before = photograph([subject, given])
        const verdict = (action) => verdictOf(() => despiteDoubt(action))
        const plain = verdict(() => speak(expect(subject).to, operator, given))
        const negated = verdict(() => speak(expect(subject).not.to, operator, given))
        assert.equal(negated, { match: 'mismatch', mismatch: 'match', misuse: 'misuse' }[plain])
        for (const name of operator.flat ?? []) {
          assert.equal(
            verdict(() => expect(subject)[name](...given)),
            plain,
          )
          assert.equal(
            verdict(() => expect(subject).not[name](...given)),
            negated,
          )
        }
        assert.equal(photograph([subject, given]), before)
      }),
      { ...SEEDED, numRuns: 60 },
    )
  })

  test('meets any value with a verdict or a misuse, within the bounds', () => {
    const planted = new Error('planted')
    const fail = () => {
      throw planted
    }
    const makers = [
      () => ((node) => Object.assign(node, { node, list: [node] }))({}),
      () => ((set) => set.add(set))(new Set()),
      () => (({ proxy, revoke }) => (revoke(), proxy))(Proxy.revocable({}, {})),
      () => new Proxy({}, { get: fail, has: fail, ownKeys: fail, getPrototypeOf: fail }),
      () => new Proxy([1, 2], {}),
      () => Object.defineProperty({ toJSON: fail, toString: fail }, 'a', { get: fail, enumerable: true }),
      () => ({ [Symbol.iterator]: fail }),
      () => ({ [Symbol('key')]: Symbol('value') }),
      () => Symbol('\n'),
      () => Object.create(null),
      () => new Array(2 ** 32 - 1),
      () => Array.from({ length: 3000 }, (_, i) => i),
      () => Array.from({ length: 5000 }).reduce((inner) => [inner], 0),
      () => '\ud800 \u001b[0m \udfff',
      () => 'long\n'.repeat(20_000),
      () => 10n ** 400n,
      () => new Date(NaN),
      () => Object.assign(new Error(), { message: { not: 'text' } }),
      () => Promise.resolve(),
      () => fn(),
      () => fail,
      () => class {},
      naturals,
    ]
    const plain = fc.oneof(
      { arbitrary: fc.constantFrom(...makers), weight: 3 },
      smallValue.map((value) => () => value),
    )
    const hostile = fc.oneof(
      plain,
      plain.map((make) => () => [make()]),
      plain.map((make) => () => ({ a: make() })),
    )
    const restore = configure({ maxItems: 5000 })
    fc.assert(
      fc.property(
        hostile,
        fc.array(hostile, { minLength: 1, maxLength: 2 }),
        fc.boolean(),
        (subject, args, negated) => {
          const chain = negated ? should(subject()).not : should(subject())
          const error = thrownBy(() =>
            speak(
              chain,
              operator,
              args.map((make) => make()),
            ),
          )
          if (error === undefined) return
          const { message } = error
          assert.equal(error.__grappa__, true, error.stack)
          assert.ok(message.length <= 8000 && message.split('\n').length <= 100 && message.isWellFormed(), message)
          assert.doesNotMatch(message, /[^\P{Cc}\n]/u)
          // Both of these would also cover a fault of ours, so what was thrown must be the value's own doing.
          const [, thrown] = /(?:could not be finished: it|reading the values) threw (.*)/.exec(message) ?? []
          if (thrown !== undefined) assert.match(thrown, /planted|proxy that has been revoked/, message)
          assert.ok(isMisuse(message) || /\nWhat we (expected|got instead)\n/.test(message), message)
        },
      ),
      { ...SEEDED, numRuns: 80 },
    )
    restore()
  })
})

test('equality is symmetric, and agrees with util.isDeepStrictEqual', () => {
  const pair = fc.oneof(
    fc.tuple(smallValue, smallValue),
    smallValue.map((value) => [value, mirrored(value)]),
  )
  fc.assert(
    fc.property(pair, ([a, b]) =>
      assert.deepEqual([isEqual(a, b), isEqual(b, a)], Array(2).fill(isDeepStrictEqual(a, b))),
    ),
    { ...SEEDED, numRuns: 3000 },
  )
})

test('one change, planted anywhere in a nested value, has its path named', () => {
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 5 },
      fc.oneof(fc.integer(), fc.string(), fc.boolean(), fc.constant(null)),
      fc.array(tie('tree'), { minLength: 1, maxLength: 4 }),
      fc.dictionary(fc.constantFrom('id', 'name', 'odd key', 'x1'), tie('tree'), { minKeys: 1, noNullPrototype: true }),
      fc
        .uniqueArray(fc.tuple(fc.nat(9), tie('tree')), { minLength: 1, maxLength: 3, selector: ([key]) => key })
        .map((entries) => new Map(entries)),
    ),
  }))
  function plant(node, [turn = 0, ...turns]) {
    if (typeof node !== 'object' || node === null) return [Symbol('planted'), '']
    const entries = node instanceof Map || Array.isArray(node) ? [...node.entries()] : Object.entries(node)
    const [key, child] = entries[turn % entries.length]
    const [changed, path] = plant(child, turns)
    if (node instanceof Map) return [new Map(node).set(key, changed), `.get(${key})${path}`]
    if (Array.isArray(node)) return [node.with(key, changed), `[${key}]${path}`]
    return [{ ...node, [key]: changed }, (key === 'odd key' ? '["odd key"]' : `.${key}`) + path]
  }
  fc.assert(
    fc.property(tree, fc.array(fc.nat(), { minLength: 6 }), (inner, turns) => {
      const [changed, path] = plant(inner, turns)
      const reasons = reasonsOf(() => expect({ root: changed }).to.equal({ root: mirrored(inner) }))
      assert.ok(reasons.startsWith(`root${path} is Symbol(planted), not `) && !reasons.includes('\n'), reasons)
    }),
    SEEDED,
  )
})

describe('the fast way through a collection agrees with the plain one', () => {
  const matcher = fc.constantFrom(
    expect.any(Number),
    expect.anything(),
    should.be.above(0),
    should.be.an('array'),
    [should.be.ok],
    { a: expect.anything() },
  )
  const cyclic = fc.tuple(fc.nat(1), fc.nat(2)).map(([id, period]) => {
    const first = { id }
    let last = first
    for (let i = 0; i < period; i++) last = last.next = { id }
    last.next = first
    return first
  })
  const item = fc.oneof(
    { arbitrary: fc.nat(2), weight: 2 },
    smallValue,
    cyclic,
    fc.constantFrom('A', 'a', 1.04, 1.08, [1, 2], [2, 1]),
  )
  const lists = fc.array(item, { minLength: 1, maxLength: 7 }).chain((found) => {
    const edits = fc.array(fc.tuple(fc.nat(found.length - 1), fc.oneof(matcher, item)), { maxLength: 3 })
    const shuffled = fc.shuffledSubarray(found, { minLength: found.length })
    return fc
      .tuple(shuffled, edits)
      .map(([wanted, changes]) => [found, Object.assign([...wanted], Object.fromEntries(changes))])
  })
  const canPair = (found, [first, ...rest], equal, done = rest.length === 0) =>
    found.some((one, i) => equal(one, first) && (done || canPair(found.toSpliced(i, 1), rest, equal)))
  const holds = (condition, value) => condition.asymmetricMatch(value)

  function checkAll() {
    fc.assert(
      fc.property(lists, ([found, wanted]) => {
        assert.equal(holds(should.contain.only(...wanted), found), canPair(found, wanted, isEqual), 'only')
        assert.equal(
          holds(should.include.members(wanted.slice(-3)), found),
          canPair(found, wanted.slice(-3), isEqual),
          'members',
        )
        const many = [...found, ...wanted]
        const allThere = many.every((sought) => found.some((one) => isEqual(one, sought)))
        assert.equal(holds(should.contain(...many), found), allThere, 'contain')
        assert.equal(holds(should.contain(...many), found.values()), allThere, 'contain in an iterator')
        assert.equal(
          holds(should.be.unique, wanted),
          !wanted.some((a, i) => wanted.slice(0, i).some((b) => isEqual(b, a))),
          'unique',
        )
        const lenient = should.ignoringOrder.ignoringCase.approximately(0.05)
        const isNear = (a, b) => holds(lenient.equal([b]), [a])
        assert.equal(holds(lenient.equal(wanted), found), canPair(found, wanted, isNear), 'ignoringOrder')
      }),
      { ...SEEDED, numRuns: 1000 },
    )
  }

  test('with plain values, cycles, matchers and conditions', checkAll)

  // Last in the file: a tester cannot be taken away again, and it turns the fast way off.
  test('with a custom tester that is not even transitive', () => {
    expect.addEqualityTesters([
      (a, b) => (Number.isInteger(a) && Number.isInteger(b) ? Math.abs(a - b) <= 1 : undefined),
    ])
    checkAll()
  })
})
