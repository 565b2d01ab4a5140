import { setUpJest } from './core.js'
import './set-up/runners/engine.js'
import { jestGlobals } from './set-up/runners/jest-globals.js'
import type { JestGlobalsExpect } from './types/jest-globals.js'

export * from './public.js'

/** The `expect` of `@jest/globals`, with chains behind `.to`. */
export const expect = setUpJest(jestGlobals, 'expect-grappa/jest-globals') as unknown as JestGlobalsExpect
