// What the rest of the package knows of a runner. Each folder beside this file is one runner.
import type { Host } from './host.js'
import type { Attempt } from '../engine/guard/watch.js'

/** As much of a runner's `expect` as we rely on. Only the call is certain: chai's has none of the rest. */
export interface RunnerExpect {
  (...args: unknown[]): object
  extend?(matchers: object): RunnerExpect | undefined
  getState?(): { assertionCalls?: number } | undefined
  anything?(): { getMatcherContext?(expect: RunnerExpect): object }
  addEqualityTesters?(testers: unknown[]): void
  soft?(...args: unknown[]): object
  poll?(...args: unknown[]): object
}

/** Follows a runner's tests for the guard, and calls `state.guard` when one ends. A set-up entry installs it. */
export interface Adapter {
  readonly expect?: RunnerExpect
  /**
   * The attempts that may be executing now: the same array for as long as they are the same. It is `undefined` if nothing
   * will check a chain that begins now.
   */
  running(): readonly Attempt[] | undefined
  /** As `running`, for an `expect` that belongs to one test. */
  runningOn?(expect: RunnerExpect): (() => readonly Attempt[]) | undefined
  /** Whether the code that is executing may be that of a test which has timed out, and runs on. */
  mayBeStraggler?(): boolean
  /** The `expect` of each running test that has one of its own. */
  ownExpects?(): RunnerExpect[]
  /** The `expect` whose assertions the runner counts for the running test, if that is not the shared one. */
  countingExpect?(): RunnerExpect | undefined
  /** Aims a soft assertion at the attempt that a chain began in, or gives `undefined` if that cannot be done. */
  aimSoftly?<Assertion extends object>(assertion: Assertion, attempts: readonly Attempt[]): Assertion | undefined
  /** Called with each error before it is thrown. */
  noteError?(error: Error): void
  /** For a runner that prints a message as it is: how to colour this text, if a test fails with it. */
  noteColour?(text: string, colour: () => string): void
}

/** The ways of a runner's `expect`. They hold with no set-up entry too. */
export interface Dialect extends Pick<Host, 'drawsDiff' | 'wantsPromise'> {
  recognises(expect: object): boolean
  /** Its `expect`, if this runner is running. */
  find(): RunnerExpect | undefined
  /** Whether it keeps one state for good, which then need not be looked up for each assertion. */
  readonly hasOneState?: boolean
  /** A matcher of its own that calls a function, and fails with what that throws. */
  readonly callbackMatcher?: string
  /** Whether it called a matcher with this `this`. */
  ownsContext?(context: object): boolean
  adopt?(error: Error): void
  /** Called with its assertion once `resolves` or `rejects` has been read through our proxy. */
  hideProxy?(assertion: object): void
}

/** One private name that an adapter or a dialect relies on. The consumer tests rename each in turn. */
export interface PrivateName {
  /** What it is in the runner's code. Its first group is the name. */
  readonly pattern: RegExp
  /** The packages that have it. */
  readonly packages: readonly string[]
  /** What is lost without it. */
  readonly without: string
}
