import { setUpVitest } from './core.js'
import './set-up/runners/engine.js'
import { vitest } from './set-up/runners/vitest.js'
import type { VitestExpect } from './types/vitest.js'

export * from './public.js'

/** Vitest's `expect`, with chains behind `.to`. */
export const expect = setUpVitest(vitest) as unknown as VitestExpect
