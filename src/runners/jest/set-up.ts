import { shared } from '../../base/shared-state.js'
import { current } from '../../runner-api/adapter.js'
import { audit } from '../../runner-api/audit.js'
import type { RunnerExpect } from '../../runner-api/expect.js'
import { isVitestExpect } from '../../runner-api/vitest.js'
import {
  withChainsOnFreeWords,
  matchers,
  offerMatchers,
  sampleAssertion,
  unwrapped,
  withChains,
} from '../../startup/core.js'
import { startRecorder } from '../common/start-recorder.js'
import { JestAdapter } from './adapter.js'
import { findCircus, onHookStart, runLast } from './circus.js'
import { explainJestFailures } from './explain-failures.js'
import { type JestTimers, ownJestObject } from './legacy-timers.js'

type Hook = (callback: () => void) => void

export interface JestApi {
  readonly expect: RunnerExpect
  readonly jest?: JestTimers
  readonly beforeEach?: Hook
  readonly afterEach: Hook
  readonly afterAll: Hook
}

function installAdapter(expect: RunnerExpect, { jest, beforeEach, afterEach, afterAll }: JestApi): void {
  const circus = findCircus()
  // When a file ends, Jest 30 deletes the properties of each object that a global holds, unless the object has this
  // symbol. A chain in a leftover timer would crash without the shared state.
  shared(Symbol.for('$$jest-protect-from-deletion'), () => [])
  const adapter = (current.adapter = new JestAdapter(expect, circus, ownJestObject() ?? jest))
  const [endTest, endFile] = [(): void => adapter.endTest(), (): void => adapter.endFile()]
  startRecorder('jest', circus, () => adapter.currentTest())
  const rewrapMatchers = circus && explainJestFailures(adapter)
  function beginTest(): void {
    audit.recorder?.begin()
    rewrapMatchers?.()
    adapter.beginTest()
  }
  beforeEach?.(beginTest)
  afterEach(endTest)
  afterAll(endFile)
  if (!circus) return
  runLast(circus, [endTest, endFile])
  onHookStart(circus, beginTest, () => adapter.stragglers.markWhatFollows())
}

/** Sets Jest up, once for each test file, and returns its `expect` with chains. */
export function setUpJest(api: Partial<JestApi> | undefined, entry: string): RunnerExpect {
  if (typeof api?.expect?.extend !== 'function' || typeof api.afterEach !== 'function' || isVitestExpect(api.expect)) {
    throw new Error(
      `${entry} needs Jest's expect and hooks. List it under setupFilesAfterEnv (not setupFiles) in Jest's configuration. ` +
        'With injectGlobals: false, use expect-grappa/jest-globals; under Vitest, expect-grappa/vitest; ' +
        'with no runner, expect-grappa.',
    )
  }
  const expect = unwrapped(api.expect)
  const taken = sampleAssertion(expect)
  if (!current.adapter?.expect) {
    installAdapter(expect, api as JestApi)
    offerMatchers(expect, matchers, taken)
  }
  const globals = globalThis as { expect?: unknown }
  // Tests that never asked for us use the global `expect`. So if another plugin has put `to` or `should` on it, that
  // word stays the plugin's.
  if (globals.expect === expect) globals.expect = withChainsOnFreeWords(expect, taken)
  return withChains(expect) as unknown as RunnerExpect
}
