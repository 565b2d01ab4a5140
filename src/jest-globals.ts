import { setUpJest } from './runners/jest/set-up.js'
import './set-up/engine/import.js'
import { jestGlobals } from './runners/jest/import.js'
import type { JestGlobalsExpect } from './types/jest-globals.js'

export * from './public.js'

/** The `expect` of `@jest/globals`, with chains behind `.to`. */
export const expect = setUpJest(jestGlobals, 'expect-grappa/jest-globals') as unknown as JestGlobalsExpect
