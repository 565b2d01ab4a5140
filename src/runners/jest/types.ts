// Adds chains to the types of Jest's global `expect`.
import './types.generated.js'
import type { PollOptions } from '../../engine/types/poll-options.js'
import type { Chains, ExpectMembers, JestSide, OwnPollChains } from '../../startup/types.js'

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- that is where @types/jest has them
  namespace jest {
    interface Expect extends ExpectMembers {
      <S>(subject: S, message?: string): JestSide<JestMatchers<S>> & Chains<S>
      /** Like `expect`, but a failure does not end the test. */
      soft<S>(subject: S, message?: string): JestSide<JestMatchers<S>> & Chains<S>
      /** Calls `read` again and again, until the matcher or the chain passes on its value. Await it. */
      poll<S>(
        read: () => S | PromiseLike<S>,
        options?: PollOptions,
      ): AndNot<Matchers<Promise<void>, S>> & OwnPollChains<S>
    }
  }
}

export type JestExpect = jest.Expect
