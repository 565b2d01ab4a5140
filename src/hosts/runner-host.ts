import type { Host } from '../chain/host.js'
import { addToCount, isJest, isVitest, type RunnerExpect, setUp } from '../shared/runner.js'

import { type MatcherContext, plainDiff, usersTesters } from './matcher-context.js'
import { standaloneHost } from './standalone-host.js'

/** With no frame, Jest takes most of a message for the stack. It hides Node's own frames. */
const UNSHOWN_FRAME = '    at node:internal/expect-grappa:0:0'

function create(expect: RunnerExpect): Host {
  let known: MatcherContext | undefined
  // An asymmetric matcher can reach the context, which spares us a flat name of our own. Its tester list is live.
  const context = (): MatcherContext => (known ??= expect.anything?.().getMatcherContext?.(expect) ?? {})
  const jest = isJest(expect)
  // Jest keeps one state for good, and finding it costs a read of the global object.
  const jestState = jest ? expect.getState!() : undefined
  return {
    drawsDiff: isVitest(expect),
    wantsPromise: jest,
    testers: () => usersTesters(context().customTesters),
    countAssertion() {
      if (jestState) jestState.assertionCalls!++
      else addToCount((expect === setUp.expect && setUp.guard?.countingExpect?.()) || expect, 1)
    },
    diff(difference) {
      const differ = context().utils?.diff
      return differ ? plainDiff(differ, difference) : standaloneHost.diff(difference)
    },
    where: () => undefined,
    adopt(error) {
      if (!jest) return
      // Jest takes any AssertionError for one of node:assert's, and rewrites it. It does least harm to assert.fail's.
      Object.defineProperty(error, 'operator', { value: 'fail', configurable: true, writable: true })
      if (!/\n +at .*:\d+:\d+\)?$/m.test(error.stack ?? '')) error.stack += UNSHOWN_FRAME
      setUp.guard?.note?.(error)
    },
  }
}

const hosts = new WeakMap<RunnerExpect, Host>()

export function hostFor(expect: RunnerExpect): Host {
  let host = hosts.get(expect)
  if (!host) hosts.set(expect, (host = create(expect)))
  return host
}
