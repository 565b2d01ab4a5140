import { setUpJest } from './runners/jest/set-up.js'
import './set-up/engine/import.js'
import type { JestExpect } from './types/jest.js'

export * from './public.js'

/** Jest's `expect`, with chains behind `.to`. The global `expect` is this one too. */
export const expect = setUpJest(globalThis, 'expect-grappa/jest') as unknown as JestExpect
