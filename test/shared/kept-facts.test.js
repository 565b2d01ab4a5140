// Facts that the runner's own report would have, and that ours must not lose.
import assert from 'node:assert/strict'
import { given, msg, softly } from 'expect-grappa'
import { expect, mocker } from 'runner'
import sinon from 'sinon'
import { assertIncludes, errorOf, messageOf, rejectionOf, section } from '../support/failures.js'

describe('a mock’s name', () => {
  test.each([
    ['mockName', () => mocker.fn().mockName('save')],
    ['a sinon spy on a method', () => sinon.spy({ save() {} }, 'save')],
    ['a named sinon stub', () => sinon.stub().named('save')],
  ])('from %s is in the first line, and where the mock is a value', (_, make) => {
    assert.equal(
      messageOf(() => expect(make()).to.have.been.called),
      'expected the mock save to have been called',
    )
    assertIncludes(
      messageOf(() => expect([make()]).to.be.empty),
      '[Mock save]',
    )
    assertIncludes(
      messageOf(() => expect(1).to.equal(make())),
      'to equal the mock save',
    )
  })

  test('is not the library’s default', () => {
    for (const mock of [mocker.fn(), sinon.spy(), sinon.stub(), sinon.fake()])
      assert.equal(
        messageOf(() => expect(mock).to.have.been.called),
        'expected the mock to have been called',
      )
  })

  test('tells the two mocks of calledBefore apart', () => {
    const [save, load] = ['save', 'load'].map((name) => mocker.fn().mockName(name))
    assertIncludes(
      messageOf(() => expect(save).to.have.been.calledBefore(load)),
      'the mock save to have been called before the other mock load',
    )
  })
})

describe('a value that is cut keeps its top level', () => {
  const big = Object.fromEntries(Array.from({ length: 200 }, (_, at) => [`option${at}`, { label: `label ${at}` }]))

  test.each([
    ['a record in a list', [{ command: big, exitCode: 1 }], ['exitCode: 1 }]']],
    [
      'each of a few records',
      [
        { command: big, exitCode: 1 },
        { command: big, exitCode: 2 },
      ],
      ['exitCode: 1', 'exitCode: 2'],
    ],
    ['a field after a long text', { html: 'x'.repeat(9000), status: 500 }, ['status: 500']],
    ['an item after a large one', [big, 'last'], ['"last"]']],
    [
      'an entry of a Map',
      new Map([
        ['a', big],
        ['b', 7],
      ]),
      ['"b" => 7'],
    ],
    ['the fields of an error', Object.assign(new Error('x'), { request: big, code: 'E_X' }), ['code: "E_X"']],
  ])('%s', async (_, value, parts) => {
    const { message } = await rejectionOf(expect(Promise.resolve(value)).rejects.to.throw())
    assertIncludes(message, ...parts)
    assert.ok(message.length < 1400, message)
  })
})

test('the stack begins with the message as it is now, until a stack is assigned', () => {
  const error = errorOf(() => expect(1).to.equal(2))
  assert.match(error.stack, /^AssertionError: expected 1 to equal 2\n/)
  error.message = `row 4: ${error.message}`
  assert.match(error.stack, /^AssertionError: row 4: expected 1 to equal 2\n[^]*kept-facts/)
  error.stack = 'mine'
  assert.equal(error.stack, 'mine')
})

describe('a block’s custom message', () => {
  const twice = (it) => void [it.should.equal(2), it.should.equal(3)]

  test.each([
    ['msg', () => given(1, twice, msg('row 4'))],
    ['text', () => given(1, twice, 'row 4')],
    ['softly', () => softly((expect) => void expect(1).to.equal(2), msg('row 4'))],
  ])('is said once: %s', (_, action) => {
    const message = messageOf(action)
    assert.match(message, /^\d assertions? failed in \w+\n\nMessage\n {2}row 4\n\n1\) expected 1 to equal 2/)
    assert.equal(message.split('row 4').length, 2)
  })

  test('stays with the failures that a nested block hands on', () => {
    const message = messageOf(() => softly(() => given(1, (it) => void it.should.equal(2), msg('row 4'))))
    assert.match(message, /1\) expected 1 to equal 2\s+Message\s+row 4/)
  })

  test('is added to a failure of the runner’s own matcher', () => {
    assert.throws(() => given(1, () => expect(1).toBe(2), msg('row 4')), { message: /^row 4\n/ })
    assert.equal(
      section(
        messageOf(() => given(1, twice)),
        'Message',
      ),
      '',
    )
  })
})

test('an item that only one side has is whole in the diff', () => {
  const option = { ...Object.fromEntries([...'abcdefghijklmnop'].map((key) => [`${key}Flag`, false])), hidden: true }
  assertIncludes(errorOf(() => expect([option]).to.equal([])).actual, 'hidden: true')
})

