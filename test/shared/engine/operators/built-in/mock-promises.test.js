import assert from 'node:assert/strict'
import { should } from 'expect-grappa'
import { expect, fn, runner } from 'runner'
import sinon from 'sinon'
import { assertIncludes, messageOf, rejectionOf, thrownBy } from '../../../../support/failures.js'
import { called } from '../../../../support/mocks.js'

const echo = (make, ...values) =>
  called(
    make((value) => value),
    ...values.map((value) => [value]),
  )
const soon = (value) => new Promise((resolve) => setTimeout(resolve, 1, value))
const failing = () => Promise.reject(new Error('down'))

describe.each([
  ['the runner’s mock', fn],
  ['a sinon spy', sinon.spy],
])('%s', (_, make) => {
  test('holds if some call’s promise gives the value, though another never settles', async () => {
    await assert.doesNotReject(
      async () =>
        void (await expect(echo(make, new Promise(() => {}), soon({ id: 1 }))).to.have.resolvedWith({ id: 1 })),
    )
  })

  test('a failure lists what each call came to', async () => {
    const { message } = await rejectionOf(
      expect(echo(make, soon({ id: 1, n: 2 }), failing())).to.have.resolvedWith({ id: 1, n: 3 }),
    )
    assertIncludes(
      message,
      'n is 2, not 3',
      'call 1 resolved with { id: 1, n: 2 }',
      'call 2 was rejected with [Error: down]',
    )
  })

  test('a negation names the call', async () => {
    const { message } = await rejectionOf(expect(echo(make, 0, soon(1))).not.to.have.resolvedWith(1))
    assertIncludes(message, 'call 2 resolved with that')
  })
})

test('a mock that was never called has resolved with nothing', async () => {
  assertIncludes((await rejectionOf(expect(fn()).to.have.resolvedWith(undefined))).message, 'it was never called')
})

test.each([
  ['no mock', () => 1, 1, 'not a mock'],
  ['a promise as the value', fn(), Promise.resolve(1), 'an `await` is probably missing'],
])('%s is misuse, under a negation too', async (_, subject, value, reason) => {
  assertIncludes((await rejectionOf(expect(subject).not.to.have.resolvedWith(value))).message, reason)
})

test('it takes the modifiers that compare, and its negation is doubted like others', async () => {
  class Row {
    id = 1
    at = 5
  }
  const mock = echo(fn, soon(new Row()))
  await expect(mock).to.ignoringClasses.excluding('at').have.resolvedWith({ id: 1 })
  assertIncludes(
    (await rejectionOf(expect(mock).not.to.have.resolvedWith({ id: 1, at: 5 }))).message,
    'strict mode',
    'ignoringClasses',
  )
})

describe('`not.returned` on an async mock', () => {
  test('is refused if the promise gave that value', async () => {
    const mock = echo(fn, Promise.resolve(1))
    await soon()
    assertIncludes(
      messageOf(() => should(mock).not.have.returned(1)),
      'what its promise gave',
      'resolvedWith',
    )
  })

  test('passes for another value only where the runner has recorded that', async () => {
    const mock = echo(fn, Promise.resolve(1))
    await soon()
    assert.equal(thrownBy(() => should(mock).not.have.returned(2)) === undefined, runner === 'vitest')
  })
})

test('a lazy thenable is refused, and not run again', async () => {
  let runs = 0
  const mock = fn(() => ({ then: (resolve) => resolve(++runs) }))
  await mock()
  const runsBefore = runs
  const error = await rejectionOf((async () => expect(mock).not.to.have.resolvedWith(1))())
  assertIncludes(error.message, 'call 1 returned an object that has a `then` but is no promise')
  assert.equal(runs, runsBefore)
})
