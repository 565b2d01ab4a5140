// A report tells each fact once, names what is nearest, and stops when a reason explains everything.
import assert from 'node:assert/strict'
import { should, the } from 'expect-grappa'
import fc from 'fast-check'
import { expect } from 'runner'
import { assertIncludes, errorOf, messageOf, reasonsOf, rejectionOf } from '../support/failures.js'
import { calledWith } from '../support/mocks.js'

const rows = (length, change = () => ({})) =>
  Array.from({ length }, (_, id) => ({ id, name: `user ${id}`, ok: true, ...change(id) }))
const user = (changes) => ({
  id: 7,
  name: 'Ada Lovelace',
  email: 'ada@example.com',
  address: { city: 'London', zip: 'N1' },
  ...changes,
})
const LONG =
  'Cannot convert the value of the field "customer.billingAddress.postalCode" to a number, as it has letters in it'
const hasDiff = (error) => error.showDiff || error.message.includes('\nDifference\n')
const timesIn = (text, part) => text.split(part).length - 1

/** Holds that the report is its first line and this one reason. */
function assertOnlyReason(action, reason) {
  const error = errorOf(action)
  assert.equal(error.message.replace(/.*/, ''), `\n\nReasons\n  ▸ ${reason.replaceAll('\n', '\n    ')}`)
  assert.equal(hasDiff(error), false)
}

describe('one reason that tells all is the whole report', () => {
  const [a, b, c, d, e] = rows(5)
  const moved = (order) => () => expect([a, b, c, d, e]).to.equal(order)
  const ORDER = 'it has the same items in another order: '

  test.each([
    [
      'a changed field',
      () => expect(user()).to.equal(user({ address: { city: 'London', zip: 'N2' } })),
      'address.zip is "N1", not "N2"',
    ],
    [
      'a field of one row',
      () => expect(rows(300)).to.equal(rows(300, (id) => id === 170 && { ok: false })),
      '[170].ok is true, not false (in the item with id: 170)',
    ],
    [
      'an argument',
      () => expect(calledWith([user()])).to.have.been.calledWith(user({ id: 8 })),
      'in the only call, arguments[0].id is 7, not 8',
    ],
    [
      'an item that is too early',
      moved([b, c, d, a, e]),
      `${ORDER}[0] { id: 0, name: "user 0", ok: true } belongs at [3]`,
    ],
    [
      'an item that is too late',
      moved([a, e, b, c, d]),
      `${ORDER}[4] { id: 4, name: "user 4", ok: true } belongs at [1]`,
    ],
    ['a swap', () => expect([...'abcdef']).to.equal([...'aecdbf']), `${ORDER}[1] "b" and [4] "e" are swapped`],
    [
      'a list in a list',
      () => expect([[a, b]]).to.equal([a, b]),
      'it is nested one level too deep: the expected value is at [0]',
    ],
    [
      'a wrapper',
      () => expect({ data: user(), ok: true }).to.equal(user()),
      'it is nested one level too deep: the expected value is at data',
    ],
    [
      'no wrapper',
      () => expect(user()).to.equal({ data: user() }),
      'it lacks a level: it is what was expected at data',
    ],
    ['an extra field', () => expect(user({ age: 36 })).to.equal(user()), 'age is extra: 36'],
    [
      'calls that differ in one argument',
      () => expect(calledWith([user(), 'id'], [user(), 'name'])).to.have.been.calledWith(user(), 'email'),
      'its 2 calls differ only in arguments[1], which was "id" and "name", but never "email"',
    ],
    [
      'an item that `arrayContaining` nearly finds',
      () => expect(rows(5)).to.equal(expect.arrayContaining([a, { ...d, ok: false }])),
      'it lacks { id: 3, name: "user 3", ok: false }; item 3 is nearest: ok is true, not false',
    ],
    [
      'two fields that hold each other’s values',
      () => expect({ n: 1, all: rows(2), open: rows(9) }).to.equal({ n: 1, all: rows(9), open: rows(2) }),
      'all and open have each other’s values',
    ],
    ['a reversal', moved([e, d, c, b, a]), `${ORDER}they are reversed`],
    [
      'a shuffle',
      moved([a, d, b, e, c]),
      `${ORDER}from [1] on, by id, they come as 1, 2, 3, 4\nand should come as 3, 1, 4, 2`,
    ],
    [
      'a key that is there',
      () => expect(user()).not.to.have.key('email'),
      '"email" is there, with the value "ada@example.com"',
    ],
    ['one of some keys', () => expect(user()).not.to.have.any.keys('x', 'id'), '"id" is there, with the value 7'],
    ['a property that is there', () => expect(user()).not.to.have.property('id'), '"id" is there, with the value 7'],
    ['a path that is there', () => expect(user()).not.to.have.path('address.zip'), 'address.zip is "N1"'],
  ])('%s', (_, action, reason) => assertOnlyReason(action, reason))

  test.each([
    ['a missing field, as the others tell which value this is', user({ age: 36 })],
    ['two changes', user({ id: 8, name: 'Bo' })],
    ['a change that the reason has to cut', user({ name: rows(9) })],
  ])('the diff stays for %s', (_, expected) => assert.ok(hasDiff(errorOf(() => expect(user()).to.equal(expected)))))

  test('the diff stays for a changed item, which is known by its neighbours', () => {
    const lines = (last) => [...rows(9).map(({ name }) => name), last]
    assert.ok(hasDiff(errorOf(() => expect(lines('…')).to.equal(lines('user 9')))))
  })

  test('an error whose short message differs', () =>
    assertOnlyReason(
      () =>
        expect(() => {
          throw new Error('no such list')
        }).to.throw(new Error('no such user')),
      'message is "no such list", not "no such user"',
    ))

  test('an editor still gets both sides', () => {
    const { actual, expected } = errorOf(() => expect(user()).to.equal(user({ id: 8 })))
    assertIncludes(actual, 'id: 7')
    assertIncludes(expected, 'id: 8')
  })
})

