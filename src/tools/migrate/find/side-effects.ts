// The side effects of loading a module or running a statement: which parts of chai's set-up it performs for the
// process.
import type { NodePath, Scope } from '@babel/traverse'
import type { Node } from '@babel/types'
import { exposedBy } from '../source/exposed-values.js'
import { isSetUpPart, type SetUpPart } from '../translate/set-up-parts.js'
import { isChaiOrigin, loadedBy, originOf } from '../source/origins.js'
import { unwrapped } from '../../common/syntax.js'

/**
 * `other plugin` is an unknown chai plugin, and `other` is any other unknown effect. Code with either is never dropped.
 */
export type SideEffect = SetUpPart | 'other plugin' | 'other'

/** Returns the side effects of loading a file of the project, or `undefined` if `source` names a package. */
export type SideEffectsOfFile = (source: string) => readonly SideEffect[] | undefined

export function effectsOfLoading(source: string, ofFile: SideEffectsOfFile): readonly SideEffect[] {
  const [, registered] = /^chai\/register-(\w+)(\.js)?$/.exec(source) ?? []
  if (registered) return [registered === 'should' ? 'should' : 'exposed-chai']
  return ofFile(source) ?? (isChaiOrigin(source) ? [] : ['other'])
}

const setsConfig = (node: Node, scope: Scope): boolean =>
  node.type === 'AssignmentExpression' &&
  node.right.type.endsWith('Literal') &&
  /^chai\.config\./.test(originOf(node.left, scope) ?? '')

export function effectsOf(expression: Node, scope: Scope, ofFile: SideEffectsOfFile): readonly SideEffect[] {
  const node = unwrapped(expression)
  if (node.type === 'MemberExpression') return effectsOf(node.object, scope, ofFile)
  if (node.type === 'AwaitExpression') return effectsOf(node.argument, scope, ofFile)
  if (setsConfig(node, scope)) return ['config']
  if (node.type !== 'CallExpression') return []
  const source = loadedBy(node)
  if (source !== undefined) return effectsOfLoading(source, ofFile)
  const callee = originOf(node.callee, scope)
  const plugin = callee === 'chai.use' && node.arguments[0] ? originOf(node.arguments[0], scope) : undefined
  const own: SideEffect[] =
    callee === 'chai.should' ? ['should'] : callee === 'chai.use' ? [isSetUpPart(plugin) ? plugin : 'other plugin'] : []
  return [...effectsOf(node.callee, scope, ofFile), ...own]
}

/** Whether a statement is chai's set-up, such as `chai.use(…)` or `chai.should()`. `chai.should().exist(x)` is not. */
export const isSetUp = ({ node, scope }: NodePath): boolean =>
  node.type === 'ExpressionStatement' &&
  (setsConfig(node.expression, scope) || /^chai($|\/|\.should\(\)$)/.test(originOf(node.expression, scope) ?? ''))

export function effectsOfStatement(statement: NodePath, ofFile: SideEffectsOfFile): readonly SideEffect[] {
  const { node, scope } = statement
  const ofValue = (value: Node | null | undefined): readonly SideEffect[] => {
    if (!value || /Function|^Identifier$/.test(value.type)) return []
    return isChaiOrigin(originOf(value, scope)) ? effectsOf(value, scope, ofFile) : ['other']
  }
  if ('importKind' in node && node.importKind === 'type') return []
  if ('source' in node && node.source?.type === 'StringLiteral') return effectsOfLoading(node.source.value, ofFile)
  if (statement.isExportNamedDeclaration() && statement.node.declaration)
    return effectsOfStatement(statement.get('declaration') as NodePath, ofFile)
  if (node.type === 'VariableDeclaration') return node.declarations.flatMap(({ init }) => ofValue(init))
  if (/^(Function|TSInterface|TSTypeAlias)Declaration$/.test(node.type)) return []
  if (node.type === 'ExpressionStatement' && isSetUp(statement)) return effectsOf(node.expression, scope, ofFile)
  const exposedValues = exposedBy(statement)
  if (exposedValues.length === 0) return ['other']
  return exposedValues.flatMap(({ isGlobal, origin, value }): SideEffect[] => [
    ...ofValue(value),
    ...(isGlobal ? [isChaiOrigin(origin) ? ('exposed-chai' as const) : ('other' as const)] : []),
  ])
}
