// The type of the `expect` that `expect-grappa/vitest` exports.
import type { ExpectStatic, MockInstance } from 'vitest'
import type { Chains, ExpectMembers, RunnerSide, PollChains } from '../../startup/types.js'
import './types.generated.js'

declare global {
  interface ExpectGrappaMockedFunction<S> {
    vitest: S extends MockInstance<infer Mocked> ? Mocked : never
  }
}

// The order of `Assertion`'s type parameters differs between Vitest's versions. So we do not name that type, and use the
// return type of `runnersExpect.soft<S>`.
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- only a value can be given type arguments
declare const runnersExpect: ExpectStatic
type PollParameters = Parameters<ExpectStatic['poll']>

/** `expect.element`, if the types of browser mode are loaded. Its chains are about the element, and never about a locator. */
type InBrowser = ExpectStatic extends { element: (element: infer Given, options?: infer Options) => infer Assertion }
  ? {
      element(element: Given, options?: Options): PollChains<Exclude<Given, { query: unknown }>> & RunnerSide<Assertion>
    }
  : object

export interface VitestExpect extends Omit<ExpectStatic, 'soft' | 'poll' | 'element'>, InBrowser, ExpectMembers {
  <S>(subject: S, message?: string): Chains<S> & RunnerSide<AssertionFor<S>>
  soft<S>(subject: S, message?: string): Chains<S> & RunnerSide<AssertionFor<S>>
  poll<S>(
    read: () => S,
    options?: PollParameters[1],
  ): PollChains<S> & RunnerSide<ReturnType<typeof runnersExpect.poll<S>>>
}

type AssertionFor<S> = ReturnType<typeof runnersExpect.soft<S>>
