import { current } from '../../runner-api/adapter.js'
import { isBunExpect } from '../../runner-api/bun.js'
import type { RunnerExpect } from '../../runner-api/expect.js'
import { offerMatchers, withChains } from '../../startup/core.js'
import { addCriterionTester } from '../common/criterion-tester.js'
import { BunAdapter, type BunApi } from './adapter.js'

/** Sets Bun's test runner up, and returns its `expect` with chains. */
export function setUpBun(api: Partial<BunApi> | undefined): RunnerExpect {
  if (!api?.expect || !isBunExpect(api.expect)) {
    throw new Error(
      'expect-grappa/bun works only under `bun test`. Under Vitest, use expect-grappa/vitest; under Jest, expect-grappa/jest; ' +
        'with no runner, expect-grappa.',
    )
  }
  if (!current.adapter?.expect) {
    current.adapter = new BunAdapter(api.expect, api as BunApi)
    offerMatchers(api.expect)
    // Bun takes no proxy or function for an asymmetric matcher, and all of ours are one or the other.
    addCriterionTester(api.expect, (value) => Object(value) === value)
  }
  return withChains(api.expect) as unknown as RunnerExpect
}