test('a long message that is nearly right is printed whole once', () => {
  const fail = () => {
    throw new TypeError(LONG)
  }
  const message = messageOf(() => expect(fail).to.throw(new TypeError(LONG.replace('letters', 'digits'))))
  assert.equal(timesIn(message, 'postalCode'), 1, message)
  assertIncludes(message, 'as it has digits in it')
})

describe('a long message that lacks the text', () => {
  const reportOn = (message, ...args) =>
    errorOf(() =>
      expect(() => {
        throw Object.assign(new TypeError(message), { request: rows(9) })
      }).to.throw(...args),
    )

  test('is diffed with it, if the text is meant as the whole message', () => {
    const error = reportOn(LONG, LONG.replace('letters', 'digits'))
    assert.ok(hasDiff(error))
    assertIncludes(error.actual, 'letters in it')
    assertIncludes(error.expected, 'digits in it')
  })

  test.each([
    ['a line', LONG, /aborted/],
    ['several lines', `${LONG}\nCheck the form.`, 'aborted'],
  ])('is otherwise shown once, without the error’s fields: %s', (_, message, text) => {
    const report = reportOn(message, text).message
    assert.equal(timesIn(report, 'postalCode'), 1, report)
    assert.doesNotMatch(report, /request/)
  })
})

test('a text of several lines inside a value is diffed by lines', () => {
  const { actual, expected } = errorOf(() => expect({ text: `a\n${LONG}\n  ^` }).to.equal({ text: `a\n${LONG}\n   ^` }))
  assert.deepEqual(
    [actual, expected].map((side) => side.split('\n').at(-2)),
    ['  ^",', '   ^",'],
  )
})

test.each([
  ['a text', (text) => text],
  ['a line of a text', (text) => `a\n${text}\nb`],
  ['a field', (text) => ({ text })],
])('a long line that differs at both ends is diffed whole: %s', (_, wrap) => {
  const other = LONG.replace('convert', 'parse').replace('letters', 'digits')
  const { actual, expected } = errorOf(() => expect(wrap(LONG)).to.equal(wrap(other)))
  assertIncludes(actual, 'convert', 'letters in it')
  assertIncludes(expected, 'parse', 'digits in it')
})

test('long texts that are not alike get no position', () => {
  const error = errorOf(() =>
    expect(LONG).to.equal('The order has no lines, so there is nothing to send to the warehouse'),
  )
  assert.deepEqual([hasDiff(error), error.message.includes('position')], [true, false])
})

test('each of many large items is cut to a few lines of a terminal', () => {
  const message = messageOf(() => expect(rows(6, () => ({ children: rows(30) }))).to.have.length(3))
  assert.ok(
    message.split('\n').every((line) => line.length < 400),
    message,
  )
  assertIncludes(message, '[5] { id: 5, name: "user 5", ok: true, children: [')
})

test('an argument that fails a condition is shown', () => {
  const message = messageOf(() => expect(calledWith([user()])).to.have.been.calledWith(should.have.subset({ id: 8 })))
  assertIncludes(message, 'id is 7, not 8', 'it is { id: 7, name: "Ada Lovelace"')
  assert.doesNotMatch(message, /but got an object/)
})

test('texts with a backslash are diffed, as they are', () => {
  const error = errorOf(() => expect('"\\"a\\""').to.equal('"a"'))
  assert.deepEqual([hasDiff(error), error.actual], [true, '"\\"a\\""'])
})

test('the changed items of a short list are left to the diff', () => {
  const lines = (word) => [1, 2, 3].map((number) => `${word.repeat(5)} ${number}`)
  const error = errorOf(() => expect(lines('row')).to.equal(lines('table')))
  assert.deepEqual([hasDiff(error), error.message.includes('Reasons')], [true, false])
})

test('calls that are alike share a line', () => {
  const report = (...calls) => messageOf(() => expect(calledWith(...calls)).to.have.been.calledTimes(3))
  assert.match(report([], [], [], []), /^expected the mock to have been called 3 times, but it was called 4 times$/)
  assert.match(report([1], [1]), /2 calls, each with \(1\)$/)
  assert.match(report([1], [1], [1], [2]), /calls 1 to 3: \(1\)\n +call 4: \(2\)$/)
})

describe('the nearest is named', () => {
  const sought = should.have.subset({ id: 170, ok: false })

  test.each([
    ['every row has both faults but one', rows(300), sought],
    ['every row has one fault', rows(300, (id) => ({ ok: id === 170 })), sought],
    ['the condition has two steps', rows(300), should.have.subset({ id: 170 }).and.subset({ ok: false })],
  ])('for some, where %s', (_, list, condition) =>
    assertOnlyReason(
      () => expect(list).to.have.some(condition),
      'item 170 is nearest, { id: 170, name: "user 170", ok: true }: ok is true, not false',
    ),
  )

  test('for some, but not where the items tie', () => {
    const message = messageOf(() => expect(rows(300)).to.have.some(should.have.subset({ id: 1700 })))
    assert.ok(!message.includes('nearest') && message.split('\n').length < 20, message)
    assertIncludes(message, 'id is 0, not 1700', 'an array of 300 items')
  })

  test.each([
    [[['| foo |'], ['|   1 |'], ['| 123 |']], ['| 1   |']],
    [
      [
        ['| foo |', 1],
        ['|   1 |', 1],
        ['| 123 |', 1],
      ],
      ['| 1   |', 1],
    ],
    [[['closing the pool'], ['saved 3 rows to users']], ['saved 4 rows to users']],
    [[[{ text: 'closing the pool' }], [{ text: 'saved 3 rows to users' }]], [{ text: 'saved 4 rows to users' }]],
  ])('among the calls %j', (calls, args) =>
    assertIncludes(
      reasonsOf(() => expect(calledWith(...calls)).to.have.been.calledWith(...args)),
      'call 2 is nearest',
    ),
  )
})

