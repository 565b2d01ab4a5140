// A report names the kind of fault, such as a wrong object or a moved item, and not each difference that follows from it.
import assert from 'node:assert/strict'
import { expect } from 'runner'
import { assertIncludes, errorOf, messageOf, reasonsOf, rejectionOf } from '../support/failures.js'
import { calledWith } from '../support/mocks.js'
import { assertOnlyReason, hasDiff, LONG, rows, timesIn, user } from '../support/reports.js'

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
    `\n\nReasons\n  ▸ call 1 had these arguments\n\nWhat we got instead\n  call 1: (${JSON.stringify(LONG)})`,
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
  const fail = (value, fallback) => {
    throw value ?? fallback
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