test('a first line that leaves out the outer levels keeps the field’s name', () => {
  const nested = (size) => ({ first: 'x'.repeat(200), a: { b: { c: { d: { e: { size } } } } } })
  assert.match(
    messageOf(() => expect(nested(1)).to.equal(nested(2))),
    /^expected { … [a-e]: {.*size: 1/,
  )
})

test('a diff marks a function that only looks the same', () => {
  const make = (id) => ({ id, text: 'x'.repeat(200), write() {} })
  assertIncludes(errorOf(() => expect(make(1)).to.equal(make(2))).actual, 'write: another [Function write]')
})

test('too few arguments are not taken for a count of calls', () => {
  const mock = mocker.fn()
  mock(3)
  assertIncludes(
    messageOf(() => expect(mock).to.have.been.calledWith(3, 10)),
    'with 3 and 10, but got only 3',
  )
})

test('lines that are added at either end of a text are shown beside their neighbours', () => {
  const text = [...'abcdefghij'].join('\n')
  assert.match(errorOf(() => expect(text).to.equal(`${text}\nk`)).actual, /i\nj$/)
  assert.match(errorOf(() => expect(text).to.equal(`z\n${text}`)).actual, /^a\nb\n/)
})

test('a call that should not have been made is said to have had no arguments', () => {
  const mock = mocker.fn()
  mock()
  assert.match(
    messageOf(() => expect(mock).not.to.have.been.called),
    /called 1 time with no arguments$/,
  )
})

test('a field that a matcher rules out is shown, however large its owner', () => {
  const env = { PATH: 'x'.repeat(200), HOME: 'y'.repeat(200), foo: 'bar' }
  assertIncludes(
    messageOf(() => expect({ env }).to.equal({ env: expect.not.objectContaining({ foo: 'bar' }) })),
    'env is { …, foo: "bar" }, which is not',
  )
})

test('a compared function is said to have no name', () =>
  assert.equal(
    messageOf(() => expect(() => {}).to.be(Math.abs)),
    'expected an anonymous function to be the function abs',
  ))

test('a missing subject gets no advice on the assertion', () =>
  assert.equal(
    messageOf(() => expect(undefined).to.have.subset({ a: 1 })),
    'expected undefined to have subset { a: 1 }\n\nReasons\n  ▸ the subject is undefined, not an object',
  ))

test('a single wrong call is said to be the only one', () => {
  const mock = mocker.fn()
  mock(true)
  assert.match(
    messageOf(() => expect(mock).to.have.been.calledWith(false)),
    /but its only call had true$/,
  )
})

test('lists of two lengths are named by their lengths, and no single item is left out of their diff', () => {
  const samples = (length) => Array.from({ length }, (_, at) => `a rather long sample ${at}`)
  const { message, actual } = errorOf(() => expect(samples(3)).to.equal(samples(6)))
  assertIncludes(message, 'expected an array of 3 items to equal an array of 6 items')
  assertIncludes(actual, 'sample 0')
})

test.each([
  ['a Date', new Date(0)],
  ['a RegExp', /a/],
])('the class is named of %s, which is printed without it', (name, value) =>
  assertIncludes(
    messageOf(() => expect(value).to.be.instanceOf(Map)),
    `it is ${name}`,
  ),
)

test('an error’s parent class is named where a built-in class was expected', () => {
  class PathError extends RangeError {}
  assertIncludes(
    messageOf(() => expect(new PathError('no')).to.be.instanceOf(TypeError)),
    'PathError extends RangeError',
  )
})

test('an error’s parent class is named even if a field hides its constructor', () => {
  class PathError extends RangeError {}
  const error = Object.assign(new PathError('no'), { constructor: undefined })
  assertIncludes(
    messageOf(() => expect(error).to.be.instanceOf(TypeError)),
    'PathError extends RangeError',
  )
})

test('a plain copy of an instance is called one', () =>
  assertIncludes(
    messageOf(() => expect({ handle: 'x'.repeat(40), size: 5, type: 'text/plain' }).to.equal(new Blob(['hello']))),
    'it is a plain object, not a Blob',
  ))

test('a text that goes on too long is quoted beyond its next character', () =>
  assertIncludes(
    messageOf(() => expect('🔥'.repeat(5)).to.equal('🔥')),
    'goes on with "🔥🔥🔥🔥"',
  ))

test('an array is printed with the fields that it has beside its items', () =>
  assertIncludes(
    messageOf(() => expect({ a: Object.assign([], { b: 2 }) }).to.equal({ a: { b: 2 } })),
    'a is [] { b: 2 }, not',
  ))
