// `expect.fail(…)`, `assert.fail(…)` and `should.fail(…)` become a `throw`.
import type { NodePath } from '@babel/traverse'
import type { CallExpression } from '@babel/types'
import { throwNotMigrated } from '../source/chain.js'
import type { Edit } from '../source/editor.js'
import { isRunnersCall } from './flow.js'
import { isPlainLiteral, memberName } from '../../common/syntax.js'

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

/**
 * Plans the edit of a `fail` call. `owner` is `expect`, `assert` or `should`, and `text` is the whole file's source.
 */
export function planFail(path: NodePath<CallExpression>, owner: string, text: string): Edit {
  const { node, parent, key } = path
  const args = node.arguments
  const isBody = parent.type === 'ArrowFunctionExpression' && key === 'body'
  if (parent.type !== 'ExpressionStatement' && parent.type !== 'ReturnStatement' && !isBody)
    throwNotMigrated('`fail` becomes a `throw`, which cannot stand here')
  if (/(instanceof\s+|\(|,\s*)(\w+\.)?AssertionError\b/.test(text))
    throwNotMigrated('the test may tell the error of `fail` by its class')
  // In `fail(actual, expected, message)` the two values are dropped, which is safe only if they are literals.
  const ignored = args.length > 1 ? args.slice(0, 2) : []
  if (args.length > 3 || !ignored.every((arg) => isPlainLiteral(arg) || arg.type === 'NumericLiteral'))
    throwNotMigrated('`fail` is given values to compare')
  // Code that catches the error may check its `name`, so the new error is then named as chai's was.
  const needsErrorName = mayBeCaught(path)
  return (editor) => {
    const start = parent.type === 'ReturnStatement' ? parent.start! : node.start!
    editor.replace(
      start,
      node.callee.end!,
      `${isBody ? '{ ' : ''}throw ${needsErrorName ? 'Object.assign(' : ''}new Error`,
    )
    if (ignored.length > 0) editor.code.remove(args[0]!.start!, args[2]?.start ?? node.end! - 1)
    if (args.length === ignored.length)
      editor.code.prependRight(node.end! - 1, `${editor.quote}${owner}.fail()${editor.quote}`)
    editor.code.appendLeft(
      node.end!,
      (needsErrorName ? editor.adapt(", { name: 'AssertionError' })") : '') + (isBody ? ' }' : ''),
    )
  }
}
