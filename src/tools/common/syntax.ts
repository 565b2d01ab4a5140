// Parses a test file with Babel, and has helpers for its AST: unwrapping expressions, reading member names and
// recognising literals.
import { parse, type ParserPlugin } from '@babel/parser'
import babelTraverse, { type NodePath } from '@babel/traverse'
import type { File, Function as FunctionNode, Node, Program } from '@babel/types'
import { causeOf } from './files.js'

// @babel/traverse is CommonJS, and exports its function as `default`.
export const traverse = babelTraverse.default

export const isTypeScript = (path: string): boolean => /\.[cm]?tsx?$/i.test(path)

/** Whether the file looks like ES5: it uses `var`, and has no arrow function, `const`, `let` or `import`. */
export const looksLikeEs5 = (text: string): boolean =>
  /^\s*var\s/m.test(text) && !/=>|^\s*(const|let|import)\s/m.test(text)

/** The sets of Babel plugins to try on a file, in order. */
function dialectsOf(path: string): ParserPlugin[][] {
  const languages: ParserPlugin[][] = /\.[cm]?ts$/i.test(path)
    ? [['typescript']]
    : /\.tsx$/i.test(path)
      ? [['typescript', 'jsx']]
      : [['jsx'], ['jsx', 'flow']]
  return languages.flatMap((language) =>
    (['decorators-legacy', 'decorators'] as const).map((decorators): ParserPlugin[] => [
      ...language,
      decorators,
      'decoratorAutoAccessors',
      'deprecatedImportAssert',
    ]),
  )
}

export function parseFile(path: string, text: string): File {
  const errors: unknown[] = []
  for (const plugins of dialectsOf(path)) {
    try {
      // The parser rejects a `#!` line after a byte-order mark, so the two become a comment of the same length.
      return parse(text.replace(/^\ufeff#!/, ' //'), {
        plugins,
        sourceType: 'unambiguous',
        allowReturnOutsideFunction: true,
        allowAwaitOutsideFunction: /\bawait\b/.test(text),
        allowUndeclaredExports: true,
        createParenthesizedExpressions: true,
        attachComment: false,
      })
    } catch (error) {
      errors.push(error)
    }
  }
  throw new Error(`it does not parse: ${causeOf(errors[0])}`)
}

export function programOf(file: File): NodePath<Program> {
  let program: NodePath<Program> | undefined
  traverse(file, { Program: (path) => void (program = path) })
  return program!
}

/** The expressions that a function returns. */
export function returnedBy(fn: NodePath<FunctionNode>): NodePath[] {
  const body = fn.get('body')
  if (!body.isBlockStatement()) return [body]
  const values: NodePath[] = []
  body.traverse({
    ReturnStatement(path) {
      if (path.node.argument && path.getFunctionParent()!.node === fn.node)
        values.push(path.get('argument') as NodePath)
    },
  })
  return values
}

const WRAPPERS = [
  'ParenthesizedExpression',
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
]

/** The expression inside any parentheses and type assertions. */
export function unwrapped(node: Node): Node {
  return WRAPPERS.includes(node.type) ? unwrapped((node as { expression: Node }).expression) : node
}

/** Climbs from an expression to the outermost parentheses or type assertion around it: from `x` to `(x as T)!`. */
export function outermost(path: NodePath): NodePath {
  return WRAPPERS.includes(path.parent.type) ? outermost(path.parentPath!) : path
}

/** The name after a dot, or in brackets as a string. */
export function memberName(node: Node): string | undefined {
  if (node.type !== 'MemberExpression' && node.type !== 'OptionalMemberExpression') return undefined
  const { property, computed } = node
  return property.type === 'StringLiteral'
    ? property.value
    : property.type === 'Identifier' && !computed
      ? property.name
      : undefined
}

/** The last name in `a`, `a.b` or `a.b()`. */
export function lastName(node: Node): string | undefined {
  if (node.type === 'CallExpression') return lastName(node.callee)
  return node.type === 'Identifier' ? node.name : memberName(node)
}

export function isText(node: Node): boolean {
  const inner = unwrapped(node)
  if (inner.type === 'BinaryExpression') return inner.operator === '+' && (isText(inner.left) || isText(inner.right))
  return inner.type === 'StringLiteral' || inner.type === 'TemplateLiteral'
}

export function isNullish(node: Node): boolean {
  const inner = unwrapped(node)
  return inner.type === 'NullLiteral' || (inner.type === 'Identifier' && inner.name === 'undefined')
}

/** Whether a node is a literal on which `===` and deep equality agree. Zero is not, because of -0. */
export function isPlainLiteral(node: Node): boolean {
  const inner = unwrapped(node)
  if (inner.type === 'UnaryExpression')
    return inner.operator === '-' && isPlainLiteral(inner.argument) && /^(Numeric|BigInt)/.test(inner.argument.type)
  if (inner.type === 'NumericLiteral') return inner.value !== 0
  return isText(inner) || isNullish(inner) || inner.type === 'BooleanLiteral' || inner.type === 'BigIntLiteral'
}

/** The position of the next character that is neither white space nor in a comment. */
export function nextToken(text: string, from: number): number {
  const trivia = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y
  trivia.lastIndex = from
  trivia.test(text)
  return trivia.lastIndex
}
