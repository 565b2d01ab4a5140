// Finds the `Runner` for an `expect`, or for the tests that are running.
import { current } from './adapter.js'
import { BunRunner, isBunExpect } from './bun.js'
import type { MatcherContext, RunnerExpect } from './expect.js'
import { findJestExpect, isJestExpect, JestRunner } from './jest.js'
import { Runner } from './runner.js'
import { findVitestExpect, isVitestContext, isVitestExpect, VitestRunner } from './vitest.js'

const NO_RUNNER = new Runner(undefined)
const runners = new WeakMap<RunnerExpect, Runner>()
let foundExpect: RunnerExpect | undefined

function classOf(expect: RunnerExpect): typeof Runner {
  if (isVitestExpect(expect)) return VitestRunner
  if (isJestExpect(expect)) return JestRunner
  return isBunExpect(expect) ? BunRunner : Runner
}

export function runnerOf(expect: RunnerExpect | undefined): Runner {
  if (!expect) return NO_RUNNER
  let runner = runners.get(expect)
  if (!runner) runners.set(expect, (runner = new (classOf(expect))(expect)))
  return runner
}

/** The runner whose entry was loaded. Without an entry, Jest or Vitest is still found, so that its testers are never ignored. */
export function currentRunner(): Runner {
  return runnerOf(current.adapter?.expect ?? (foundExpect ??= findVitestExpect() ?? findJestExpect()))
}

/** Whether the runner that called a matcher with this context prints a diff from the matcher's `actual` and `expected`. */
export const callerDrawsDiff = (context: MatcherContext): boolean => isVitestContext(context)

/** How many assertions the runner has counted in the running tests. The runner resets the count for each test. */
export function runnerAssertionCount(): number {
  const expects = [currentRunner().expect, ...(current.adapter?.ownExpects?.() ?? [])]
  return expects.reduce((sum, expect) => sum + (expect?.getState?.()?.assertionCalls ?? 0), 0)
}
