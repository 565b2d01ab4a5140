// Runs the real libraries on each assertion, and us on what `migrate` makes of it, over many subjects.
import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { inspect, types } from 'node:util'
import * as grappa from 'expect-grappa'
import fc from 'fast-check'
import { fn } from 'jest-mock'
import sinon from 'sinon'
import { ASSERT_CHAINS } from '../../src/tools/migrate/translate/assert-words.ts'
import { migrateFile } from '../../src/tools/migrate/rewrite/migrate-file.ts'
import { wordsIn } from '../../src/engine/other-words/row.ts'
import { OTHER_WORDS } from '../../src/engine/other-words/table.ts'
import { SEED, smallValue } from '../support/arbitraries.js'
import { caller, chai, extendedExpect, jestExpect } from '../support/peers.js'

const chaiShould = chai.should()
const AsyncFunction = (async () => {}).constructor

class Point {
  x = 1
  move() {}
  static origin() {}
}
const one = { a: 1 }
const failure = Object.assign(new RangeError('too far'), { code: 'E1' })
const throwing = (value) => () => {
  throw value
}
const NAMES = { one, failure, Point, zero: 0, name: 'a', list: [1, 2], state: { n: 0 }, isBig: (n) => n > 1, sinon }

/** On these we must agree with a pass too, unless we call the question misuse. */
const ORDINARY = [
  0,
  1,
  2,
  1.5,
  -1,
  5,
  true,
  false,
  null,
  undefined,
  '',
  'a',
  'ab',
  'abc',
  'aba',
  'A',
  'a b',
  '#abc',
  [],
  [1],
  [1, 2],
  [2, 1],
  [1, 2, 3],
  ['a'],
  ['a', 'b'],
  [one],
  [{ a: 1 }],
  [[1]],
  {},
  one,
  { a: 1 },
  { a: 2 },
  { b: 1 },
  { a: 1, b: 2 },
  { a: one },
  { a: { a: 1 } },
  { a: { b: [1] } },
  { a: null },
  { a: 'a' },
  { a: [1] },
  new Set([1]),
  new Set([one]),
  new Map([['a', 1]]),
  new Date(1),
  new Date(5),
  new Date(6),
  failure,
  () => {},
  throwing(failure),
  throwing(new TypeError('far')),
  throwing(new SyntaxError('in JSON')),
  { a: { b: 1, c: 2 } },
  0.3,
  [2],
  { a: { x: 1 } },
]
const NEAR_MISSES = [
  -0,
  NaN,
  Infinity,
  1n,
  Symbol('a'),
  new String('a'),
  new Number(1),
  new Boolean(true),
  [NaN],
  [0],
  [-0],
  [1, 1],
  [1, 2, 2],
  [undefined],
  new Array(1),
  { length: 1 },
  { length: 2, 0: 1 },
  { a: undefined },
  { a: NaN },
  { a: 0 },
  { a: 1, [Symbol('s')]: 1 },
  { 'a.b': [1] },
  { x: 1 },
  Object.create(one),
  Object.assign(Object.create(null), one),
  Object.defineProperty({}, 'a', { value: 1 }),
  Object.freeze({}),
  Object.seal({ a: 1 }),
  new Point(),
  Point,
  [new Point()],
  { a: new Point() },
  new Map([[1, 'a']]),
  new Map([['b', one]]),
  new Map([['a', new Map([['b', [1]]])]]),
  new Set([NaN]),
  new Set(['a']),
  new WeakSet([one]),
  new Uint8Array([1]),
  new Uint8Array([1, 2]),
  Buffer.from('a'),
  new Date(NaN),
  /a/,
  new URL('https://example.com/a'),
  async () => {},
  function* () {},
  throwing('too far'),
  throwing({ message: 'too far' }),
  throwing(Object.assign(new RangeError('too far'), { code: 'E1' })),
  Promise.resolve(1),
  2 ** 53,
  0.1 + 0.2,
]
const RANDOM = fc.sample(smallValue, { seed: SEED, numRuns: 40 })

