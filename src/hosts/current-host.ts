import type { Host } from '../chain/host.js'
import { isJest, type RunnerExpect, setUp } from '../shared/runner.js'
import { tally } from '../shared/tally.js'
import { currentGuard } from './current-guard.js'
import { hostFor } from './runner-host.js'
import { standaloneHost } from './standalone-host.js'

let found: RunnerExpect | undefined

/** Vitest's global `expect`, which is there whether or not `globals` is on. */
function vitestExpect(): RunnerExpect | undefined {
  return (globalThis as Record<symbol, RunnerExpect | undefined>)[Symbol.for('expect-global')]
}

function jestExpect(): RunnerExpect | undefined {
  const { expect } = globalThis as { expect?: unknown }
  return typeof expect === 'function' && isJest(expect) ? (expect as RunnerExpect) : undefined
}

const runnersExpect = (): RunnerExpect | undefined => setUp.expect ?? (found ??= vitestExpect() ?? jestExpect())

tally.runnersAssertions = () =>
  [runnersExpect(), ...(currentGuard()?.ownExpects?.() ?? [])].reduce(
    (sum, expect) => sum + (expect?.getState?.()?.assertionCalls ?? 0),
    0,
  )

/** The host of a set-up entry. Without one, a runner is still found, so that its custom testers are never ignored. */
export function currentHost(): Host {
  // The guard must learn of errors that come from no chain, such as a condition's.
  currentGuard()
  const expect = runnersExpect()
  return expect ? hostFor(expect) : standaloneHost
}
