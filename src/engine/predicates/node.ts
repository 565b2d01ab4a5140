// A predicate's structure, as data.
import { sharedRegister } from '../../base/shared-state.js'
import type { Step } from '../steps/position.js'
import type { Callable } from '../values/classes.js'

/** One step from the value that a predicate is called with towards the value that it tests. */
export type Access = { readonly property: string } | { readonly at: unknown } | { readonly length: true }

/** A predicate operator, such as `Equal`, as a recipe for steps of the ordinary operators. */
export interface Recipe {
  readonly name: string
  /** For one made by `operator`: the function that its author wrote. */
  readonly custom?: Callable
  /** Throws if `expected` can never do. */
  validate?(expected: unknown): void
  steps(expected: unknown, subject: unknown): readonly Step[]
}

export interface Selector {
  readonly path: readonly Access[]
  readonly getter: Callable | undefined
}

export interface TestNode extends Selector {
  readonly kind: 'test'
  readonly recipe: Recipe
  readonly expected: unknown
}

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

/** `a.and(b).and(c)` has the parts of `And(a, b, c)`. Found without recursion, as such a chain can be long. */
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
