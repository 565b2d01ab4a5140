import assert from 'node:assert/strict'
import { given, should, softly } from 'expect-grappa'
import { expect as runnersExpect } from 'runner'
import { assertIncludes, errorOf, messageOf, rejectionOf } from '../../../support/failures.js'
import { leniently } from '../../../support/strict-mode.js'

const headlines = (error) => error.message.match(/^\d+\) .*/gm)
const tick = () => new Promise((resolve) => setTimeout(resolve))

test('a block in which all holds returns nothing, and counts each chain', () => {
  runnersExpect.assertions(3)
  assert.equal(
    softly((expect) => expect(1).to.equal(1)),
    undefined,
  )
  given({ id: 1 }, (it) => {
    it.has.key('id')
    it.has.length(1)
  })
})

test('every statement runs, and a failed step silences only its own chain', () => {
  const error = errorOf(() =>
    given({ id: 1, name: 5 }, (it) => {
      it.has.key('email').that.is.a('string').and.contains('@')
      it.has.key('id')
      it.has.key('name').that.is.a('string')
    }),
  )
  assert.match(error.message, /^2 assertions failed in given\n/)
  assert.deepEqual(headlines(error), [
    '1) expected { id: 1, name: 5 } to have key "email"',
    '2) expected { id: 1, name: 5 } to have key "name" that is a string',
  ])
  assert.deepEqual([error.name, error.__grappa__, error.context.failures.length], ['AssertionError', true, 2])
  const lines = [...error.stack.matchAll(/at failure \d \(.*block\.test\.js:(\d+):\d+\)/g)].map(([, line]) =>
    Number(line),
  )
  assert.equal(lines[1] - lines[0], 2)
})

test('each failure has its reasons and its diff, under every runner', () => {
  assertIncludes(
    messageOf(() =>
      softly((expect) => expect({ a: 1, b: 'b'.repeat(99) }, 'row 4').to.equal({ a: 2, b: 'c'.repeat(99) })),
    ),
    'row 4',
    'a is 1, not 2',
    '+   a: 1',
  )
})

test('an unfinished chain fails the block', () => {
  assert.deepEqual(headlines(errorOf(() => softly((expect) => void expect(1).to.equal))), [
    '1) expect(1).to.equal stops before it asserts',
  ])
})

test('blocks nest, and the outer one goes on', () => {
  const error = errorOf(() =>
    softly((expect) => {
      expect(1).to.be.even
      given(2, (it) => it.is.odd)
      expect(3).to.be.even
    }),
  )
  assert.deepEqual(headlines(error), [
    '1) expected 1 to be even',
    '2) expected 2 to be odd',
    '3) expected 3 to be even',
  ])
})

test('an error in the callback loses no earlier failure, and alone it is thrown as it is', () => {
  const crash = new TypeError('crash')
  const run = (n) => () =>
    softly((expect) => {
      expect(n).to.be.even
      throw crash
    })
  assert.equal(errorOf(run(2)), crash)
  assert.deepEqual(headlines(errorOf(run(1))), ['1) expected 1 to be even', '2) the callback threw [TypeError: crash]'])
  assert.equal(errorOf(run(1)).cause, crash)
})

test('async blocks that run at once do not mix', async () => {
  const run = (n) =>
    softly(async (expect) => {
      await expect(Promise.resolve(n)).resolves.to.be.even
      await tick()
      expect(n).to.be.negative
      given(n, (it) => it.is.none)
    })
  const errors = await Promise.all([run(1), run(3)].map(rejectionOf))
  assert.deepEqual(
    errors.map(headlines),
    [1, 3].map((n) => [
      `1) expected ${n} to be even`,
      `2) expected ${n} to be negative`,
      `3) expected ${n} to be none`,
    ]),
  )
})

test('a chain in a block that lacks its await fails the block', async () => {
  const error = await rejectionOf(softly(async (expect) => void expect(Promise.resolve(1)).resolves.to.be.odd))
  assertIncludes(error.message, 'was not awaited')
})

test('a chain that outlives its block throws by itself', () => {
  let kept
  leniently(() => softly((expect) => void (kept = expect)))
  assert.match(
    messageOf(() => kept(1).to.be.even),
    /^expected 1 to be even/,
  )
})

test.each([5, 11, 12, 98, 99, 500])('the report of %d failures stays within the bounds', (amount) => {
  const { message } = errorOf(() =>
    softly((expect) => Array.from({ length: amount }, (_, i) => expect(['x'.repeat(i * 9)]).to.equal([i]))),
  )
  assert.ok(message.length <= 8000 && message.split('\n').length <= 100, message)
  const [, unlisted = 0] = /and (\d+) more failure/.exec(message) ?? []
  assert.equal(headlines({ message }).length + Number(unlisted), amount)
})

test('a block needs a callback', () => {
  assert.throws(() => given(1), /given needs a callback/)
  assertIncludes(
    messageOf(() => softly(() => should(1).be.even)),
    '1 assertion failed in softly',
  )
})
