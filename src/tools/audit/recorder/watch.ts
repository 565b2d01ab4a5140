// What the two runners' hooks share.
import type { PassedCheck } from '../../../runner-api/audit.js'
import type { EndedTest, FileLog } from './file-log.js'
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

/** Whether a matcher is wrapped. A wrapper would break a snapshot matcher, which finds its place by counting frames. */
export const isWatched = (name: string, hasRules: boolean): boolean =>
  hasRules ||
  /^to(HaveBeenCalled(Times|Once)?|HaveLength|MatchObject|Be(Falsy|InTheDocument|Visible|Disabled|Enabled)|HaveTextContent)$/.test(
    name,
  )
