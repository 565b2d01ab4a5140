// Plans chai's assertions that are calls instead of chains: `assert.isTrue(x)`, `should.exist(x)`,
// `should.equal(a, b)`.
import type { NodePath } from '@babel/traverse'
import type { CallExpression, Node } from '@babel/types'
import { chainOfAssert, NARROWING } from '../translate/assert-words.js'
import { leave, type Word } from '../source/chain.js'
import type { Edit } from '../source/editor.js'
import { inferType } from '../source/inferred-types.js'
import type { Fate } from './flow.js'
import { fromChai } from '../translate/from-chai.js'
import { wordsFor } from '../translate/phrasing.js'
import { isNullish } from '../source/syntax.js'
import { splitTemplate } from '../translate/write-chain.js'

export function chainOfShould(method: string): string {
  const [, not = '', word] =
    /^(not\.)?(exist|equal|[tT]hrow)$/.exec(method) ?? leave(`\`should.${method}\` is no word of chai`)
  return not + { exist: 'exist', equal: 'equal(1)', throw: 'throw(2)' }[word!.toLowerCase() as 'exist']
}

/** Whether the code after the assertion, in the same block, mentions a variable that occurs in its subject. */
function mayNarrow(path: NodePath<CallExpression>, text: string): boolean {
  const [subject] = path.get('arguments')
  const after = text.slice(path.node.end!, path.getStatementParent()!.parent.end!)
  const names = new Set<string>()
  const note = ({ node, scope, key }: NodePath): void => {
    if (node.type === 'Identifier' && key !== 'callee' && scope.getBinding(node.name)) names.add(node.name)
  }
  note(subject!)
  subject!.traverse({ ReferencedIdentifier: note })
  return [...names].some((name) => after.split(/[^\w$]+/).includes(name))
}

interface CallContext {
  readonly text: string
  readonly fate: Fate
  readonly isTypeScript: boolean
}

export function planAssert(path: NodePath<CallExpression>, method: string, place: CallContext): Edit {
  const chain = chainOfAssert(method, path.node.arguments)
  const edit = planCall(path, chain, place)
  if (place.isTypeScript && NARROWING.test(method) && mayNarrow(path, place.text))
    leave('it may narrow a type for the lines after it, which no chain does')
  return edit
}

/**
 * `chain` is the equivalent chai chain, in the notation of the table in assert-words.ts, such as `have.property(2)`.
 */
export function planCall(path: NodePath<CallExpression>, chain: string, { text, fate }: CallContext): Edit {
  const { node, scope } = path
  const [subject, ...rest] = node.arguments
  if (!subject || node.arguments.some(({ type }) => type === 'SpreadElement'))
    leave('it is not a plain call with a subject')
  // Of chai's calls only `throws` returns a value, while our chains always return one.
  if (fate === 'used' || fate === 'continued' || (fate === 'unknown' && chain.startsWith('throw')))
    leave('its result may be used')
  const [names, list] = splitTemplate(chain)
  const typeName = /'(\w+)'/.exec(list)?.[1]
  const count = typeName ? 0 : Number(list.slice(1, -1))
  const [args, [message, ...surplus]] = [rest.slice(0, count), rest.slice(count)]
  if (surplus.length > 0) leave('it has more arguments than chai takes')

  const given: Node[] = typeName ? [{ type: 'StringLiteral', value: typeName }] : args
  const words = ['to', ...names.split('.')].map((name, at, all): Word => ({
    name,
    args: list && at === all.length - 1 ? given : undefined,
  }))
  const segment = fromChai(words, { scope, spies: 'other', subject: inferType(subject, scope) }).segments[0]!
  const { step } = segment
  const unused = args.filter((arg) => !step.args.includes(arg) && arg !== step.message)
  if (!unused.every(isNullish) || (step.message && message)) leave('chai ignores one of its arguments')
  const [first] = typeName ? [] : step.args

  return (editor) => {
    const [head, template] = splitTemplate(editor.adapt(step.template.replace('$1', typeName ? `'${typeName}'` : '$1')))
    const ours = wordsFor(segment, head, step.guard ? [editor.adapt(step.guard)] : [])
      .flat()
      .join('.')
    editor.replace(node.start!, node.callee.end!, editor.name('expect'))
    const said = step.message ?? message
    if (said) editor.asMessage(said, first ? editor.name('msg') : '')
    for (const arg of unused.filter((one) => !first || one.start! > first.start!))
      editor.code.remove(node.arguments[node.arguments.indexOf(arg) - 1]!.end!, arg.end!)
    if (!first)
      return void editor.code.appendLeft(node.end!, `.${ours}${template || (editor.callsAccessors ? '()' : '')}`)
    const gap = text.slice(subject.end!, first.start!)
    const spans =
      /^\s*,\s*\n/.test(gap) && unused.length === 0 && /^\(\s*\n/.test(text.slice(node.callee.end!, subject.start!))
    // If each argument is on a line of its own, the subject moves up beside `expect`.
    if (spans && !/\/[/*]/.test(text.slice(node.callee.end!, subject.start!)))
      editor.code.update(node.callee.end!, subject.start!, '(')
    // A comment between the subject and the next argument is about the subject, and stays with it.
    const hasComment = /\/[/*]/.test(gap) && unused.length === 0
    const joint = hasComment
      ? `${gap.replace(/^((?:\s|\/\/.*|\/\*[^]*?\*\/)*),/, '$1')}).${ours}(`
      : `).${ours}(${/[\r\n][ \t\r\n]*$/.exec(gap)?.[0] ?? ''}`
    editor.code.update(subject.end!, first.start!, joint)
  }
}
