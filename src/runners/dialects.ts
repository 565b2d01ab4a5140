import type { Dialect } from './adapter.js'
import { jest } from './jest/dialect.js'
import { vitest } from './vitest/dialect.js'

/** The runners that have an `expect` with ways of its own. */
export const DIALECTS: readonly Dialect[] = [vitest, jest]
