// `expect-grappa/jest`: Jest's entry, for `setupFilesAfterEnv`.
import { setUpJest } from '../runners/jest/set-up.js'
import './common/import-engine.js'
import type { JestExpect } from '../runners/jest/types.js'

export * from './common/public-api.js'

/** Jest's `expect`, with chains behind `.to`. The global `expect` is this one too. */
export const expect = setUpJest(globalThis, 'expect-grappa/jest') as unknown as JestExpect
