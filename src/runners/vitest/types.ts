import type { ExpectStatic } from 'vitest'
import type { Chains, ExpectMembers, RunnerSide, PollChains } from '../../startup/types.js'
import './types.generated.js'

// Vitest 5 puts the result before the subject in `Assertion`'s parameters, so the type is taken from a call instead.
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- only a value can be given type arguments
declare const runnersExpect: ExpectStatic
type Pollable = Parameters<ExpectStatic['poll']>

export interface VitestExpect extends Omit<ExpectStatic, 'soft' | 'poll'>, ExpectMembers {
  <S>(subject: S, message?: string): Chains<S> & RunnerSide<AssertionFor<S>>
  soft<S>(subject: S, message?: string): Chains<S> & RunnerSide<AssertionFor<S>>
  poll<S>(read: () => S, options?: Pollable[1]): PollChains<S> & RunnerSide<ReturnType<typeof runnersExpect.poll<S>>>
}

type AssertionFor<S> = ReturnType<typeof runnersExpect.soft<S>>
