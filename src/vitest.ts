import { setUpVitest } from './runners/vitest/set-up.js'
import './set-up/engine/import.js'
import { vitest } from './runners/vitest/import.js'
import type { VitestExpect } from './types/vitest.js'

export * from './public.js'

/** Vitest's `expect`, with chains behind `.to`. */
export const expect = setUpVitest(vitest) as unknown as VitestExpect
