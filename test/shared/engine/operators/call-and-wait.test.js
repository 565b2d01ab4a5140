import assert from 'node:assert/strict'
import { should, softly } from 'expect-grappa'
import { expect } from 'runner'
import { assertIncludes, messageOf, rejectionOf } from '../../../support/failures.js'

const tick = () => new Promise((resolve) => setTimeout(resolve, 1))

function store() {
  const rows = [1]
  return {
    add: () => void rows.push(2),
    addLater: () => tick().then(() => rows.push(2)),
    count: () => rows.length,
    countLater: () => tick().then(() => rows.length),
    allLater: async () => rows,
  }
}

describe.each([
  ['an async action', 'addLater', 'count'],
  ['an async getter', 'add', 'countLater'],
  ['both', 'addLater', 'countLater'],
])('with %s', (_, action, getter) => {
  test('`increase` waits, and its amounts follow', async () => {
    const rows = store()
    await expect(rows[action]).to.increase(rows[getter]).by(1).from(1).into(2)
    assert.equal(rows.count(), 2)
  })

  test.each([
    ['decrease', (it, read) => it.to.decrease(read)],
    ['not.change', (it, read) => it.not.to.change(read)],
    ['change(…).by(2)', (it, read) => it.to.change(read).by(2)],
  ])('%s fails, and says what happened', async (_, check) => {
    const rows = store()
    assertIncludes((await rejectionOf(check(expect(rows[action]), rows[getter]))).message, 'it went from 1 to 2')
  })
})

test('a change in place is seen in the value of an async getter', async () => {
  const rows = store()
  assertIncludes((await rejectionOf(expect(rows.addLater).not.to.change(rows.allLater))).message, 'from [1] to [1, 2]')
})

test('`excluding` waits for the values too', async () => {
  const row = { id: 1, at: 1 }
  await expect(async () => row.at++)
    .not.to.excluding('at')
    .change(() => row)
  const { message } = await rejectionOf(
    expect(async () => {})
      .not.to.excluding('ta')
      .change(() => row),
  )
  assertIncludes(message, '"ta" matches nothing')
})

test('a rejection is misuse, with its cause', async () => {
  const cause = new Error('down')
  const error = await rejectionOf(expect(() => Promise.reject(cause)).not.to.change(() => 1))
  assert.deepEqual([error.context.verdict, error.cause], ['misuse', cause])
})

test('a condition cannot wait', () => {
  assertIncludes(
    messageOf(() => expect([async () => {}]).not.to.equal([should.change(() => 1)])),
    'the function returned a promise, and nothing can wait here',
  )
})

test('a chain that is not awaited is watched, as a block shows', () => {
  assertIncludes(
    messageOf(() => softly((expect) => void expect(async () => {}).to.change(() => 1))),
    'was not awaited',
  )
})
