// `expect.fail(…)`, `assert.fail(…)` and `should.fail(…)` become a `throw`.
import type { NodePath } from '@babel/traverse'
import type { CallExpression } from '@babel/types'
import { leave } from '../source/chain.js'
import type { Edit } from '../source/editor.js'
import { isRunnersCall } from './flow.js'
import { isPlainLiteral, memberName } from '../source/syntax.js'

/** Whether any code other than the runner may catch what is thrown here. */
function mayBeCaught(start: NodePath): boolean {
  const outer = start.findParent(
    (path) => path.isFunction() || (path.key === 'block' && 'handler' in path.parent && Boolean(path.parent.handler)),
  )
  if (!outer) return false
  const call = outer.parentPath!
  if (!outer.isFunction() || !call.isCallExpression()) return true
  if (isRunnersCall(call)) return false
  const isLastInPromise =
    /^(then|catch)$/.test(memberName(call.node.callee) ?? '') && /Statement$|Function/.test(call.parent.type)
  return !isLastInPromise || mayBeCaught(call)
}

/** Plans the edit of a `fail` call. `owner` is `expect`, `assert` or `should`. */
export function planFail(path: NodePath<CallExpression>, owner: string, text: string): Edit {
  const { node, parent, key } = path
  const args = node.arguments
  const isBody = parent.type === 'ArrowFunctionExpression' && key === 'body'
  if (parent.type !== 'ExpressionStatement' && parent.type !== 'ReturnStatement' && !isBody)
    leave('`fail` becomes a `throw`, which cannot stand here')
  if (/(instanceof\s+|\(|,\s*)(\w+\.)?AssertionError\b/.test(text))
    leave('the test may tell the error of `fail` by its class')
  const ignored = args.length > 1 ? args.slice(0, 2) : []
  if (args.length > 3 || !ignored.every((arg) => isPlainLiteral(arg) || arg.type === 'NumericLiteral'))
    leave('`fail` is given values to compare')
  const keepsName = mayBeCaught(path)
  return (editor) => {
    const start = parent.type === 'ReturnStatement' ? parent.start! : node.start!
    editor.replace(start, node.callee.end!, `${isBody ? '{ ' : ''}throw ${keepsName ? 'Object.assign(' : ''}new Error`)
    if (ignored.length > 0) editor.code.remove(args[0]!.start!, args[2]?.start ?? node.end! - 1)
    if (args.length === ignored.length)
      editor.code.prependRight(node.end! - 1, `${editor.quote}${owner}.fail()${editor.quote}`)
    editor.code.appendLeft(
      node.end!,
      (keepsName ? editor.adapt(", { name: 'AssertionError' })") : '') + (isBody ? ' }' : ''),
    )
  }
}
