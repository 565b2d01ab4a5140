// Under Vitest, the configuration turns `@jest/globals` into `vitest`.
import { expect, expect as check, test } from '@jest/globals'

test('each project takes one loop', () => {
  const rows = (project: string): string[] => (Reflect.get(globalThis, 'PROJECT') === project ? [project] : [])
  for (const row of rows('first')) expect(row).toBe('first')
  for (const row of rows('second')) expect(row).toBe('second')
  for (const row of rows('third')) expect(row).toBe('third') // finds never-ran
  check(rows('third')[0]).not.toBeNull() // finds always-present
})

for (const n of [1, 2]) {
  test.concurrent(`concurrent ${n}`, async () => {
    await new Promise((resolve) => setTimeout(resolve, n * 20))
    for (const late of n === 2 ? [n] : []) expect(late).toBe(2)
  })
}
