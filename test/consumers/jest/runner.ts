// Jest's globals, as the set-up file left them, with the types of @types/jest.
import type {} from 'expect-grappa/jest'

declare const process: { env: Record<string, string | undefined> }

const [globalDescribe, globalExpect, globalTest] = [describe, expect, test]
const [globalAfterAll, globalAfterEach] = [afterAll, afterEach]

export { globalDescribe as describe, globalExpect as expect, globalExpect as runnersExpect, globalTest as test }
export { globalAfterAll as afterAll, globalAfterEach as afterEach }
export const fn = jest.fn

/** A concurrent test that times out soon, and is then tried again. Jest 29 cannot run one twice. */
export const retrying =
  process.env.JEST_MAJOR === '29'
    ? undefined
    : (title: string, body: () => Promise<void>) => {
        jest.retryTimes(1)
        test.concurrent(title, body, 200)
      }
