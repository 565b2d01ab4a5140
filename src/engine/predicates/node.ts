// A predicate's structure, as a tree of nodes. Evaluating, printing, comparing and storing all work on this tree.
import { sharedRegister } from '../../base/shared-state.js'
import type { Step } from '../steps/position.js'
import type { Callable } from '../values/classes.js'

/** One step from the value that a predicate is called with towards the value that it tests. */
export type Access = { readonly property: string } | { readonly at: unknown } | { readonly length: true }

/** Defines a predicate operator, such as `Equal`, by the chain steps that perform its test. */
export interface Recipe {
  readonly name: string
  /** For an operator that was made with `operator()`, the test function that its author wrote. */
  readonly custom?: Callable
  /** Throws if `expected` is not a valid argument for the operator. */
  validate?(expected: unknown): void
  steps(expected: unknown, subject: unknown): readonly Step[]
}

/** Selects the value to test: follow `path` from the predicate's argument, then apply `getter` if there is one. */
export interface Selector {
  readonly path: readonly Access[]
  readonly getter: Callable | undefined
}

/** A predicate operator with its expected value: `Equal(1)`. */
export interface TestNode extends Selector {
  readonly kind: 'test'
  readonly recipe: Recipe
  readonly expected: unknown
}

/** A condition, an asymmetric matcher, a test function or another predicate that the selected value must meet. */
export interface MeetsNode extends Selector {
  readonly kind: 'meets'
  readonly requirement: unknown
}

export interface LogicalNode {
  readonly kind: 'and' | 'or'
  readonly parts: readonly Node[]
}

export interface NotNode {
  readonly kind: 'not'
  readonly part: Node
}

export interface HookNode {
  readonly kind: 'onFail' | 'onSuccess'
  readonly part: Node
  readonly hook: Callable
}

export type Node = TestNode | MeetsNode | LogicalNode | NotNode | HookNode

/** The node behind each predicate. */
export const nodes = sharedRegister<Node>('nodes')
/** The recipe behind each predicate operator. */
export const recipes = sharedRegister<Recipe>('recipes')

export const nodeOf = (value: unknown): Node | undefined => nodes.get(value)
export const recipeOf = (value: unknown): Recipe | undefined => recipes.get(value)

const flattened = new WeakMap<LogicalNode, Node[]>()

/**
 * The parts of a node, with nested nodes of the same kind flattened: `a.and(b).and(c)` has the parts of `And(a, b, c)`.
 * It does not recurse, because such a chain can be long.
 */
export function partsOf(logical: LogicalNode): readonly Node[] {
  let parts = flattened.get(logical)
  if (parts) return parts
  parts = []
  const waiting: Node[] = [logical]
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (node.kind !== logical.kind) parts.push(node)
    else for (let i = node.parts.length - 1; i >= 0; i--) waiting.push(node.parts[i]!)
  }
  flattened.set(logical, parts)
  return parts
}
