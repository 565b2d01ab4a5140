import { test, vi } from 'vitest'

export { expect } from 'expect-grappa/vitest'
export { afterAll, afterEach, describe, expect as runnersExpect, test } from 'vitest'
export const fn = vi.fn

/** A concurrent test that times out soon, and is then tried again. */
export const retrying = (title: string, body: () => Promise<void>) =>
  test.concurrent(title, { retry: 1, timeout: 200 }, body)
