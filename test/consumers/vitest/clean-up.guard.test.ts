// file fails: 2 chains asserted nothing
import { expect } from 'expect-grappa/vitest'
import { beforeAll, test } from 'vitest'

beforeAll(() => () => void expect('clean-up').to.equal)

const withServer = test.extend<{ server: number }>({
  server: [
    // eslint-disable-next-line no-empty-pattern -- Vitest reads the pattern
    async ({}, use) => {
      await use(1)
      expect('teardown').to.equal
    },
    { scope: 'file' },
  ],
})

withServer('passes: it does nothing wrong', ({ server }) => void expect(server).toBe(1))
