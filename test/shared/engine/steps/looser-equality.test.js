import assert from 'node:assert/strict'
import { should } from 'expect-grappa'
import { expect, fn } from 'runner'
import { no, testCases } from '../../../support/cases.js'
import { Box } from '../../../support/classes.js'
import { assertIncludes, messageOf, section, thrownBy } from '../../../support/failures.js'
import { calls } from '../../../support/mocks.js'

class Dto {
  id = 1
}

testCases('a negation that would match as `toEqual` compares is doubted', () => [
  no(new Dto(), (it) => it.equal({ id: 1 })).doubted(),
  no(new Dto(), (it) => it.equal({ id: 2 })),
  no(calls([new Dto()]), (it) => it.have.been.calledWith({ id: 1 })).doubted(),
  no(calls([{ id: 1, note: undefined }]), (it) => it.have.been.calledWith({ id: 1 })).doubted(),
  no(calls([1, undefined]), (it) => it.have.been.calledWith(1)),
  no({ id: 1, note: undefined }, (it) => it.ignoringClasses.equal({ id: 1 })).doubted(),
  no([new Dto()], (it) => it.have.some(should.equal({ id: 1 }))).doubted(),
  no([new Dto()], (it) => it.equal([should.equal({ id: 1 })])).doubted(),
  no(
    () => new Dto(),
    (it) => it.have.result({ id: 1 }),
  ).doubted(),
  no(new Dto(), (it) => it.strictly.deep.equal({ id: 1 })),
  no([new Dto()], (it) => it.have.some(should.strictly.deep.equal({ id: 1 }))),
  no(new Dto(), (it) => it.be({ id: 1 })),
  no(new Map([['id', 1]]), (it) => it.equal({ id: 1 })),
])

test.each([
  ['a subject', (spy) => should(spy).not.have.result({ id: 2 })],
  ['a test function', (spy) => should([1]).not.have.some(should.satisfy(spy))],
  ['an item', (spy) => should([spy]).not.have.some(should.throw())],
])('looking for that doubt does not call %s again', (_, check) => {
  const spy = fn(() => false)
  check(spy)
  assert.equal(spy.mock.calls.length, 1)
})

test.each([
  ['ignoringClasses', () => expect(new Dto()).to.equal({ id: 1 })],
  ['ignoringClasses', () => expect([new Dto()]).toContainItem({ id: 1 })],
  ['ignoringUndefined', () => expect(calls([{ id: 1, note: undefined }])).to.have.been.calledWith({ id: 1 })],
  ['ignoringClasses.ignoringUndefined', () => expect(() => new Dto()).to.have.result({ id: 1, note: undefined })],
])('a failure names %s if that would cure it: %s', (words, check) => {
  assertIncludes(section(messageOf(check), 'How to fix'), `\`${words}\``)
})

test('a failure that no modifier would cure names none', () => {
  assert.doesNotMatch(thrownBy(() => expect(new Dto()).to.equal({ id: 2 })).message, /ignoring/)
})

class Row extends Box {
  id = 1
}

testCases('a negation that holds only as an instance with hidden state meets another class is doubted', () => [
  no(new Row(1), (it) => it.equal({ id: 1 })).doubted(),
  no(new Dto(), (it) => it.equal(new Row(1))).doubted(),
  no(calls([{ row: new Row(1) }]), (it) => it.have.been.calledWith({ row: { id: 1 } })).doubted(),
  no([new Row(1), new Row(2)], (it) => it.contain({ id: 1 })).doubted(),
  no([new Row(1), new Row(2)], (it) => it.have.some(should.equal({ id: 1 }))).doubted(),
  no(new Row(1), (it) => it.equal({ id: 2 })),
  no(new Row(1), (it) => it.equal(new Row(2))),
  no(new Row(1), (it) => it.ignoringClasses.equal({ id: 1 })),
  no(new Row(1), (it) => it.strictly.deep.equal({ id: 1 })),
])

const coded = () => Object.assign(new Error('a'), { code: 1 })

testCases('a negation that would match if errors were compared by message, as in Jest, is doubted', () => [
  no(coded(), (it) => it.equal(new Error('a'))).doubted(),
  no(new RangeError('a'), (it) => it.equal(new TypeError('a'))).doubted(),
  no(calls([{ error: new Error('a', { cause: 1 }) }]), (it) =>
    it.have.been.calledWith({ error: new Error('a') }),
  ).doubted(),
  no(coded(), (it) => it.equal(new Error('b'))),
  no(coded(), (it) => it.equal({ message: 'a' })),
  no(coded(), (it) => it.strictly.deep.equal(new Error('a'))),
])

test('so is a rejection with such an error', () =>
  assert.rejects(
    async () => expect(Promise.reject(coded())).rejects.not.to.throw(new Error('a')),
    /an error’s name, cause or field counts/,
  ))

test('a failure of `into` says to put the modifier before that word', () => {
  let value
  const check = () =>
    expect(() => (value = new Dto()))
      .to.change(() => value)
      .into({ id: 1 })
  assertIncludes(section(messageOf(check), 'How to fix'), '`ignoringClasses` straight before `into`')
})
