// Infers what it can about a value from its source text alone, without a type checker.
import type { Scope } from '@babel/traverse'
import type { Node } from '@babel/types'
import { unwrapped, isNullish, isPlainLiteral, isText, memberName } from '../../common/syntax.js'

/** `something` is any other value that is neither `null` nor `undefined`. `undefined` means that nothing is known. */
export type InferredType = 'string' | 'boolean' | 'array' | 'something' | undefined

/**
 * Follows a variable that is assigned only once, earlier in the file, to its initialiser. Other nodes stand for
 * themselves.
 */
export function valueOf(expression: Node, scope: Scope): Node {
  const node = unwrapped(expression)
  const binding = node.type === 'Identifier' ? scope.getBinding(node.name) : undefined
  const declarator = binding?.constant ? binding.path.node : undefined
  if (declarator?.type !== 'VariableDeclarator' || declarator.id.type !== 'Identifier') return node
  return declarator.init && declarator.end! <= node.start! ? valueOf(declarator.init, binding!.scope) : node
}

const GIVE_STRINGS = /^(String|.*\.(toString|toISOString|toFixed|toUpperCase|toLowerCase|trim))$/
const GIVE_ARRAYS = /^(Object\.(keys|values|entries)|Array\.from)$/

function ofCall(callee: Node): InferredType {
  const nameOf = (node: Node): string => (node.type === 'Identifier' ? node.name : '')
  const name = callee.type === 'MemberExpression' ? `${nameOf(callee.object)}.${memberName(callee)}` : nameOf(callee)
  if (GIVE_STRINGS.test(name)) return 'string'
  return GIVE_ARRAYS.test(name) ? 'array' : /^(Boolean|Array\.isArray)$/.test(name) ? 'boolean' : undefined
}

export function inferType(expression: Node, scope: Scope): InferredType {
  const node = valueOf(expression, scope)
  if (isText(node)) return 'string'
  switch (node.type) {
    case 'BooleanLiteral':
      return 'boolean'
    case 'ArrayExpression':
      return 'array'
    case 'UnaryExpression':
      if (node.operator === 'void') return undefined
      return node.operator === 'typeof' ? 'string' : node.operator === '!' ? 'boolean' : 'something'
    case 'BinaryExpression':
      return /^([=!]==?|[<>]=?|in|instanceof)$/.test(node.operator) ? 'boolean' : 'something'
    case 'CallExpression':
      return ofCall(node.callee)
    default:
      return !isNullish(node) && /Literal$|^(Object|New|Class|(Arrow)?Function)Expression$/.test(node.type)
        ? 'something'
        : undefined
  }
}

export const isPrimitive = (type: InferredType): boolean => type === 'string' || type === 'boolean'

/** Whether a value is a primitive on which `===` and deep equality agree. */
export const comparesAlike = (node: Node, scope: Scope): boolean =>
  isPlainLiteral(valueOf(node, scope)) || isPrimitive(inferType(node, scope))

/**
 * Whether a value is the literal 0, on which the comparisons disagree: `===` equates 0 and -0, and deep equality does
 * not.
 */
export function isZero(expression: Node, scope: Scope): boolean {
  const node = valueOf(expression, scope)
  return node.type === 'NumericLiteral' && node.value === 0
}

/** The items of an array literal. A variable is not followed, since items may have been added to its array. */
export function itemsOf(expression: Node | undefined): Node[] | undefined {
  const node = expression && unwrapped(expression)
  const items = node?.type === 'ArrayExpression' ? node.elements : [null]
  return items.every((item) => item !== null && item.type !== 'SpreadElement') ? items : undefined
}