function spiesOf(mock) {
  const called = caller(mock)
  const [earlier, other, later] = [called([]), called([]), called([])]
  const lists = [
    [],
    [[]],
    [[1]],
    [[2]],
    [[1, 2]],
    [[1], [1]],
    [[1], [2], [3]],
    [[one]],
    [[{ a: 1, b: 2 }]],
    [[failure]],
  ]
  const Made = called()
  new Made()
  return {
    other,
    called,
    earlier,
    later,
    spies: [earlier, later, Made, ...lists.map((calls) => called(...calls))],
    nearMisses: [called([new Point()]), called([{ x: 1 }]), called([1, undefined]), called([{ a: 1, b: undefined }])],
  }
}

function settled(values) {
  const rejected = values.map((value) => Promise.reject(value))
  for (const promise of rejected) promise.catch(() => {})
  return [...values.map((value) => Promise.resolve(value)), ...rejected]
}

const OPTIONS = {
  runner: 'jest',
  globals: false,
  isModule: true,
  neededSetUp: new Set(),
  libraries: new Set(['chai', 'sinon-chai', 'jest-extended']),
}

function migrated(line, library) {
  const head =
    library === 'jest-extended' ? '' : "import { assert, expect, should as use } from 'chai'\nconst should = use()\n"
  const result = migrateFile('a.js', `${head}export const run = async (x) => {\n${line}\n}`, OPTIONS)
  const [, code] = /async \(x\) => \{\n([^]*)\n\}$/.exec(result.code.toString())
  return result.left.length === 0 ? (assert.equal(result.moved > 0, true, line), code) : undefined
}

const holdsObjects = (subject) =>
  (Array.isArray(subject) || types.isSet(subject)) && [...subject].some((item) => item === Object(item))

