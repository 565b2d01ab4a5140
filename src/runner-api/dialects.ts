import type { Dialect } from './adapter.js'
import { jest } from './jest.js'
import { vitest } from './vitest.js'

/** The runners that have an `expect` with ways of its own. */
export const DIALECTS: readonly Dialect[] = [vitest, jest]
