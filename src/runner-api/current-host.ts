import type { Host } from './host.js'
import { runnersCount } from '../engine/operators/inner-assertions.js'
import type { RunnerExpect } from './adapter.js'
import { DIALECTS } from './dialects.js'
import { state } from '../base/shared-state.js'
import { hostFor } from './runner-host.js'
import { standaloneHost } from './standalone-host.js'

let found: RunnerExpect | undefined

function runnersExpect(): RunnerExpect | undefined {
  if (state.adapter?.expect) return state.adapter.expect
  for (const dialect of DIALECTS) found ??= dialect.find()
  return found
}

runnersCount.read = () =>
  [runnersExpect(), ...(state.adapter?.ownExpects?.() ?? [])].reduce(
    (sum, expect) => sum + (expect?.getState?.()?.assertionCalls ?? 0),
    0,
  )

/** The host of a set-up entry. Without one, a runner is still found, so that its custom testers are never ignored. */
export function currentHost(): Host {
  const expect = runnersExpect()
  return expect ? hostFor(expect) : standaloneHost
}
