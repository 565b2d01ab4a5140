// Infers what it can about a value from its source text alone, without a type checker.
import type { Scope } from '@babel/traverse'
import type { Node } from '@babel/types'
import { unwrapped, isNullish, isPlainLiteral, isText, memberName } from '../../common/syntax.js'
import { isEnumMember } from './origins.js'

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

function calleeName(callee: Node): string {
  const nameOf = (node: Node): string => (node.type === 'Identifier' ? node.name : '')
  return callee.type === 'MemberExpression' ? `${nameOf(callee.object)}.${memberName(callee)}` : nameOf(callee)
}

function ofCall(callee: Node): InferredType {
  const name = calleeName(callee)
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
    case 'Identifier': {
      const binding = scope.getBinding(node.name)
      const isDeclared = binding?.constant && /^(Function|Class)Declaration$/.test(binding.path.type)
      return isDeclared ? 'something' : undefined
    }
    default:
      return !isNullish(node) && /Literal$|^(Object|New|Class|(Arrow)?Function)Expression$/.test(node.type)
        ? 'something'
        : undefined
  }
}

export const isPrimitive = (type: InferredType): boolean => type === 'string' || type === 'boolean'

const ARITHMETIC: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
}

function fold(expression: Node): number {
  const node = unwrapped(expression)
  if (node.type === 'NumericLiteral') return node.value
  if (node.type === 'Identifier') return node.name === 'Infinity' ? Infinity : NaN
  if (node.type === 'UnaryExpression') return node.operator === '-' ? -fold(node.argument) : NaN
  return node.type === 'BinaryExpression'
    ? (ARITHMETIC[node.operator]?.(fold(node.left), fold(node.right)) ?? NaN)
    : NaN
}

/** The value of a number that is worked out from literals alone, such as `5 / 1000`. Anything else gives NaN. */
export const numberIn = (expression: Node, scope: Scope): number => fold(valueOf(expression, scope))

/**
 * Whether a value is a `length`, a member of an enum, or the result of `JSON.stringify`. It may be `undefined` or 0, but is
 * no object, NaN or -0.
 */
export function isOrdinaryPrimitive(expression: Node, scope: Scope): boolean {
  const node = valueOf(expression, scope)
  if (node.type === 'CallExpression') return calleeName(node.callee) === 'JSON.stringify'
  return memberName(node) === 'length' || isEnumMember(node, scope)
}

/** Whether a value cannot be an object or a function. An operator other than `&&`, `||` and `??` always gives a primitive. */
export function isSurelyPrimitive(expression: Node, scope: Scope): boolean {
  const node = valueOf(expression, scope)
  return (
    comparesAlike(expression, scope) ||
    isOrdinaryPrimitive(expression, scope) ||
    /^(NumericLiteral|(Unary|Binary|Update)Expression)$/.test(node.type) ||
    (node.type === 'CallExpression' &&
      /^(Number|parseInt|parseFloat|Math\.\w+|Date\.now)$/.test(calleeName(node.callee)))
  )
}

/** Whether a value is a primitive on which `===` and deep equality agree. */
export const comparesAlike = (node: Node, scope: Scope): boolean =>
  isPlainLiteral(valueOf(node, scope)) || isPrimitive(inferType(node, scope)) || Boolean(numberIn(node, scope))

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
