// Assertions as tests, `excluding`, `strictly`, and the forms that operators gained after the first release.
import assert from 'node:assert/strict'
import { msg, should } from 'expect-grappa'
import { expect, fn } from 'runner'
import { assertIncludes, messageOf, reasonsOf, rejectionOf, section, verdictOf } from '../support/failures.js'

const lines = [{ qty: 1 }, { qty: 0 }]
const verdictsOf = (...checks) => checks.map(verdictOf).join(' ')

describe('a test function that asserts', () => {
  const ways = {
    ours: (line) => void expect(line.qty).to.be.above(0),
    'ours, returned': (line) => should(line.qty).be.above(0),
    flat: (line) => void expect(line.qty).toBeAbove(0),
    'the runner’s': (line) => void globalThis.expect(line.qty).toBeGreaterThan(0),
  }

  test.each(Object.keys(ways))('%s', (name) => {
    const check = ways[name]
    expect([lines[0]]).to.have.each(check)
    expect(lines).to.have.some(check)
    expect(lines[0]).to.satisfy(check)
    expect(lines[1]).not.to.satisfy(check)
    assert.equal(
      verdictOf(() => expect(lines).to.have.each(check)),
      'mismatch',
    )
    assert.match(
      reasonsOf(() => expect(lines).to.have.each(check)),
      /^item 1, [^]*(above|greater|> 0)/i,
    )
    assert.equal(
      verdictOf(() => expect([lines[1]]).to.have.some(check)),
      'mismatch',
    )
  })

  test('one that neither asserts nor gives a verdict fails, and a fault in it is misuse', () => {
    assert.equal(
      verdictsOf(
        () => expect(lines).to.have.each(() => {}),
        () => expect(lines).to.have.each((line) => void (line.qty > 0 && expect(line.qty).to.be.odd)),
        () => expect(1).to.satisfy((n) => (expect(n).to.be.odd, false)),
        () => expect(1).not.to.satisfy((n) => n.a.b),
        () => expect(1).not.to.satisfy((n) => void expect(n).to.have.length(1)),
      ),
      'mismatch mismatch mismatch misuse misuse',
    )
  })
})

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
      '**.name',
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

test('path takes a value, and yields', () => {
  const subject = { a: { b: [7] } }
  assert.equal(expect(subject).to.have.path('a.b[0]', 7, msg('note')).subject, 7)
  expect(subject).not.to.have.path('a.b[0]', undefined).and.not.have.path('a.c', undefined)
  assert.equal(
    reasonsOf(() => expect(subject).to.have.path('a.b', [8])),
    'a.b[0] is 7, not 8',
  )
})

test('throw takes an equal error, or fields', async () => {
  const make = (code) => Object.assign(new RangeError('far'), { code })
  const fail = () => {
    throw make('E1')
  }
  expect(fail)
    .to.throw(make('E1'))
    .and.throw({ code: 'E1' })
    .and.throw(RangeError, { code: should.startWith('E') })
  assertIncludes(
    reasonsOf(() => expect(fail).to.throw({ code: 'E2' })),
    'code is "E1", not "E2"',
  )
  assertIncludes(
    reasonsOf(() => expect(fail).to.throw(make('E2'))),
    'code is "E1", not "E2"',
  )
  assert.equal(
    verdictsOf(
      () => expect(fail).to.throw(new Error('far')),
      () => expect(fail).to.throw({}),
    ),
    'mismatch misuse',
  )
  assertIncludes(
    (await rejectionOf(expect(Promise.reject(make('E1'))).rejects.to.throw({ code: 'E2' }))).message,
    '"E1", not "E2"',
  )
})

test('closeTo takes a date and milliseconds', () => {
  expect(new Date(1000)).to.be.closeTo(new Date(1500), 500).and.closeTo(new Date(500), 500)
  assertIncludes(
    reasonsOf(() => expect(new Date(1000)).to.be.closeTo(new Date(1501), 500)),
    '501',
  )
  assert.equal(
    verdictsOf(
      () => expect(1000).not.to.be.closeTo(new Date(0), 5),
      () => expect(new Date(NaN)).not.to.be.closeTo(new Date(0), 5),
    ),
    'misuse misuse',
  )
})

test.each([
  ['{\n  "a": 1,\n}', 'line 3, column 1'],
  ['[1, 2', 'line 1, column 6'],
  ['{"a": tru}', 'line 1, column'],
  ['{"a": "b\nc"}', 'line 1, column 9'],
  ['1 2', 'line 1, column 3'],
  ['<html>', 'line 1, column 1'],
  ['{"a" 1}', 'line 1, column 6'],
])('json places the fault in %j', (text, place) => {
  assertIncludes(
    reasonsOf(() => expect(text).to.be.json),
    place,
  )
})

test('json yields the value', () => {
  assert.deepEqual(expect('{"a": [1]}').to.be.json.that.has.key('a').subject, [1])
})

test('strictly compares by ===, unless deep follows', () => {
  const one = {}
  expect(one).to.strictly.equal(one).and.not.strictly.equal({}).and.strictly.deep.equal({})
  expect(-0).to.strictly.equal(0)
  expect([one]).to.strictly.contain(one).and.not.strictly.contain({}).and.strictly.deep.contain({})
  assertIncludes(
    reasonsOf(() => expect([{}]).to.strictly.contain({})),
    'by ===',
  )
  assertIncludes(
    messageOf(() => expect({}).to.strictly.equal({})),
    '===',
  )
  assertIncludes(
    reasonsOf(() => expect('a').to.strictly.ignoringCase.equal('A')),
    'contradict',
  )
})

test('a surplus string points to msg', () => {
  const forms = [
    () => expect(1).to.equal(1, 'note'),
    () => expect(1).to.be.a('number', 'some note'),
    () => expect('a').to.match(/a/, 'note'),
    () => expect([]).to.have.length(0, 'note'),
    () => expect(1).to.be.within(0, 2, 'note'),
    () => expect(1).toBeAbove(0, 'note'),
  ]
  for (const form of forms) assertIncludes(section(messageOf(form), 'How to fix'), 'msg(')
})
