// `expect.soft` and `expect.poll` for chains. Both borrow the runner's own machinery, through a matcher that calls back.
import type { AssertionError } from '../chain/assertion-error.js'
import type { SubjectSource } from '../chain/subject-source.js'
import type { Owner } from '../chain/watch.js'
import { NO_NOTES } from '../operators/context.js'
import { show } from '../report/show.js'
import type { RunnerExpect } from '../runners/adapter.js'
import { state } from '../shared/state.js'
import { addToCount, dialectOf } from './runner-host.js'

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

/** A host that has no such matcher is given one; Playwright's `extend` returns a new `expect`. */
function callingBack(expect: RunnerExpect): [RunnerExpect, string] {
  const own = dialectOf(expect)?.callbackMatcher
  if (own) return [expect, own]
  if (!extended.has(expect)) extended.set(expect, expect.extend!({ toHoldChain }) ?? expect)
  return [extended.get(expect)!, 'toHoldChain']
}

/** The runner notes whatever a soft matcher throws, and lets the test go on. `owner` is where the chain began. */
export function softCollector(expect: RunnerExpect, owner: Owner | undefined): (error: AssertionError) => void {
  return (error) => {
    const [host, matcher] = callingBack(expect)
    const assertion = host.soft!(undefined) as Assertion
    addToCount(expect, -1)
    const { adapter } = state
    const aimed = owner && adapter?.aimSoftly ? adapter.aimSoftly(assertion, owner.attempts) : assertion
    // Thrown, the error reaches the right test.
    if (!aimed) throw error
    aimed[matcher]!(() => {
      throw error
    })
  }
}

export function pollingSource(expect: RunnerExpect, read: unknown, options: unknown): SubjectSource {
  return {
    counts: true,
    async deliver(accepts) {
      let trouble: { thrown: unknown } | undefined
      let judged = false
      async function attempt(this: unknown, ...args: unknown[]): Promise<boolean> {
        let value: unknown
        try {
          value = await (read as (...args: unknown[]) => unknown).apply(this, args)
        } catch (thrown) {
          trouble = { thrown }
          throw thrown
        }
        const isAccepted = await accepts(value, NO_NOTES)
        ;[judged, trouble] = [true, undefined]
        return isAccepted
      }
      try {
        const [host, matcher] = callingBack(expect)
        await (host.poll!(attempt, options) as Assertion)[matcher]!((isAccepted) => isAccepted === true)
      } catch (thrown) {
        // With a value to judge, the chain's own report says more than the time-out does.
        if (judged && !trouble) return undefined
        const cause = trouble ? trouble.thrown : thrown
        const facts = { reasons: [`${trouble ? 'its last attempt' : 'polling'} threw ${show(cause, 300)}`], cause }
        return { verdict: 'mismatch', headline: 'expected the polled function to give a value in time', facts }
      }
      return undefined
    },
  }
}
