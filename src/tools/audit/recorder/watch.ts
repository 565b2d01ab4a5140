// What the two runners' hooks share.
import type { PassedCheck } from '../../../runner-api/audit.js'
import { type EndedTest, type FileLog, rulesFor } from './file-log.js'
import type { Site, Sites } from './sites.js'

/** How a runner's hooks reach the log of the file that is running. */
export interface Watch {
  readonly sites: Sites
  /** Runs a piece of recording. Whatever goes wrong in it is noted as a fault, and never reaches the test. */
  record(work: (log: FileLog) => void): void
}

/** What the recorder needs from each runner. */
export interface RunnerHooks {
  /** The path of the test file that is running. */
  file(): string
  /** Starts watching. It throws if the runner lacks what that needs. */
  install(watch: Watch): void
  /** Wraps the matchers that have been registered since the last call. */
  wrapMatchers(watch: Watch): void
  testsIn(file: object | undefined): EndedTest[]
}

type Outcome = { -readonly [Key in 'thrown' | 'returned']?: PassedCheck[Key] }

/** The subject to give to a matcher. That of `toThrow` is a stand-in, which notes in `outcome` how the function ended. */
export function subjectFor(name: string, subject: unknown, outcome: Outcome): unknown {
  if (!name.startsWith('toThrow') || typeof subject !== 'function') return subject
  const standIn = (): unknown => {
    try {
      return (outcome.returned = (subject as () => unknown)())
    } catch (thrown) {
      outcome.thrown = { value: thrown }
      throw thrown
    }
  }
  // Vitest prints the function's name in its failure.
  return Object.defineProperty(standIn, 'name', { value: subject.name })
}

/** Notes how a matcher has ended. `check` is undefined if it has failed. */
export function noteMatcher(watch: Watch, check: PassedCheck | undefined, find: () => Site | undefined): void {
  watch.record((log) => (check ? log.notePass(check, find) : log.noteFailure(find)))
}

/** These have no rule about their values. They are wrapped to see them fail inside a `waitFor` that is not awaited. */
const OFTEN_WAITED_FOR =
  /^to(HaveBeenCalled(Times|Once)?|HaveLength|MatchObject|Be(Falsy|InTheDocument|Visible|Disabled|Enabled)|HaveTextContent)$/

/**
 * Makes a function that gives those of the registered names whose matchers are to be wrapped. No unknown matcher is: it may
 * take an inline snapshot, and find its place in the source by counting frames.
 */
export function watchedNames(): (all: readonly string[]) => readonly string[] {
  let [count, names]: [number, string[]] = [0, []]
  const isWatched = (name: string): boolean =>
    /^(to|last|nth)[A-Z]/.test(name) && (rulesFor(name).length > 0 || OFTEN_WAITED_FOR.test(name))
  return (all) => {
    if (all.length !== count) [count, names] = [all.length, all.filter(isWatched)]
    return names
  }
}
