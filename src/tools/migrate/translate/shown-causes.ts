// Some assertions pass in chai, and would fail in our usual words. These tests find the ones whose source shows that.
import type { Scope } from '@babel/traverse'
import type { Node } from '@babel/types'
import { isNullish, lastName, unwrapped } from '../../common/syntax.js'
import { inferType, isSurelyPrimitive, valueOf } from '../source/inferred-types.js'
import { keyName } from '../source/origins.js'

const isSizedArray = (node: Node): boolean =>
  'callee' in node && lastName(node.callee) === 'Array' && 'arguments' in node && node.arguments.length === 1

/**
 * Whether an expected value is an array with a hole or an `undefined`, which chai takes for the same. It must have only
 * primitives and such arrays in it, as `ignoringUndefined` would also overlook a field of an object.
 */
export function isListWithGaps(expected: Node, scope: Scope): boolean {
  const leavesOf = (node: Node | null): (Node | null)[] => {
    const inner = node && unwrapped(node)
    if (
      inner &&
      isSizedArray(inner) &&
      unwrapped((inner as { arguments: Node[] }).arguments[0]!).type === 'NumericLiteral'
    )
      return [null]
    return inner?.type === 'ArrayExpression' ? inner.elements.flatMap(leavesOf) : [inner]
  }
  const leaves = leavesOf(expected)
  const isGap = (leaf: Node | null): boolean => !leaf || (isNullish(leaf) && leaf.type !== 'NullLiteral')
  return (
    leaves[0] !== unwrapped(expected) &&
    leaves.some(isGap) &&
    leaves.every((leaf) => !leaf || isSurelyPrimitive(leaf, scope))
  )
}

/** Whether, at some place in two values, one has an object literal and the other an instance. chai ignores their classes. */
export function setsInstanceAgainstLiteral(
  left: Node | null | undefined,
  right: Node | null | undefined,
  scope: Scope,
): boolean {
  if (!left || !right) return false
  const [a, b] = [valueOf(left, scope), valueOf(right, scope)]
  const types = [a.type, b.type]
  if (types.includes('NewExpression')) return types.includes('ObjectExpression')
  if (a.type === 'ArrayExpression' && b.type === 'ArrayExpression')
    return a.elements.some((item, at) => setsInstanceAgainstLiteral(item, b.elements[at], scope))
  if (a.type !== 'ObjectExpression' || b.type !== 'ObjectExpression') return false
  const fieldsOf = ({ properties }: typeof a): Map<string | undefined, Node> =>
    new Map(
      properties.flatMap((one) => (one.type === 'ObjectProperty' ? [[keyName(one.key), one.value] as const] : [])),
    )
  const others = fieldsOf(b)
  return [...fieldsOf(a)].some(([key, value]) => setsInstanceAgainstLiteral(value, others.get(key), scope))
}

/** Whether a subject looks like an error, a number or an object. chai's `match` turns any subject into a string. */
export function looksLikeNoText(subject: Node, scope: Scope): boolean {
  const node = unwrapped(subject)
  const binding = node.type === 'Identifier' ? scope.getBinding(node.name) : undefined
  const isCaught = binding?.path.isCatchClause() ?? false
  const isNamedAsError =
    node.type !== 'CallExpression' && /^(e|ex|err|error|exception)$|[a-z]Err(or)?$/.test(lastName(node) ?? '')
  const type = inferType(subject, scope)
  const maySumTexts = valueOf(subject, scope).type === 'BinaryExpression'
  return type !== 'string' && !maySumTexts && (type !== undefined || isCaught || isNamedAsError)
}
