// Everyday failures. Each is [the subject, our words, the runner's own matcher, the facts that explain it].
import { should } from 'expect-grappa'
import { expect, fn } from 'runner'
import { z } from 'zod'

const range = (length, make) => Array.from({ length }, (_, i) => make(i))
const log = [
  ...range(12, (i) => `12:00:${10 + i} INFO worker ${i} picked up a job`),
  '12:00:30 WARN order shipping failed',
].join('\n')
const errors = ['email', 'age', 'country'].map((field) => ({ field, message: `${field} is required` }))
const items = `<ul>${range(9, (i) => `<li class="item">Item ${i}</li>`).join('')}</ul>`
const user = (changes) => ({
  id: 1,
  name: 'Ada',
  email: 'ada@example.com',
  roles: ['dev'],
  home: { city: 'Oslo', zip: '0150' },
  ...changes,
})
const users = range(30, (id) => ({ id, name: `user${id}`, role: 'dev' }))
const sentence = `${'The quick brown fox jumps over the lazy dog. '.repeat(6)}Then it rests.`
const throwing = (thrown) => () => {
  throw thrown
}

function called(...calls) {
  const spy = fn((first) => first)
  for (const args of calls) spy(...args)
  return spy
}

const sends = called(...range(8, (i) => [`topic${i}`, { attempt: i }]))

const equal = (actual, expected, ...facts) => [
  actual,
  (it) => it.equal(expected),
  (it) => it.toStrictEqual(expected),
  facts,
]
const contain = (actual, part, ...facts) => [
  actual,
  (it) => it.contain(part),
  (it) => (typeof part === 'object' ? it.toContainEqual(part) : it.toContain(part)),
  facts,
]
const both = (subject, ours, theirs, ...facts) => [subject, ours, theirs, facts]

