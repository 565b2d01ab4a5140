import { setUpJest } from './core.js'
import './set-up/runners/engine.js'
import type { JestExpect } from './types/jest.js'

export * from './public.js'

/** Jest's `expect`, with chains behind `.to`. The global `expect` is this one too. */
export const expect = setUpJest(globalThis, 'expect-grappa/jest') as unknown as JestExpect
