import { expect } from 'runner'
import { misuse, no, testCases, yes } from '../../../../../support/cases.js'
import { assertIncludes, messageOf, reasonsOf } from '../../../../../support/failures.js'
import { Point, throwing } from '../../../../../support/subjects.js'

const one = { a: 1 }

testCases('strictly', () => [
  yes({ length: 3 }, (it) => it.strictly.have.length(3)),
  yes(new Set([1]), (it) => it.strictly.have.length.above(0)),
  misuse(one, (it) => it.strictly.have.length(1)).says(
    'the subject is the object { a: 1 }, not a value with a `length`, a Map or a Set',
  ),
  ...['', [], new Map(), new Set(), new Date(0)].map((empty) => yes(empty, (it) => it.strictly.be.empty)),
  ...['a', [1], new Set([1]), one].map((full) => no(full, (it) => it.strictly.be.empty)),
  ...[null, 0, new WeakSet()].map((neither) => misuse(neither, (it) => it.strictly.be.empty)),
  yes(
    async () => {},
    (it) => it.strictly.be.a('Function'),
  ),
  no([], (it) => it.strictly.be.a('object', 'function')).says('it is the array [], and its tag is "Array"'),
  no(
    () => {},
    (it) => it.strictly.be.a('object'),
  ).says('it is [Function], and its tag is "Function"'),
  no('a', (it) => it.strictly.be.instanceOf(String)).says('it is the string "a", and its tag is "String"'),
  yes(new Point(), (it) => it.strictly.be.instanceOf(Point)),
  yes('abc', (it) => it.strictly.contain('b')),
  yes(new Point(1), (it) => it.strictly.contain({ x: 1, double: 2 })),
  no({ a: one }, (it) => it.strictly.contain({ a: { a: 1 }, b: 1 })).says(
    'a is another { a: 1 }: `strictly` compares by ===',
    '"b" is missing',
  ),
  yes({ a: one }, (it) => it.strictly.deep.contain({ a: { a: 1 } })),
  no(new Map([['a', 1]]), (it) => it.strictly.deep.contain({ a: 1 })).says('{ a: 1 } is not there'),
  no([NaN], (it) => it.strictly.contain(NaN)).says('NaN is not there'),
  yes(new Set([NaN]), (it) => it.strictly.contain(NaN)),
  no(new Set([one]), (it) => it.strictly.contain({ a: 1 }, 2)).says('{ a: 1 } is not there, by ===', '2 is not there'),
  ...[one, 1, new WeakSet()].map((subject) => misuse(subject, (it) => it.strictly.contain(subject === one ? 1 : one))),
  yes([one, 1], (it) => it.strictly.have.members([1, one])),
  no([one, 1, 1], (it) => it.strictly.have.members([1, { a: 1 }])).says('{ a: 1 } is not there, by ===', '1 is extra'),
  no([NaN, 1], (it) => it.strictly.have.members([NaN, 1, 1])).says('NaN is not there', 'NaN is extra'),
  yes([one], (it) => it.strictly.deep.have.members([{ a: 1 }])),
  yes([1, 2], (it) => it.strictly.include.members([1, 1])),
  yes([1, 2], (it) => it.strictly.have.ordered.members([1, 2])),
  no([1, 2, 3], (it) => it.strictly.have.ordered.members([2, 1, 3])).says(
    '[0] is 1, not 2, by ===',
    '[1] is 2, not 1, by ===',
  ),
  no([1, 2], (it) => it.strictly.have.ordered.members([1])).says('2 is extra'),
  misuse([1], (it) => it.strictly.have.members(1)).says('the list is the number 1, not a collection'),
  misuse(1, (it) => it.strictly.have.members([1])).says('the subject is the number 1, not a collection'),
  yes({ 1: 1, [Symbol.iterator]: 1 }, (it) => it.strictly.have.only.keys(1, Symbol.iterator)),
  yes({ a: 1, b: 1 }, (it) => it.strictly.have.keys({ a: 9 })),
  no({ a: 1, b: 1 }, (it) => it.strictly.have.only.keys(['a'])).says('"b" is extra'),
  yes(new Set([one, 1]), (it) => it.strictly.have.keys(one, 1)),
  yes(new Map([[one, 1]]), (it) => it.strictly.have.keys(one)),
  yes(one, (it) => it.strictly.have.any.keys('a', 'b')),
  no(one, (it) => it.strictly.have.any.keys('b', 'c')).says('"b" is not there', '"c" is not there'),
  no(one, (it) => it.strictly.have.keys('a', 'b')).says('"b" is not there'),
  misuse(one, (it) => it.strictly.have.keys(['a'], 'b')).says('a list or an object of keys must stand alone'),
  no({ a: new Map([['b', 1]]) }, (it) => it.strictly.have.path('a.b')).says('a has no "b": it is Map { "b" => 1 }'),
  no(Point, (it) => it.strictly.implement('origin')).says('"origin" is missing'),
  yes(new Point(), (it) => it.strictly.implement('move')),
  misuse(
    () => {},
    (it) => it.strictly.implement('call'),
  ).says('the subject is a function that has no prototype'),
  no(throwing({ a: 1 }), (it) => it.strictly.throw({ a: 1 })).says(
    'it threw { a: 1 }',
    'it is another { a: 1 }: `strictly` compares by ===',
  ),
  yes(one, (it) => it.strictly.be.oneOf([1, 2, 3, 4, 5, one])),
])

test('strictly compares by ===, unless deep follows', () => {
  const one = {}
  expect(one).to.strictly.equal(one).and.not.strictly.equal({}).and.strictly.deep.equal({})
  expect(-0).to.strictly.equal(0)
  expect([one]).to.strictly.contain(one).and.not.strictly.contain({}).and.strictly.deep.contain({})
  assertIncludes(
    reasonsOf(() => expect([{}]).to.strictly.contain({})),
    'by ===',
  )
  assertIncludes(
    messageOf(() => expect({}).to.strictly.equal({})),
    '===',
  )
  assertIncludes(
    reasonsOf(() => expect('a').to.strictly.ignoringCase.equal('A')),
    'contradict',
  )
})