export const EVERYDAY = {
  'a status': equal(500, 200, '500 to equal 200'),
  'a number as text': equal('1', 1, 'the string "1", not the number 1'),
  'float rounding': equal(0.1 + 0.2, 0.3, 'float rounding'),
  'letter case': equal('Ada', 'ada', 'only in letter case'),
  'a trailing space': equal('Ada ', 'Ada', 'trailing whitespace'),
  'line ends': equal('a\r\nb', 'a\nb', 'CRLF, not LF'),
  'a long sentence': equal(sentence, sentence.replace('rests', 'runs'), 'Then it rests', 'Then it runs'),
  'one line of a log': equal(log, log.replace('worker 7', 'worker 9'), 'line 8'),
  'a nested field': equal(
    { user: user() },
    { user: user({ home: { city: 'Bergen', zip: '0150' } }) },
    'user.home.city is "Oslo", not "Bergen"',
  ),
  'a missing field': equal({ id: 1 }, { id: 1, name: 'Ada' }, 'name is missing'),
  'an extra field': equal(user({ password: 'x' }), user(), 'password is extra: "x"'),
  'a misspelt field': equal({ userName: 'a' }, { username: 'a' }, 'there is a "userName"'),
  'an undefined field': equal({ id: 1, note: undefined }, { id: 1 }, 'note is extra: undefined'),
  'null for an object': equal(null, user(), 'null to equal {', 'zip: "0150"'),
  'another order': equal([2, 1], [1, 2], 'the same items in another order'),
  'one more item': equal([1, 2, 3], [1, 3], '[1] is extra: 2'),
  'one row of many': equal(users, users.with(17, { ...users[17], role: 'admin' }), '[17].role is "dev", not "admin"'),
  'a time zone': equal(new Date('2020-01-01T01:00Z'), new Date('2020-01-01T00:00Z'), '1 h later'),
  'a Map’s entry': equal(new Map([['a', 1]]), new Map([['a', 2]]), '.get("a") is 1, not 2'),
  'a Set’s member': equal(new Set(['read']), new Set(['write']), 'it lacks "write"', 'an extra "read"'),
  'an error’s message': equal(
    new Error('disk full'),
    new Error('disk empty'),
    'message is "disk full", not "disk empty"',
  ),
  'a matcher': equal({ id: '7' }, { id: expect.any(Number) }, 'id is "7", which is not Any<Number>'),
  'a condition': equal({ tags: [] }, { tags: should.not.be.empty }, 'tags fails should.not.be.empty'),
  'a copy': both(
    { id: 1 },
    (it) => it.be({ id: 1 }),
    (it) => it.toBe({ id: 1 }),
    'equal, but two instances',
  ),
  'a line in a log': contain(log, 'order shipped', 'line 13 is nearest', 'order shipping failed'),
  'nothing like it in a log': contain(log, 'payment', '13 | 12:00:30 WARN'),
  'an item in markup': contain(
    items,
    '<li class="item active">Item 5</li>',
    'the nearest part is "<li class=\\"item\\">Item 5</li>"',
  ),
  'the end of a long line': contain(sentence, 'Then it sleeps', 'Then it rests.'),
  'a word in another case': contain('Hello World', 'world', 'but for letter case'),
  'a near row': contain(
    users,
    { id: 17, name: 'user17', role: 'admin' },
    'item 17 is nearest: role is "dev", not "admin"',
  ),
  'a number among many': contain(
    range(200, (i) => 1000 + i),
    5,
    '1199',
  ),
  'a misspelt item': contain(['read', 'write', 'delete'], 'wirte', 'item 1 is nearest'),
  'a secret in a log': both(
    log,
    (it) => it.not.contain('WARN'),
    (it) => it.not.toContain('WARN'),
    '13 | 12:00:30 WARN',
  ),
  'a pattern in a log': both(
    log,
    (it) => it.match(/order shipped/),
    (it) => it.toMatch(/order shipped/),
    'order shipping failed',
  ),
  'a pattern that is there': both(
    'id 4711',
    (it) => it.not.match(/\d+/),
    (it) => it.not.toMatch(/\d+/),
    '"4711" matches',
  ),
  'a prefix': both(
    'http://example.com',
    (it) => it.startWith('https'),
    (it) => it.toMatch(/^https/),
    'position 4 is ":", not "s"',
  ),
  'a suffix': both(
    'photo.JPG',
    (it) => it.endWith('.jpg'),
    (it) => it.toMatch(/\.jpg$/),
    'letter case',
  ),
  'errors where none should be': both(
    errors,
    (it) => it.be.empty,
    (it) => it.toHaveLength(0),
    'its length is 3',
    'country is required',
  ),
  'too many errors': both(
    errors,
    (it) => it.have.length(1),
    (it) => it.toHaveLength(1),
    'unexpected length: 3',
    'country is required',
  ),
  'too few rows': both(
    users,
    (it) => it.have.length.above(30),
    (it) => it.toHaveLength(31),
    'unexpected length: 30',
  ),
  'false for true': both(
    false,
    (it) => it.be.true,
    (it) => it.toBe(true),
    'false to be true',
  ),
  'text for true': both(
    'yes',
    (it) => it.be.true,
    (it) => it.toBe(true),
    '"yes" to be true',
  ),
  'an object for undefined': both(
    user(),
    (it) => it.be.undefined,
    (it) => it.toBeUndefined(),
    'zip: "0150"',
  ),
  'undefined for null': both(
    undefined,
    (it) => it.be.null,
    (it) => it.toBeNull(),
    'undefined is not null',
  ),
  'zero for truthy': both(
    0,
    (it) => it.be.ok,
    (it) => it.toBeTruthy(),
    '0 to be ok',
  ),
  'at the bound': both(
    18,
    (it) => it.be.above(18),
    (it) => it.toBeGreaterThan(18),
    '18 to be above 18',
    'leave the bound out',
  ),
  'over the bound': both(
    1250,
    (it) => it.be.at.most(1000),
    (it) => it.toBeLessThanOrEqual(1000),
    '250 more than 1000',
  ),
  'not close': both(
    3.2,
    (it) => it.be.closeTo(3.14, 0.01),
    (it) => it.toBeCloseTo(3.14),
    '0.06 away',
  ),
  'another class': both(
    new Set([41]),
    (it) => it.be.an(Array),
    (it) => it.toBeInstanceOf(Array),
    'Set { 41 } to be an Array',
  ),
  'a missing key': both(
    user(),
    (it) => it.have.key('emial'),
    (it) => it.toHaveProperty('emial'),
    'there is an "email"',
  ),
  'a key that should be gone': both(
    user(),
    (it) => it.not.have.key('email'),
    (it) => it.not.toHaveProperty('email'),
    'with the value "ada@example.com"',
  ),
  'a property’s value': both(
    user(),
    (it) => it.have.property('name', 'Bob'),
    (it) => it.toHaveProperty('name', 'Bob'),
    '"name" equal to "Bob", but got "Ada"',
  ),
  'a dead end': both(
    user({ home: null }),
    (it) => it.have.path('home.city'),
    (it) => it.toHaveProperty('home.city'),
    'home is null',
  ),
  'a part of an object': both(
    user(),
    (it) => it.have.subset({ home: { zip: '5003' } }),
    (it) => it.toMatchObject({ home: { zip: '5003' } }),
    'home.zip is "0150", not "5003"',
  ),
  'a part that is missing': both(
    user(),
    (it) => it.have.subset({ phone: '1' }),
    (it) => it.toMatchObject({ phone: '1' }),
    'phone is missing',
    'ada@example.com',
  ),
  members: both(
    ['a1', 'b2', 'c3'],
    (it) => it.include.members(['a1', 'd4']),
    (it) => it.toEqual(expect.arrayContaining(['a1', 'd4'])),
    '1 item missing: "d4"',
  ),
  'one bad item': both(
    [2, 4, -6],
    (it) => it.have.each(should.be.positive),
    (it) => it.toEqual([2, 4, 6]),
    'item 2: it is the number -6',
  ),
  'a schema': both(
    { age: 'old' },
    (it) => it.matchSchema(z.object({ age: z.number() })),
    (it) => it.toEqual({ age: expect.any(Number) }),
    'age: Invalid input',
  ),
  'nothing thrown': both(
    () => 'done',
    (it) => it.throw(),
    (it) => it.toThrow(),
    'it threw nothing',
    '"done"',
  ),
  'something thrown': both(
    throwing(new TypeError('user is undefined', { cause: new Error('timeout') })),
    (it) => it.not.throw(),
    (it) => it.not.toThrow(),
    'but it threw [TypeError: user is undefined] { cause: [Error: timeout] }',
  ),
  'another error': both(
    throwing(new TypeError('user is undefined')),
    (it) => it.throw(RangeError),
    (it) => it.toThrow(RangeError),
    'a RangeError, but it threw [TypeError: user is undefined]',
  ),
  'another message': both(
    throwing(new Error(sentence)),
    (it) => it.throw('not found'),
    (it) => it.toThrow('not found'),
    'Then it rests.',
  ),
  'never called': both(
    called(),
    (it) => it.have.been.called,
    (it) => it.toHaveBeenCalled(),
    'the mock to have been called',
  ),
  'called after all': both(
    sends,
    (it) => it.not.have.been.called,
    (it) => it.not.toHaveBeenCalled(),
    'call 8: ("topic7", { attempt: 7 })',
  ),
  'called too often': both(
    called(['first'], ['second']),
    (it) => it.have.been.calledOnce,
    (it) => it.toHaveBeenCalledTimes(1),
    'call 2: ("second")',
  ),
  'another argument': both(
    called([user()]),
    (it) => it.have.been.calledWith(user({ name: 'Bob' })),
    (it) => it.toHaveBeenCalledWith(user({ name: 'Bob' })),
    'arguments[0].name is "Ada", not "Bob"',
  ),
  'no call like it': both(
    sends,
    (it) => it.have.been.calledWith('other'),
    (it) => it.toHaveBeenCalledWith('other'),
    'call 8: ("topic7"',
  ),
  'one call nearly': both(
    sends,
    (it) => it.have.been.calledWith('topic6', { attempt: 9 }),
    (it) => it.toHaveBeenCalledWith('topic6', { attempt: 9 }),
    'call 7 is nearest',
    'call 8: ("topic7"',
  ),
  'another result': both(
    called(['draft']),
    (it) => it.have.returned('sent'),
    (it) => it.toHaveReturnedWith('sent'),
    'call 1 returned "draft"',
  ),
}
