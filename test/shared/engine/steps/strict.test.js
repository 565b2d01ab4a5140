import assert from 'node:assert/strict'
import { accessor, configure, given, msg, predicate, should, softly, use } from 'expect-grappa'
import fc from 'fast-check'
import { expect, fn } from 'runner'
import sinon from 'sinon'
import { BUILT_INS } from '../../../../src/engine/operators/built-ins.js'
import { isAccessor } from '../../../../src/engine/operators/operator.js'
import { seeded, smallValue } from '../../../support/arbitraries.js'
import {
  assertIncludes,
  errorOf,
  messageOf,
  rejectionOf,
  section,
  thrownBy,
  verdictIn,
} from '../../../support/failures.js'
import { tableUnder } from '../../../support/markdown.js'
import { html } from '../../../support/samples.js'
import { speak } from '../../../support/speak.js'
import { leniently, withStrictMode } from '../../../support/strict-mode.js'

const documentWith = (password) =>
  new (class {
    get password() {
      return password
    }
  })()
const throwing = (error) => () => {
  throw error
}
const spyCalledWith = (...args) => {
  const spy = sinon.spy()
  spy(...args)
  return spy
}
class Vault {
  #code
  constructor(code) {
    this.#code = code
  }
  opens(code) {
    return code === this.#code
  }
}
const vault = new Vault(1)

/** A check, a subject on which the two readings disagree, one on which they agree, and what the report offers. */
const TRAPS = [
  [(x) => expect(x).not.to.contain('secret', 'token'), 'log: secret=1', 'log', 'anyOf', 'msg('],
  [(x) => expect(x).not.toContainItems(1, 2), [2], [3], 'anyOf'],
  [(x) => expect(x).not.to.contain({ a: 1, b: 2 }), { a: 1 }, { a: 2 }, 'anyOf'],
  [(x) => expect(x).not.to.have.keys('password', 'token'), { token: 1 }, { id: 1 }, 'any.keys'],
  [(x) => expect(x).not.to.have.keys(['password', 'token']), new Map([['token', 1]]), new Map(), 'any.keys'],
  [(x) => expect(x).not.to.have.properties('a', 'b'), { a: 1 }, {}, 'any.keys'],
  [(x) => expect(x).not.to.have.values(1, 2), { a: 1 }, { a: 3 }, 'any.values'],
  [(x) => expect(x).not.to.include.members([1, 2]), [1], [3], 'anyOf'],
  [(x) => expect(x).not.to.implement('a', 'b'), { a() {} }, {}, 'for each'],
  [(x) => expect(x).not.to.contain('password'), { password: 'x' }, { id: 'x' }, 'key'],
  [(x) => expect(x).not.to.contain('password'), new Map([['password', 'x']]), new Map(), 'key'],
  [
    (x) => expect(x).not.to.have.key('password'),
    documentWith('x'),
    documentWith(undefined),
    'own.property',
    '`not.have.property',
  ],
  [(x) => expect(x).to.have.property('s').and.not.be.null, { s: null }, { s: 1 }, '`that`'],
  [(x) => expect(x).to.have.key('s').and.be.ok, { s: 0 }, { s: 1 }, '`that`'],
  [(x) => expect(x).to.have.path('a.b').and.not.be.empty, { a: { b: [] } }, { a: { b: [1] } }, '`that`'],
  [
    (x) => expect(throwing(x)).to.throw(Error).that.has.not.property('field'),
    Object.assign(Error('a'), { field: 1 }),
    Error('a'),
    '.error',
  ],
  [(x) => expect(x).not.to.throw(RangeError), throwing(TypeError('a')), () => {}, 'not.throw()'],
  [(x) => expect(x).not.toRaise('full'), throwing(Error('empty')), () => {}, 'not.throw()'],
  [(x) => expect(x).not.to.contain([1, 2]), [1, 2, 3], [3], 'include.members'],
  ...[null, false, 0].map((scalar) => [(x) => expect(x).to.be.empty, scalar, [], '`none`', '`falsy`']),
  [(x) => expect(x).to.be.an('object'), Promise.resolve(), {}, 'await', 'resolves'],
  [(x) => expect(x).not.to.be.a('string'), Promise.resolve('a'), 1, 'await'],
  [(x) => expect(x).to.be.ok, new Response(null, { status: 500 }), new Response(), '`exist`', 'property("ok", true)'],
  ...['contain', 'startWith', 'endWith'].map((word) => [
    (x) => expect('ab').to[word](x),
    '',
    'ab',
    'nothing was checked',
  ]),
  [(x) => expect(throwing(Error('ab'))).to.throw(x), '', 'a', 'nothing was checked'],
  [(x) => expect('ab').to.match(x), '', 'a', 'nothing was checked'],
  [
    (x) => expect(x).not.to.have.been.calledWith(1),
    spyCalledWith(1, 2),
    spyCalledWith(2, 1),
    'sinon',
    'all the arguments',
  ],
  [(x) => expect({ vault }).to.equal({ vault: x }), new Vault(2), vault, '`be`', 'valueType'],
  [(x) => expect(Error('no token')).not.to.contain(x), 'token', 'key', 'message'],
  [(x) => given(1, (it) => void (x && it.is.odd)), false, true, 'nothing was checked'],
  [(x) => softly((soft) => x.forEach((n) => soft(n).to.be.odd)), [], [1], 'nothing was checked'],
  [(x) => expect(x).not.to.have.keys(new Set(['a', 'b'])), { b: 1 }, {}, 'any.keys'],
  [(x) => expect(x).not.to.have.properties({ a: 1, b: 2 }), { b: 2 }, { b: 3 }, 'for each'],
  [(x) => expect(x).not.to.have.any.keys('password', '__proto__', 'toString'), documentWith('x'), {}, 'own.property'],
  ...[false, 0, 0n].map((scalar) => [(x) => expect(x).not.to.be.present, scalar, null, '`falsy`']),
  [(x) => expect(x).to.be.ok, { ok: () => false, status() {} }, { ok: () => false }, '`exist`'],
  [(x) => expect('ab').to.match(x), new RegExp(''), /a/, 'nothing was checked'],
  [(x) => expect(Buffer.from('ab')).to.contain(x), '', 'a', 'nothing was checked'],
  [(x) => expect('ab').to.ignoringWhitespace.contain(x), ' ', 'a', 'nothing was checked'],
  [(x) => expect(x).to.equal(expect.anything()), Promise.resolve(), 1, 'await'],
  [(x) => expect(x).not.to.have.been.calledOnceWith(1), spyCalledWith(1, 2), spyCalledWith(2), 'sinon'],
  [(x) => expect(x).not.to.have.lastCalledWith(1), spyCalledWith(1, 2), spyCalledWith(2, 1), 'sinon'],
  [(x) => expect(x).not.to.have.nthCalledWith(1, 1), spyCalledWith(1, 2), sinon.spy(), 'sinon'],
  // In conditions, wherever they run.
  [(x) => expect(x).to.satisfy(should.not.contain('a', 'b')), 'a', 'c', 'anyOf'],
  [(x) => expect([x]).to.have.each(should.be.empty), null, '', '`none`'],
  [(x) => expect({ x }).to.equal({ x: should.be.empty }), 0, '', '`falsy`'],
  [(x) => expect({ x }).toEqual({ x: should.be.empty }), 0, '', '`falsy`'],
  [(x) => expect({ x }).toEqual({ x: expect.toBeEmpty() }), 0, '', '`falsy`'],
  [(x) => expect(x).toMeet(should.have.key('s').and.not.be.null), { s: null }, { s: 1 }, '`that`'],
]

