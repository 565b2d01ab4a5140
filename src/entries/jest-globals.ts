// `expect-grappa/jest-globals`: Jest's entry, for projects that import `expect` from `@jest/globals`.
import { setUpJest } from '../runners/jest/set-up.js'
import './common/import-engine.js'
import { jestGlobals } from '../runners/jest/import.js'
import type { JestGlobalsExpect } from '../runners/jest/globals-types.js'

export * from './common/public-api.js'

/** The `expect` of `@jest/globals`, with chains behind `.to`. */
export const expect = setUpJest(jestGlobals, 'expect-grappa/jest-globals') as unknown as JestGlobalsExpect
