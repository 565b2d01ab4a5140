// Makes chains work with a runner's own `expect.soft` and `expect.poll`. Both run the chain inside a matcher of the
// runner's that calls a function.
import { current } from '../../runner-api/adapter.js'
import type { RunnerExpect } from '../../runner-api/expect.js'
import { runnerOf } from '../../runner-api/find-runner.js'
import { addToCount } from '../../runner-api/runner.js'
import type { AssertionError } from '../failure/assertion-error.js'
import type { Owner } from '../guard/watch.js'
import { type PollLoop, readPollOptions } from './poll-loop.js'

type Test = (value: unknown) => boolean

/**
 * One of the runner's assertions, seen as matchers that call a function and fail with whatever that function throws.
 */
type Assertion = Record<string, (test: Test) => unknown>

function toHoldChain(value: unknown, test: Test): { pass: boolean; message(): string } {
  try {
    return { pass: test(value), message: () => '' }
  } catch (thrown) {
    return { pass: false, message: () => (thrown as Error).message }
  }
}

const extended = new WeakMap<RunnerExpect, RunnerExpect>()

/**
 * An `expect` that has a matcher which calls a function, and that matcher's name. A runner that has none is given
 * `toHoldChain`. Playwright's `extend` returns a new `expect`, so the result of `extend` is kept.
 */
function callbackMatcherOf(expect: RunnerExpect): [RunnerExpect, string] {
  const own = runnerOf(expect).callbackMatcher
  if (own) return [expect, own]
  if (!extended.has(expect)) extended.set(expect, expect.extend!({ toHoldChain }) ?? expect)
  return [extended.get(expect)!, 'toHoldChain']
}

/** Records a soft failure, for a runner that has no `soft`. If it cannot be tied to a test, it is thrown. */
export function failSoftly(error: unknown): void {
  if (!current.adapter?.failSoftly?.(error)) throw error
}

/**
 * Gives a function that records a chain's failure as a soft failure with the runner, so that the test goes on. `owner`
 * has the attempts (runs of a test) in which the chain began.
 */
export function softCollector(expect: RunnerExpect, owner: Owner | undefined): (error: AssertionError) => void {
  if (!expect.soft) return failSoftly
  return (error) => {
    const [withMatcher, matcher] = callbackMatcherOf(expect)
    const assertion = withMatcher.soft!(undefined) as Assertion
    addToCount(expect, -1)
    const { adapter } = current
    const aimed = owner && adapter?.aimSoftly ? adapter.aimSoftly(assertion, owner.attempts) : assertion
    // If the soft failure cannot be tied to the right test, throw it: a thrown error does reach that test.
    if (!aimed) throw error
    aimed[matcher]!(() => {
      throw error
    })
  }
}

/** Leaves the trying to the runner's `poll`, whose default time-out only the runner knows. */
export function runnersLoop(expect: RunnerExpect, options: unknown): PollLoop {
  const given = readPollOptions(options, 'intervals')
  // Playwright has only `intervals`.
  const runnersOptions = given.interval === undefined ? given : { intervals: [given.interval], ...given }
  return {
    timeout: undefined,
    counts: true,
    async run(attempt) {
      const [withMatcher, matcher] = callbackMatcherOf(expect)
      // A soft `expect` would record the end of the time as a failure, beside the chain's own.
      const hard = withMatcher.configure?.({ soft: false }) ?? withMatcher
      let hasTried = false
      const read = (): Promise<boolean> => ((hasTried = true), attempt())
      try {
        await (hard.poll!(read, runnersOptions) as Assertion)[matcher]!((isOver) => isOver === true)
      } catch (thrown) {
        // After a try, the runner throws only to say that the time is up.
        if (!hasTried) throw thrown
      }
      return undefined
    },
  }
}
