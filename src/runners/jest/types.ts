// Adds chains to the types of Jest's global `expect`.
import './types.generated.js'
import type { Chains, ExpectMembers, OwnPoll } from '../../startup/types.js'

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- that is where @types/jest has them
  namespace jest {
    interface Expect extends ExpectMembers, OwnPoll {
      <S>(subject: S, message?: string): JestMatchers<S> & Chains<S>
    }
  }
}

export type JestExpect = jest.Expect
