// Each limit, on both of its sides.
import assert from 'node:assert/strict'
import { should } from 'expect-grappa'
import { fn } from 'runner'
import { messageOf, reasonsOf, verdictOf } from '../support/failures.js'
import { withSettings } from '../support/strict-mode.js'

const listOf = (length, item = (at) => at) => Array.from({ length }, (_, at) => item(at))
const nested = (depth, wrap) => listOf(depth).reduce(wrap, 1)

test.each([
  ['items that fail', 5, (n) => should(listOf(n)).have.each(() => false)],
  ['clauses', 20, (n) => should(-1).satisfy.all(...listOf(n, (at) => should.equal(at)))],
])('a report lists %s up to %d, and counts the rest', (_, most, fail) => {
  const rests = [most, most + 1, most + 2].map((n) => /and (\d+) more/.exec(reasonsOf(() => fail(n)))?.[1])
  assert.deepEqual(rests, [undefined, '1', '2'])
})

test.each([
  ['an iterator', (n) => should(listOf(n).values()).have.length(n)],
  ['a sparse array', (n) => should(new Array(n)).not.contain(1)],
])('%s may have `maxItems` items, and no more', (_, check) => {
  const verdicts = withSettings({ maxItems: 50 }, () => [50, 51].map((n) => verdictOf(() => check(n))))
  assert.deepEqual(verdicts, ['match', 'misuse'])
})

test('a sparse array of `maxItems` items is still compared item by item', () => {
  const [one, other] = [0, 49].map((at) => Object.assign(new Array(50), { [at]: 1 }))
  withSettings({ maxItems: 50 }, () => should(one).ignoringOrder.equal(other))
})

describe.each([
  ['records', (part) => ({ part })],
  ['arrays', (part) => [part]],
])('nested %s', (_, wrap) => {
  test.each([
    ['equal', (depth) => should(nested(depth, wrap)).equal(nested(depth, wrap))],
    ['change', (depth, value = nested(depth, wrap)) => should(() => {}).not.change(() => value)],
  ])('%s takes 1,000 levels, and refuses more without overflowing', (_, check) => {
    assert.equal(
      verdictOf(() => check(1000)),
      'match',
    )
    for (const depth of [1002, 100_000])
      assert.match(
        reasonsOf(() => check(depth)),
        /1,?000 levels/,
      )
  })
})

test.each([0, 1, 2, 3])('a report on a mock with %d calls gives their number once', (times) => {
  const mock = fn()
  for (const at of listOf(times)) mock(at)
  const message = messageOf(() => should(mock).have.been.calledTimes(9))
  const number = [/never/g, /1 (call|time)/g, /2 (calls|times)/g, /3 (calls|times)/g][times]
  assert.equal(message.match(number)?.length, 1, message)
})
