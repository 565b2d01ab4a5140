// chai's assertions that are no chains: `expect.fail(…)`, `should.exist(x)`, `should.equal(a, b)` and `should.throw(fn)`.
import type { NodePath } from '@babel/traverse'
import type { CallExpression } from '@babel/types'
import { CHAI_RULES } from './chai-rules.js'
import { fateOf, leave } from './chain.js'
import type { Edit } from './editor.js'
import { isNullish, isPlainLiteral } from './syntax.js'

function planFail({ node, parent, key }: NodePath<CallExpression>, text: string): Edit {
  const args = node.arguments
  const isBody = parent.type === 'ArrowFunctionExpression' && key === 'body'
  if (parent.type !== 'ExpressionStatement' && parent.type !== 'ReturnStatement' && !isBody)
    leave('`fail` becomes a `throw`, which cannot stand here')
  if (text.includes('AssertionError')) leave('the test may tell the error of `fail` by its class')
  const ignored = args.length > 1 ? args.slice(0, 2) : []
  if (args.length > 3 || !ignored.every((arg) => isPlainLiteral(arg) || arg.type === 'NumericLiteral'))
    leave('`fail` is given values to compare')
  return (editor) => {
    editor.replace(
      parent.type === 'ReturnStatement' ? parent.start! : node.start!,
      node.callee.end!,
      `${isBody ? '{ ' : ''}throw new Error`,
    )
    if (ignored.length > 0) editor.code.remove(args[0]!.start!, args[2]?.start ?? node.end! - 1)
    if (isBody) editor.code.appendLeft(node.end!, ' }')
  }
}

export function planStatic(path: NodePath<CallExpression>, words: string, text: string): Edit {
  if (words === 'fail') return planFail(path, text)
  const { node, scope } = path
  const [subject, ...args] = node.arguments
  const [, not = '', word = ''] =
    /^(not\.)?(exist|equal|[tT]hrow)$/.exec(words) ?? leave(`\`should.${words}\` is no word of chai`)
  if (!subject || node.arguments.some(({ type }) => type === 'SpreadElement') || fateOf(path) === 'used')
    leave('it is not a plain call with a subject')
  if (word === 'exist') {
    if (args.length > 1) leave('it has more arguments than chai takes')
    return (editor) => {
      editor.replace(node.start!, node.callee.end!, editor.name('expect'))
      if (args[0]) editor.asMessage(args[0])
      editor.code.appendLeft(node.end!, `.to.${not}exist`)
    }
  }
  const step = CHAI_RULES[word.toLowerCase()]!({ args, flags: new Set(), negated: not !== '', scope })
  if (word !== 'equal' && args.some(isNullish)) leave('it has a placeholder for an argument')
  if (args.length !== step.args.length + (step.message ? 1 : 0)) leave('chai ignores one of its arguments')
  const middle = `).to.${not}${step.template.replace(/\(.*/, '(')}`
  return (editor) => {
    editor.replace(node.start!, node.callee.end!, editor.name('expect'))
    const end = args[0]?.start ?? node.end! - 1
    const gap = text.slice(subject.end!, end)
    if (gap.includes(',')) editor.code.update(subject.end!, end, gap.replace(/, ?/, middle))
    else editor.code.prependRight(subject.end!, middle)
    if (step.message) editor.asMessage(step.message, editor.name('msg'))
  }
}
