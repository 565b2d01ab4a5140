import { type RunnerExpect, setUp } from '../shared/runner.js'
import { offerMatchers } from './matchers.js'
import { addFunctionMatcherTester, type Chai, retryChainsIn, type Vi, wrapResultMatchers } from './vitest-gaps.js'
import { withChains } from './with-chains.js'

export interface VitestApi {
  readonly expect: RunnerExpect
  readonly chai: Chai
  readonly vi: Vi
}

/** Sets Vitest up, and returns its `expect` with chains. It adds no hook: a hook would start the tests' auto fixtures. */
export function setUpVitest(api: Partial<VitestApi> | undefined): RunnerExpect {
  if (!api?.expect || !api.vi || !('__vitest_worker__' in globalThis)) {
    throw new Error(
      'expect-grappa/vitest works only in a test that Vitest runs. Install vitest, and list expect-grappa/vitest under ' +
        'test.setupFiles in its configuration. Under Jest, use expect-grappa/jest; with no runner, expect-grappa.',
    )
  }
  const { expect, chai, vi } = api as VitestApi
  if (setUp.expect !== expect) {
    Object.assign(setUp, { runner: 'vitest', expect })
    offerMatchers(expect)
    addFunctionMatcherTester(expect)
    wrapResultMatchers(chai)
    retryChainsIn(vi)
  }
  return withChains(expect) as unknown as RunnerExpect
}
