// Runs, and compiles, in every consumer project. Each project brings its own runner.ts.
import { given, matchers, msg, predicate, should, softly, the, use } from 'expect-grappa'
import { Equal, expectFactory, fromJSON } from 'expect-grappa/inspect'
import * as plugin from 'grappa-example-plugin'
import { expect, fn, runnersExpect, test } from './runner.js'

use(plugin)

function divide(a: number, b: number): number {
  if (b === 0) throw new RangeError('division by zero')
  return a / b
}

test('the three ways in', () => {
  expect([1, 2, 3]).toHaveLengthOf(3)
  runnersExpect([1, 2, 3]).not.toHaveLengthOf(4, msg('unseen'))
  expect({ tags: ['a'] })
    .to.have.key('tags')
    .that.has.length.of(1)
  should('foo').be.a('string').and.start_with('f')
  the(divide).when.apply(1, 0).to.throw(RangeError)
  runnersExpect(() => expect([1]).to.contain(2)).toThrow('expected [1] to contain 2')
  runnersExpect(() => runnersExpect(null).not.toBeAbove(2)).toThrow('the subject is null')
})

test('resolves, rejects and not lead into chains', async () => {
  await expect(Promise.resolve(true)).resolves.to.be.true
  await expect(Promise.resolve('a')).resolves.not.to.startWith('b')
  await expect(Promise.reject(new RangeError('far'))).rejects.to.throw(RangeError, 'far')
  await expect(Promise.resolve(2)).resolves.toBeAbove(1)
})

test('a chain is one assertion', async () => {
  expect.assertions(4)
  expect(1).to.be.above(0).and.below(2)
  should(1).be.odd
  the(1).gt(0)
  await expect(Promise.resolve(1)).resolves.to.be.odd.and.be.positive
})

test('a chain alone satisfies hasAssertions', () => {
  expect.hasAssertions()
  should(1).be.odd
})

test('conditions and flat matchers nest in the runner’s matchers', () => {
  const tagged = should.have.key('tags').that.has.length.above(0)
  const post = { id: 7, tags: ['a'] }
  const save = fn()
  save(post)
  expect({ post }).toEqual({ post: tagged })
  expect({ post: { tags: [] } }).not.toEqual({ post: tagged })
  expect(post).toMatchObject({ id: expect.to.be.odd })
  expect(post).toMatchObject({ id: expect.toBeAbove(1) })
  expect(post).toMatchObject({ id: expect.not.toBeAbove(9) })
  expect(save).toHaveBeenCalledWith(tagged)
  expect(save).to.have.been.calledOnceWith(tagged)
  expect(post).toMeet(tagged)
  expect(post).toMeetAll(tagged, should.have.key('id'))
  expect(post).toMeetAny(should.be.none, predicate(tagged))
  expect(post).to.satisfy.all(tagged, expect.any(Object)).and.any(should.be.none, tagged)
  runnersExpect(() => expect({ id: 0 }).toEqual({ id: should.be.above(0) })).toThrow()
})

test('a condition is a snapshot property matcher', () => {
  expect({ id: 7 }).toMatchInlineSnapshot(
    { id: should.be.above(0) },
    `
    {
      "id": should.be.above(0),
    }
  `,
  )
})

test('custom testers apply', () => {
  class Amount {
    constructor(
      readonly cents: number,
      readonly note: string,
    ) {}
  }
  // @types/jest does not know of it.
  const runner = expect as unknown as { addEqualityTesters(testers: ((a: unknown, b: unknown) => unknown)[]): void }
  runner.addEqualityTesters([(a, b) => (a instanceof Amount && b instanceof Amount ? a.cents === b.cents : undefined)])
  expect([new Amount(1, 'a')])
    .to.contain(new Amount(1, 'b'))
    .and.not.contain(new Amount(2, 'a'))
  expect([new Amount(1, 'a')]).toContainItem(new Amount(1, 'b'))
})

test('matchers and statics that are added later come through', () => {
  runnersExpect.extend({ toBeLate: (subject: unknown) => ({ pass: subject === 'late', message: () => 'too early' }) })
  const late = expect as unknown as { (subject: unknown): { toBeLate(): void }; toBeLate(): unknown }
  late('late').toBeLate()
  expect(['late']).toEqual([late.toBeLate()])
  runnersExpect(() => late('early').toBeLate()).toThrow('too early')
  runnersExpect.extend({ toBeAbove: matchers.toBeAbove })
})

test('a message is the same on every runner', () => {
  const expected = `expected [1, 2, 3] to have length of 4

Reasons
  ▸ unexpected length: 3`
  runnersExpect(expect.exception(() => expect([1, 2, 3]).to.have.length.of(4)).subject).toBe(expected)
  runnersExpect(expect.exception(() => expect([1, 2, 3]).toHaveLengthOf(4)).subject).toBe(expected)
})

test('blocks and predicates', async () => {
  given({ id: 1 }, (it) => it.has.key('id'))
  await softly(async (soft) => {
    await soft(Promise.resolve(1)).resolves.to.be.odd
  })
  const user = expectFactory({ name: '', age: 0 })
  const isAda = fromJSON(JSON.stringify(user.name.equalTo('Ada').and(user.age.should(Equal, 36))))
  runnersExpect([isAda({ name: 'Ada', age: 36 }), isAda({ name: 'Ada', age: 1 })]).toEqual([true, false])
})

test('a plugin is chained, negated, flat, asymmetric and a predicate', () => {
  the('happy').should.kindly.be.happy
  expect('sad').not.to.be.happy
  const name: string = expect('Ada Byron').to.have.first_name.of('Ada').subject
  expect('Ada Byron').toHaveFirstName(name)
  expect(['Bo Byron']).toEqual([expect.not.toHaveFirstName('Ada')])
  expect(['Ada Byron']).toEqual([should.have.firstName('Ada')])
  runnersExpect(['Ada Byron', 'Bo Byron'].filter(predicate(should.have.firstName('Bo')))).toEqual(['Bo Byron'])
  // @ts-expect-error -- the name is a string
  runnersExpect(() => expect('Ada Byron').to.have.firstName(1)).toThrow('the first name is "Ada"')
  // @ts-expect-error -- and so is the subject
  runnersExpect(() => expect(1).not.to.have.firstName('Ada')).toThrow('1 is no name')
})