describe('an insertion is told as one', () => {
  const [long, short] = ['sales:team%40@example.com/path', 'sales:team@example.com/path']

  test.each(['equal', 'startWith', 'endWith', 'contain'])('by %s', (word) => {
    assertIncludes(
      reasonsOf(() => expect(long).to[word](short)),
      '"%40" is extra at position 10',
    )
    assertIncludes(
      reasonsOf(() => expect(short).to[word](long)),
      '"%40" is missing at position 10',
    )
  })

  test('and taking the piece out gives the other text', () => {
    const text = (minLength) => fc.string({ unit: fc.constantFrom(...'abc'), minLength, maxLength: minLength + 4 })
    const holds = (before, piece, after) => {
      const [actual, expected] = [before + piece + after, `${before}${after}`].map((one) => `${one}.`)
      const [, told, at] = /"(\w+)" is extra at position (\d+)/.exec(reasonsOf(() => expect(actual).to.equal(expected)))
      assert.equal(actual.slice(0, Number(at)) + actual.slice(Number(at) + told.length), expected)
    }
    fc.assert(fc.property(text(8), text(1), text(8), holds), { seed: 38 })
  })
})

test.each(
  [
    [() => expect(3).to.all(should.be.even, should.be.odd), 'expected 3 to satisfy all of 2 conditions'],
    [() => the(3).should.not.be.any(should.be.odd), 'expected 3 to not satisfy any of 1 condition'],
    [
      () => the({ a: 'x' }).key('a').that.be.equal.to('foo'),
      'expected { a: "x" } to have key "a" that is equal to "foo"',
    ],
    [() => the({ a: 1 }).key('a').which.not.to.be.odd, 'expected { a: 1 } to have key "a" which is not odd'],
    [() => the({ a: 1 }).key('a').that.above(3), 'expected { a: 1 } to have key "a" that is above 3'],
    [() => the({ a: 'x' }).key('a').that.length(3), 'expected { a: "x" } to have key "a" that has length 3'],
  ].map((row) => row.reverse()),
)('the first line is a sentence: %s', (line, action) => assert.equal(messageOf(action).split('\n')[0], line))

test('a hint on the nearest text is a sentence', () =>
  assertIncludes(
    reasonsOf(() => expect(['[foo]']).to.contain('[foo] ')),
    '"[foo]"; it ends at position 5, where " " should follow',
  ))

test('where a custom tester refuses a list, a shape still names the field that does not fit', () => {
  class Nodes extends Array {}
  expect.addEqualityTesters([(a, b) => (a instanceof Nodes || b instanceof Nodes ? false : undefined)])
  assert.equal(
    reasonsOf(() => expect(Nodes.of({ tag: 'a', range: 1 })).to.have.subset([{ tag: 'b' }])),
    '[0].tag is "a", not "b"',
  )
})

test('an empty collection’s other fields are no evidence about its length', () => {
  const selection = { length: 0, options: rows(30), [Symbol.iterator]: Array.prototype[Symbol.iterator] }
  assertOnlyReason(() => expect(selection).to.have.length(2), 'unexpected length: 0')
})

test('a whole argument that is wrong needs no diff', () =>
  assertOnlyReason(
    () => expect(calledWith([user(), { name: 'hook' }])).to.have.been.calledWith(user(), []),
    'in the only call, arguments[1] is { name: "hook" }, not []',
  ))

test.each([
  [Math.max.bind(), 'the bound function max'],
  [(() => () => {})().bind(), 'the bound function'],
])('a bound function is named in a sentence', (bound, words) =>
  assert.equal(
    messageOf(() => expect(bound).to.equal(1)),
    `expected ${words} to equal 1`,
  ),
)

test('a misspelt key is one difference', () =>
  assert.equal(
    reasonsOf(() => expect({ 'test.hook': 1 }).to.equal({ 'test:hook': 1 })),
    '["test:hook"] is missing (expected 1); there is a "test.hook"',
  ))

test('a rejection is not said to have thrown, and its whole message is no nearest part', async () => {
  const rejected = Promise.reject(Object.assign(new Error('undefined must be defined'), { params: rows(3) }))
  const { message } = await rejectionOf(expect(rejected).rejects.to.throw('prop must be defined'))
  assert.match(
    message,
    /▸ it was rejected with an Error with the message "undefined must be defined"\n +which lacks +"prop must be defined"$/,
  )
})

test('a long text that a message lacks stands right below the message', () =>
  assertOnlyReason(
    () => expect(() => null.flags).to.throw(LONG),
    `it threw a TypeError with the message "Cannot read properties of null (reading 'flags')"\nwhich lacks${' '.repeat(27)}${JSON.stringify(LONG)}`,
  ))

test('an object in the place of a primitive is whole in its reason', () =>
  assertOnlyReason(
    () => expect({ author: user(), rows: rows(9) }).to.have.property('author', 'Ada'),
    'author is { id: 7, name: "Ada Lovelace", email: "ada@example.com", address: { city: "London", zip: "N1" } }, not "Ada"',
  ))

test('a large property is shown without its owner', () => {
  const message = messageOf(() => expect({ rows: rows(9), other: 'aside' }).to.have.property('rows', 9))
  assertIncludes(message, '[8] { id: 8')
  assert.doesNotMatch(message.replace(/.*/, ''), /aside/)
})

test('an error’s own name and message are not printed again as fields', () => {
  class UsageError extends Error {
    name = 'UsageError'
    message = 'no such option'
    code = 2
  }
  assertIncludes(
    messageOf(() => expect(new UsageError()).to.be.null),
    '[UsageError: no such option] { code: 2 }',
  )
})

test('a negated identity says that they are one, and prints it once', () => {
  const one = user()
  const message = messageOf(() => expect(one).not.to.be(one))
  assertIncludes(message, 'they are one and the same')
  assert.equal(timesIn(message, 'London'), 1)
})

test('a negated equality prints the value once', () =>
  assert.equal(
    timesIn(
      messageOf(() => expect(user()).not.to.equal(user())),
      'London',
    ),
    1,
  ))

