// The type of the `expect` that `expect-grappa/playwright` exports. The types of Playwright's own `expect` are left as they are.
import type { Expect } from '@playwright/test'
import type { Chains, ExpectMembers, FreeFlatSide, FreeMatchers, PollChains } from '../../startup/types.js'

/**
 * Playwright does not export the types of its assertions, and only a value can be given type arguments. The parameter `expect`
 * is that value.
 */
type Results<Extended, S> = (
  expect: Expect<Extended>,
) => [assertion: ReturnType<typeof expect<S>>, poll: ReturnType<typeof expect.poll<S>>]

/** Every name of a matcher that Playwright or the user has: `rejects` offers them all, as its subject may be anything. */
type Taken<Extended> = keyof ReturnType<Results<Extended, unknown>>[0]['rejects']

type Matchers = Parameters<Expect['extend']>[0]

interface WithChains<Extended> {
  <S>(
    subject: S,
    message?: Parameters<Expect>[1],
  ): ReturnType<Results<Extended, S>>[0] & FreeFlatSide<Taken<Extended>> & Chains<S>
  readonly soft: PlaywrightExpect<Extended>
  poll<S>(
    read: () => S | Promise<S>,
    options?: Parameters<Expect['poll']>[1],
  ): ReturnType<Results<Extended, S>>[1] & FreeMatchers<Promise<void>, Taken<Extended>> & PollChains<S>
  configure(settings: Parameters<Expect['configure']>[0]): PlaywrightExpect<Extended>
  extend<More extends Matchers>(matchers: More): PlaywrightExpect<Extended & More>
}

export type PlaywrightExpect<Extended> = WithChains<Extended> &
  Omit<Expect<Extended>, keyof WithChains<Extended>> &
  ExpectMembers
