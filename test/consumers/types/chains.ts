// Compiled, never run.
import { type Condition, given, msg, predicate, should, softly, the } from 'expect-grappa'
import { And, Equal, expectFactory, GreaterThan, operator, Or, type Predicate } from 'expect-grappa/inspect'
import { expectTypeOf } from 'expect-type'
import * as v from 'valibot'
import { z } from 'zod'
import { expect } from './runner.js'

interface User {
  id: number
  name: string | null
  tags: string[]
  home?: { city: string }
}
declare const user: User
declare const mystery: unknown
declare const anything: ReturnType<typeof JSON.parse>
declare const mixed: string | number | undefined
declare const divide: (a: number, b: number) => number

// Operators are offered where the subject's type can fit.
// @ts-expect-error -- a number has no length
expect(3).to.have.length
// @ts-expect-error -- a string has no order
expect('a').to.be.above
// @ts-expect-error -- a number cannot be called
expect(3).to.throw
// @ts-expect-error -- nor searched
expect(3).to.contain(3)
// @ts-expect-error -- a string is in no range
expect('a').not.to.be.within(1, 5)
// @ts-expect-error -- the subject is a number by now
expect(user).to.have.key('id').that.has.length
// @ts-expect-error -- no such word
expect(3).to.eqaul(3)
expect(mystery).to.have.length(1).and.be.above(1).and.throw().and.contain(1).and.be.within(1, 2)
expect(anything).to.have.length(1).and.be.above(1).and.contain(1).and.have.key('a').that.is.even
expect(user.name).to.have.length(1).and.startWith('a').and.equal(null)
expect(mixed).to.match(/a/).and.be.above(1)
expect(user.tags).to.have.length.of.at.least(1).and.be.below(9).and.contain('a')
expect(user.tags).to.have.length.between.range(1, 2)
expect(3).to.be.within([1, 3]).and.be.within(1n, 4)
expect(new Date()).to.be.within(new Date(), new Date()).and.be.before(new Date())
expect(user).to.contain({ id: 1 }).and.contain.only.keys('id').and.have.any.keys(['a'])
expect(new Map([['a', 1]]))
  .to.contain(1)
  .and.contain({ a: 1 })
expect(divide).to.have.been.calledWith(1).and.have.been.called()
expect([]).to.contain(1)

// Arguments are checked.
// @ts-expect-error -- of another type
expect(1).to.equal('1')
// @ts-expect-error -- of another type, further in
expect(user).to.equal({ ...user, tags: [1] })
// @ts-expect-error -- no such item
expect(user.tags).to.contain(1)
// @ts-expect-error -- nothing to look for
expect(user.tags).to.contain()
// @ts-expect-error -- a Date is no bound for a number
expect(1).to.be.above(new Date())
// @ts-expect-error -- no such type name
expect(1).to.be.a('strnig')
// @ts-expect-error -- not the function's parameters
the(divide).when.apply('1', 2)
// @ts-expect-error -- not its result
the(divide).when.apply(1, 2).to.have.result('0.5')
// @ts-expect-error -- no such field
expect(user).to.have.subset({ home: { town: 'Oslo' } })
// @ts-expect-error -- no such key
expect([user]).to.be.sortedBy('age')
// @ts-expect-error -- an accessor takes none
expect(true).to.be.true(false)
// @ts-expect-error -- a flat matcher's are checked too
expect(1).toBeAbove('1')
// @ts-expect-error -- and counted
expect([]).toHaveLengthOf()
expect(user).to.equal({ ...user, id: should.be.above(0), tags: [expect.any(String)] }, msg('note'))
expect(1).not.to.equal('1')
expect(user)
  .to.satisfy(({ id }) => id > 0)
  .and.have.subset({ home: { city: should.be.ok } })
expect(user.tags)
  .to.have.each((tag) => tag.length > 0)
  .and.include.members(new Set(['a']))
expect(user).toHaveKeys('id', 'name')
expect(user).toHaveProperties({ id: 1 })
expect(divide).toRaise(RangeError, /zero/)
expect(1).to_be_above(0)

// Yielded subjects are typed.
expectTypeOf(expect(user).to.have.key('tags').subject).toEqualTypeOf<string[]>()
expectTypeOf(expect(user).to.have.key('tags').and.have.key('id').subject).toEqualTypeOf<number>()
expectTypeOf(expect(user).not.to.have.key('tags').subject).toEqualTypeOf<User>()
expectTypeOf(expect(user).to.have.key('other').subject).toBeUnknown()
expectTypeOf(expect(user).to.have.property('name', 'Ada').subject).toEqualTypeOf<string | null>()
expectTypeOf(expect(user).to.have.path('home.city').subject).toEqualTypeOf<string>()
expectTypeOf(expect(user).to.have.path('tags[0]').subject).toEqualTypeOf<string>()
expectTypeOf(expect(user).to.have.path(['tags', 'length']).subject).toEqualTypeOf<number>()
expectTypeOf(expect(user.tags).to.have.index.at(-1).subject).toEqualTypeOf<string>()
expectTypeOf(expect(new Map([['a', 1]])).to.have.key('a').subject).toEqualTypeOf<number>()
expectTypeOf(expect([user]).when.extracting('id').to.have.last.subject).toEqualTypeOf<number>()
expectTypeOf(expect(divide).to.throw().subject).toEqualTypeOf<string>()
expectTypeOf(expect(divide).to.throw('zero', RangeError).error.subject).toEqualTypeOf<RangeError>()
expectTypeOf(expect(Promise.resolve(user)).resolves.to.have.key('id').subject).toEqualTypeOf<Promise<number>>()
expectTypeOf(expect(Promise.resolve(true)).resolves.to.be.true).toExtend<PromiseLike<void>>()
expect(divide)
  .to.change(() => user.id)
  .from(1)
  .into(2)
  .by(1)