test('the wrong object altogether is not listed key by key', () => {
  const container = Object.fromEntries([...'abcdefghijklmn'].map((key) => [`${key}Field`, 1]))
  const message = messageOf(() => expect({ loaded: [] }).to.equal(container))
  assertIncludes(message, '{ loaded: [] }', 'nField: 1')
  assert.doesNotMatch(message, /is missing/)
})

test('no line is named as nearest where another is as near', () =>
  assert.equal(
    reasonsOf(() => expect('Cannot resolve Symbol(a).\nPath: ? -> Symbol(a)').to.contain('Symbol(b)')),
    'the nearest part is "Symbol(a)"',
  ))

test('the first line does not pass the nearest call off as the only one', () =>
  assertIncludes(
    messageOf(() => expect(calledWith(['stop'], ['bar\n'])).to.have.been.calledWith('bar')),
    'but the nearest call had "bar\\n"',
  ))

test('"and more differences" is never the only reason', () => {
  const names = (end) => [...'abcdefghij'].map((letter) => `month ${letter}${end}`)
  assert.doesNotMatch(
    messageOf(() => expect(names('')).to.equal(names('s'))),
    /more differences/,
  )
})

test('swapped arguments are one difference', () =>
  assertOnlyReason(
    () => expect(calledWith([user(), 'en'])).to.have.been.calledWith('en', user()),
    'in the only call, the arguments are in another order: [0] { id: 7, name: "Ada Lovelace", email: "ada@example.com", … 1 more } and [1] "en" are swapped',
  ))

test('a line of a short text is not quoted above the text', () => {
  const text = 'Could not resolve "second". Cyclic dependencies detected.\n\nPath: second -> first -> second -> third'
  assert.equal(
    timesIn(
      messageOf(() => expect(text).to.contain('first -> second -> third -> second')),
      'Path:',
    ),
    1,
  )
})

test('beside a chosen call stand only its neighbours, and a call that would have matched', () => {
  const mock = calledWith(...rows(9).map((row) => [{ ...row, note: 'a few more words' }]))
  const message = messageOf(() =>
    expect(mock).to.have.been.nthCalledWith(5, { ...rows(1)[0], note: 'a few more words' }),
  )
  assert.deepEqual(message.split('for comparison, of its 9 calls:')[1].match(/call \d(?=:)/g), [
    'call 1',
    'call 4',
    'call 6',
  ])
})

test('a name that only lacks a word is not said to be cut short', () =>
  assert.equal(
    reasonsOf(() => expect(['row', 'custom-header']).to.contain('custom-header-panel')),
    'item 1 is nearest: "custom-header"',
  ))

test('where nothing is thrown, a long expected message is not printed again', () =>
  assertOnlyReason(() => expect(() => ({ id: 1 })).to.throw(LONG), 'it threw nothing, and returned { id: 1 }'))

test('where nothing is thrown, a large result is only named', () =>
  assert.equal(
    messageOf(() => expect(() => rows(9)).to.throw('no')),
    'expected the function to throw an error containing "no", but it threw nothing and returned an array',
  ))

test('the first line shows a subject once, by the fields that a shape asks about', () =>
  assert.equal(
    messageOf(() => expect(user({ note: LONG })).to.have.subset({ id: 8 })).split('\n')[0],
    'expected { …, id: 7 } to have subset { id: 8 }',
  ))

test('a record that also has the expected keys is not taken for a wrapper', () =>
  assertIncludes(
    reasonsOf(() => expect({ 1: { count: 42 }, count: 100 }).to.equal({ count: 42 })),
    'count is 100, not 42',
    '["1"] is extra',
  ))

test('a long text that lacks a part is drawn by lines, and not quoted in its reason', () => {
  const error = errorOf(() =>
    expect({ text: `${LONG}\n${LONG}` }).to.equal({ text: expect.stringContaining('aborted') }),
  )
  assertIncludes(error.message, '▸ text lacks "aborted"')
  assert.equal(error.actual.split('\n').length, 4)
})

test('an instance of the wrong class is not listed field by field', () => {
  class Rule {
    rows = rows(9)
  }
  assertOnlyReason(() => expect(new Rule()).to.be.instanceOf(Map), 'it is a Rule')
})

test('two unlike messages are each whole in one reason', () =>
  assert.equal(
    reasonsOf(() => expect(() => null.next).to.throw(new TypeError(`A ${LONG}`))),
    `message is "Cannot read properties of null (reading 'next')", not ${JSON.stringify(`A ${LONG}`)}`,
  ))

test('the distance between two long fractions is left out, unless it is small', () => {
  assert.doesNotMatch(
    messageOf(() => expect(1 / 3).to.be.above(2 / 3)),
    /Reasons/,
  )
  assertIncludes(
    messageOf(() => expect(1 / 3).to.be.above(0.3334)),
    'less than',
  )
})

test('two messages that plainly part stand in line, and get no position', () =>
  assertOnlyReason(
    () => expect(() => null.next).to.throw('Cannot read properties of undefined'),
    `it threw a TypeError with the message "Cannot read properties of null (reading 'next')"\n` +
      'which lacks                           "Cannot read properties of undefined"',
  ))

test('colour codes are left out of a text only where they have no bearing', () => {
  const text = `\u001b[33mMissing\u001b[0m variables:\n${'\u001b[34mFOO\u001b[0m: none\n'.repeat(5)}`
  const reportOn = (part) => messageOf(() => expect(text).to.contain(part))
  assertIncludes(reportOn('(required)'), 'without its colour codes, a string of 7 lines', '2 | FOO: none')
  for (const part of ['FOO: none', '\u001b[31m']) assertIncludes(reportOn(part), '2 | \\u001b[34mFOO')
})

test('many keys that one side lacks are one difference', () => {
  const seconds = (length) => ({ second: { ...Array.from({ length }, () => true) }, day: length })
  assert.match(
    reasonsOf(() => expect(seconds(1)).to.equal(seconds(60))),
    /^second\["1"\] is missing \(expected true\), and so are 58 more keys: "2", .* more\nday is 1, not 60$/,
  )
  assertIncludes(
    reasonsOf(() => expect(seconds(60)).to.equal(seconds(1))),
    'is extra: true, and so are 58 more keys',
  )
})

