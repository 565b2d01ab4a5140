// One assertion in a file, and what is to become of it.
import type { Binding, NodePath } from '@babel/traverse'
import type { Node } from '@babel/types'
import { Left } from '../source/chain.js'
import type { Edit } from '../source/editor.js'

export interface Assertion {
  readonly path: NodePath
  /** The `expect`, `chai.expect` or `should` that it begins with. */
  readonly root: Node | undefined
  readonly library: 'chai' | 'jest-extended' | 'unknown'
  readonly words: readonly string[]
  /** How to move it, or why it stays. */
  readonly outcome: Edit | Left
  /** The function in this file that returns its `expect(…)`. All that share one move together, or not at all. */
  readonly helper?: Binding | undefined
}

export const isMoved = ({ outcome }: Assertion): boolean => typeof outcome === 'function'

/** The `expect(…)` in a helper asserts nothing itself. */
export const isOnlyStart = ({ helper, words }: Assertion): boolean => helper !== undefined && words.length === 0

export function attempt(plan: () => Edit): Assertion['outcome'] {
  try {
    return plan()
  } catch (thrown) {
    if (thrown instanceof Left) return thrown
    throw thrown
  }
}
