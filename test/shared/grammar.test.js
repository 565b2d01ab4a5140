import assert from 'node:assert/strict'
import { inspect } from 'node:util'
import { expect as rootExpect, msg, should, the } from 'expect-grappa'
import { expect, fn } from 'runner'
import { OPENERS, FILLERS, NEGATIONS } from '../../src/chain/grammar.js'
import { TYPE_TESTS } from '../../src/values/type-names.js'
import { assertIncludes, messageOf, reasonsOf, section, verdictOf } from '../support/failures.js'
import { despiteDoubt, leniently } from '../support/strict-mode.js'
import { snake } from '../support/speak.js'
import { generate, Point } from './cases/case.js'

const firstLine = (action) => messageOf(action).split('\n')[0]
const bothSpellings = (words) => [...new Set(words.flatMap((word) => [word, snake(word)]))]

describe('starting a chain', () => {
  test.each([
    ['expect', (x) => expect(x).to.be.above(1)],
    ["the root's expect", (x) => rootExpect(x).be.above(1)],
    ['should', (x) => should(x).be.above(1)],
    ['the', (x) => the(x).should.be.above(1)],
  ])('%s starts the same chain', (_, check) => {
    check(2)
    assert.equal(
      firstLine(() => check(1)),
      'expected 1 to be above 1',
    )
  })

  test.each(bothSpellings(OPENERS))('%s begins a chain on the runner’s expect', (opener) => {
    const [passing, failing] = /not/i.test(opener) ? [2, 1] : [1, 2]
    expect(1)[opener].equal(passing)
    assert.equal(
      verdictOf(() => expect(1)[opener].equal(failing)),
      'mismatch',
    )
  })

  test('a custom message comes from the second argument or from msg, and { msg } is data', () => {
    assert.equal(
      section(
        messageOf(() => expect(1, 'row 4').to.equal(2)),
        'Message',
      ),
      'row 4',
    )
    assert.equal(
      section(
        messageOf(() => should(1).equal(2, msg('$& {value}'))),
        'Message',
      ),
      '$& {value}',
    )
    assert.equal(
      section(
        messageOf(() => expect(0).toBeTrue(msg('flat'))),
        'Message',
      ),
      'flat',
    )
    assert.equal(
      firstLine(() => should([1]).contain(2, msg('row 4'))),
      'expected [1] to contain 2',
    )
    expect([{ msg: 'a' }]).to.contain({ msg: 'a' })
    assert.throws(() => msg(4), /must be a string/)
    assert.throws(() => should(1, 2), /must be a string/)
    assert.throws(() => should(), /needs a subject/)
  })

  test('exception is short for raise', () => {
    const parse = () => JSON.parse('{')
    expect.exception(parse, SyntaxError).error.that.is.a(SyntaxError)
    assert.match(
      firstLine(() => the.exception(parse, TypeError)),
      /^expected \[Function parse\] to raise TypeError, but it threw \[SyntaxError: /,
    )
  })
})

describe('fillers and negations', () => {
  test.each(bothSpellings(FILLERS))('%s only reads well', (filler) => {
    should(2)[filler].above(1)
    assert.equal(
      verdictOf(() => should(2).not[filler].above(1)),
      'mismatch',
    )
  })

  test.each(bothSpellings(NEGATIONS))('%s negates the next operator only', (negation) => {
    should(2)[negation].below(1).and.above(1)
    assert.equal(
      verdictOf(() => should(2)[negation].above(1)),
      'mismatch',
    )
  })

  test('two negations before one operator are misuse', () => {
    for (const action of [() => expect(1).not.to.not.equal(1), () => should(1).not.ne(1), () => should.not.be.not]) {
      assertIncludes(messageOf(action), 'two negations')
    }
  })

  test('"not both" differs from "neither"', () => {
    leniently(() => expect({ a: 1 }).not.to.have.keys('a', 'b'))
    assert.equal(
      verdictOf(() => expect({ a: 1 }).not.to.have.any.keys('a', 'b')),
      'mismatch',
    )
  })

  test('an operator that asserts nothing cannot be negated', () => {
    assertIncludes(
      messageOf(() => expect(Math.max).not.to.apply(1)),
      'cannot be negated',
    )
  })
})

test('a kept chain can be continued twice', () => {
  const chain = expect([1]).to
  const negated = chain.not
  chain.contain(1)
  negated.contain(2)
  chain.have.length(1)
  assert.equal(
    verdictOf(() => negated.contain(1)),
    'mismatch',
  )
})

describe('words that are also fillers', () => {
  test('are operators only when called', () => {
    expect([1, 2, 3]).to.have.a.length.of(3)
    expect({ a: 1 }).to.contain.keys('a')
    expect(new Point()).to.satisfy.interface('move')
    expect(2).to.be.at.least(2).and.be(2).and.be.a('number')
  })

  test('a filler does not break a phrase', () => {
    expect([1, 2]).to.include.deep.members([1])
    assert.equal(
      verdictOf(() => expect([1, 2]).to.have.deep.members([1])),
      'mismatch',
    )
  })

  test('contain.value looks among the values', () => {
    expect({ a: { b: 1 } }).to.contain.value({ b: 1 })
    expect({ a: 1 }).not.to.contain.value({ a: 1 })
    expect('abc').to.contain.value.string('b')
  })

  test('a function’s own properties never leak through', () => {
    expect(Math.max).to.be.apply(1, 2).result(2)
    expect('abc').to.be.length(3)
    expect('abc').to.startWith.name('a')
    assertIncludes(
      messageOf(() => expect(1).to.be.call),
      '`call` is no word here',
    )
    assert.equal(expect(1).to.be.ok.name, undefined)
  })

  test('a filler cannot be called', () => {
    assertIncludes(
      messageOf(() => expect([1]).to.have(1)),
      '`have` asserts nothing, and cannot be called',
    )
  })
})

test('an accessor may be called, but only without arguments', () => {
  expect(true).to.be.true().and.be.ok()
  assertIncludes(
    messageOf(() => expect(true).to.be.true(false)),
    'takes no arguments',
  )
})

describe('yielding', () => {
  test('moves on, while `and` stays', () => {
    const post = { tags: ['a', 'b'], id: 1 }
    expect(post).to.have.key('tags').that.has.length.of(2).and.contain('a')
    expect(post).to.have.key('tags').and.have.key('id')
    assert.equal(expect(post).to.have.key('tags').that.has.index.at(1).subject, 'b')
    assert.deepEqual(expect(post).to.have.keys('id', 'tags').subject, [1, post.tags])
    assert.deepEqual(expect(post).to.have.keys(['id']).subject, [1])
    assert.deepEqual(expect(post).to.have.properties('id', 'tags').subject, [1, post.tags])
    assert.equal(expect(post).not.to.have.key('x').subject, post)
  })

  test('raise yields the message, and error the thrown value', () => {
    const thrown = new RangeError('too far')
    const fail = fn(() => {
      throw thrown
    })
    assert.equal(expect(fail).to.throw().subject, 'too far')
    assert.equal(expect(fail).to.throw().that.contains('far').and.be.a('string').subject, 'too far')
    assert.equal(expect(fail).to.throw().error.subject, thrown)
    assert.equal(
      leniently(() => expect(fail).to.throw().error.and.be.callable.subject),
      fail,
    )
    assert.equal(fail.mock.calls.length, 4)
  })

  test('apply’s arguments stay for the same function', () => {
    the(Math.max).when.apply(1, 2).to.have.result(2).and.not.throw().and.have.result(2)
  })

  test('error, by, from and into need their operator before them', () => {
    assertIncludes(
      messageOf(() => expect(1).to.error),
      'it follows `raise`',
    )
    assertIncludes(
      messageOf(() =>
        expect(Math.max)
          .not.to.change(() => 1)
          .by(1),
      ),
      'not a negated one',
    )
  })
})

describe('length before a comparison', () => {
  test('measures, also across `and`', () => {
    expect([1, 2, 3]).to.have.length.above(2).and.below(4).and.contain(1)
    expect('abc').to.have.size.of.at.least(3).and.be.at.most(3)
    expect([1, 2]).to.have.length.between.range(2, 5)
    expect([1]).to.have.length.not.above(1)
    assert.equal(
      section(
        messageOf(() => expect([1]).to.have.length.above(0).and.below(1)),
        'What we expected',
      ),
      'a length below 1',
    )
  })

  test('stops measuring after another operator', () => {
    assert.equal(
      verdictOf(() => expect([1]).to.have.length.above(0).and.contain(1).and.below(4)),
      'misuse',
    )
    expect({ n: 5 }).to.have.length(1).and.have.key('n').that.is.above(4)
  })
})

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
    assertIncludes(
      section(
        messageOf(() => should.be.purple),
        'How to fix',
      ),
      'Accessors: NaN,',
      'Modifiers:',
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

  test('names that tools probe never throw', () => {
    const chain = expect(1).to.equal
    for (const name of ['then', 'toJSON', 'nodeType', '$$typeof', 'asymmetricMatch', 'constructor', Symbol.iterator]) {
      assert.equal(chain[name], undefined)
    }
    assert.equal(String(chain), 'expect(1).to.equal')
    assert.equal(typeof inspect(chain), 'string')
    assert.throws(() => (chain.to = 1), /cannot be assigned to/)
    chain(1)
  })
})