describe.each(TRAPS.map((trap, index) => [index, String(trap[0]), trap]))(
  '%i: %s',
  (_, __, [check, doubtful, clear, ...offers]) => {
    test('passes without strict mode, is refused with it, and passes when the readings agree', () => {
      leniently(() => void check(doubtful))
      const error = errorOf(() => check(doubtful))
      const { message } = error.context?.failures?.[0] ?? error
      assert.equal(verdictIn(error), 'misuse', message)
      assertIncludes(section(message, 'Reasons'), 'strict mode')
      assertIncludes(message, ...offers)
      check(clear)
    })
  },
)

test('the report gives both readings, and the words for each', () => {
  const message = messageOf(() => expect({ token: 1 }).not.to.have.keys('password', 'token'))
  assertIncludes(section(message, 'Reasons'), '"not all of them"', '"none of them", as "token" is there')
  assertIncludes(section(message, 'How to fix'), 'only the argument that must be absent', 'any.keys')
})

test('it holds after resolves', async () => {
  assertIncludes((await rejectionOf(expect(Promise.resolve(null)).resolves.to.be.empty)).message, 'strict mode')
})

test('a doubt that the verdict does not rest on is no objection', () => {
  expect(null).to.satisfy.any(should.be.empty, should.be.none)
  expect([0, []]).to.have.some(should.be.empty)
  expect([0, []]).to.contain(should.be.empty)
  expect(null).not.to.satisfy(should.be.empty.and.be.true)
  assertIncludes(
    messageOf(() => expect([0, [1]]).to.have.some(should.be.empty)),
    'strict mode',
  )
})

