import assert from 'node:assert/strict'
import { inspect } from 'node:util'
import { configure, should } from 'expect-grappa'
import fc from 'fast-check'
import { expect, fn } from 'runner'
import { BUILT_INS } from '../../../../src/engine/operators/built-ins.js'
import { isAccessor } from '../../../../src/engine/operators/operator.js'
import { seeded, smallValue } from '../../../support/arbitraries.js'
import { thrownBy, verdictOf } from '../../../support/failures.js'
import { speak } from '../../../support/speak.js'
import { leniently } from '../../../support/strict-mode.js'
import { naturals } from '../../../support/subjects.js'

const OPERATORS = BUILT_INS.filter((operator) => !operator.role?.follows && !operator.role?.prepares && !operator.async)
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
        const verdict = (action) => verdictOf(() => leniently(action))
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
      seeded(60),
    )
  })

  test('meets any value with a verdict or a misuse, within the bounds', async () => {
    const waiting = []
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
          const given = args.map((make) => make())
          const error = thrownBy(() => waiting.push(speak(chain, operator, given)))
          if (error === undefined) return
          const { message } = error
          assert.equal(error.__grappa__, true, error.stack)
          assert.ok(message.length <= 8000 && message.split('\n').length <= 100 && message.isWellFormed(), message)
          assert.doesNotMatch(message, /[^\P{Cc}\n]/u)
          // Both of these would also cover a fault of ours, so what was thrown must be the value's own doing.
          const [, thrown] = /(?:could not be finished: it|reading the values) threw (.*)/.exec(message) ?? []
          if (thrown !== undefined) assert.match(thrown, /planted|proxy that has been revoked/, message)
          assert.ok(message.split('\n')[0].length <= 120, message)
          const { expected, got } = error.context.report
          assert.ok(error.context.verdict === 'misuse' || expected || got, message)
        },
      ),
      seeded(80),
    )
    restore()
    if (operator.mayWait) await Promise.allSettled(waiting)
  })
})
