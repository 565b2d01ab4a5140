import assert from 'node:assert/strict'
import { should } from 'expect-grappa'
import * as inspect from 'expect-grappa/inspect'
import { argumentNames } from '../../../support/case-names.js'
import { assertIncludes } from '../../../support/failures.js'

const { expectFactory, GreaterThan } = inspect

describe('the inspector', () => {
  class Subject {
    args = []
    kwargs = {}
    len = 0
  }
  class EventData {
    name = ''
    result = null
    subject = new Subject()
    constructor(fields) {
      Object.assign(this, fields)
    }

    get title() {
      return this.name.toUpperCase()
    }
  }
  const event = expectFactory(EventData, 1)
  const sample = new EventData({
    name: 'one',
    result: 5,
    subject: Object.assign(new Subject(), { args: [7, 8], kwargs: { a: 1, b: 2 } }),
  })
  const { args, kwargs } = event.subject

  test('has a member for each property and getter, down to its depth', () => {
    assert.deepEqual(Object.keys(event), ['name', 'result', 'subject', 'title'])
    assert.equal(expectFactory(EventData).subject.args, undefined)
    assert.equal(expectFactory(EventData).subject.equalTo(new Subject())(new EventData()), true)
    assert.equal(event.title.equalTo('ONE')(sample), true)
  })

  test.each(
    [
      [event.name, 'equalTo', ['one'], ['two']],
      [event.result, 'notEqualTo', [null], [5]],
      [event.subject, 'sameAs', [sample.subject], [new Subject()]],
      [event.subject, 'notSameAs', [new Subject()], [sample.subject]],
      [event.result, 'lowerThan', [6], [5]],
      [event.result, 'lowerOrEqualThan', [5], [4]],
      [event.result, 'greaterThan', [4], [5]],
      [event.result, 'greaterOrEqualThan', [5], [6]],
      [event.subject, 'typeIs', [Subject], [Object]],
      [event.subject, 'typeIsNot', [Object], [Subject]],
      [event.subject, 'instanceOf', [Object], [Date]],
      [event.subject, 'notInstanceOf', [Date], [Object]],
      [event.name, 'equalTo', ['o', (name) => name[0]], ['one', (name) => name[0]]],
      [event.result, 'should', [GreaterThan, 4], [GreaterThan, 5]],
      [event.result, 'shouldNot', [GreaterThan, 5], [GreaterThan, 4]],
      [event.name, 'meets', [should.startWith('o')], [should.startWith('n')]],
      [args.len, 'equalTo', [2], [0]],
      [args.at(-1), 'equalTo', [8], [7]],
      [args, 'has', [7], [0]],
      [args, 'hasAll', [[8, 7]], [[7, 9]]],
      [args, 'hasAny', [[9, 7]], [[0, 1]]],
      [args, 'hasKey', [1], [7]],
      [args, 'hasKeys', [[0, 1]], [[1, 2]]],
      [kwargs, 'hasAnyKey', [['z', 'a']], [['z']]],
      [kwargs, 'hasItem', ['a', 1], ['a', 2]],
      [kwargs, 'hasItems', [{ a: 1, b: 2 }], [{ a: 1, b: 1 }]],
      [kwargs, 'hasAnyItem', [{ a: 2, b: 2 }], [{ a: 2 }]],
      [kwargs, 'hasValue', [2], ['a']],
      [kwargs, 'hasValues', [[2, 1]], [[2, 3]]],
      [kwargs, 'hasAnyValue', [[3, 2]], [[3]]],
      [kwargs.at('b'), 'greaterThan', [1], [2]],
    ].map((row) => [`${row[1]}(${argumentNames(row[2])})`, ...row]),
  )('builds a predicate with %s', (_, member, builder, holding, failing) => {
    for (const name of [builder, builder.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)]) {
      assert.deepEqual([member[name](...holding)(sample), member[name](...failing)(sample)], [true, false])
    }
  })

  test('lets an own property win over a builder', () => {
    assert.equal(String(event.subject.len.equalTo(0)), 'subject.len: Equal(0)')
    assert.equal(event.subject.len.equalTo(0)(sample), true)
  })

  test('says where a value failed, and a missing property matches nothing', () => {
    assertIncludes(args.len.equalTo(0).explain(sample), 'at .subject.args.len', 'it is 2, not 0')
    assert.equal(args.notEqualTo(1)({ subject: null }), false)
    assertIncludes(event.name.notEqualTo('a').explain({ Name: 'b' }), '"name" is missing; there is a "Name"')
  })

  test('takes a cyclic sample, and refuses what is no template', () => {
    const node = { value: 1 }
    node.next = node
    assert.equal(expectFactory(node, Infinity).next.next.value.equalTo(1)(node), true)
    assert.throws(() => expectFactory(URL), /constructs a class with no arguments/)
    assert.throws(() => expectFactory(1), /needs a class or a sample object/)
    assert.throws(() => expectFactory({}, -1), /The depth must be/)
  })
})
