import type { Host } from './host.js'
import type { Dialect, RunnerExpect } from './adapter.js'
import { DIALECTS } from './dialects.js'
import { state } from '../base/shared-state.js'
import { type MatcherContext, offerColour, plainDiff, usersTesters } from './matcher-context.js'
import { standaloneHost } from './standalone-host.js'

export const dialectOf = (expect: RunnerExpect): Dialect | undefined => DIALECTS.find((one) => one.recognises(expect))

export function addToCount(expect: RunnerExpect, assertions: number): void {
  const counts = expect.getState?.()
  if (counts?.assertionCalls !== undefined) counts.assertionCalls += assertions
}

function create(expect: RunnerExpect): Host {
  let known: MatcherContext | undefined
  // An asymmetric matcher can reach the context, which spares us a flat name of our own. Its tester list is live.
  const freshContext = (): object | undefined => expect.anything?.().getMatcherContext?.(expect)
  const context = (): MatcherContext => (known ??= freshContext() ?? {})
  const dialect = dialectOf(expect)
  const counts = dialect?.hasOneState ? expect.getState!() : undefined
  const adapter = (): typeof state.adapter => (state.adapter?.expect === expect ? state.adapter : undefined)
  return {
    drawsDiff: dialect?.drawsDiff ?? false,
    wantsPromise: dialect?.wantsPromise ?? false,
    testers: () => usersTesters(context().customTesters),
    // Its state changes from test to test, so this one is not kept.
    matcherContext: () => freshContext() ?? standaloneHost.matcherContext(),
    countAssertion() {
      if (counts) counts.assertionCalls!++
      else addToCount(adapter()?.countingExpect?.() ?? expect, 1)
    },
    diff(difference) {
      const differ = context().utils?.diff
      return differ ? plainDiff(differ, difference) : standaloneHost.diff(difference)
    },
    where: () => undefined,
    adopt(error) {
      dialect?.adopt?.(error)
      state.adapter?.noteError?.(error)
      offerColour(
        error.message,
        (error.context.failures ?? [error]).map((one) => one.context.report),
        context(),
      )
    },
  }
}

const hosts = new WeakMap<RunnerExpect, Host>()

export function hostFor(expect: RunnerExpect): Host {
  let host = hosts.get(expect)
  if (!host) hosts.set(expect, (host = create(expect)))
  return host
}
