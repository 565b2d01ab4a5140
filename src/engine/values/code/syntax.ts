// Small questions about syntax trees.
import type { AnyNode, Function as FunctionNode } from 'acorn'

const isNode = (value: unknown): value is AnyNode => typeof (value as Partial<AnyNode> | null)?.type === 'string'

export const childrenOf = (node: AnyNode): AnyNode[] => Object.values(node).flat().filter(isNode)

/** The node and all that is below it, in the order of the source. */
export function nodesIn(root: AnyNode): AnyNode[] {
  const [found, waiting]: [AnyNode[], AnyNode[]] = [[], [root]]
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    found.push(node)
    for (const child of childrenOf(node).reverse()) waiting.push(child)
  }
  return found
}

export const isFunction = (node: AnyNode): node is AnyNode & FunctionNode => 'params' in node

/** The expression that gives a node its value: `x` in `(counter++, x)`, which is how coverage tools count a branch. */
export function valueOf(node: AnyNode): AnyNode {
  if (node.type === 'SequenceExpression') return valueOf(node.expressions.at(-1)!)
  return node.type === 'ChainExpression' ? node.expression : node
}

/** The name of a variable, with the properties that follow it: `Shop.orders`. It is empty for any other expression. */
export function nameOf(given: AnyNode | undefined): string {
  const node = given && valueOf(given)
  if (node?.type === 'Identifier') return node.name
  if (node?.type === 'PrivateIdentifier') return `#${node.name}`
  const owner = node?.type === 'MemberExpression' && !node.computed ? nameOf(node.object) : ''
  return owner && `${owner}.${nameOf((node as { property: AnyNode }).property)}`
}

/** The key that stands for any key that the source does not spell out. */
export const ANY = '*'

/** The key of a property, as in `x.key`, `x['key']` or `{ key: 1 }`. That of `x[Symbol.iterator]` is `Symbol.iterator`. */
export function keyOf(key: AnyNode, isComputed: boolean): string {
  if (key.type === 'Literal') return String(key.value)
  return !isComputed || nameOf(key).startsWith('Symbol.') ? nameOf(key) : ANY
}

/** The keys of an object literal. Any other expression has none. */
export function keysIn(node: AnyNode | undefined): string[] {
  const properties = node?.type === 'ObjectExpression' ? node.properties : []
  return properties.map((property) => (property.type === 'Property' ? keyOf(property.key, property.computed) : ANY))
}

/** The statement itself, or the last one of a block. */
export const lastOf = (node: AnyNode | undefined): AnyNode | undefined =>
  node?.type === 'BlockStatement' ? lastOf(node.body.at(-1)) : node