test('the clear forms pass', async () => {
  await expect(Promise.reject(new TypeError('a'))).rejects.not.to.throw(RangeError)
  expect(() => {}).not.to.throw(RangeError)
  expect(['']).to.contain('')
  expect([3]).not.to.contain([])
  expect(['a']).not.to.contain(0)
  expect({ a: 1 }).not.to.contain({ a: 2 })
  expect([{ a: 1 }]).not.to.contain({ a: 1, b: 2 })
  const twice = spyCalledWith(1, 2)
  twice(3)
  expect(twice).not.to.have.been.calledOnceWith(1).and.not.lastCalledWith(1).and.not.nthCalledWith(2, 1)
  expect('log').not.to.contain('secret', msg('token'))
  expect({ s: null }).to.have.property('s').and.not.have.property('t')
  expect(Promise.resolve()).to.be.a('promise').and.be.instanceOf(Promise)
  expect(new Response(null, { status: 500 })).to.exist
  expect(throwing(TypeError('a')))
    .to.throw()
    .error.that.is.not.a(RangeError)
  const save = fn()
  save(1, 2)
  expect(save).not.to.have.been.calledWith(1)
  given(1, () => expect(1).toBe(1))
})

test('a predicate is application code, and keeps its answer', () => {
  assert.equal(predicate(should.be.empty)(null), true)
})

test('it only ever turns a pass into its own refusal', () => {
  const operators = BUILT_INS.filter(({ role, async }) => !role?.follows && !role?.prepares && !async)
  const argument = fc.oneof(
    smallValue,
    fc.constantFrom('string', 'a', Array, should.be.empty, should.not.contain('a', 'b')),
  )
  const step = fc.tuple(fc.constantFrom(...operators), fc.boolean(), fc.array(argument, { minLength: 1, maxLength: 2 }))
  let refused = 0
  fc.assert(
    fc.property(smallValue, fc.array(step, { minLength: 1, maxLength: 2 }), (subject, steps) => {
      const run = () =>
        steps.reduce(
          (chain, [operator, negated, args]) =>
            speak(negated ? chain.and.not : chain.and, operator, isAccessor(operator) ? [] : args),
          should(subject),
        )
      const [lenient, strict] = [false, true].map((mode) => withStrictMode(mode, () => thrownBy(run)))
      if (!strict?.message.includes('▸ strict mode')) return assert.equal(strict?.message, lenient?.message)
      refused++
      assert.ok(verdictIn(strict) === 'misuse' && (lenient === undefined || steps.length > 1), strict.message)
    }),
    seeded(5000),
  )
  // A refusal is so rare that only the long run is sure to meet some.
  if (process.env.LONG_RUNS) assert.ok(refused > 5, `only ${refused} were refused`)
})

test('the entry turned it on, and configure can turn it off and on again', () => {
  const restore = configure({ strict: false })
  expect(null).to.be.empty
  restore()
  assertIncludes(
    messageOf(() => expect(null).to.be.empty),
    'strict mode',
  )
})

describe('the page', () => {
  const scope = {
    expect,
    should,
    input: html('<input value="x">'),
    dto: new (class Dto {
      id = 1
    })(),
    account: documentWith('x'),
    crash: throwing(TypeError('a')),
    spy: spyCalledWith(1, 2),
  }
  const compile = (cell, kind) =>
    new Function(...Object.keys(scope), `return ${kind} () => { ${cell.slice(1, -1)} }`)(...Object.values(scope))

  /** For each row in turn: the reading that strict mode names, and a fact in the report of the rewritten chain. */
  const facts = [
    ['"none of them"', '"secret"'],
    ['"none of them"', '"token"'],
    ['that there is no key "password"', '"password"'],
    ['that there is no such field', '"password"'],
    ['the value, null', 'at .s'],
    ['the error', '"stack"'],
    ['that it does not throw', 'it threw'],
    ['that it lacks the items of that array', 'each'],
    ['that the message lacks it', '"token"'],
    ['an empty collection or string', 'null'],
    ['the value of the promise', 'it is a number'],
    ['that its `ok` is true', 'ok is false'],
    ['that the request succeeded', 'status is 500'],
    ['that no call begins with them', 'call 1'],
    ['the HTML attribute', 'null'],
    ["the element's value", '"value"'],
    ['the field', '"password"'],
    ['that no item has those fields', 'item 0'],
    ['the key "a"', '"a"'],
    ['the field at [0].b', 'item 0'],
    ['the text itself', 'position 0'],
    ['the error', '"message"'],
    ['that classes are ignored', 'they are equal'],
    ['that undefined fields are ignored', 'they are equal'],
    ['the field at .a.b', 'a.b is 1'],
    ['the field at [0].b', '[0].b is 1'],
    ['a pattern', 'a.b is 1'],
    ['its JSON', 'b is 1'],
    ['only what `toJSON` gives', 'no place'],
    ['that no item matches it', 'item 0'],
    ['that no item has that text', 'item 0'],
    ['that there is no zero at all', 'item 0'],
    ['that there is no such entry', 'item 0'],
    ['the keys that it lists', '1 is there'],
    ["the element's value", '"x"'],
    ['that the object is empty', 'should.be.empty'],
    ['its field `length`', '5'],
    ['2 digits after the point', '0.6 away'],
  ]
  const rows = tableUnder('The traps', 'docs/strict.md')
  assert.equal(rows.length, facts.length)

  test.each(rows.map(([line, , rewritten], at) => [line, rewritten, ...facts[at]]))(
    '%s',
    async (line, rewritten, reading, says) => {
      leniently(compile(line, ''))
      assertIncludes(messageOf(compile(line, '')), `it fails if it means ${reading}`)
      assertIncludes((await rejectionOf(compile(rewritten, 'async')())).context.report.reasons.join('\n'), says)
    },
  )
})

