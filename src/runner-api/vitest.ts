import type { Dialect, RunnerExpect } from './adapter.js'
import { dropOwnFrames } from '../startup/vitest-frames.js'

/** Its global `expect` is there whether or not `globals` is on. */
const find = (): RunnerExpect | undefined =>
  (globalThis as Record<symbol, RunnerExpect | undefined>)[Symbol.for('expect-global')]

export const vitest: Dialect = {
  // It is built on chai's, whose `fail` it keeps.
  recognises: (expect) => 'soft' in expect && 'fail' in expect,
  find,
  drawsDiff: true,
  wantsPromise: false,
  hideProxy: dropOwnFrames,
  callbackMatcher: 'toSatisfy',
  ownsContext: (context) => 'soft' in context && typeof find() === 'function',
}
