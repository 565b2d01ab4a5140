import { current } from './adapter.js'
import type { MatcherContext, RunnerExpect, Tester } from './expect.js'
import { usersTesters } from './testers.js'

/** How a runner's own `expect.poll` is set up. Our loop follows it, for chains. */
export interface PollDefaults {
  readonly timeout?: number | undefined
  readonly interval?: number | undefined
  /** Whether a try that is under way at the time-out is waited for, however long it takes. */
  readonly waitsForTry?: boolean
  /** Whether the polled function is given `{ signal }`, which aborts when the time is up. */
  readonly givesSignal?: boolean
}

/**
 * The one description of a runner: all that the engine asks about an `expect`. This class serves any `expect`, such as
 * Playwright's or chai's, and also no `expect` at all. `jest.ts`, `vitest.ts` and `bun.ts` override what those runners do differently.
 */
export class Runner {
  /** Whether the runner prints a diff from an error's `actual` and `expected`. */
  readonly drawsDiff: boolean = false
  /** Whether a test function may return nothing but a promise, so that a finished chain has to look like one. */
  readonly wantsPromise: boolean = false
  /** The name of a matcher of the runner's that calls a function, and fails with whatever that function throws. */
  readonly callbackMatcher: string | undefined = undefined
  /** Whether our `expect.poll` takes the runner's own matchers. */
  readonly lendsMatchersToPoll: boolean = false
  private knownContext: MatcherContext | undefined = undefined

  /** `expect` is undefined under Mocha and `node:test`, and in plain scripts. */
  constructor(readonly expect: RunnerExpect | undefined) {}

  /** What a matcher would get as `this` in the running test. An asymmetric matcher can reach it, so we need register none. */
  freshContext(): MatcherContext | undefined {
    return this.expect?.anything?.().getMatcherContext?.(this.expect)
  }

  /** A matcher context that is kept. Its helpers and its list of testers stay valid from test to test; its state does not. */
  get context(): MatcherContext {
    return (this.knownContext ??= this.freshContext() ?? {})
  }

  /** The custom equality testers that the user has added. */
  testers(): readonly Tester[] {
    return usersTesters(this.context.customTesters)
  }

  /** For an `expect` that has a `poll`. If its defaults cannot be read, as Playwright's cannot, that `poll` does the trying. */
  pollDefaults(): PollDefaults | undefined {
    return undefined
  }

  /** Counts a chain for `expect.assertions` and `expect.hasAssertions`. */
  countAssertion(): void {
    const { expect } = this
    const { adapter } = current
    if (expect) addToCount((adapter?.expect === expect && adapter.countingExpect?.()) || expect, 1)
  }

  /** Makes one of our errors ready for the runner, before it is thrown. */
  adopt(error: Error): void {
    current.adapter?.noteError?.(error)
  }
}

export function addToCount(expect: RunnerExpect, assertions: number): void {
  const counts = expect.getState?.()
  if (counts?.assertionCalls !== undefined) counts.assertionCalls += assertions
}
