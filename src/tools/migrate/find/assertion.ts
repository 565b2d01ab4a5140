// One assertion in a user's file, and what is to become of it. To "move" an assertion is to rewrite it in our words.
import type { Binding, NodePath } from '@babel/traverse'
import type { Node } from '@babel/types'
import { Left } from '../source/chain.js'
import type { Edit } from '../source/editor.js'

export interface Assertion {
  readonly path: NodePath
  /** The `expect`, `chai.expect` or `should` that the assertion begins with. */
  readonly root: Node | undefined
  readonly library: 'chai' | 'jest-extended' | 'unknown'
  readonly words: readonly string[]
  /** The edit that moves the assertion, or the reason why it stays. */
  readonly outcome: Edit | Left
  /**
   * The local function that returns this assertion's `expect(…)`. Assertions that share a helper all move, or all stay.
   */
  readonly helper?: Binding | undefined
}

export const isMoved = ({ outcome }: Assertion): boolean => typeof outcome === 'function'

/** Whether this is the `expect(…)` inside a helper, which only starts a chain and asserts nothing itself. */
export const isOnlyStart = ({ helper, words }: Assertion): boolean => helper !== undefined && words.length === 0

export function attempt(plan: () => Edit): Assertion['outcome'] {
  try {
    return plan()
  } catch (thrown) {
    if (thrown instanceof Left) return thrown
    throw thrown
  }
}
