import assert from 'node:assert/strict'
import { accessor, fromMatchers, matcher, matchers, predicate, should, the, use, valueType } from 'expect-grappa'
import { expect } from 'runner'
import { assertIncludes, messageOf, reasonsOf, section, verdictOf, inFull } from '../../../support/failures.js'

const happy = accessor('happy', (mood) => mood === 'happy')
const firstName = matcher('firstName', (full, name) => {
  const found = full.split(' ')[0]
  return [found === name, [`the first name is ${found}`]]
})
const header = matcher({
  words: ['header', 'httpHeader'],
  aliases: ['named'],
  flat: ['toHaveHeader'],
  arity: [1, 2],
  takes: 'a response, with a name and perhaps a value',
  information: 'Names are compared in lower case.',
  reference: 'https://example.com/headers',
  check(response, [name, ...value], { equals, show }) {
    if (!response?.headers) return { misuse: `${show(response)} has no headers` }
    const found = response.headers[name.toLowerCase()]
    return {
      pass: found !== undefined && (value.length === 0 || equals(found, value[0])),
      yields: { value: found, path: () => `.headers.${name}` },
      explain: () => ({
        reasons: [`it is ${show(found)}`],
        expected: `the header ${name}`,
        opposite: `no header ${name}`,
        got: 'a response',
        difference: { actual: found, expected: value[0] },
      }),
    }
  },
})
use(happy, [firstName, [header]], 'kindly')

const response = { headers: { vary: 'a' } }

test('the short form works in chains, conditions and predicates, in both spellings', () => {
  the('happy').should.kindly.be.happy
  expect('Ada Byron').to.have.first_name('Ada').and.not.be.happy
  assert.equal(
    reasonsOf(() => expect('Ada Byron').to.have.firstName('Bo')),
    'the first name is Ada',
  )
  assert.equal(
    section(
      inFull(() => messageOf(() => should('happy').not.be.happy)),
      'What we expected',
    ),
    'a value that fails the "happy" check',
  )
  assert.deepEqual(['happy', 'sad'].map(predicate(should.be.happy)), [true, false])
  assertIncludes(
    messageOf(() => should([1]).equal([should.be.happy])),
    '[0] fails should.be.happy: expected a value that passes',
  )
})

test.each([
  ['a missing argument', () => should('a').not.have.firstName()],
  ['a check that throws', () => should(null).not.have.firstName('a')],
  ['a check that returns a promise', () => should(1).slowly()],
])('in the short form, %s is misuse', (_, action) => {
  use(matcher('slowly', async () => false))
  assert.equal(verdictOf(action), 'misuse')
})

test('the long form has all that a built-in operator has', () => {
  expect(response).to.have.http_header.named('Vary', expect.any(String)).that.equals('a')
  assertIncludes(
    reasonsOf(() => expect(response).to.have.header('vary').that.equals('b')),
    'at .headers.vary',
  )
  const { context, message } = inFull(() => {
    try {
      should(response).have.header('vary', 'b')
    } catch (error) {
      return error
    }
  })
  assertIncludes(
    message,
    'the header vary',
    'a response',
    'Names are compared',
    'Reference: https://example.com/headers',
  )
  assert.deepEqual(context.report.difference, { actual: 'a', expected: 'b' })
  assertIncludes(
    messageOf(() => expect(1).not.to.have.header('a')),
    '1 has no headers',
    'Use `header` on a response',
  )
})

test('a flat name reaches the runner and `matchers`', () => {
  expect(response).toHaveHeader('vary')
  expect([response]).toEqual([expect.not.toHaveHeader('age')])
  assertIncludes(
    messageOf(() => expect(response).not.toHaveHeader('vary')),
    'no header vary',
  )
  assert.equal(typeof matchers.toHaveHeader, 'function')
})

test('a flat name that the runner has is left to the runner', () => {
  use(accessor({ words: ['neverSo'], flat: ['toBeTruthy'], check: () => ({ pass: false }) }))
  expect(1).toBeTruthy()
  assertIncludes(
    inFull(() => messageOf(() => should(1).neverSo)),
    'a value that passes the "never so" check',
  )
})

test('a check that returns no verdict is misuse', () => {
  use(accessor({ words: ['vague'], check: () => true }))
  assertIncludes(
    messageOf(() => should(1).not.be.vague),
    'its `check` returned true',
  )
})

test('records rename, and a module gives its operators or its API', () => {
  const module = (exports) => Object.defineProperty({ ...exports }, Symbol.toStringTag, { value: 'Module' })
  use(
    { cheerful: happy },
    module({ glad: happy, version: '1.0', helper() {} }),
    module({ API: ['truly'], ignored: happy }),
  )
  should('happy').truly.be.cheerful.and.glad
  for (const word of ['version', 'ignored'])
    assertIncludes(
      messageOf(() => should(1)[word]),
      'is no word here',
    )
})

