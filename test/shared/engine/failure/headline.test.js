import assert from 'node:assert/strict'
import { should, the } from 'expect-grappa'
import { expect, fn } from 'runner'
import { messageOf } from '../../../support/failures.js'

const firstLineOf = (action) => messageOf(action).split('\n')[0]
const order = (currency) => ({ note: 'n'.repeat(99), currency })
const add = (a, b) => a + b

function refuse() {
  throw Object.assign(new RangeError('too far'), { code: 1 })
}

function calledWith(...args) {
  const spy = fn()
  spy(...args)
  return spy
}

test.each(
  [
    [
      () => expect(calledWith()).to.have.been.calledTimes(2),
      'the mock to have been called 2 times, but it was called 1 time',
    ],
    [
      () => expect(calledWith(1)).to.have.been.calledWith(),
      'the mock to have been called with no arguments, but got 1',
    ],
    [
      () => expect(calledWith(7, order('EUR'))).to.have.been.calledWith(7, order('USD')),
      'the mock to have been called with 7 and { …, currency: "USD" }, but arguments[1] was { …, currency: "EUR" }',
    ],
    [() => expect(calledWith(1)).to.have.been.nthCalledWith(2, 1), 'the mock to have been called with 1 in call 2'],
    [() => expect(129).to.be.closeTo(130, 0.005), '129 to be within 0.005 of 130'],
    [() => expect(9).to.be.within(1, 5), '9 to be between 1 and 5'],
    [() => expect(2).to.be.gte(5), '2 to be at least 5'],
    [() => should(2).be.eql(5), '2 to be equal to 5'],
    [() => expect(2).to.be.a('string', Array), '2 to be a string or an Array'],
    [() => expect({}).to.be.instanceOf(Date), '{} to be an instance of Date'],
    [() => expect({ id: 1 }).to.excluding('id').equal({ a: 1 }), '{ id: 1 } to equal { a: 1 }, excluding "id"'],
    [() => expect('a').to.ignoringCase.contain('b', 'c'), '"a" to contain "b" and "c", ignoring case'],
    [() => expect({ a: 1 }).to.have.property('a', 2), '{ a: 1 } to have property "a" equal to 2'],
    [() => expect('a').to.have.occurrences('a', 2), '"a" to have 2 occurrences of "a"'],
    [() => expect([1]).to.have.each((n) => n > 1), '[1] to have each item meet the given function'],
    [
      () => expect(() => 1).to.throw(RangeError, /x/),
      'the function to throw a RangeError matching /x/, but it threw nothing and returned 1',
    ],
    [
      () => the(add).when.apply(1, 2).to.have.result(4),
      'the function add, when called with 1 and 2, to have result 4, but got 3',
    ],
    [
      () =>
        expect([{ id: 1 }])
          .to.extracting('id')
          .contain(2),
      '[{ id: 1 }], taking "id" of each item, to contain 2',
    ],
    [
      () => expect(refuse).to.throw(RangeError, 'far', { code: 2 }),
      'the function refuse to throw a RangeError containing "far" and with { code: 2 }',
    ],
    [
      () => expect(refuse).to.throw(RangeError).error.that.has.not.path('code'),
      'the function refuse to throw a RangeError that does not have path "code"',
    ],
    [
      () => expect(refuse).to.throw().error.that.has.property('code', 2),
      'the function refuse to throw an error that has property "code" equal to 2, but got 1',
    ],
    [
      () =>
        expect({ id: 1, at: 0 })
          .to.ignoringCase.ignoringOrder.ignoringUndefined.ignoringClasses.excluding('at')
          .equal({ id: 2, at: 1 }),
      '{ id: 1, at: 0 } to equal { id: 2, at: 1 }, with 5 modifiers',
    ],
    [
      () => expect([...'acdeb'].map(order)).to.equal([...'abcde'].map(order)),
      '[…, { …, currency: "c" }, …] to equal […, { …, currency: "b" }, …]',
    ],
    [
      () => expect([{ a: { b: { c: { d: order('EUR') } } } }]).to.equal([{ a: { b: { c: { d: order('USD') } } } }]),
      '[… { … c: { d: { …, currency: "EUR" } } }] to equal [… { … c: { d: { …, currency: "USD" } } }]',
    ],
    [() => expect({}).to.be.instanceOf(function Point() {}), '{} to be an instance of Point'],
    [() => the(1).gt(3), '1 to be above 3'],
    [() => the(1).a('string'), '1 to be a string'],
    [() => the([1]).length(2), '[1] to have length 2'],
    [() => should([1]).have.first.that.is.even, '[1] to have a first item that is even'],
    [() => expect(3).not.toBeAbove(2), '3 not to be above 2'],
  ].map(([action, line]) => [line, action]),
)('the first line reads as English: expected %s', (line, action) =>
  assert.equal(firstLineOf(action), `expected ${line}`),
)

test.each([1, 3, 12])(
  'at depth %d, the first line has at most 120 characters, and ends on the step that failed',
  (depth) => {
    const deep = (depth) => (depth === 0 ? 1 : { aRatherLongKey: deep(depth - 1) })
    const descend = (chain, depth) => (depth === 0 ? chain : descend(chain.has.key('aRatherLongKey').that, depth - 1))
    const line = firstLineOf(() => descend(should(deep(depth)), depth).is.even)
    assert.ok(line.length <= 120 && line.endsWith('is even'), line)
  },
)

test('a step after a negated `throw` is not said to be about a message', () => {
  function quiet() {}
  assert.match(
    messageOf(() => should(quiet).not.throw().that.equals('x')),
    /^expected the function quiet to not throw that equals "x"/,
  )
})
