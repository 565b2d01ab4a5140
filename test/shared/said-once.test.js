// A report tells each fact once, names what is nearest, and stops when a reason explains everything.
import assert from 'node:assert/strict'
import { should, the } from 'expect-grappa'
import fc from 'fast-check'
import { expect } from 'runner'
import { assertIncludes, errorOf, messageOf, reasonsOf, rejectionOf } from '../support/failures.js'
import { calledWith } from '../support/mocks.js'
import { assertOnlyReason, hasDiff, LONG, rows, timesIn, user } from '../support/reports.js'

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