test('using a plugin twice is harmless', () => {
  use(happy, header, 'kindly')
  should('happy').kindly.be.happy
  expect(response).toHaveHeader('vary')
})

describe('definitions from one factory', () => {
  test('with different arguments cannot have one word, and the first stays', () => {
    const over = (limit) => accessor('overTheLimit', (n) => n > limit)
    use(over(100))
    assertIncludes(
      messageOf(() => use(over(1))),
      'the word "overTheLimit" is already in use',
    )
    assert.equal(
      verdictOf(() => should(50).be.overTheLimit),
      'mismatch',
    )
  })

  test('cannot have one word if the factory goes through a helper, or one `use` is given both', () => {
    const define = (word, check) => accessor(word, check)
    const over = (limit) => define('farOver', (n) => n > limit)
    assertIncludes(
      messageOf(() => use(over(100), over(1))),
      'the same function made from other arguments',
    )
  })

  test('cannot have one word as sets of matchers', () => {
    const shorter = (limit) => fromMatchers({ toBeTiny: (text) => ({ pass: text.length < limit, message: () => '' }) })
    use(shorter(100))
    assertIncludes(
      messageOf(() => use(shorter(1))),
      'the word "tiny" is already in use',
    )
  })

  test('replace each other if a helper with other arguments calls `use` itself', () => {
    const setUp = (table) => [table, use(accessor('glum', (mood) => mood === 'glum'))]
    setUp('users')
    setUp('orders')
    assert.equal(
      verdictOf(() => should('glum').be.glum),
      'match',
    )
  })

  test('for different subjects share their word', () => {
    const validFor = (kind) =>
      accessor({ words: ['wellFormed'], subject: (value) => typeof value === kind, check: () => ({ pass: true }) })
    use(validFor('string'))
    use(validFor('number'))
    assert.deepEqual(
      ['a', 1, true].map((value) => verdictOf(() => should(value).be.wellFormed)),
      ['match', 'match', 'misuse'],
    )
  })

  test('are separate value types', () => {
    const byId = (Class) =>
      valueType({ name: 'Entity', test: (value) => value instanceof Class, content: ({ id }) => id })
    const [User, Team] = [class {}, class {}]
    use(byId(User))
    use(byId(Team))
    const pair = (Class) => [1, 2].map((age) => Object.assign(new Class(), { id: 7, age }))
    assert.deepEqual(
      [User, Team].map(pair).map(([a, b]) => verdictOf(() => should(a).equal(b))),
      ['match', 'match'],
    )
  })

  test('replace each other if the calls are written alike', () => {
    let calls = 0
    function newest() {
      const own = ++calls
      return accessor('newest', (n) => n === own)
    }
    use(newest())
    use(newest())
    assert.deepEqual(
      [1, 2].map((n) => verdictOf(() => should(n).be.newest)),
      ['mismatch', 'match'],
    )
  })

  test('replace each other if one call runs again', () => {
    const under = (limit) => accessor('underTheLimit', (n) => n < limit)
    for (const limit of [1, 100]) use(under(limit))
    assert.equal(
      verdictOf(() => should(50).be.underTheLimit),
      'match',
    )
  })
})

test.each(
  [
    [accessor('happy', () => true), 'the word "happy" is already in use'],
    [accessor('first_name', () => true), 'the word "first_name" is already in use'],
    [accessor('equal', () => true), 'the word "equal" is already in use'],
    ['and', 'the word "and" is already in use'],
    ['then', 'the word "then" is already in use'],
    [accessor({ words: ['fresh'], flat: ['toBeTrue'], check() {} }), 'the flat name "toBeTrue" is already in use'],
    ['two words', '"two words" cannot be a word'],
    [{ bare: () => true }, '"bare" is [Function bare]'],
    [7, 'but got the number 7'],
  ].map(([plugin, complaint]) => [complaint, plugin]),
)('a bad plugin is named, and nothing is added: %s', (complaint, plugin) => {
  assertIncludes(
    messageOf(() => use('innocent', plugin)),
    complaint,
  )
  assertIncludes(
    messageOf(() => should(1).innocent),
    'is no word here',
  )
})

test('a bad definition is named', () => {
  assert.throws(() => matcher('a'), /needs a function/)
  assert.throws(() => accessor({ words: 'a' }), /`words` and `check`/)
})

test.each([[{ words: ['noCheck'] }], [{ check: () => ({ pass: true }) }], [null]])(
  '%j is no definition',
  (definition) => {
    assert.throws(() => matcher(definition), /^TypeError: matcher takes a word and a function, or a definition/)
  },
)