test('the long text of the nearest of a few calls is printed once', () => {
  const warning = (name) => `Warning: ${name} is deprecated, please use styles.`
  const message = messageOf(() =>
    expect(calledWith([warning('bodyStyle')], ['closed'])).to.have.been.calledWith(warning('maskStyle')),
  )
  assertIncludes(message, 'call 1 is nearest')
  assert.deepEqual([timesIn(message, 'bodyStyle'), timesIn(message, 'maskStyle')], [1, 1])
})

test('a changed word in a field needs no position', () =>
  assertOnlyReason(
    () =>
      expect(user({ name: 'Sending SIGTERM to the others' })).to.equal(user({ name: 'Sending SIGKILL to the others' })),
    'name is "Sending SIGTERM to the others", not "Sending SIGKILL to the others"',
  ))

test('a thrown message of several lines keeps its lines, without colour codes', () => {
  const fail = () => {
    throw new Error(`${LONG}\n\u001b[36m<body>\u001b[39m${'\u001b[0m'.repeat(80)}`)
  }
  assert.match(
    reasonsOf(() => expect(fail).not.to.throw()),
    /^it threw an Error, with the message:\n.*in it\n *<body>$/,
  )
  assert.doesNotMatch(
    messageOf(() => expect(fail).not.to.throw()),
    /u001b/,
  )
  assertIncludes(
    messageOf(() => expect(fail).to.throw(/aborted/)),
    '2 | <body>',
  )
})

test('an error of another class is not compared field by field', () => {
  const wanted = Object.assign(new RangeError(LONG), { path: 'a' })
  assert.doesNotMatch(
    reasonsOf(() => expect(() => null.next).to.throw(wanted)),
    /message is|path is/,
  )
})

test('the wrong fields of a shape are told by their reasons alone', () => {
  const error = errorOf(() =>
    expect(user({ note: LONG })).to.have.subset({ ...user(), id: 8, name: 'Ada Lovelace King' }),
  )
  assert.match(error.message, /▸ id is 7, not 8\n {2}▸ name is "Ada Lovelace", not "Ada Lovelace King"$/)
  assert.equal(hasDiff(error), false)
})

test('a backslash is named, as its escape reads like two', () =>
  assertIncludes(
    reasonsOf(() => expect('escape +-(/ here').to.equal('escape +\\-(/ here')),
    'a backslash (U+005C) is missing',
  ))

test('a wrapper is named where a matcher is expected too', () =>
  assertIncludes(
    reasonsOf(() => expect({ size: user() }).to.equal(expect.objectContaining({ id: 7 }))),
    'it is nested one level too deep: the expected value is at size',
  ))

test('an expected error is not printed below reasons that tell all', () => {
  const error = (path) => Object.assign(new Error(`${LONG}: ${path}`), { path })
  const fail = () => {
    throw error('/a')
  }
  assert.doesNotMatch(
    messageOf(() => expect(fail).to.throw(error('/a}'))),
    /What we expected/,
  )
})

describe('a wholly different object is not told key by key', () => {
  const store = { get: 1, set: 2, subscribe: 3 }

  test('as an argument', () => {
    const { message, actual, expected } = errorOf(() => expect(calledWith([user()])).to.have.been.calledWith(store))
    assert.doesNotMatch(message, /is missing|is extra|without/)
    assertIncludes(actual, '{ id: 7, name: "Ada Lovelace", email: "ada@example.com", address: { city: "London"')
    assertIncludes(expected, '{ get: 1, set: 2, subscribe: 3 }')
  })

  test('unless its keys are only spelt in another way', () =>
    assertIncludes(
      reasonsOf(() =>
        expect({ user_id: 1, first_name: 2, last_name: 3 }).to.equal({ userId: 1, firstName: 2, lastName: 3 }),
      ),
      'there is a "user_id"',
    ))
})

