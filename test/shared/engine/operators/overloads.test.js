import assert from 'node:assert/strict'
import { accessor, matcher, should, use } from 'expect-grappa'
import { expect } from 'runner'
import { assertIncludes, errorOf, messageOf, reasonsOf } from '../../../support/failures.js'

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
      (it) => it.not.satisfy.any(should.have.length.above(1)),
      (it) => it.not.be.oneOf([should.have.length.above(1)]),
    ]
    for (const form of forms) assert.equal(errorOf(() => form(expect(queue).to)).context.verdict, 'misuse')
    assertIncludes(
      messageOf(() => forms[0](expect(queue).to)),
      'a plugin has `length` for Queue { waiting: 5000 }',
    )
    expect(queue).to.have.size.below(10)
  })

  test('a condition that no operator of its word takes is refused when it is built', () => {
    assertIncludes(
      reasonsOf(() => should.have.length.within(3, 1)),
      'bound',
    )
    assertIncludes(
      reasonsOf(() => should.ignoringCase.be.busy),
      '`ignoringCase` has no meaning',
    )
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
