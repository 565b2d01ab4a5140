// What the source says about the subject of an assertion, or about an argument of its matcher.
import type { NodePath } from '@babel/traverse'
import { isFunction, type Node, traverseFast } from '@babel/types'
import { isNullish, memberName, unwrapped } from '../../common/syntax.js'
import type { Operand } from '../assertion.js'

function isLiteral(given: Node): boolean {
  const node = unwrapped(given)
  if (node.type === 'UnaryExpression') return isLiteral(node.argument)
  return node.type === 'TemplateLiteral'
    ? node.expressions.length === 0
    : node.type.endsWith('Literal') || isNullish(node)
}

function has(node: Node, test: (part: Node) => boolean): boolean {
  let isFound = false
  traverseFast(node, (part) => void (isFound ||= test(part)))
  return isFound
}

const isUndefined = (node: Node): boolean =>
  (node.type === 'Identifier' && node.name === 'undefined') ||
  (node.type === 'UnaryExpression' && node.operator === 'void')

/** The expression that a variable was declared with, or that a field of such an expression has. */
function declaredValue(given: Node, scope: NodePath['scope']): Node | undefined {
  const node = unwrapped(given)
  if (node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression') {
    const holder = declaredValue(node.object, scope)
    const fields = holder?.type === 'ObjectExpression' ? holder.properties : []
    const field = fields.find(
      (one) => one.type === 'ObjectProperty' && one.key.type === 'Identifier' && one.key.name === memberName(node),
    )
    return field?.type === 'ObjectProperty' ? unwrapped(field.value) : undefined
  }
  const declaration = node.type === 'Identifier' ? scope.getBinding(node.name)?.path.node : undefined
  return declaration?.type === 'VariableDeclarator' && declaration.id.type === 'Identifier' && declaration.init
    ? unwrapped(declaration.init)
    : undefined
}

/** A parameter, such as a column of `test.each` or a helper's option, is `undefined` because its caller has said so. */
function mayMeanUndefined({ node, scope }: NodePath): boolean {
  const inner = unwrapped(node)
  const declared = declaredValue(inner, scope)
  if (
    has(inner, isUndefined) ||
    (declared && !isFunction(declared) && declared.type !== 'ObjectExpression' && has(declared, isUndefined))
  )
    return true
  return inner.type === 'Identifier' && scope.getBinding(inner.name)?.kind === 'param'
}

export function operandAt(path: NodePath, text: string): Operand {
  const textOf = (node: Node): string => text.slice(node.start!, node.end!).replace(/\s+/g, ' ')
  const declared = declaredValue(path.node, path.scope)
  return {
    text: textOf(path.node),
    declaredAs: declared && textOf(declared),
    isLiteral: isLiteral(path.node),
    mayMeanUndefined: mayMeanUndefined(path),
  }
}
