// The type of the `expect` that `expect-grappa/jest-globals` exports.
import type { expect } from '@jest/globals'
import './globals-types.generated.js'
import type { PollOptions } from '../../engine/types/poll-options.js'
import type { Chains, ExpectMembers, JestSide, OwnPollChains } from '../../startup/types.js'
import type { GrappaMatchers } from '../../engine/types/words.generated.js'

// Where packages are not hoisted, as under pnpm, our augmentation cannot reach the package `expect`. So the flat
// matchers are added here too.
type Flat<R> = GrappaMatchers<R> & { not: GrappaMatchers<R> }
type FlatSide = Flat<void> & { resolves: Flat<Promise<void>>; rejects: Flat<Promise<void>> }
type Statics = Omit<typeof expect, never> & Flat<ReturnType<(typeof expect)['anything']>>

type Expecting = <S>(subject: S, message?: string) => JestSide<ReturnType<typeof expect<S>> & FlatSide> & Chains<S>

interface SoftAndPoll {
  /** Like `expect`, but a failure does not end the test. */
  readonly soft: Expecting
  /** Calls `read` again and again, until the matcher or the chain passes on its value. Await it. */
  poll<S>(
    read: () => S | PromiseLike<S>,
    options?: PollOptions,
  ): ReturnType<typeof expect<S>>['resolves'] & FlatSide['resolves'] & OwnPollChains<S>
}

export type JestGlobalsExpect = Expecting & Statics & ExpectMembers & SoftAndPoll
