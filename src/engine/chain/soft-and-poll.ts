// A runner's own `expect.soft` and `expect.poll`, for chains. Both borrow the runner's own machinery, through a matcher that calls back.
import { current } from '../../runner-api/adapter.js'
import type { RunnerExpect } from '../../runner-api/expect.js'
import { runnerOf } from '../../runner-api/find-runner.js'
import { addToCount } from '../../runner-api/runner.js'
import type { AssertionError } from '../failure/assertion-error.js'
import type { Owner } from '../guard/watch.js'
import type { Repeat } from './polling.js'

type Test = (value: unknown) => boolean

/** An assertion that fails with whatever the test throws. */
type Assertion = Record<string, (test: Test) => unknown>

function toHoldChain(value: unknown, test: Test): { pass: boolean; message(): string } {
  try {
    return { pass: test(value), message: () => '' }
  } catch (thrown) {
    return { pass: false, message: () => (thrown as Error).message }
  }
}

const extended = new WeakMap<RunnerExpect, RunnerExpect>()

/** A runner that has no such matcher is given one; Playwright's `extend` returns a new `expect`. */
function callingBack(expect: RunnerExpect): [RunnerExpect, string] {
  const own = runnerOf(expect).callbackMatcher
  if (own) return [expect, own]
  if (!extended.has(expect)) extended.set(expect, expect.extend!({ toHoldChain }) ?? expect)
  return [extended.get(expect)!, 'toHoldChain']
}

/** The runner notes whatever a soft matcher throws, and lets the test go on. `owner` is where the chain began. */
export function softCollector(expect: RunnerExpect, owner: Owner | undefined): (error: AssertionError) => void {
  return (error) => {
    const [withMatcher, matcher] = callingBack(expect)
    const assertion = withMatcher.soft!(undefined) as Assertion
    addToCount(expect, -1)
    const { adapter } = current
    const aimed = owner && adapter?.aimSoftly ? adapter.aimSoftly(assertion, owner.attempts) : assertion
    // Thrown, the error reaches the right test.
    if (!aimed) throw error
    aimed[matcher]!(() => {
      throw error
    })
  }
}

/** Tries until `attempt` gives `true`, or the runner gives up and throws. */
export function runnersPoll(expect: RunnerExpect, options: unknown): Repeat {
  return async (attempt) => {
    const [withMatcher, matcher] = callingBack(expect)
    await (withMatcher.poll!(attempt, options) as Assertion)[matcher]!((isOver) => isOver === true)
  }
}
