import type { Dialect, RunnerExpect } from './adapter.js'

/** With no frame, Jest takes most of a message for the stack. It hides Node's own frames. */
const UNSHOWN_FRAME = '    at node:internal/expect-grappa:0:0'

const recognises = (expect: object): boolean => 'extractExpectedAssertionsErrors' in expect

export const jest: Dialect = {
  recognises,
  find() {
    const { expect } = globalThis as { expect?: unknown }
    return typeof expect === 'function' && recognises(expect) ? (expect as RunnerExpect) : undefined
  },
  drawsDiff: false,
  wantsPromise: true,
  hasOneState: true,
  adopt(error) {
    // Jest takes any AssertionError for one of node:assert's, and rewrites it. It does least harm to assert.fail's.
    Object.defineProperty(error, 'operator', { value: 'fail', configurable: true, writable: true })
    if (!/\n +at .*:\d+:\d+\)?$/m.test(error.stack ?? '')) error.stack += UNSHOWN_FRAME
  },
}