test('a modifier before an operator that cannot use it is misuse', () => {
  assert.equal(
    verdictOf(() => expect([1]).not.to.ignoringOrder.contain(2)),
    'misuse',
  )
  assertIncludes(
    messageOf(() => expect(1).to.approximately(-1)),
    'the tolerance is the number -1',
  )
})

test('every type name tells its own values from all others', () => {
  const samples = {
    string: 'a',
    whole: 1,
    fraction: 1.5,
    nan: NaN,
    bigint: 1n,
    symbol: Symbol(),
    null: null,
    undefined: undefined,
    boolean: true,
    complex: { re: 1, im: 2 },
    bare: Object.create(null),
    array: [],
    typed: new Uint8Array(),
    map: new Map(),
    set: new Set(),
    date: new Date(0),
    regexp: /a/,
    error: new Error(),
    instance: new Point(),
    arrow: () => {},
    class: Point,
    builtIn: Map,
    module: Object.create(null, { [Symbol.toStringTag]: { value: 'Module' } }),
    generator: generate(),
    asyncGenerator: (async function* () {})(),
    generatorFunction: generate,
    promise: Promise.resolve(),
    asyncFunction: async () => {},
  }
  const lambdas = 'arrow generatorFunction asyncFunction'
  const owners = {
    string: 'string',
    number: 'whole fraction nan',
    bigint: 'bigint',
    symbol: 'symbol',
    null: 'null',
    undefined: 'undefined',
    'bool boolean': 'boolean',
    'int integer': 'whole bigint',
    float: 'fraction',
    complex: 'complex',
    object: 'complex bare array typed map set date regexp error instance module generator asyncGenerator promise',
    'list array tuple': 'array',
    typedarray: 'typed',
    'dict dictionary': 'complex bare map module',
    map: 'map',
    set: 'set',
    date: 'date',
    regexp: 'regexp',
    error: 'error',
    iterable: 'string array typed map set generator',
    function: 'arrow class builtIn generatorFunction asyncFunction',
    'lambda method': lambdas,
    class: 'class builtIn',
    module: 'module',
    generator: 'generator',
    asyncgenerator: 'asyncGenerator',
    generatorfunction: 'generatorFunction',
    'promise coroutine': 'promise',
    'asyncfunction coroutinefunction': 'asyncFunction',
  }
  assert.deepEqual(
    Object.keys(owners).flatMap((names) => names.split(' ')),
    Object.keys(TYPE_TESTS),
  )
  for (const [names, expected] of Object.entries(owners)) {
    for (const name of names.split(' ').flatMap((one) => [one, one.toUpperCase()])) {
      const matching = Object.keys(samples).filter(
        (sample) => verdictOf(() => despiteDoubt(() => should(samples[sample]).be.a(name))) === 'match',
      )
      assert.equal(matching.join(' '), expected, name)
    }
  }
  should(generate).be.a('generator_function')
  should(1).not.be.an(Object)
})
