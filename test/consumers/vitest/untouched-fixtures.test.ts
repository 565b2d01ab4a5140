import { expect, test, vi } from 'vitest'

const tick = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms))
let tries = 0

test.extend<{ task: { id: number } }>({ task: { id: 1 } } as never)('a fixture named task', ({ task }) => {
  expect(task.id).toBe(1)
})

// The run's hookTimeout is shorter than this fixture takes.
test.extend<{ slow: unknown }>({
  // eslint-disable-next-line no-empty-pattern -- Vitest reads the pattern
  slow: [async ({}, use) => use(await tick(700)), { auto: true }],
})('an auto fixture', () => {})

test('a retry', { retry: 2 }, () => expect(++tries).toBe(3))
test.fails('a test that is meant to fail', () => expect(1).toBe(2))
test.fails('one that does not', () => {})
test('a soft failure', () => expect.soft(1).toBe(2))
test('waitFor', () => vi.waitFor(() => expect(1).toBe(2), 20))
test('chai', () => void expect({ a: 1 }).to.equal({ a: 1 }))
