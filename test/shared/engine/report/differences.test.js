import assert from 'node:assert/strict'
import { should } from 'expect-grappa'
import fc from 'fast-check'
import { expect, fn } from 'runner'
import { mirrored, seeded } from '../../../support/arbitraries.js'
import { assertIncludes, errorOf, messageOf, reasonsOf, section } from '../../../support/failures.js'
import { Point } from '../../../support/subjects.js'

function calledWith(value) {
  const mock = fn()
  mock(value)
  return mock
}

/** The same fault, as each operator that compares values meets it, two levels down. */
const EVERYWHERE = {
  equal: (a, e) => expect(a).to.equal(e),
  flat: (a, e) => expect(a).toBeEqualTo(e),
  be: (a, e) => expect(a).to.be(e),
  contain: (a, e) => expect([0, a]).to.contain(e),
  entries: (a, e) => expect({ a }).to.contain({ a: e }),
  value: (a, e) => expect({ a }).to.have.value(e),
  only: (a, e) => expect([0, a]).toContainOnly(e, 0),
  members: (a, e) => expect([0, a]).to.include.members([e]),
  set: (a, e) => expect(new Set([0, a])).to.equal(new Set([e, 0])),
  oneOf: (a, e) => expect(e).to.be.oneOf([0, a]),
  startWith: (a, e) => expect([a]).to.startWith(e),
  property: (a, e) => expect({ a }).to.have.property('a', e),
  subset: (a, e) => expect(a).to.have.subset(e),
  result: (a, e) => expect(() => a).to.have.result(e),
  calledWith: (a, e) => expect(calledWith(a)).to.have.been.calledWith(e),
  each: (a, e) => expect([a]).to.have.each(should.equal(e)),
  nested: (a, e) => expect({ a }).to.equal({ a: should.equal(e) }),
}

describe.each([
  ['a no-break space', '1\u00a0000', '1 000', 'position 1 is a no-break space (U+00A0), not a space (U+0020)'],
  ['a zero-width space', 'a\u200bb', 'ab', 'a zero-width space (U+200B) is extra at position 1'],
  ['CRLF', 'a\r\nb', 'a\nb', 'they differ only in line endings: CRLF, not LF'],
  ['a trailing space', 'ab ', 'ab', 'they differ only in trailing whitespace'],
  ['a BOM', '\ufeffid', 'id', 'they differ only in the BOM'],
  ['normal form', 'e\u0301', '\u00e9', 'they differ only in Unicode normal form: NFD, not NFC'],
  ['letter case', 'Oslo', 'oslo', 'they differ only in letter case'],
  ['a letter of another script', 'p\u0430y', 'pay', '(U+0430), not "a"'],
  ['a string and a number', '1', 1, 'is the string "1", not the number 1'],
  ['a bigint and a number', 1n, 1, 'is the bigint 1n, not the number 1'],
  ['the two zeros', 0, -0, 'is 0, not -0: the sign of zero counts'],
  ['a tiny number against zero', 0, 1.6e-19, '1.6e-19 less, which may be float rounding'],
  ['a fraction of a large number', 1e15 + 0.5, 1e15, '0.5 more, which may be float rounding'],
  ['float rounding', 0.1 + 0.2, 0.3, '5.55e-17 more, which is float rounding'],
  ['an amount', 19.99, 20, 'is 19.99, not 20 (0.01 less)'],
  ['a time', new Date(3_600_000), new Date(0), '(1 h later)'],
  [
    'a date and its text',
    '1970-01-01T00:00:00.000Z',
    new Date(0),
    'is the string "1970-01-01T00:00:00.000Z", not the Date 1970',
  ],
  ['a promise', Promise.resolve(1), 1, 'an await is probably missing'],
])('%s', (_, actual, expected, reason) => {
  test.each(Object.entries(EVERYWHERE))('is found by %s', (_name, compare) => {
    const wrap = (value) => ({ id: 7, ok: true, deep: { value } })
    assertIncludes(
      reasonsOf(() => compare(wrap(actual), wrap(expected))),
      'deep.value',
      reason,
    )
  })
})