// `.subject` is narrowed, but not by a negation.
expectTypeOf(expect(mixed).to.be.a('string').subject).toEqualTypeOf<string>()
expectTypeOf(expect(mixed).to.exist.subject).toEqualTypeOf<string | number>()
expectTypeOf(expect(mixed).not.to.be.a('string').subject).toEqualTypeOf<string | number | undefined>()
expectTypeOf(should(mystery).be.an.instanceOf(RangeError).subject).toEqualTypeOf<RangeError>()
expectTypeOf(should(mystery).be.a(Number, 'Date', msg('note')).subject).toEqualTypeOf<number | Date>()
expectTypeOf(should(mystery).matchSchema(z.object({ id: z.number() })).subject).toEqualTypeOf<{ id: number }>()
expectTypeOf(should(mystery).matchSchema(v.pipe(v.string(), v.transform(Number))).subject).toEqualTypeOf<string>()

declare const result: { ok: true; value: number } | { ok: false; error: string } | null
const isText = (value: unknown): value is string => typeof value === 'string'
expectTypeOf(expect(mixed).not.to.be.undefined.subject).toEqualTypeOf<string | number>()
expectTypeOf(expect(user.name).not.to.be.null.subject).toEqualTypeOf<string>()
expectTypeOf(expect(user.home).not.to.be.none.and.have.key('city').subject).toEqualTypeOf<string>()
expectTypeOf(expect(mixed).not.to.be.null.and.not.be.undefined.subject).toEqualTypeOf<string | number>()
expectTypeOf(expect(mixed).to.satisfy(isText).subject).toEqualTypeOf<string>()
expectTypeOf(expect(mystery).to.satisfy(isText).subject).toEqualTypeOf<string>()
expectTypeOf(expect(mystery).to.satisfy((value) => value.id).subject).toBeUnknown()
expectTypeOf(expect(mixed).not.to.satisfy(isText).subject).toEqualTypeOf<string | number | undefined>()
expectTypeOf(expect(mixed).to.satisfy((value) => Boolean(value)).subject).toEqualTypeOf<string | number | undefined>()
expectTypeOf(expect(result).not.to.have.subset({ ok: true }).subject).toEqualTypeOf<typeof result>()
expectTypeOf(expect(user).to.have.subset({ id: 1 }).subject).toEqualTypeOf<User>()

// Conditions and blocks.
expectTypeOf(should.have.key('tags').that.has.length.above(0)).toExtend<Condition>()
expectTypeOf(the.should.be.true).toExtend<Condition>()
should.satisfy((n: number) => n > 1)
// @ts-expect-error -- unfinished
predicate(should.be)
// @ts-expect-error -- a condition is no function
should.be.true()
expectTypeOf(given(user, (it) => it.has.key('id').that.is.above(0))).toBeVoid()
expectTypeOf(softly(async (soft) => soft(1).to.be.odd)).toEqualTypeOf<Promise<void>>()

// Predicates and the inspector.
class Order {
  id = 0
  lines: string[] = []
  buyer = { name: '', len: 0 }
  notes: Record<string, number> = {}
}
const order = expectFactory(Order, 1)
const isFirst = order.id.equalTo(1).and(order.buyer.name.not_equal_to('')).or(order.lines.at(0).equalTo('a'))
expectTypeOf(isFirst).toEqualTypeOf<Predicate<Order>>()
expectTypeOf(isFirst(new Order())).toEqualTypeOf<boolean>()
expectTypeOf(isFirst.onFail((_, __, value) => value.id)(new Order())).toEqualTypeOf<true | number>()
order.lines.has('a').and(order.lines.len.greaterThan(0)).and(should.be.ok)
order.buyer.len.should(GreaterThan, 1)
order.buyer.name.equalTo(3, (name) => name.length)
expectFactory(Order).notes.hasItem('a', 1)
// @ts-expect-error -- misspelt
order.lnies
// @ts-expect-error -- below the depth
expectFactory(Order).buyer.name
// @ts-expect-error -- of another type
order.id.equalTo('1')
// @ts-expect-error -- no such item
order.lines.has(1)
// @ts-expect-error -- no list
order.id.has(1)
// @ts-expect-error -- not what the operator takes
order.id.should(GreaterThan, 'a')
// @ts-expect-error -- not an Order
isFirst(1)
const MultipleOf = operator('MultipleOf', (n: number, factor: number) => n % factor === 0)
expectTypeOf(
  [1].filter(
    Or(
      Equal(0, (n: number) => n % 3),
      And(MultipleOf(5), Equal(1)),
    ),
  ),
).toEqualTypeOf<number[]>()
