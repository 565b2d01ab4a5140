// Plugins that share a word, outrank one, or wait.
import assert from 'node:assert/strict'
import { accessor, matcher, predicate, should, softly, use, valueType } from 'expect-grappa'
import { expect } from 'runner'
import { z } from 'zod'
import { assertIncludes, errorOf, messageOf, reasonsOf, rejectionOf } from '../support/failures.js'

class Queue {
  waiting = 0
}
class Lamp {
  isOn = false
}
const isQueue = (value) => value instanceof Queue
const isLamp = (value) => value instanceof Lamp

describe('one word for several subjects', () => {
  use(
    accessor({ words: ['empty'], subject: isQueue, check: ({ waiting }) => ({ pass: waiting === 0 }) }),
    accessor({ words: ['busy'], subject: isQueue, check: ({ waiting }) => ({ pass: waiting > 0 }) }),
    accessor({ words: ['busy'], subject: isLamp, check: ({ isOn }) => ({ pass: isOn }) }),
    matcher({ words: ['length'], subject: isQueue, check: ({ waiting }, [n]) => ({ pass: waiting === n }) }),
  )

  test('each subject gets its own operator, and all others keep the old one', () => {
    expect(new Queue()).to.be.empty.and.not.be.busy.and.have.length(0)
    expect(Object.assign(new Lamp(), { isOn: true })).to.be.busy
    expect({ waiting: 0 }).not.to.be.empty
    expect([1, 2]).to.have.length.above(1).and.have.length.of(2)
    expect([new Queue(), []]).to.have.each(should.be.empty)
    assertIncludes(
      reasonsOf(() => expect(1).not.to.be.busy),
      'which this word is not for',
    )
  })

  test('a comparison after a measuring word does not go round the plugin', () => {
    const queue = Object.assign(new Queue(), { waiting: 5000 })
    const forms = [
      (it) => it.have.length.below(10),
      (it) => it.not.have.length.above(10),
      (it) => it.have.length(5000).and.below(10),
      (it) => it.strictly.have.length.within(0, 9),
      (it) => it.satisfy(should.have.length.closeTo(1, 1)),
    ]
    for (const form of forms) assert.equal(errorOf(() => form(expect(queue).to)).context.verdict, 'misuse')
    assertIncludes(
      messageOf(() => forms[0](expect(queue).to)),
      'a plugin has `length` for Queue { waiting: 5000 }',
    )
    expect(queue).to.have.size.below(10)
  })

  test('a factory’s results count as one plugin, and the last holds', () => {
    const over = (limit) => accessor('big', (n) => n > limit)
    use(over(100))
    use(over(1))
    expect(2).to.be.big
  })

  test('a word cannot be shared without a subject, nor between an accessor and a matcher', () => {
    assert.throws(() => use(accessor('empty', () => true)), /"empty" is already in use/)
    assert.throws(
      () => use(matcher({ words: ['empty'], subject: isLamp, check: () => ({ pass: true }) })),
      /already an accessor/,
    )
    assert.throws(() => accessor({ words: ['odd'], subject: Lamp.name, check() {} }), /`subject` must be a function/)
  })
})

test('a plugin outranks the words that came after the first release', () => {
  use(
    matcher('json', (text, n) => text === `json ${n}`),
    accessor('inOrder', (n) => n === 1),
    accessor('excluding', (n) => n === 2),
    'uniqueBy',
  )
  expect('json 1').to.be.json(1)
  expect(1).to.be.uniqueBy.inOrder.and.not.excluding
  assertIncludes(
    messageOf(() => expect('{}').to.be.json(1)),
    'passes the "json" check',
  )
})

describe('a step that waits', () => {
  use(
    accessor({
      words: ['loaded'],
      async: true,
      check: async (load) => ({ pass: true, yields: { value: await load() } }),
    }),
    matcher({ words: ['slowly'], async: true, flat: ['toSlowlyBe'], check: async (a, [b]) => ({ pass: a === b }) }),
  )

  test('makes the rest of the chain one to await, and earlier steps run once', async () => {
    const order = []
    const load = async () => (order.push('load'), [7])
    assert.equal(await expect(load).to.satisfy(() => order.push('first')).and.be.loaded.that.has.first.subject, 7)
    assert.deepEqual(order, ['first', 'load'])
    await expect(1).to.slowly(1).and.not.slowly(2)
    assertIncludes((await rejectionOf(expect(load).to.be.loaded.that.contains(8))).message, '8 is not there')
    assertIncludes((await rejectionOf(expect(() => Promise.reject(Error('down'))).not.to.be.loaded)).message, 'down')
  })

  test('must be awaited', () => {
    assertIncludes(
      messageOf(() => softly((soft) => void soft(1).to.slowly(1))),
      'was not awaited',
    )
  })

  test('is misuse where nothing can wait', () => {
    const forms = [
      () => expect(1).toEqual(should.slowly(1)),
      () => expect({ a: 1 }).not.to.equal({ a: should.slowly(1) }),
      () => expect(1).to.satisfy.any(should.slowly(1), should.be.odd),
      () => predicate(should.slowly(1))(1),
      () => expect(1).not.toSlowlyBe(1),
    ]
    for (const form of forms) assertIncludes(messageOf(form), 'nothing can wait here')
  })

  test('matchSchema takes an asynchronous schema after resolves', async () => {
    const schema = z.number().refine(async (n) => n > 0, 'too small')
    await expect(Promise.resolve(1)).resolves.to.matchSchema(schema)
    assertIncludes((await rejectionOf(expect(Promise.resolve(0)).resolves.to.matchSchema(schema))).message, 'too small')
    assertIncludes(
      messageOf(() => expect(1).to.matchSchema(schema)),
      'resolves',
    )
  })
})

test('a value type adds its details to a failure on it, or on what it led to', async () => {
  class Job {
    tags = []
  }
  const details = (_, canWait) => (canWait ? Promise.resolve('its whole log') : 'its state')
  use(valueType({ name: 'Job', test: (value) => value instanceof Job, content: (job) => job, details }))
  assertIncludes(
    messageOf(() => expect(new Job()).to.have.key('tags').that.contains('a')),
    'its state',
  )
  assertIncludes((await rejectionOf(expect(Promise.resolve(new Job())).resolves.to.be.frozen)).message, 'its whole log')
})

test('a faulty definition is refused by name', () => {
  const sound = { name: 'A', test() {}, content() {} }
  for (const [fault, message] of [
    [{ name: '' }, /a `name`/],
    [{ name: 1 }, /a `name`/],
    [{ content: undefined }, /`content` of A/],
    [{ show: 1 }, /`show` of A/],
  ]) {
    assert.throws(() => valueType({ ...sound, ...fault }), message)
  }
  assert.throws(() => accessor({ words: 'a', check() {} }), /`words` and `check`/)
})
