// How a runner's entry and the engine's guard talk to each other. The entry installs an adapter, which tells the guard which
// tests are running, and asks the guard for its complaint when a test ends.
import { sharedVariables } from '../base/shared-state.js'
import type { RunnerExpect } from './expect.js'

/** One try at one test, or one run of a hook. */
export interface Attempt {
  readonly name: string
  readonly isHook?: boolean
  readonly wasSkipped?: boolean
  readonly hasEnded?: boolean
  /** Whether the attempt threw, timed out or was skipped. */
  hasFailed(): boolean
}

export const NO_ATTEMPTS: readonly Attempt[] = []

/** Follows the tests of one runner. Each folder of `runners` has an implementation. */
export interface RunnerAdapter {
  /** The runner's shared `expect`. Mocha and `node:test` have none. */
  readonly expect?: RunnerExpect
  /**
   * The attempts that may be executing now. The array stays the same object for as long as the attempts stay the same. The
   * result is `undefined` if nothing will check a chain that begins now.
   */
  running(): readonly Attempt[] | undefined
  /** If `expect` belongs to one test, gives a function that returns that test's current attempt. */
  runningOn?(expect: RunnerExpect): (() => readonly Attempt[]) | undefined
  /** Whether the code that is executing may belong to a straggler: a test that has timed out, and runs on. */
  mayBeStraggler?(): boolean
  /** Whether a test stands as failed after its retries, or has timed out and is expected to fail. */
  hasFailedTest?(): boolean
  /** The `expect` of each running test that has one of its own. */
  ownExpects?(): RunnerExpect[]
  /** The `expect` whose assertions the runner counts for the running test, if that is not the shared `expect`. */
  countingExpect?(): RunnerExpect | undefined
  /** Ties a soft assertion to the attempt that a chain began in, or gives `undefined` if that cannot be done. */
  aimSoftly?<Assertion extends object>(assertion: Assertion, attempts: readonly Attempt[]): Assertion | undefined
  /** For a runner with no `soft`: fails the running test without ending it, and says whether that could be done. */
  failSoftly?(error: unknown): boolean
  /** Moves on fake timers that only the runner can reach, and says whether the test has such timers. */
  advanceClock?(milliseconds: number): boolean
  /** Is called with each of our errors before it is thrown. */
  noteError?(error: Error): void
  /** For a runner that prints messages as they are: if a test fails with `text`, `colour` gives the text to print. */
  noteColour?(text: string, colour: () => string): void
}

/** What an adapter may ask of the guard. A complaint is the error for chains that began and never asserted. */
export interface Guard {
  /** Stops watching the open chains that `isDue` picks, and gives the complaint about them, if any is a fault. */
  complain(isDue: (attempts: readonly Attempt[], isSurelyAbandoned: boolean) => boolean): Error | undefined
  /**
   * The complaint at the end of a file. A chain that began in a hook, or outside any test, is excused if it may have been
   * kept for tests that were then skipped. With `lostTrack`, the adapter could not tell when tests ran, so no chain is excused.
   */
  endFile(lostTrack: boolean): Error | undefined
  /** Stops watching all open chains, with no complaint. A chain that was not awaited then runs by itself. */
  letGo(): void
}

export const current = sharedVariables<{
  /** The current runner's adapter. It is undefined when no runner's entry was loaded. */
  adapter: RunnerAdapter
  /** The engine makes the guard for the first chain. Until then, the adapter's hooks have nothing to check. */
  guard: Guard
}>()

export function throwIfAny(complaint: Error | undefined): void {
  if (complaint) throw complaint
}
