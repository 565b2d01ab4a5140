// Tells chai's `x.should` from a field of that name, such as Elasticsearch's `bool.should`.
import type { NodePath } from '@babel/traverse'
import type { MemberExpression, Node } from '@babel/types'
import type { SourceChain } from '../source/chain.js'
import { CHAI_FILLERS, isChaiWord } from '../translate/from-chai.js'
import { originOf } from '../source/origins.js'
import { unwrapped, memberName } from '../../common/syntax.js'

/** Whether an identifier is the parameter of a `given` or `softly` block. */
export function isOurParameter(node: Node, { scope }: NodePath): boolean {
  const owner = node.type === 'Identifier' ? scope.getBinding(node.name)?.path : undefined
  const block = owner?.listKey === 'params' ? owner.parentPath!.parent : undefined
  return block?.type === 'CallExpression' && Boolean(originOf(block.callee, scope)?.startsWith('expect-grappa'))
}

/** Whether the object before `.should` has no `should` of its own, as far as the source shows. */
export function ownerLacksShould(path: NodePath<MemberExpression>): boolean {
  const { node, scope } = path
  const origin = originOf(node.object, scope) ?? ''
  if (/^(expect-grappa|chai$|global\.expect\(\))/.test(origin) && !/\.(then|catch|finally|subject)\b/.test(origin))
    return false
  const owner = node.object.type === 'Identifier' ? scope.getBinding(node.object.name)?.path : undefined
  const value = owner?.node.type === 'VariableDeclarator' && owner.node.init ? unwrapped(owner.node.init) : undefined
  if (value?.type === 'ObjectExpression')
    return !value.properties.some((one) => 'key' in one && (one.key as { name?: string }).name === 'should')
  return !isOurParameter(node.object, path)
}

/** Whether the words from `should` on are an assertion. In `query.should.length`, `should` is an array instead. */
export function readsAsChain({ words: [should, first, ...rest] }: SourceChain, isStatement: boolean): boolean {
  if (!first || should!.call || first.name === 'should') return false
  if (first.call && CHAI_FILLERS.includes(first.name)) return false
  if (first.name in [] && rest.some(({ name }) => name === 'should')) return false
  return isChaiWord(first.name) ? isStatement || !(first.name in []) : isStatement && !(first.name in [])
}

/** Whether an expression is itself a `should` chain. The result of `then` is a new promise, and so is not one. */
export function isOnChain(node: Node, next?: string): boolean {
  if (node.type === 'CallExpression') return isOnChain(node.callee, next)
  const name = memberName(node)
  if (node.type !== 'MemberExpression' || /^(then|catch|finally)$/.test(name ?? '')) return false
  return (name === 'should' && isChaiWord(next ?? '') && !(next! in [])) || isOnChain(node.object, name)
}
