// `expect-grappa/vitest`: Vitest's entry, for `setupFiles`.
import { setUpVitest } from '../runners/vitest/set-up.js'
import './common/import-engine.js'
import { vitest } from '../runners/vitest/import.js'
import type { VitestExpect } from '../runners/vitest/types.js'

export * from './common/public-api.js'

/** Vitest's `expect`, with chains behind `.to`. */
export const expect = setUpVitest(vitest) as unknown as VitestExpect
