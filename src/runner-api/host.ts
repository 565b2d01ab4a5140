import type { Difference } from '../engine/report/diff-sides.js'
import type { Report } from '../engine/report/report.js'
import type { Tester } from '../engine/values/scope.js'

/** As much of our error as a host reads. */
interface Failure extends Error {
  readonly context: { readonly report: Report; readonly failures?: readonly Failure[] }
}

/** What a chain needs from whoever runs the tests. */
export interface Host {
  /** Whether it prints a diff from an error's `actual` and `expected`. */
  readonly drawsDiff: boolean
  /** Whether a test function may return nothing but a promise, so that a finished chain has to look like one. */
  readonly wantsPromise: boolean
  testers(): readonly Tester[]
  countAssertion(): void
  /** What a matcher for `expect.extend` gets as `this`, but for its polarity. */
  matcherContext(): object | undefined
  /** Its diff as text, without colour. */
  diff(difference: Difference): string | undefined
  /** The `Where` section, from a host that shows no code of its own. */
  where(frames: string): string | undefined
  /** Called with each error before it is thrown. */
  adopt(error: Failure): void
}
