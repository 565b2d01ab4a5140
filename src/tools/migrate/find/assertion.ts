// One assertion in a user's file, and what is to become of it. To "move" an assertion is to rewrite it in our words.
import type { Binding, NodePath } from '@babel/traverse'
import type { Node } from '@babel/types'
import { NotMigrated } from '../source/chain.js'
import type { Edit } from '../source/editor.js'

export interface FoundAssertion {
  readonly path: NodePath
  /** The `expect`, `chai.expect` or `should` that the assertion begins with. */
  readonly root: Node | undefined
  readonly library: 'chai' | 'jest-extended' | 'unknown'
  readonly words: readonly string[]
  /** The edit that moves the assertion, or the reason why it stays. */
  readonly outcome: Edit | NotMigrated
  /**
   * The local function that returns this assertion's `expect(…)`. Assertions that share a helper all move, or all stay.
   */
  readonly helper?: Binding | undefined
}

export const isMoved = ({ outcome }: FoundAssertion): boolean => typeof outcome === 'function'

/** Whether this is the `expect(…)` inside a helper, which only starts a chain and asserts nothing itself. */
export const isOnlyStart = ({ helper, words }: FoundAssertion): boolean => helper !== undefined && words.length === 0

export function tryPlan(plan: () => Edit): FoundAssertion['outcome'] {
  try {
    return plan()
  } catch (thrown) {
    if (thrown instanceof NotMigrated) return thrown
    throw thrown
  }
}
