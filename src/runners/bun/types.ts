// The type of the `expect` that `expect-grappa/bun` exports. The types of Bun's own `expect` are left as they are.
import type { Expect, Matchers } from 'bun:test'
import type { PollOptions } from '../../engine/types/poll-options.js'
import type { Chains, ExpectMembers, FreeFlatSide, FreeMatchers, OwnPollChains } from '../../startup/types.js'

type Taken = keyof Matchers
type Assertion<S> = Matchers<S> & FreeFlatSide<Taken> & Chains<S>

interface Expecting {
  (): Matchers<undefined>
  <S>(subject: S, message?: string): Assertion<S>
  <S>(subject?: S, message?: string): Assertion<S | undefined>
}

/** Bun has `soft` and `poll` only in newer versions. In older ones, our `poll` takes chains alone. */
type Soft = Expect extends { soft: unknown } ? { readonly soft: Expecting } : object
type PolledMatchers = Expect extends { poll: (read: () => never) => infer Polled }
  ? Polled & FreeMatchers<Promise<void>, Taken>
  : object

interface Poll {
  /** Calls `read` again and again, until the matcher or the chain passes on its value. Await it. */
  poll<S>(read: () => S | PromiseLike<S>, options?: PollOptions): PolledMatchers & OwnPollChains<S>
}

export type BunExpect = Expecting & Omit<Expect, 'soft' | 'poll'> & ExpectMembers & Soft & Poll
