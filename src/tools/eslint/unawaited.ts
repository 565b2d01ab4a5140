// Follows a chain's promise through the code that only passes it on, to see whether anything waits for it.
import type { Rule } from 'eslint'
import type { CallExpression, Node } from 'estree'
import { memberName, type WithParent } from './origins.js'

const PASSES_ON = /^(ArrayExpression|SpreadElement|TS(As|Satisfies|NonNull)Expression)$/

export const isFunction = ({ type }: Node): boolean => type.includes('Function')

/** If a callback returns this expression, the call that the callback is given to. */
export function callReturnedTo(
  node: WithParent,
  { sourceCode }: Rule.RuleContext,
): WithParent<CallExpression> | undefined {
  const { parent } = node
  if (parent.type !== 'ReturnStatement' && !(parent.type === 'ArrowFunctionExpression' && parent.body === node))
    return undefined
  const call = (sourceCode.getAncestors(node).findLast(isFunction) as WithParent | undefined)?.parent
  return call?.type === 'CallExpression' ? call : undefined
}

/** Whether a call such as `.then(() => done(), done)` tells a callback, which is how a test without `await` waits. */
function tellsCallback(call: CallExpression, { sourceCode }: Rule.RuleContext): boolean {
  const parameters = sourceCode.getAncestors(call).flatMap((outer) => ('params' in outer ? outer.params : []))
  return parameters.some(
    (parameter) =>
      parameter.type === 'Identifier' &&
      call.arguments.some((handler) =>
        new RegExp(`^NAME$|(?<![\\w$.])NAME\\(`.replaceAll('NAME', () => parameter.name.replaceAll('$', '\\$'))).test(
          sourceCode.getText(handler),
        ),
      ),
  )
}

/**
 * The outermost expression that only stands for the chain's promise: `chain.then(f)`, `Promise.all([chain])` or
 * `Promise.all(list.map(() => chain))`. It is `undefined` if a callback is told of the result.
 */
export function promiseAround(node: WithParent, context: Rule.RuleContext): WithParent | undefined {
  const parent = node.parent as WithParent
  const name = parent.type === 'MemberExpression' && parent.object === node ? memberName(parent) : undefined
  if (
    name === 'subject' ||
    PASSES_ON.test(parent.type) ||
    (parent.type === 'ConditionalExpression' && parent.test !== node)
  )
    return promiseAround(parent, context)
  if (/^(then|catch|finally)$/.test(name ?? '') && parent.parent.type === 'CallExpression')
    return tellsCallback(parent.parent, context) ? undefined : promiseAround(parent.parent, context)
  if (parent.type === 'CallExpression' && /^Promise\.\w+$/.test(context.sourceCode.getText(parent.callee)))
    return promiseAround(parent, context)
  const call = callReturnedTo(node, context)
  if (!call || !/^(map|flatMap|then|catch|finally)$/.test(memberName(call.callee) ?? '')) return node
  return promiseAround(call, context)
}

/** Whether a list of promises is awaited as it is, which waits for none of them: `await [chain]` or `await list.map(…)`. */
export function isAwaitedList(node: WithParent): boolean {
  const isList =
    node.type === 'ArrayExpression' ||
    (node.type === 'CallExpression' && /^(map|flatMap)$/.test(memberName(node.callee) ?? ''))
  return isList && node.parent.type === 'AwaitExpression' && node.parent.parent.type === 'ExpressionStatement'
}
