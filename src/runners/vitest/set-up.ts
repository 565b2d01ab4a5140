import { current } from '../../runner-api/adapter.js'
import { audit } from '../../runner-api/audit.js'
import type { RunnerExpect } from '../../runner-api/expect.js'
import { offerMatchers, withChains } from '../../startup/core.js'
import { startRecorder } from '../common/start-recorder.js'
import { currentWorker, VitestAdapter } from './adapter.js'
import { explainVitestFailures } from './explain-failures.js'
import { addFunctionMatcherTester, type Chai, retryChainsIn, type Vi, wrapResultMatchers } from './function-values.js'
import { type HooksApi, PublicHooks } from './public-hooks.js'

export interface VitestApi extends HooksApi {
  readonly expect: RunnerExpect
  readonly chai: Chai
  readonly vi: Vi
}

function refuse(): never {
  throw new Error(
    'expect-grappa/vitest works only in a test that Vitest runs. Install vitest, and list expect-grappa/vitest under ' +
      'test.setupFiles in its configuration. Under Jest, use expect-grappa/jest; with no runner, expect-grappa.',
  )
}

/** Sets Vitest up, and returns its `expect` with chains. */
export function setUpVitest(api: Partial<VitestApi> | undefined): RunnerExpect {
  if (!api?.expect || !api.vi) refuse()
  const { expect, chai, vi } = api as VitestApi
  const hooks = new PublicHooks(api)
  const hasHook = hooks.atFileEnd(() => (current.adapter as Partial<VitestAdapter>).checkRecord?.())
  if (!hasHook && !currentWorker()) refuse()
  if (current.adapter?.expect !== expect) {
    const adapter = (current.adapter = new VitestAdapter(expect, hooks))
    offerMatchers(expect)
    addFunctionMatcherTester(expect)
    wrapResultMatchers(chai)
    explainVitestFailures(chai, adapter)
    retryChainsIn(vi)
    startRecorder('vitest', chai, () => adapter.runningTasks().at(-1))
  }
  // Following tests from the start shows which of them began after a time-out.
  ;(current.adapter as Partial<VitestAdapter>).follow?.()
  // A worker may run further files. The audit's record of each must begin before that file can mock the file system.
  audit.recorder?.begin()
  return withChains(expect) as unknown as RunnerExpect
}
