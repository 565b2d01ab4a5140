// Plans chai's assertions that are calls instead of chains: `assert.isTrue(x)`, `should.exist(x)`,
// `should.equal(a, b)`.
import type { NodePath } from '@babel/traverse'
import type { CallExpression, Node } from '@babel/types'
import { chainOfAssert, NARROWING } from '../translate/assert-words.js'
import { throwNotMigrated, type Word } from '../source/chain.js'
import type { Edit } from '../source/editor.js'
import { typeOfSubject } from '../source/earlier-assertions.js'
import type { ValueFate } from './flow.js'
import { fromChai } from '../translate/from-chai.js'
import { wordsFor } from '../translate/phrasing.js'
import { replaceCallee, splitCall } from '../translate/split-call.js'
import { isNullish } from '../../common/syntax.js'
import { splitTemplate } from '../translate/write-chain.js'

/** The chai chain that `should.method(…)` stands for, in the notation that `planCall` takes. */
export function chainOfShould(method: string): string {
  const [, not = '', word] =
    /^(not\.)?(exist|equal|[tT]hrow)$/.exec(method) ?? throwNotMigrated(`\`should.${method}\` is no word of chai`)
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
  /** What the surrounding code does with the call's result. */
  readonly fate: ValueFate
  readonly isTypeScript: boolean
}

export function planAssert(path: NodePath<CallExpression>, method: string, context: CallContext): Edit {
  const chain = chainOfAssert(method, path.node.arguments)
  const edit = planCall(path, chain, context)
  if (context.isTypeScript && NARROWING.test(method) && mayNarrow(path, context.text))
    throwNotMigrated('it may narrow a type for the lines after it, which no chain does')
  return edit
}

/**
 * Plans the rewrite of a call such as `assert.lengthOf(x, 2)` as `expect(x).to…`. `chain` is the equivalent chai chain.
 * Its parentheses hold a type name, as in `be.a('string')`, or the number of arguments that follow the subject, as in
 * `have.property(2)`.
 */
export function planCall(path: NodePath<CallExpression>, chain: string, { text, fate }: CallContext): Edit {
  const { node, scope } = path
  const [subject, ...rest] = node.arguments
  if (!subject || node.arguments.some(({ type }) => type === 'SpreadElement'))
    throwNotMigrated('it is not a plain call with a subject')
  // Do not migrate a call whose result is used, since our chain would return a different value. An unknown use matters only for
  // `throws`, as chai's other calls return nothing.
  if (fate === 'used' || fate === 'continued' || (fate === 'unknown' && chain.startsWith('throw')))
    throwNotMigrated('its result may be used')
  // Split the arguments after the subject into those that the chain takes, and the message.
  const [names, argumentList] = splitTemplate(chain)
  const typeName = /'(\w+)'/.exec(argumentList)?.[1]
  const count = typeName ? 0 : Number(argumentList.slice(1, -1))
  const [args, [message, ...surplus]] = [rest.slice(0, count), rest.slice(count)]
  if (surplus.length > 0) throwNotMigrated('it has more arguments than chai takes')

  // Build the equivalent chai chain, and translate it like any other. It has one asserting word, and so gives one step.
  const given: Node[] = typeName ? [{ type: 'StringLiteral', value: typeName }] : args
  const words = ['to', ...names.split('.')].map((name, at, all): Word => ({
    name,
    args: argumentList && at === all.length - 1 ? given : undefined,
  }))
  const segment = fromChai(words, {
    scope,
    spies: 'other',
    subject: typeOfSubject(subject, path, text),
    subjectNode: subject,
  }).segments[0]!
  const { step } = segment
  const unused = args.filter((arg) => !step.args.includes(arg) && arg !== step.message)
  if (!unused.every(isNullish) || (step.message && message)) throwNotMigrated('chai ignores one of its arguments')
  const [first] = typeName ? [] : step.args

  return (editor) => {
    // Replace the callee with `expect`, wrap the message, and remove the arguments that our step does not take.
    const [head, template] = splitTemplate(editor.adapt(step.template.replace('$1', typeName ? `'${typeName}'` : '$1')))
    const ours = wordsFor(segment, head, step.precondition ? [editor.adapt(step.precondition)] : [])
      .flat()
      .join('.')
    replaceCallee(path, editor)
    if (step.turnedToText) editor.turnToText(step.turnedToText)
    const customMessage = step.message ?? message
    if (customMessage) editor.asMessage(customMessage, first ? editor.name('msg') : '')
    for (const arg of unused.filter((one) => !first || one.start! > first.start!))
      editor.code.remove(node.arguments[node.arguments.indexOf(arg) - 1]!.end!, arg.end!)
    // If no argument moves to our step, its words simply follow the call.
    if (!first)
      return void editor.code.appendLeft(node.end!, `.${ours}${template || (editor.callsAccessors ? '()' : '')}`)
    splitCall(node, first, ours, editor)
  }
}