/** What strict mode may still refuse, as the docs say: the doubt is about a value, which the command cannot see. */
const isDoubtfulSubject = (subject, line) =>
  (types.isPromise(subject) && !/await/.test(line)) ||
  (holdsObjects(subject) && /[pP]roperty|toContain(Key|Entry)\(/.test(line)) ||
  (types.isMap(subject) && /[pP]roperty|toContain(Key|Entry)\(|toIncludeAnyMembers/.test(line))

async function inStrictMode(run) {
  grappa.configure({ strict: true })
  try {
    return await run()
  } finally {
    grappa.configure({ strict: false })
  }
}

async function compare(line, library, { ordinary, others, scope = {} }) {
  const code = migrated(line, library)
  if (code === undefined) return false
  const compile = (body, own) => {
    const names = { ...NAMES, ...scope, ...own }
    const run = new AsyncFunction(...Object.keys(names), 'x', body)
    return (subject) =>
      run(...Object.values(names), subject).then(
        () => undefined,
        (error) => error ?? Error(),
      )
  }
  const theirs = compile(line, {
    expect: library === 'jest-extended' ? extendedExpect : chai.expect,
    should: chaiShould,
    assert: chai.assert,
  })
  const ours = compile(code, { expect: grappa.withChains(jestExpect), msg: grappa.msg, should: grappa.should })
  const seen = new Set()
  for (const subject of [...ordinary, ...others]) {
    const [before, after] = [await theirs(subject), await ours(subject)]
    // Chai rethrows what a promise was rejected with, which need not be an error.
    const about = () =>
      `${line}\n${code}\non ${inspect(subject).slice(0, 200)}\n${String((before ?? after).message).slice(0, 400)}`
    // The getter `should` is missing from an object with no prototype, and unwraps a boxed primitive.
    const isOddForShould =
      /\b[xv]\.should/.test(line) &&
      typeof subject === 'object' &&
      subject &&
      (!('should' in subject) || types.isBoxedPrimitive(subject))
    if (before && !after && !isOddForShould) assert.fail(`weaker: ${about()}`)
    if (after) assert.doesNotMatch(String(after.message), / makes no sense\n|is not defined|has no meaning/, about())
    if (after && !before && ordinary.some((one) => Object.is(one, subject)) && after.context?.verdict === 'mismatch')
      assert.fail(`stricter: ${about()}`)
    const refusal = !before && !after && !isDoubtfulSubject(subject, line) && (await inStrictMode(() => ours(subject)))
    if (refusal) assert.fail(`strict mode: ${line}\n${code}\n${refusal.message}`)
    seen.add(before || after ? 'fails' : 'passes')
  }
  assert.equal(seen.size, 2, `${line}\n${code}\nalways ${[...seen]}`)
  return true
}

const VALUES = { ordinary: ORDINARY, others: [...NEAR_MISSES, ...RANDOM] }
const sinonSpies = spiesOf((body) => sinon.spy(body))
const jestSpies = spiesOf(fn)
const SUBJECTS = {
  chai: VALUES,
  'sinon-chai': {
    ordinary: sinonSpies.spies,
    others: [...sinonSpies.nearMisses, () => {}, undefined],
    scope: sinonSpies,
  },
  'chai-as-promised': {
    ordinary: settled([1, 2, [1], one, { a: 1 }, failure, new TypeError('far')]),
    others: [...settled([undefined, 'too far', 0, NaN]), 1, undefined],
  },
  'jest-extended': {
    ordinary: [...ORDINARY.filter((value) => !(value instanceof Map || value instanceof Set)), ...jestSpies.spies],
    others: [
      ...VALUES.others.filter((value) => Object.getPrototypeOf(value ?? 0)),
      new Set([1]),
      new Map([['a', 1]]),
      ...jestSpies.nearMisses,
      ...settled([1]),
    ],
    scope: jestSpies,
  },
}

/** Forms that the table's rows do not have. Each is run with and without `not`. */
const MORE = {
  chai: `equal(1) | equal('a', 'note') | equal(0) | equal(null) | equal(undefined) | equal(zero, name) | equal(list[0])
    deep.equal({ a: 1 }) | deep.equal(0) | eql({ x: 1 }) | eql(new Set([1])) | deep.equal([1], 'note') | deep.equal(failure)
    be.a('object') | be.an('array') | be.a('Array') | be.a('number') | be.a('function') | be.an('error') | be.a('date') | be.a('map')
    be.a('promise') | be.a('uint8array') | be.a('null') | be.a('boolean') | be.an.instanceof(Point)
    be.instanceOf(Object) | be.instanceOf(Error) | be.instanceOf([Point][0]) | be.instanceOf(Function)
    include('a') | include(one) | include({ a: 1 }) | include({ a: one }) | include({ a: 1, b: 2 }) | contain('a', 'zzz') | include(0)
    deep.include({ a: 1 }) | deep.include({ a: { a: 1 } }) | deep.include(one) | deep.include([1]) | deep.include(name) | have.string('a', 'note')
    have.members([one]) | have.same.members([1, 2]) | have.deep.members([{ a: 1 }]) | include.members([1, 1]) | include.members([one])
    include.deep.members([{ a: 1 }]) | have.deep.ordered.members([1, 2]) | be.oneOf([one, 0]) | be.deep.oneOf([{ a: 1 }])
    have.keys('a', 'b') | have.keys(['a']) | have.keys({ a: 9 }) | have.all.keys(0) | contain.all.keys('a', 'b') | include.any.keys('a', 'z')
    have.keys(...['a']) | have.deep.keys('a') | have.key('x') | have.property('a') | have.property('a', one) | have.property('length', 1)
    have.property('a', undefined) | have.property('a', 0) | have.property(name, 1, 'note') | have.deep.property('a', { a: 1 }) | have.property('size')
    have.own.property('a', 1) | have.property('move') | have.property(0) | have.nested.property('a.a', 1) | have.nested.property('a', one)
    have.deep.nested.property('a.b', [1]) | have.lengthOf(2) | have.length(0) | have.length.above(1) | have.lengthOf.at.least(1)
    have.length.of.at.most(1) | have.length.within(1, 2) | be.above(new Date(1)) | be.closeTo(0.3, 0) | match(/^a/, 'note')
    respondTo('move') | satisfy(isBig) | satisfy((value) => value) | satisfy(function (v) { return [v === 1, 'why'].slice(0, v === 2 ? 0 : 2)[1] && v > 0 })
    throw() | throw('far') | throw(/too/) | throw(RangeError, 'far') | throw(failure) | throw(null, 'too') | throw('too', 'note')
    throw(TypeError, /far/, 'note') | throw(name) | ['throw'](Error) | containSubset({ a: 1 }) | be.ok | be['true']
    include('') | have.string(name) | throw('') | equal(-1) | equal(String(name)) | equal(!zero) | be.oneOf([1, 'a', null]) | be.oneOf([0])
    have.members([]) | have.deep.members(list.slice(2)) | have.deep.ordered.members([]) | include.members([2, 1]) | have.members([0]) | containSubset({ a: { b: 1 } }) | be.a('STRING') | be.gte(1) | be.at.lte(1)`,
  'sinon-chai': `have.been.calledWith(one) | have.been.calledWith({ x: 1 }) | have.been.calledWith() | have.been.calledWith(1, 2)
    have.been.calledWith(sinon.match.number) | have.been.calledWithExactly({ x: 1 }) | have.been.calledWithExactly(...list)
    be.calledWithExactly(sinon.match.object) | have.always.returned(1) | have.thrown(failure) | have.been.calledWith(failure) | always.have.been.calledWithExactly(1)`,
  'chai-as-promised': `eventually.equal(one) | eventually.deep.equal({ a: 1 }) | eventually.have.property('a') | eventually.be.an('array')
    be.rejectedWith('far') | be.rejectedWith(RangeError, /too/) | be.rejectedWith(failure) | eventually.be.rejected | eventually.be.fulfilled`,
  'jest-extended': `toContainValue(one) | toContainEntry(['a', { x: 1 }]) | toBeOneOf([{ a: 1 }]) | toSatisfy(isBig) | toContainKey('length')
    toIncludeAllMembers([1, 1, 2].slice(1)) | toIncludeAnyMembers(list) | toHaveBeenCalledExactlyOnceWith({ a: 1 }) | toPartiallyContain(one)`,
}

const WHOLE = {
  chai: `expect(x).to.have.property('a').and.equal(1)
    expect(x).to.have.property('a').and.not.be.null
    expect(x).to.have.property('a').that.is.an('array').with.lengthOf(1)
    expect(x).to.have.property('a').with.property('a', 1)
    expect(x).to.have.property('a').equal(1)
    expect(x).to.have.nested.property('a.b').and.have.lengthOf(1)
    expect(x).to.not.equal(NaN).and.equal(1)
    expect(x).to.respondTo('move') && expect(x).to.not.respondTo('origin')
    expect(x).to.not.be.null.and.be.undefined
    expect(x).to.be.an('array').that.does.not.include(1).and.include(2)
    expect(x).to.have.length.above(0).and.include(1).and.be.below(2)
    expect(x).to.have.lengthOf(2).and.be.above(1)
    expect(x).to.include.keys('a').and.have.property('b')
    expect(x).to.include.keys('a').that.has.property('b')
    expect(x).to.include(1).and.have.members([2])
    expect(x).to.deep.include({ a: 1 }).and.equal({ a: 1 })
    expect(x).to.throw().with.property('code', 'E1')
    expect(x).to.throw(RangeError).and.have.property('message').that.includes('far')
    expect(x).to.throw('far').that.is.an.instanceof(TypeError)
    expect(x).to.be.instanceOf(String)
    for (const Type of [Number]) expect(x).to.be.instanceOf(Type)
    expect(x, zero).equal(1)
    expect(x).not.equal(1)
    expect(x).not.to.equal(one)
    expect(x).is.a('string').and.is.not.empty
    expect(() => expect(x).to.equal(one)).to.not.throw()
    should.exist(x)
    should.not.exist(x, 'note')
    should.equal(x, one)
    should.not.equal(x, 1, 'note')
    should.throw(x, RangeError, 'far')
    should.not.throw(x)
    if (x) expect.fail('note')
    if (x) should.fail(0, 1, 'note')
    if (x) assert.fail()
    try { if (x) expect.fail('note'); null.a } catch (error) { expect(error.name).to.equal('AssertionError') }
    await Promise.resolve().then(() => { if (x) assert.fail('note') }).catch((error) => { expect(error.name).to.equal('Error') })
    expect(x).to.be.an('array').with.lengthOf(1).and.include(0)
    expect(x).to.be.a('string').that.includes('b').and.is.not.empty
    expect(x).to.have.property('a').and.not.equal(1)
    expect(x).to.have.property('a').and.not.have.property('a')
    expect(x).to.have.property('a').and.to.have.string('a')
    expect(x).to.be.a('number').at.least(1)
    { const kind = ['string'][0]; expect(typeof x).to.equal(kind) }
    { const two = 2; x.should.equal(two) }
    x.should.not.equal(1).and.not.be.a('string')
    x.should.not.equal(1).and.be.oneOf([1, 2])
    x.should.to.have.length(1)
    expect(x).to.have.string('')
    expect(x).to.be.a('undefined')
    { const q = { bool: { should: x } }; q.bool.should.length.should.equal(2) }
    { const q = { bool: { should: x } }; if (x === Object(x) && 'should' in x) q.bool.should.should.have.length(2); else throw Error() }
    { const q = { bool: { should: [x] } }; q.bool.should.includes(1).should.be.true }
    expect(x).to.include.deep.members([])
    { const [Type, text] = [RangeError]; expect(x).to.throw(Type, text) }
    expect(x).to.containSubset({ a: 2 / 2 })
    expect(x).to.containSubset({ a: zero * 1 })
    if (x !== 1) expect(x).to.containSubset({ a: zero / 0 })
    expect(x).to.not.equal(3 / 2)
    expect([x, , 1]).to.eql([undefined, undefined, 1])
    expect(x).to.eql([,])
    expect(x).to.deep.equal(new Array(1))
    { const point = new Point(); point.x = x; expect({ a: [point] }).to.eql({ a: [{ x: 1 }] }) }
    { const error = x; expect(error).to.match(/Error: too/) }
    { const error = typeof x === 'symbol' ? 1 : x; assert.notMatch(error, /far/) }
    { const error = x; error.should.match(/far|undefined/) }
    expect(x).to.throw(Error).and.match(/^RangeError/)
    expect(x).to.throw(Error).and.not.match(/^RangeError/)
    { expect(x).to.be.an('array'); expect(x).to.have.length(1); expect(x).to.include(1) }
    { assert.isString(x); assert.isNotEmpty(x); assert.include(x, 'b') }
    { expect(x).to.not.be.an('array'); expect(x).to.have.length(1) }
    { should.exist(x); x.should.not.equal(1) }
    { expect(x).to.not.be.a('string'); x.should.not.be.true }
    x.should.not.be.undefined.and.equal(1)
    expect(x.length).to.equal(list.length)
    expect(x).to.be.instanceOf(Uint8Array)
    expect(x).to.be.a('regexp')
    expect(x).to.be.a('set')
    expect(x).to.not.equal([].length)
    expect(x).to.deep.include(0)
    assert(x, 'note')
    assert.equal(x.length, 1)
    assert.notEqual(typeof x, 'string')
    assert.throws(x, null, /far/, 'note')
    assert.throws(x, 'far', 'note')
    assert.doesNotThrow(x, RangeError)
    assert.isString(x, name)
    { const value = (v) => expect(v); value(x).to.equal(one) }
    { function value(v) { return expect(v, 'note') }; value(x).to.exist; value(x).to.have.keys('a') }
    { const isOne = (v) => expect(v).to.equal(one); isOne(x) }
    ;[x].forEach((v) => v.should.equal(one))
    await Promise.resolve(x).then((v) => expect(v).to.equal(one))`,
  'sinon-chai': `expect(x).to.have.been.calledOnce.and.calledWith(1)
    expect(x).to.have.been.called.and.not.calledWith(2).and.calledWith(3)
    expect(x.firstCall).to.have.been.calledWithExactly(1)
    { const first = x.getCall(0); expect(first).to.have.been.calledWith(1) }`,
  'chai-as-promised': `await expect(x).to.eventually.have.property('a').that.equals(1)
    await expect(x).to.be.rejected.and.eventually.have.property('code', 'E1')
    await x.should.eventually.equal(1)
    await x.should.be.rejectedWith(RangeError)
    { const error = await expect(x).to.be.rejected; if (error !== failure) throw Error() }
    await expect(x).to.be.rejectedWith(Error).then((error) => { if (error !== failure) throw Error() })
    { const failed = (p) => expect(p).to.be.rejected; if ((await failed(x)) !== failure) throw Error() }
    { const later = expect(x).to.be.rejected; if ((await later) !== failure) throw Error() }
    await Promise.all([x].map((p) => expect(p).to.eventually.equal(1)))
    await x.should.be.fulfilled.then((v) => v + 1).should.eventually.equal(2)
    await expect(x).to.be.fulfilled.and.eventually.equal(1)
    await new Promise((resolve, reject) => { const done = (error) => (error ? reject(error) : resolve()); Promise.all([x.should.become(1)]).should.notify(done) })
    { const value = await expect(x).to.be.fulfilled; if (value !== one) throw Error() }
    await new Promise((resolve, reject) => { const done = (error) => (error ? reject(error) : resolve()); expect(x).to.eventually.equal(1).and.notify(done) })`,
  'jest-extended': `await expect(x).resolves.toBePositive()`,
}

const listed = (text, separator) => text.split(separator).map((part) => part.trim())

/** What stays on the other library. All else must move, at least without `not`. */
const STAYS = new Set(
  listed(
    `arguments Arguments ownPropertyDescriptor haveOwnPropertyDescriptor itself change changes increase increases decrease decreases
    notify pass fail toBeDateString toIncludeRepeated toChange toChangeBy toChangeTo toThrowWithMessage toHaveBeenCalledBefore toHaveBeenCalledAfter`,
    /\s+/,
  ),
)

const tagOf = (value) => Object.prototype.toString.call(value)

/** jest-extended coerces much, and its negations pass on any subject of the wrong kind. Only the row's kind is ordinary. */
function subjectsFor(library, form) {
  if (library !== 'jest-extended') return SUBJECTS[library]
  if (/^toRe(solve|ject)|resolves/.test(form)) return { ordinary: settled([1, -1]), others: [1] }
  const { ordinary, others, scope } = SUBJECTS[library]
  const { passesOn } = OTHER_WORDS[library].find(({ theirs }) =>
    theirs.some((one) => wordsIn(one)[0] === wordsIn(form)[0]),
  )
  const tag = tagOf(new Function(...Object.keys(scope), `return (${passesOn || 0})`)(...Object.values(scope)))
  return { ordinary: ordinary.filter((value) => tagOf(value) === tag), others: [...ordinary, ...others], scope }
}

for (const library of Object.keys(SUBJECTS)) {
  describe(library, () => {
    const forms = [...OTHER_WORDS[library].flatMap(({ theirs }) => theirs), ...listed(MORE[library], /\n| \| /)]
    const wait = (form) => (library === 'chai-as-promised' || /^toRe(solve|ject)/.test(form) ? 'await ' : '')
    for (const form of forms) {
      test(form, async () => {
        const words = form.startsWith('[') ? form : `.${form}`
        const starts = {
          'jest-extended': ['expect(x)', 'expect(x).not'],
          chai: ['expect(x).to', 'expect(x).to.not', 'x.should', 'x.should.not'],
        }[library] ?? ['expect(x).to', 'expect(x).to.not']
        const moved = []
        for (const start of starts) {
          // With `should`, chai can only fail on these.
          if (start === 'x.should' && /^(be\.)?(null|undefined|a\('null'\)|equal\((null|undefined)\))$/.test(form))
            continue
          if (start === 'x.should.not' && /^exists?$/.test(form)) continue
          moved.push(await compare(wait(form) + start + words, library, subjectsFor(library, form)))
        }
        assert.equal(moved[0], !STAYS.has(wordsIn(form)[0]), 'whether it moves')
      })
    }
    for (const line of listed(WHOLE[library], '\n'))
      test(line, async () => assert.ok(await compare(line, library, subjectsFor(library, line)), 'it moves'))
  })
}

for (const words of ["calledWith('third')", 'calledOn(Math)', "not.calledWithExactly('first', 1)"]) {
  test(`a failure of ${words} lists the spy’s calls`, () => {
    const spy = sinonSpies.called(['first', 1], ['second', 2])
    const code = migrated(`expect(x).to.have.been.${words}`, 'sinon-chai')
    assert.throws(
      () => new Function('expect', 'x', code)(grappa.expect, spy),
      /call 1: \("first", 1\)\s+call 2: \("second", 2\)/,
    )
  })
}

describe('chai’s assert', () => {
  const ARGUMENTS = {
    'be.a(1)': ["'object'", "'string'"],
    instanceOf: ['Point', 'Object'],
    'include(1)': ['1', "'a'", 'one'],
    match: ['/a/'],
    'property(1)': ["'a'"],
    'property(2)': ["'a', 1", "'a', one"],
    keys: ["['a']", "['a', 'b']"],
    throw: ["RangeError, 'far'", '/far/, undefined'],
    closeTo: ['1, 0.5'],
    '.members': ['[1, 2]', '[one]'],
    oneOf: ['[1, one]'],
    containSubset: ['{ a: 1 }'],
    equal: ['1', 'one'],
    '(1)': ['1'],
  }
  for (const [method, chain] of ASSERT_CHAINS) {
    test(method, async () => {
      const lists = /\(\d\)/.test(chain) ? Object.entries(ARGUMENTS).find(([part]) => chain.includes(part))[1] : ['']
      const lines = lists.flatMap((list) =>
        [[list], [list, "'note'"]].map((more) => `assert.${method}(${['x', ...more].filter(Boolean).join(', ')})`),
      )
      const moved = []
      for (const line of lines) moved.push(await compare(line, 'chai', VALUES))
      assert.ok(moved.includes(true) || /^not\.(.*\.)?deep/.test(chain), 'it moves')
    })
  }
})

describe('a chain that somebody goes on with stays', () => {
  const lines = `{ const present = (v) => expect(v).to.exist; present(x).to.equal(one) }
    { const thrown = (f) => expect(f).to.throw(); thrown(x).to.have.property('code', 'E1') }
    { function present(v) { return v.should.be.ok }; const again = (v) => present(v); again(x).match(/a/) }
    { const present = (v) => expect(v).to.exist; const kept = present(x); kept.equal(one) }
    { const all = [x].map((v) => expect(v).to.exist); all[0].to.equal(one) }
    { const helpers = { present: (v) => expect(v).to.exist }; helpers.present(x).length(1) }
    { const check = (chain) => chain.to.equal(one); check(expect(x).to.exist) }
    { const check = (make) => make().to.equal(one); check(() => expect(x).to.exist) }
    { const present = async (v) => expect(v).to.exist; (await present(x)).to.equal(one) }
    { const value = (v) => expect(v); value(x).to.equal(one); value(x).to.not.eql(one) }
    { const failed = (p) => expect(p).to.be.rejected; await failed(x).and.eventually.have.property('code') }
    await Promise.resolve(x).then((v) => expect(v).to.exist).then((chain) => chain.equal(one))
    { const test = (make) => make().to.equal(one); test(() => expect(x).to.exist) }
    ;(() => expect(x).to.exist)().equal(one)`
  for (const line of listed(lines, '\n')) {
    test(line, () => {
      const text = `import { expect } from 'chai'\nit('a', async () => {\n${line}\n})`
      const { code, left } = migrateFile('a.js', text, OPTIONS)
      assert.deepEqual(
        [code.toString().includes('expect-grappa'), left.length > 0, left.some(({ isBug }) => isBug)],
        [false, true, false],
      )
    })
  }
})
