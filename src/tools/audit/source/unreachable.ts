// Recognises assertions whose authors expect them never to be reached.
import type { NodePath } from '@babel/traverse'
import type { CallExpression } from '@babel/types'
import { lastName } from '../../common/syntax.js'
import type { Operand } from '../assertion.js'

const DENIALS =
  /^(toBe(Null|Undefined|Falsy)|not\.toBe(Defined|Truthy)|to\.be\.(null|undefined|none)|(not\.to|to\.not)\.exist)$/

/** Whether an assertion is about literals alone, and does not plainly hold: `expect(true).toBe(false)`. */
export function cannotPass(subject: Operand | undefined, words: readonly string[], args: readonly Operand[]): boolean {
  if (!subject) return true
  if (!subject.isLiteral || !args.every(({ isLiteral }) => isLiteral)) return false
  const holds =
    args.length > 0 ? args[0]!.text === subject.text : `${subject.text} ${words.at(-1)}` === 'true toBeTruthy'
  return holds === words.includes('not')
}

/** The function around an assertion, if the assertion is all that the function does. */
function callbackWithOnly(assertion: NodePath): NodePath | undefined {
  const callback = assertion.getFunctionParent()
  if (!callback) return undefined
  const { body } = callback.node
  return body.type !== 'BlockStatement' || (body.body.length === 1 && assertion.getStatementParent()!.parent === body)
    ? callback
    : undefined
}

/** Whether an assertion stands in a callback for errors, and asks that there is none: `(error) => expect(error).toBeNull()`. */
export function deniesItsParameter(call: NodePath<CallExpression>, words: readonly string[]): boolean {
  const [subject] = call.node.arguments
  if (subject?.type !== 'Identifier' || !/^e(rr(or)?)?$/.test(subject.name) || !DENIALS.test(words.join('.')))
    return false
  return call.scope.getBinding(subject.name)?.kind === 'param' && callbackWithOnly(call) !== undefined
}

/** Whether an outer assertion expects this one's subject to throw: `expect(waitFor(() => expect(find()).toBe(1))).rejects`. */
export function isExpectedToThrow(call: NodePath): boolean {
  const isExpect = (path: NodePath): boolean =>
    path.isCallExpression() && path.node.callee.type === 'Identifier' && path.node.callee.name === 'expect'
  const outer = callbackWithOnly(call)?.findParent(isExpect)
  return /^(rejects|toThrow\w*)$/.test((outer && lastName(outer.parent)) ?? '')
}
