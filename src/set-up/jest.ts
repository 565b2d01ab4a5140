import { guardHook, jestRun, onAssign, type RunnerExpect, setUp } from '../shared/runner.js'
import { offerMatchers } from './matchers.js'
import { unwrapped, withChains } from './with-chains.js'

type Hook = (callback: () => void) => void

export interface JestApi {
  readonly expect: RunnerExpect
  readonly afterEach: Hook
  readonly afterAll: Hook
}

function addGuardHooks({ afterEach, afterAll }: JestApi): void {
  const [endTest, endFile] = [guardHook('endTest'), guardHook('endFile')]
  afterEach(endTest)
  afterAll(endFile)
  const run = jestRun()
  if (!run) return
  // Hooks run in the order they were added. Ours must come last, to see what the user's own leave open.
  onAssign(run, 'hasStarted', () => {
    const isOurs = ({ fn }: { fn: unknown }): number => Number(fn === endTest || fn === endFile)
    run.rootDescribeBlock.hooks.sort((a, b) => isOurs(a) - isOurs(b))
  })
}

/** Sets Jest up, once for each test file, and returns its `expect` with chains. */
export function setUpJest(api: Partial<JestApi> | undefined, entry: string): RunnerExpect {
  if (typeof api?.expect?.extend !== 'function' || typeof api.afterEach !== 'function' || 'soft' in api.expect) {
    throw new Error(
      `${entry} needs Jest's expect and hooks. List it under setupFilesAfterEnv (not setupFiles) in Jest's configuration. ` +
        'With injectGlobals: false, use expect-grappa/jest-globals; under Vitest, expect-grappa/vitest; ' +
        'with no runner, expect-grappa.',
    )
  }
  const expect = unwrapped(api.expect)
  if (setUp.runner !== 'jest') {
    Object.assign(setUp, { runner: 'jest', expect })
    offerMatchers(expect)
    addGuardHooks(api as JestApi)
  }
  const chained = withChains(expect) as unknown as RunnerExpect
  const globals = globalThis as { expect?: unknown }
  if (globals.expect === expect) globals.expect = chained
  return chained
}
