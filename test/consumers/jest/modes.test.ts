// A custom message, `soft` and `poll` on Jest's own matchers. Each test is held to its title.
import { expect, test } from './runner.js'

const tick = () => new Promise((resolve) => setTimeout(resolve, 5))
const anyExpect = expect as unknown as (subject: unknown, message?: unknown) => Record<string, () => void>

function messageOf(work: () => unknown): string {
  try {
    work()
  } catch (error) {
    return (error as Error).message
  }
  throw new Error('nothing was thrown')
}

test('passes: a message', () => expect(9, 'row 4').toBe(9))
test('fails: row 4\n\nexpect(received).toBe(expected)', () => expect(8, 'row 4').toBe(9))
test('fails: row 5', () => expect(Promise.resolve(8), 'row 5').resolves.not.toBe(8))
test('fails: they differ only in letter case', () => expect('A', 'row 6').toBe('a'))
test('passes: a caught error has the message', () => {
  expect(messageOf(() => expect(8, 'row 4').toBe(9))).toBe(`row 4\n\n${messageOf(() => expect(8).toBe(9))}`)
})
test('fails: Expect takes at most one argument', () => anyExpect(1, 1).toBeDefined!())
test('passes: an inline snapshot', () => {
  expect('a', 'row 7').toMatchInlineSnapshot(`"a"`)
  expect.soft('b').toMatchInlineSnapshot(`"b"`)
})

test('passes: soft', async () => {
  expect.assertions(3)
  expect.soft(1).toBe(1)
  expect.soft(1).to.be.odd
  await expect.soft(Promise.resolve(1)).resolves.not.toBe(2)
})
test('fails: the test went on', async () => {
  expect.soft(1).toBe(2)
  expect.soft(1).to.be.even
  await expect.soft(Promise.reject(new Error('no'))).resolves.toBe(2)
  throw new Error('the test went on')
})
test('fails: row 8', () => expect.soft(1, 'row 8').toBe(2))
test('fails: expected 1 to be even', () => void expect.soft(1).to.be.even)
test('fails: expected [] to have', () => expect.soft([]).toHaveLengthOf(2))
test('fails: trailing whitespace', () => {
  const names = ['a ']
  expect.soft(names).toEqual(['a'])
  names[0] = 'A'
})
test.failing('passes: a soft failure is the failure that test.failing expects', () => expect.soft(1).toBe(2))
test.concurrent('fails: Expected: 3', async () => expect.soft(await tick()).toBe(3))
test.concurrent('passes: beside a soft failure', async () => expect.soft(await tick().then(tick)).toBe(undefined))

test('passes: poll', async () => {
  expect.assertions(3)
  let tries = 0
  await expect.poll(() => ++tries, { interval: 1 }).toBe(3)
  await expect.poll(async () => ++tries, { interval: 1 }).not.toBeLessThan(6)
  await expect.poll(() => 'x'.repeat(++tries - 8), { interval: 1 }).toHaveLengthOf(1)
})
test('fails: expect.poll: it was tried', () => expect.poll(() => 1, { timeout: 20 }).toBe(2))
test('fails: job 7', () => expect.poll(() => 1, { timeout: 20, message: 'job 7' }).not.toBe(1))
test('fails: letter case', () => expect.poll(() => 'Done', { timeout: 20 }).toBe('done'))
test('fails: its last attempt threw [SyntaxError', () =>
  expect.poll(() => JSON.parse('{'), { timeout: 20 }).not.toBe(1))
test('fails: expect.poll(…).toBe(…) was not awaited', () => void expect.poll(() => 1).toBe(1))
test('fails: `toBeNull` was never called', async () => {
  await expect.poll(() => 1).toBeNull
})
test('fails: a snapshot cannot be tried again', () => expect.poll(() => 1).toMatchSnapshot())

export function types() {
  const polled: Promise<void> = expect.poll(() => 1).toBe(1)
  // @ts-expect-error -- no such matcher
  expect.soft(1).toBee(1)
  // @ts-expect-error -- a poll takes no promise words
  expect.poll(() => 1).resolves
  return polled
}