test('a large object in the place of a text is printed once below the first line, with its line breaks', () => {
  const message = messageOf(() => expect({ stack: `${LONG}\nat the second line` }).to.equal('failed'))
  assert.doesNotMatch(message, /Reasons/)
  assert.match(message, /has letters in it\n +at the second line"$/)
})

test('a message of several lines is introduced once', () => {
  const fail = () => {
    throw new TypeError(`${LONG}\nand a second line`)
  }
  assert.match(
    messageOf(() => expect(fail).to.throw(/denied/)),
    /^.*\n\nWhat we got instead\n {2}a TypeError with a message of 2 lines:\n/,
  )
})

test('calls without arguments are not listed for their order', () => {
  const [first, second] = [calledWith([]), calledWith([])]
  assertOnlyReason(() => expect(second).to.have.been.calledBefore(first), "its first call came after the other mock's")
})

test('a large object is said to have no class', () =>
  assert.equal(
    reasonsOf(() => expect(user()).to.be.instanceOf(Map)),
    'it is a plain object',
  ))

test('`arrayContaining` names each item that is lacking, beside the list', () => {
  const message = messageOf(() =>
    expect(rows(9).map(({ name }) => name)).to.equal(expect.arrayContaining(['user 1', 'Ada', 'Bo'])),
  )
  assertIncludes(message, '▸ it lacks "Ada"\n  ▸ it lacks "Bo"\n', '"user 8"]')
})

test('a long text that fails a matcher is printed once below the first line', () =>
  assert.equal(
    timesIn(
      messageOf(() => expect(LONG).to.equal(expect.stringMatching(/^Can /))),
      'postalCode',
    ),
    1,
  ))

test('large values that the reasons have whole are not printed again in a diff', () => {
  const error = errorOf(() => expect({ from: user(), to: user() }).to.equal({ from: 'Ada', to: 'Bo' }))
  assert.equal(timesIn(error.message, 'zip: "N1"'), 2)
  assert.equal(hasDiff(error), false)
})

test('a diff that stops early names the fields that it did not reach', () => {
  const [actual, expected] = [true, false].map((ok) => ({ rows: rows(30, () => ({ ok })), page: 1, ok, done: ok }))
  assertIncludes(errorOf(() => expect(actual).to.equal(expected)).actual, '… more differences, in ok and done')
})

test('an empty object of another class takes one line of the diff', () => {
  class Cart {}
  const { actual, expected } = errorOf(() => expect(user({ id: 8, cart: {} })).to.equal(user({ cart: new Cart() })))
  assertIncludes(actual, '  cart: {},\n')
  assertIncludes(expected, '  cart: Cart {},\n')
})

test('an argument that is an array is not mistaken for the list of arguments', () =>
  assert.equal(
    reasonsOf(() => expect(calledWith([['a']])).to.have.been.calledWith('a')),
    'in the only call, arguments[0] is ["a"], not "a"',
  ))

test('a value that must differ is said to be the very same one', () => {
  const map = new Map([[1, 1]])
  assertOnlyReason(() => expect(map).not.to.equal(map), 'they are one and the same')
})

test('a rejection with another error is not said to have thrown', async () => {
  const { message } = await rejectionOf(expect(Promise.reject(new TypeError(LONG))).rejects.to.throw(RangeError))
  assertIncludes(message, '▸ it was rejected with [TypeError: Cannot convert')
})

test('a long text in an argument does not push out the fields beside it', () => {
  const spy = calledWith([LONG.repeat(3), { first: [{ a: 1 }], second: [{ a: 2 }], stack: `${LONG}\n`.repeat(9) }], [])
  assertIncludes(
    messageOf(() => expect(spy).not.to.have.been.called),
    '{ first: [{ a: 1 }], second: [{ a: 2 }], stack: "Cannot',
  )
})

test('no `await` is advised where the class that is asked for is a thenable', () => {
  class Later {
    then() {}
  }
  const reportOn = (type) => messageOf(() => expect(Promise.resolve(1)).to.be.instanceOf(type))
  assert.doesNotMatch(reportOn(Later), /await/)
  assert.match(reportOn(Map), /await/)
})

test.each([
  [rows(3).slice(1), [{ id: 0 }, { id: 1 }, { id: 2 }], 'it has length 2, not 3: no item fits { id: 0 }'],
  [rows(3), [{ id: 0 }, { id: 2 }], 'it has length 3, not 2: [1] is extra: { id: 1, name: "user 1", ok: true }'],
  [rows(1), [{ id: 5 }, { id: 6 }], 'it has length 1, not 2'],
  [Object.entries(rows(1)), [{ id: 0 }], '[0] is an array, not an object with id'],
])('`subset` on a list says what is amiss: %#', (list, shape, reason) =>
  assert.equal(
    reasonsOf(() => expect(list).to.have.subset(shape)),
    reason,
  ),
)

test('the keys that an empty object lacks are one difference', () =>
  assert.equal(
    reasonsOf(() => expect({}).to.equal(user())),
    'id is missing (expected 7), and so are 3 more keys: "name", "email", "address"',
  ))

test('a large value that must differ is printed whole', () =>
  assertIncludes(
    messageOf(() => expect(rows(9)).not.to.equal(rows(9))),
    '{ id: 8, name: "user 8", ok: true }]',
  ))

test('a class is told from its name', () => {
  class Post {}
  const rules = (subject) => [user({ subject }), user({ subject })]
  const { message, expected } = errorOf(() => expect(rules('Post')).to.equal(rules(Post)))
  assertIncludes(message, '[0].subject is the string "Post", not the class Post')
  assertIncludes(expected, 'subject: [class Post],')
})

test('an error that must not be thrown is named once, and its large fields do not bury its message', () => {
  const fail = () => {
    throw Object.assign(new TypeError('no access'), { rules: rows(30) })
  }
  assert.equal(
    messageOf(() => expect(fail).not.to.throw(TypeError)),
    'expected the function fail not to throw a TypeError\n\nReasons\n  ▸ it threw a TypeError with the message "no access"',
  )
})

test('the first line has every field of a subject beside a shape, if they fit', () => {
  const key = { keyDef: { key: 'Unknown', code: 'Unknown' }, releasePrevious: true, releaseSelf: false, repeat: 1 }
  assert.match(
    messageOf(() => expect(key).to.have.subset({ releaseSelf: true })),
    /^expected { keyDef: .*, releasePrevious: true, releaseSelf: false, repeat: 1 } to have subset { releaseSelf: true }\n/,
  )
})

describe('two long texts stand one below the other', () => {
  const other = LONG.replace('convert', 'read')

  test('a text and the part that it nearly is', () =>
    assertOnlyReason(
      () => expect(`${LONG}.`).to.contain(other),
      `it is       ${JSON.stringify(`${LONG}.`)}\nwhich lacks ${JSON.stringify(other)}`,
    ))

  test('a part and the line that is nearest to it', () => {
    const message = messageOf(() => expect(`Failed:\n${LONG}\nSee the log.`).to.contain(other))
    assertIncludes(
      message,
      `in line 2 is ${JSON.stringify(LONG)}\n    and not${' '.repeat(23)}${JSON.stringify(other)}\n`,
    )
    assert.doesNotMatch(message, /What we expected/)
  })

  test('two unlike arguments', () => {
    const unlike = [...LONG].reverse().join('')
    assertIncludes(
      reasonsOf(() => expect(calledWith([LONG])).to.have.been.calledWith(unlike)),
      `\n      ${JSON.stringify(LONG)},\n  not ${JSON.stringify(unlike)}`,
    )
  })
})

test('a long text and its long pattern are not cut to their equal beginnings', () => {
  const pattern = expect.stringMatching(LONG.replace('letters', 'digits'))
  const error = errorOf(() => expect({ text: LONG }).to.equal({ text: pattern }))
  assertIncludes(error.message, '▸ text does not match its pattern')
  assertIncludes(`${error.actual}${error.expected}`, 'has letters', 'has digits')
})

test('a part that must not be there is placed by its line', () =>
  assert.equal(
    reasonsOf(() => expect('a\nb secret').not.to.contain('secret')),
    '"secret" is at position 4 (line 2, column 3)',
  ))

test('a short list in another order is shown whole', () =>
  assertOnlyReason(
    () => expect(user({ ranks: [6, 3, 1] })).to.equal(user({ ranks: [1, 3, 6] })),
    'ranks has the same items in another order: [6, 3, 1], not [1, 3, 6]',
  ))

test('two merged items of a short list are left to the diff', () => {
  const months = ['January', 'February', 'March', 'April', 'May', 'June', 'July']
  const error = errorOf(() => expect(['January', 'February-March', ...months.slice(3)]).to.equal(months))
  assert.doesNotMatch(error.message, /Reasons/)
  assert.ok(hasDiff(error))
})

test('the arguments of a call that should not have been made are printed once', () =>
  assert.equal(
    messageOf(() => expect(calledWith([LONG])).not.to.have.been.calledWith(LONG)).replace(/.*/, ''),
    `\n\nWhat we got instead\n  call 1: (${JSON.stringify(LONG)})`,
  ))

test('the diff of a long line has a second change that is not far from the first', () => {
  const line = (one, two) => `${'a '.repeat(200)}${one}${' b'.repeat(100)} ${two}${' c'.repeat(200)}`
  assertIncludes(errorOf(() => expect(line('one', 'two')).to.equal(line('1', '2'))).actual, 'one', 'two')
})

test('a diff marks no class under `ignoringClasses`', () => {
  class User {}
  const { actual, expected } = errorOf(() =>
    expect(Object.assign(new User(), user())).to.ignoringClasses.equal(user({ id: 8, name: 'Bo' })),
  )
  assert.equal(actual.split('\n')[0], expected.split('\n')[0])
})

test('a changed field of an item is not told without the extra items beside it', () =>
  assertIncludes(
    reasonsOf(() => expect(rows(5, (id) => id === 0 && { ok: false })).to.equal(rows(3))),
    'it has length 5, not 3',
    '[0].ok is false',
  ))

test('a tree whose siblings are in another order at every level is one difference', () => {
  const tree = (order) => order([{ key: 1, children: order([{ key: 2 }, { key: 3 }]) }, { key: 4 }])
  assertOnlyReason(
    () => expect(tree((list) => list.reverse())).to.equal(tree((list) => list)),
    'it has the same items in another order, and so have lists inside them: [0] { key: 4 } and [1] { key: 1, children: [{ key: 3 }, { key: 2 }] } are swapped',
  )
})

test('two texts that differ in several places keep their diff', () =>
  assert.ok(
    hasDiff(errorOf(() => expect('lorem <1><0>a<0><1>b<1><1> ipsum').to.equal('lorem <1><0>a</0><1>b</1></1> ipsum'))),
  ))

test('the backslashes of a text and of a part that it lacks are shown as they are', () => {
  const code = String.raw`import { run } from "C:\app\index.ts"; ${'run(); '.repeat(20)}`
  const message = messageOf(() => expect(code).to.contain(String.raw`from "C:\\app\\index.ts";`))
  assertIncludes(
    message,
    String.raw`nearest part is from "C:\app\index.ts";`,
    String.raw` from "C:\\app\\index.ts";`,
    `1 | ${code}`,
  )
})

test('two objects from one factory are said to be two, and not to differ in each function', () => {
  const make = () => ({ use() {}, tryUse() {}, set() {}, unset() {}, call() {}, callAsync() {} })
  assertOnlyReason(() => expect(make()).to.be(make()), 'they look alike, but are two instances rather than one')
})

test('the diff of two sets has the members that they share', () =>
  assertIncludes(
    errorOf(() => expect(user({ ids: new Set(['a', 1, 2]) })).to.equal(user({ ids: new Set(['a']) }))).expected,
    'Set {\n    "a",\n',
  ))

test('the first of two missing spaces is told as missing, above the diff', () => {
  const error = errorOf(() => expect(':is(ul,ol,.list) > [hidden]').to.equal(':is(ul, ol, .list) > [hidden]'))
  assertIncludes(error.message, '▸ a space (U+0020) is missing at position 7, and more differs further on')
  assert.ok(hasDiff(error))
})

test('a changed word is named whole', () =>
  assertIncludes(
    reasonsOf(() => expect(`${LONG}: false.`).to.equal(`${LONG}: true.`)),
    'is "false", not "true"',
  ))

test('a long call has a line for each argument and each field', () => {
  const spy = calledWith([LONG, { before: { count: 0 }, after: { count: 0 }, note: LONG }])
  assertIncludes(
    messageOf(() => expect(spy).not.to.have.been.called),
    `  call 1:\n    arguments[0] is ${JSON.stringify(LONG)}\n    arguments[1] is an object with 3 keys:\n      before: { count: 0 }\n      after: { count: 0 }\n`,
  )
})

test('of many calls that were only counted, the first and the last are listed', () => {
  const message = messageOf(() => expect(calledWith(...rows(17).map((row) => [row]))).to.have.been.calledTimes(0))
  assertIncludes(message, 'call 1: ', 'left out', 'call 17: ')
})

test('a message in the place of its error is told as that', () => {
  assertIncludes(
    reasonsOf(() => expect(LONG).to.equal(new TypeError(LONG))),
    'it is a string, not a TypeError with that message',
  )
  assertIncludes(
    reasonsOf(() => expect({ error: new Error('no') }).to.equal({ error: 'no' })),
    'error is an Error with that message, not a string',
  )
})

test('an expected value that a reason has whole is not printed again', () =>
  assert.doesNotMatch(
    messageOf(() => expect('y'.repeat(60)).to.equal(new Error('x'.repeat(60)))),
    /What we expected/,
  ))

test('a function of the same name in a list is said to be another', () => {
  const make = () => function middleware() {}
  assertIncludes(
    reasonsOf(() => expect([Math.abs, make()]).to.contain(make())),
    'item 1 is nearest: it is another [Function middleware]',
  )
})

test('a number class whose instances hold their constructor is named', () => {
  function Big(digits) {
    Object.assign(this, { digits, constructor: Big })
  }
  Big.prototype = {
    toJSON() {
      return this.digits
    },
  }
  assertIncludes(
    messageOf(() => expect(new Big('501')).to.be.null),
    'expected Big 501',
  )
})

test('two objects from one factory are told by the data that differs', () => {
  const make = (count) => ({ count, get() {}, set() {}, subscribe() {}, update() {}, reset() {}, name: 'counter' })
  const error = errorOf(() => expect(make(0)).to.be(make(1)))
  assert.match(error.message, /Reasons\n {2}▸ they are two instances rather than one\n {2}▸ count is 0, not 1$/)
  assert.equal(hasDiff(error), false)
})

test('two objects that have moved up by one are a missing and an extra item', () =>
  assert.equal(
    reasonsOf(() => expect({ list: rows(3).slice(1) }).to.equal({ list: rows(2) })),
    'list[0] is missing (expected { id: 0, name: "user 0", ok: true })\n  list[1] is extra: { id: 2, name: "user 2", ok: true }',
  ))

describe('a plain object in the place of a large instance', () => {
  class Actor {
    constructor() {
      for (const key of 'abcdefghijklmno') this[key] = key
    }
  }
  const actor = new Actor()
  const scope = { a: 'a', defer: 1, emit: 2, stop: 3, log: 4, system: 5, session: 6, parent: 7, child: 8 }

  test('is said to hold that instance, if it does', () =>
    assertIncludes(
      reasonsOf(() => expect(calledWith([{ ...scope, self: actor }])).to.have.been.calledWith(actor)),
      'the expected value is at arguments[0].self',
    ))

  test('is said to hold that instance, even if the instance holds it too', () => {
    const owner = new Actor()
    owner.scope = { ...scope, self: owner }
    assertIncludes(
      reasonsOf(() => expect(owner.scope).to.equal(owner)),
      'the expected value is at self',
    )
  })

  test('is shown, and not told by the keys that it lacks', () => {
    const { message, actual } = errorOf(() => expect(calledWith([scope])).to.have.been.calledWith(actor))
    assert.doesNotMatch(message, /is missing/)
    assertIncludes(actual, 'parent: 7, child: 8')
  })
})

test('a property that a large object lacks is named, above the keys alone', () => {
  const wide = Object.fromEntries([...'abcdefghijklm'].map((key) => [key, user()]))
  assert.equal(
    messageOf(() => expect(wide).to.have.property('value', 1)).replace(/.*/, ''),
    `\n\nReasons\n  ▸ "value" is missing\n\nWhat we got instead\n  an object with the keys "${[...'abcdefghijklm'].join('", "')}"`,
  )
})

test('a text that lacks an attribute keeps its diff', () =>
  assert.ok(
    hasDiff(errorOf(() => expect('<a href="/users/1">Ada</a>').to.be('<a title="Profile" href="/users/1">Ada</a>'))),
  ))

test('a text that ends too soon gets no hint below the pair', () =>
  assert.doesNotMatch(
    messageOf(() => expect(LONG.slice(0, -25)).to.contain(LONG)),
    /longest part/,
  ))

test('the diff of a list that is longer than its shape marks only the extra item', () => {
  const { actual } = errorOf(() => expect({ list: rows(2) }).to.have.subset({ list: [{ id: 1 }] }))
  assert.equal(actual, '{\n  list: [\n    { id: 0, name: "user 0", ok: true },\n    { id: 1 },\n  ],\n}')
})

test('an error that is told by one field keeps its message', () => {
  const error = Object.assign(new Error(LONG), { type: 4, rows: rows(9) })
  const message = messageOf(() => expect(error).to.equal(expect.objectContaining({ type: 16 })))
  assertIncludes(message, '▸ type is 4, not 16', `an Error with the message ${JSON.stringify(LONG)}`)
})

test('nothing is remarked on a thrown `undefined`, or on the arguments of a bound function', () => {
  const fail = (value, _unused) => {
    throw value
  }
  assert.equal(
    messageOf(() => expect(fail.bind(null, undefined)).to.throw('denied')),
    'expected the bound function fail to throw an error containing "denied", but it threw undefined',
  )
})

test('one argument of the nearest call is not passed off as the whole call', () => {
  const spy = calledWith([1, user()], [2, user({ id: 8 })])
  assert.match(
    messageOf(() => expect(spy).to.have.been.calledWith(2, user({ id: 9 }))).split('\n')[0],
    /called with 2 and .*id: 9(?!.*nearest call had)/,
  )
})

test('calls that only print alike are not said to be equal', () => {
  const spy = calledWith(
    [0],
    ...[1, 2, 3].map((last) => [{ ...Object.fromEntries(rows(20).map(({ name }) => [name, 0])), last }]),
  )
  assertIncludes(
    messageOf(() => expect(spy).to.have.been.calledTimes(1)),
    'calls 2 to 4, as far as shown: (',
  )
})

test('a text is not cut where its count would be longer than the rest of it', () => {
  const id = '65c1d09b-c1af-4223-80f7-0123456789ab'
  assertIncludes(messageOf(() => expect(rows(9, () => ({ id }))).to.be.null).split('\n')[0], id)
})

test('a wrapper that has copied a mock’s fields is known by its name', () => {
  const spy = calledWith()
  const wrapper = Object.defineProperties(() => {}, {
    ...Object.getOwnPropertyDescriptors(spy),
    prototype: {},
    name: { value: 'memoized(spy)' },
  })
  assertIncludes(
    messageOf(() => expect(wrapper).to.be(spy)),
    'expected the mock memoized(spy) to be a mock',
  )
})

test('an empty message is said to be empty', () =>
  assertOnlyReason(
    () =>
      expect(() => {
        throw new Error()
      }).to.throw('denied'),
    'its message is empty',
  ))