describe('when checking the other reading throws', () => {
  test('a fault in a plugin’s doubt finder refuses the pass, and is the cause', () => {
    const fault = new TypeError('a slip in the finder')
    use(accessor({ words: ['carelesslyDoubted'], check: () => ({ pass: true, doubt: throwing(fault) }) }))
    leniently(() => should(1).be.carelesslyDoubted)
    const error = errorOf(() => should(1).be.carelesslyDoubted)
    assertIncludes(error.message, 'strict mode: we cannot tell', 'a slip in the finder')
    assert.deepEqual([verdictIn(error), error.cause], ['misuse', fault])
  })

  test('a getter that only the other reading runs refuses the pass', () => {
    class Row {
      get role() {
        throw new Error('the relation is not loaded')
      }
    }
    const check = () => should([new Row()]).not.contain({ role: 'admin' })
    leniently(check)
    assertIncludes(messageOf(check), 'strict mode: we cannot tell', 'the relation is not loaded')
  })
})

test('`be.ok` does not call an `ok` method that takes an argument', () => {
  const controller = { status() {}, ok: (body) => assert.fail(body) }
  assert.equal(
    thrownBy(() => should(controller).be.ok),
    undefined,
  )
})

describe('a trap inside a condition that is negated from outside', () => {
  class Account {
    get password() {
      return 'x'
    }
  }
  const WRAPPERS = {
    some: (value, condition) => should([{}, value]).not.have.some(condition),
    satisfy: (value, condition) => should(value).not.satisfy(condition),
    contain: (value, condition) => should([value]).not.contain(condition),
    subset: (value, condition) => should({ a: value }).not.have.subset({ a: condition }),
    nested: (value, condition) => should([[value]]).not.have.some(should.have.some(condition)),
  }

  test.each(Object.entries(WRAPPERS))('is refused in %s', (_, negate) => {
    for (const [value, condition, reading] of [
      [new Account(), should.have.key('password'), 'that there is no such field'],
      [{ token: 1 }, should.have.keys('password', 'token'), '"none of them"'],
      [{ a: { token: 1 } }, should.have.key('**.token'), 'a pattern'],
    ]) {
      leniently(() => negate(value, condition))
      assertIncludes(
        messageOf(() => negate(value, condition)),
        `it fails if it means ${reading}`,
      )
      negate({ id: 1 }, condition)
    }
  })

  test('is refused where a text spells a date or a number that would match', () => {
    const none = (value, condition) => () => should([{ value }]).not.have.some(should.have.subset({ value: condition }))
    const [future, past] = ['2030-01-01T00:00:00Z', '1960-01-01T00:00:00Z']
    assertIncludes(messageOf(none(future, should.be.after(new Date(0)))), 'the Date that the string spells')
    assertIncludes(messageOf(none('-5', should.be.below(0))), 'the number that the string spells')
    const sound = [
      none(past, should.be.after(new Date(0))),
      none(future, should.be.a('date').and.after(new Date(0))),
      ...['5', 'soon', '', null].map((value) => none(value, should.be.below(1))),
      () => leniently(none('-5', should.be.below(0))),
    ]
    assert.deepEqual(sound.map(thrownBy).filter(Boolean), [])
  })

  test('is no doubt if the chain would pass under either reading', () => {
    const both = should.have.keys('password', 'token')
    const checks = [
      () => should({ a: { token: 1 }, b: 1 }).not.equal({ a: both, b: 2 }),
      () => should([{ token: 1 }, { password: 1, token: 1 }]).have.some(both),
      () => should([{ token: 1 }, { id: 1 }]).not.have.each(both),
    ]
    assert.deepEqual(checks.map(thrownBy), [undefined, undefined, undefined])
  })
})
