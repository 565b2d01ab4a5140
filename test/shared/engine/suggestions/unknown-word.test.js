import assert from 'node:assert/strict'
import { inspect } from 'node:util'
import { should } from 'expect-grappa'
import { expect, fn, runner } from 'runner'
import { assertIncludes, messageOf, reasonsOf, section } from '../../../support/failures.js'

describe('an unknown word', () => {
  test('throws at once, with the nearest words', () => {
    assert.equal(
      reasonsOf(() => expect(1).to.eqaul),
      '`eqaul` is no word here\ndid you mean `equal`?',
    )
    assertIncludes(
      reasonsOf(() => should(1).starts_wiht),
      '`starts_with`',
    )
    assertIncludes(
      messageOf(() => should(1).have.calledWith),
      'been.calledWith',
    )
  })

  test('lists the aliases that fit there', () => {
    assertIncludes(
      messageOf(() => expect(1).to.equal.valeu),
      'did you mean `value`',
      '`to`, `of`, `as`, `data`',
    )
  })

  test('an uncalled operator is never dropped', () => {
    assertIncludes(
      messageOf(() => expect({}).to.have.key.that.is.ok),
      '`that` cannot follow `key`',
    )
    assertIncludes(
      messageOf(() => expect([]).to.have.length.ok),
      '`ok` cannot follow `length`',
    )
    assertIncludes(
      messageOf(() => expect(1).to.approximately.equal(1)),
      'must be called with a tolerance',
    )
  })

  test.each(
    ['then', 'toJSON', 'nodeType', '$$typeof', 'asymmetricMatch', 'constructor', Symbol.iterator].map((name) => [
      String(name),
      name,
    ]),
  )('does not throw if it is %s, which tools probe', (_, name) => {
    const chain = expect(1).to.equal
    assert.equal(chain[name], undefined)
    chain(1)
  })

  test('does not come from printing a chain, and an assignment is refused', () => {
    const chain = expect(1).to.equal
    assert.equal(String(chain), 'expect(1).to.equal')
    assert.equal(typeof inspect(chain), 'string')
    assert.throws(() => (chain.to = 1), /cannot be assigned to/)
    chain(1)
  })
})

const fixOf = (action) => section(messageOf(action), 'How to fix')

test('a word that is no mere slip gets a few that are near, and where the rest are', () => {
  assertIncludes(
    fixOf(() => should(1).timesCalled),
    '`been.calledTimes`',
    'docs/operators.md',
  )
  assertIncludes(
    fixOf(() => should(1).throwsAnError),
    '`throw',
  )
  assertIncludes(
    fixOf(() => should(1).be.xyzzy),
    '`throw`',
    '`been.called`',
    'docs/operators.md',
  )
  assert.ok(messageOf(() => should(1).be.xyzzy).split('\n').length < 8)
})

describe('the line that a hint offers runs in the place of the chain', () => {
  const AsyncFunction = (async () => {}).constructor
  const run = (code, x) => new AsyncFunction('expect', 'should', 'x', 'promise', code)(expect, should, x(), x())
  const throwing = (message) => () => () => {
    throw new Error(message)
  }
  const rejecting = (error) => () => Promise.reject(error)
  const quiet = (promise) => (promise.catch(() => {}), promise)
  const called = () => fn()

  test.each([
    ['expect(x).to.be.a.string', 'a', 1],
    ['expect(x).not.to.be.a.string', 1, 'a'],
    ['expect(x).to.be.an.array', [], 1],
    ['expect(x).to.be.a.RegExp', /a/, 1],
    ['expect(x).to.be.an.error', new Error(), 1],
    ['expect(x).to.all.have.key("a")', [{ a: 1 }], [{ a: 1 }, {}]],
    ['expect(x).to.each.have.key("a")', [{ a: 1 }], [{}]],
    ['expect(x).to.each.be.above(1)', [2], [2, 1]],
    ['expect(x).to.some.equal(1)', [2, 1], [2]],
    ['expect(x).not.to.be.nonEmpty', [], [1]],
    ['expect(x).to.have.key("a").that.is.not.nullish', { a: 1 }, { a: null }],
    ['expect(x).to.have.key("a").and.be.nonEmpty', { a: 1 }, {}],
    ['expect(x).to.ignoringCase.beginWith("a")', 'Ab', 'b'],
    ['expect(x).to.have.length.greaterThanOrEqual(1)', [0], []],
    ['expect(x).to.include.all.keys("a", "b")', { a: 1, b: 2, c: 3 }, { a: 1 }],
    ['expect(x).to.be.notNull', 1, null],
    ['expect(x).to.be.unsorted', [2, 1], [1, 2]],
    ['expect(x).to.be.nonNegative', 0, -1],
    ['expect(x).to.notContain(1)', [2], [1]],
    ['expect(x).to.toBeSorted', [1, 2], [2, 1]],
    ['expect(x).not.to.be.rejected', () => Promise.resolve(), () => quiet(Promise.reject(new Error()))],
    ['expect(x).not.to.toResolve()', () => quiet(Promise.reject(new Error())), () => Promise.resolve()],
    ['expect(x).toBeString()', 'a', 1],
    ['expect(x).not.toBeString()', 1, 'a'],
    ['expect(x).to.throw().with.message("full")', throwing('full'), throwing('empty')],
    ['await expect(promise).resolves.to.be.nullish', () => Promise.resolve(null), () => Promise.resolve(0)],
    ['expect(x).to.have.been.invoked', () => ((spy) => (spy(), spy))(called()), called],
  ])('%s', async (wrong, passing, failing) => {
    const [good, bad] = [passing, failing].map((value) => (typeof value === 'function' ? value : () => value))
    // Code that is made here has no source line to show the call.
    const hinted = /toBeString/.test(wrong) ? async () => flat(wrong, good()) : () => run(wrong, good)
    const [, offered] = /, write (.*)/.exec(await hinted().then(assert.fail, ({ message }) => message))
    await run(offered, good)
    assert.equal((await run(offered, bad).then(assert.fail, (error) => error)).context.verdict, 'mismatch', offered)
  })

  function flat(code, x) {
    const assertion = code.includes('.not') ? expect(x).not : expect(x)
    assertion.toBeString()
  }

  test('a subject that rejects does not bury the hint', async () => {
    const subject = rejecting(new TypeError())
    assertIncludes(
      fixOf(() => expect(subject()).to.be.rejectedWith(TypeError)),
      'rejects.to.throw(TypeError)',
    )
    assertIncludes(
      fixOf(() => expect(subject()).toReject()),
      'await expect(promise).rejects',
    )
    await new Promise((resolve) => setTimeout(resolve, 10))
  })
})

test.each(['toBeBefore', 'toIncludeSameMembers', 'toResolve'])(
  'another library’s %s gets our words, after the runner’s own error',
  (name) => {
    const message = messageOf(() => expect(1)[name]())
    assert.match(message, new RegExp(`^(Invalid Chai property: ${name}|expect\\(...\\).${name} is not a function)`))
    assertIncludes(message, `For ${name}(`)
  },
)

test('a flat name that no library has gets no hint, and none is added to Jest’s matchers', () => {
  assert.doesNotMatch(
    messageOf(() => expect(1).toBeUnheardOf()),
    /How to fix/,
  )
  if (runner === 'jest') assert.equal(typeof expect(1).toBeString, 'undefined')
})
