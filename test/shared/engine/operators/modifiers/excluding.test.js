import assert from 'node:assert/strict'
import { should } from 'expect-grappa'
import { expect, fn } from 'runner'
import { misuse, no, testCases, yes } from '../../../../support/cases.js'
import { hiding } from '../../../../support/classes.js'
import { assertIncludes, messageOf, reasonsOf, verdictOf } from '../../../../support/failures.js'
import { nested, Point } from '../../../../support/subjects.js'
import { calls } from '../../../../support/mocks.js'

testCases('excluding', () => [
  yes({ a: { b: 1, c: [2] }, d: 1 }, (it) => it.excluding('a.**').equal({ a: {}, d: 1 })),
  no({ a: { b: 1 }, d: 1 }, (it) => it.excluding('a.**').equal({ a: {}, d: 2 })).says('d is 1, not 2'),
  yes({ a: { id: 1 }, b: { id: 2 } }, (it) => it.excluding('*.id').equal({ a: {}, b: should.be.empty })),
  yes([1, 2, 3], (it) => it.excluding('[1]').equal([1, 9, 3])),
  yes(
    new Map([
      ['id', 1],
      ['a', { id: 1 }],
    ]),
    (it) => it.excluding('**.id').equal(new Map([['a', {}]])),
  ),
  no(new Map([[{ id: 1 }, { id: 1 }]]), (it) => it.excluding('**.id').equal(new Map([[{ id: 2 }, {}]]))).says(
    '.get({ id: 2 }) is missing (expected {})',
    '.get({ id: 1 }) is extra: {}',
  ),
  yes(new Set([{ id: 1 }]), (it) => it.excluding('[*].id').equal(new Set([{ id: 2 }]))),
  yes(new Error('a'), (it) => it.excluding('message').equal(new Error('b'))),
  yes({ x: { id: 1, a: 1 } }, (it) => it.excluding('id').have.value({ a: 1 })),
  yes({ id: 1, a: 1 }, (it) => it.excluding('id').contain({ id: 2, a: 1 })),
  yes({ x: new Point(1) }, (it) => it.excluding('x').contain(new Point(2))),
  yes({ id: 1, a: 1 }, (it) => it.excluding('id').contain.only({ a: 1 })),
  yes(((shared) => ({ a: [shared], b: [shared] }))({ id: 1 }), (it) =>
    it.excluding('**.id').equal({ a: [{}], b: [{}] }),
  ),
  no(calls([{ id: 1, a: 1 }]), (it) => it.excluding('id').nthCalledWith(1, { a: 2 })).says(
    'in call 1, arguments[0].a is 1, not 2',
  ),
  misuse(nested(1100), (it) => it.excluding('**.id').equal({ id: 1 })).says(
    'the value is nested deeper than the limit of 1000 levels',
  ),
])

describe('excluding', () => {
  const order = (id, at) => ({ id, items: [{ sku: 'a', createdAt: at, tax: { updatedAt: at } }], updatedAt: at })
  const paths = ['id', 'items[*].createdAt', '**.updatedAt']

  test('leaves paths out of equal, contain, members and the call checks, and changes nothing', () => {
    const [found, wanted] = [order(1, 1), order(2, 2)]
    const save = fn()
    save(found)
    expect(found)
      .to.excluding(...paths)
      .equal(wanted)
    expect([found])
      .to.excluding(...paths)
      .contain(wanted)
      .and.excluding(...paths)
      .have.members([wanted])
    expect(new Set([found]))
      .to.excluding(...paths)
      .include.members([wanted])
    expect(save)
      .to.excluding(...paths)
      .have.been.calledWith(wanted)
      .and.excluding(...paths)
      .lastCalledWith(wanted)
    expect({ id: 1, a: 1 }).to.excluding('id').equal({ a: 1 })
    assert.deepEqual([found, wanted], [order(1, 1), order(2, 2)])
  })

  test('a bare name is top-level, and the report shows only what still differs', () => {
    assert.equal(
      reasonsOf(() =>
        expect({ id: 1, a: { id: 1 } })
          .to.excluding('id')
          .equal({ id: 2, a: { id: 2 } }),
      ),
      'a.id is 1, not 2',
    )
  })

  test('classes still count, and cycles end', () => {
    class Row {
      id = 1
    }
    const ring = (id) => ((node) => Object.assign(node, { next: node }))({ id })
    assert.equal(
      verdictOf(() => expect(new Row()).to.excluding('id').equal({})),
      'mismatch',
    )
    expect(ring(1)).to.excluding('**.id').equal(ring(2))
  })

  test('a path that matches nothing, no path and an operator that compares nothing are misuse', () => {
    assertIncludes(
      messageOf(() => expect(order(1, 1)).not.to.excluding('createdAt').equal(order(2, 2))),
      '"createdAt" matches nothing',
      '**.createdAt',
    )
    assertIncludes(
      messageOf(() => expect({}).to.excluding()),
      'path',
    )
    assertIncludes(
      messageOf(() => expect([]).to.excluding('id').have.length(0)),
      'no meaning',
    )
  })
})

testCases('getters that make a new object each time', () => {
  const counter = hiding((read) => ({
    get id() {
      return read(this)
    },
    get next() {
      return counter(read(this) + 1)
    },
  }))
  return [
    yes(counter(1), (it) => it.excluding('**.id').equal(counter(2))).doubted(),
    no(counter(1), (it) => it.excluding('next.next.id').equal(counter(2))).says('id is 1, not 2'),
    misuse(counter(1), (it) => it.excluding('**.idd').equal(counter(1))).says('matches nothing'),
  ]
})

test.each(['stamp', 'stmap', '**.stmap', 'line.stmap', 'lines.stamp'])(
  'the path that is offered for %s works',
  (path) => {
    const compare = (excluded) =>
      expect({ line: { stamp: 1 } })
        .to.excluding(excluded)
        .equal({ line: { stamp: 2 } })
    const [, offered] = /Write excluding\("(.*)"\)/.exec(messageOf(() => compare(path)))
    compare(offered)
  },
)