const users = () => Array.from({ length: 30 }, (_, id) => ({ id, name: `user${id}`, role: 'dev' }))
const unequal = (actual, expected) => reasonsOf(() => expect(actual).to.equal(expected))

describe('deep inequality', () => {
  test('names the first few paths with both values', () => {
    const changed = users().map((user) => ({ ...user, role: 'ops' }))
    const lines = [0, 1, 2, 3, 4].map((id) => `users[${id}].role is "dev", not "ops"`)
    assert.equal(unequal({ users: users() }, { users: changed }), [...lines, '… and more differences'].join('\n'))
  })

  test('takes one inserted item for one difference', () => {
    assert.equal(unequal([1, 2, 9, 3, 4], [1, 2, 3, 4]), 'it has length 5, not 4: [2] is extra: 9')
  })

  test('names a misspelt key, a class, and the line of a long text', () => {
    assertIncludes(unequal({ userName: 1 }, { username: 1 }), 'username is missing (expected 1); there is a "userName"')
    assert.equal(unequal({ at: new Point() }, { at: { x: 0 } }), 'at is a Point, not a plain object')
    assertIncludes(
      unequal(`${'line\n'.repeat(20)}the end`, `${'line\n'.repeat(20)}the and`),
      'position 104 (line 21, column 5)',
    )
  })

  test('looks inside objectContaining', () => {
    assert.equal(unequal({ a: { x: 1, y: 2 } }, { a: expect.objectContaining({ y: 3 }) }), 'a.y is 2, not 3')
  })

  test('does not split a surrogate pair', () => {
    assert.equal(unequal('a😀', 'a😁'), 'position 1 is "😀" (U+1F600), not "😁" (U+1F601)')
  })
})

test('one change, planted anywhere in a nested value, has its path named', () => {
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 5 },
      fc.oneof(fc.integer(), fc.string(), fc.boolean(), fc.constant(null)),
      fc.array(tie('tree'), { minLength: 1, maxLength: 4 }),
      fc.dictionary(fc.constantFrom('id', 'name', 'odd key', 'x1'), tie('tree'), { minKeys: 1, noNullPrototype: true }),
      fc
        .uniqueArray(fc.tuple(fc.nat(9), tie('tree')), { minLength: 1, maxLength: 3, selector: ([key]) => key })
        .map((entries) => new Map(entries)),
    ),
  }))
  function plant(node, [turn = 0, ...turns]) {
    if (typeof node !== 'object' || node === null) return [Symbol('planted'), '']
    const entries = node instanceof Map || Array.isArray(node) ? [...node.entries()] : Object.entries(node)
    const [key, child] = entries[turn % entries.length]
    const [changed, path] = plant(child, turns)
    if (node instanceof Map) return [new Map(node).set(key, changed), `.get(${key})${path}`]
    if (Array.isArray(node)) return [node.with(key, changed), `[${key}]${path}`]
    return [{ ...node, [key]: changed }, (key === 'odd key' ? '["odd key"]' : `.${key}`) + path]
  }
  fc.assert(
    fc.property(tree, fc.array(fc.nat(), { minLength: 6 }), (inner, turns) => {
      const [changed, path] = plant(inner, turns)
      const reasons = reasonsOf(() => expect({ root: changed }).to.equal({ root: mirrored(inner) }))
      assert.ok(reasons.startsWith(`root${path} is Symbol(planted), not `) && !reasons.includes('\n'), reasons)
    }),
    seeded(),
  )
})

test('the diff shows a hole in its place', () => {
  const { actual, expected } = errorOf(() =>
    expect(Object.assign(Array(2), { 1: undefined })).to.equal([undefined, undefined]),
  )
  assert.deepEqual([actual, expected], ['[\n  <hole>,\n  undefined,\n]', '[\n  undefined,\n  undefined,\n]'])
})

test('two Blobs come with a way to compare them, and that way works', () => {
  const [actual, expected] = [1, 2].map(() => ({ file: new Blob(['tea']) }))
  assertIncludes(
    section(
      messageOf(() => expect(actual).to.equal(expected)),
      'How to fix',
    ),
    'should.have.subset',
  )
  expect(actual).to.equal({ file: should.have.subset({ size: 3 }) })
})
