// Recognises Jest's `expect`, and says how Jest differs from the default `Runner`.
import type { RunnerExpect } from './expect.js'
import { Runner } from './runner.js'

/** If a stack has no frame, Jest takes most of the message for the stack. Jest hides this frame, as it does all of Node's. */
const HIDDEN_FRAME = '    at node:internal/expect-grappa:0:0'

export const isJestExpect = (expect: object): boolean => 'extractExpectedAssertionsErrors' in expect

export function findJestExpect(): RunnerExpect | undefined {
  const { expect } = globalThis as { expect?: unknown }
  return typeof expect === 'function' && isJestExpect(expect) ? (expect as RunnerExpect) : undefined
}

export class JestRunner extends Runner {
  override readonly wantsPromise = true
  override readonly lendsMatchersToPoll = true
  /** Jest keeps one state object for the whole file, so it need not be looked up for each assertion. */
  private readonly counts = this.expect!.getState!()!

  override countAssertion(): void {
    this.counts.assertionCalls!++
  }

  override adopt(error: Error): void {
    // Jest takes any AssertionError for one of node:assert's, and rewrites it. It changes least in one from `assert.fail`.
    Object.defineProperty(error, 'operator', { value: 'fail', configurable: true, writable: true })
    if (!/\n +at .*:\d+:\d+\)?$/m.test(error.stack ?? '')) error.stack += HIDDEN_FRAME
    super.adopt(error)
  }
}
