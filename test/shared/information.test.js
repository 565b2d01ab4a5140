// Which failures each line under `Information` is for. A line that is beside the point misleads.
import assert from 'node:assert/strict'
import { should } from 'expect-grappa'
import { fn } from 'runner'
import { valueName } from '../support/case-names.js'
import { inFull, messageOf, section } from '../support/failures.js'
import { leniently } from '../support/strict-mode.js'

class Point {
  x = 1
  move() {}
}
function called(result, ...args) {
  const mock = fn(() => result)
  mock(...args)
  return mock
}
const double = (n) => n * 2

/** By a part of the line: failures that show it, those that show it in the full layout alone, and those that never do. */
const LINES = {
  'Object.is': [
    [() => should(0).be(-0)],
    [() => should({}).be([]), () => should(0).be(1)],
    [() => should(1).be(2), () => should('a').be('b')],
  ],
  'strict and deep': [
    [() => should(new Point()).equal({ x: 1 })],
    [() => should({ x: 1 }).equal({ x: 2 })],
    [
      () => should({}).equal(1),
      () => should(1).equal({}),
      () => should({}).not.equal({}),
      () => should(/a/).equal(/b/),
    ],
  ],
  'not a number of digits': [
    [() => should(1).not.be.closeTo(2, 1), () => should(1).not.be.closeTo(1.5, 15)],
    [() => should(1).be.closeTo(9, 2), () => should(1).not.be.closeTo(1, 0), () => should(1).not.be.closeTo(2, 16)],
    [() => should(1).be.closeTo(2, 0.5), () => should(new Date(0)).be.closeTo(new Date(9), 2)],
  ],
  'by its keys': [
    [() => should({ a: 1 }).startWith('b'), () => should(new Map([['a', 1]])).endWith('b')],
    [],
    [() => should('a').startWith('b'), () => should([1]).endWith(2), () => should(new Set([1])).startWith(2)],
  ],
  'compared whole': [
    [() => should([{ a: 1, b: 2 }]).contain({ a: 1 })],
    [
      () => should(new Set([{ a: 2 }])).contain({ a: 1 }),
      () => should([{ a: 2 }]).contain({ a: 1 }),
      () => should({}).be.oneOf([1]),
      () => should([1, 2]).not.be.unique,
    ],
    [() => should([1]).contain(2), () => should(Buffer.of(1)).contain(Buffer.of(2)), () => should([1, 1]).be.unique],
  ],
  'is one item': [
    [],
    [() => should([3]).contain([1]), () => should(new Set([3])).contain([1])],
    [() => should([3]).contain({})],
  ],
  'stands for entries': [
    [],
    [
      () => should({ a: 1 }).contain(2),
      () => should(new Map([['a', 1]])).contain(2),
      () => should(new URLSearchParams('a=1')).contain('2'),
    ],
    [() => should([1]).contain(2)],
  ],
  '[ok, reasons]': [[], [() => should(1).satisfy(() => false)], [() => should(1).satisfy(should.be.even)]],
  'arguments of `apply`': [
    [() => should(double).have.result(2), () => should(double).throw()],
    [() => should(double).when.apply(2).have.result(2), () => should(double).when.apply(2).throw()],
    [() => should(() => 1).have.result(2), () => should(() => 1).throw()],
  ],
  'as a regular expression': [
    [() => should('a+b').match('a+b'), () => should('ab').not.match('a.')],
    [() => should('a').match('b')],
    [() => should('a').match(/b/)],
  ],
  'anywhere in the string': [[], [() => should('ab').not.match(/b/)], [() => should('a').match(/b/)]],
  'A promise is compared': [
    [() => should(called(Promise.resolve(1))).have.returned(1)],
    [],
    [() => should(called(2)).have.returned(1)],
  ],
  'keeps references': [
    [],
    [() => should(called(0, {})).have.been.calledWith({ a: 1 })],
    [() => should(called(0, 1)).have.been.calledWith(2)],
  ],
  'leave the bound out': [
    [() => should(1).be.above(1), () => should(1).be.below(1)],
    [],
    [() => should(1).be.above(2)],
  ],
  'A range takes two': [
    [() => should(2).be.within([1, 3])],
    [() => should(2).be.within([1, 3, 4]), () => should(1).not.be.within([1, 3])],
    [() => should(9).be.within(1, 3)],
  ],
  'of its prototype': [[], [() => should(Point).implement('fly')], [() => should(new Point()).implement('fly')]],
  'code units': [[() => should('😀').have.length(1)], [], [() => should('ab').have.length(1)]],
  'number of its keys': [[() => should({ a: 1 }).have.length(2)], [], [() => should([1]).have.length(2)]],
  'own enumerable': [
    [],
    [() => should(new Point()).have.key('y')],
    [() => should({}).have.key('y'), () => should([]).have.key(0)],
  ],
  'Only `true`': [[() => should(1).be.true, () => should('true').be.true], [], [() => should(2).be.true]],
  'Only `false`': [[() => should(0).be.false], [], [() => should(2).be.false]],
  'are none': [[() => should(0).be.none], [], [() => should(1).be.none, () => should(null).not.be.none]],
  'Every value exists': [[() => should('').not.exist], [], [() => should(1).not.exist, () => should(null).exist]],
  'is not null': [[() => should(undefined).be.null], [], [() => should(1).be.null]],
  'is not undefined': [[() => should(null).be.undefined], [], [() => should(1).be.undefined]],
  'null is defined': [[() => should(null).not.be.defined], [], [() => should(1).not.be.defined]],
  'neither positive': [[() => should(0).be.positive, () => should(0n).be.negative], [], [() => should(-1).be.positive]],
  'A fraction': [[() => should(1.5).be.even], [], [() => should(1).be.even]],
  millisecond: [
    [() => should(new Date(0)).be.after(new Date(999)), () => should(new Date(5000)).be.before(new Date(4001))],
    [],
    [() => should(new Date(0)).be.after(new Date(1000))],
  ],
  subclasses: [[], [() => should({}).be.a(Point)], [() => should(1).be.a(Point), () => should({}).be.a('array')]],
}

describe.each(Object.entries(LINES))('the line with %j', (line, [always, inFullOnly, never]) => {
  const has = (action) =>
    section(
      leniently(() => messageOf(action)),
      'Information',
    ).includes(line)
  test.each([
    ...always.map((action) => ['is always shown', valueName(action), action, true, true]),
    ...inFullOnly.map((action) => ['is shown in the full layout alone', valueName(action), action, false, true]),
    ...never.map((action) => ['is never shown', valueName(action), action, false, false]),
  ])('%s for %s', (_when, _name, action, ...wanted) =>
    assert.deepEqual([has(action), inFull(() => has(action))], wanted),
  )
})
