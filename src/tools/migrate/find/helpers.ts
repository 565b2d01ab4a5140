// A helper is a function such as `(n) => expect(String(n))`, which starts chains that its callers finish. It is
// migrated only together with all of its callers.
import type { Binding, NodePath } from '@babel/traverse'
import { type FoundAssertion, isMoved, isOnlyStart } from './assertion.js'
import { NotMigrated } from '../source/chain.js'
import { isExported } from './flow.js'
import { GOES_ON } from './plan-chain.js'
import { returnedBy } from '../../common/syntax.js'

/** The helper that returns just this `expect(…)`, if the helper has a name and only this file can call it. */
export function helperAround(start: NodePath): Binding | undefined {
  const fn = start.getFunctionParent()
  const returned = fn ? returnedBy(fn) : []
  if (!fn || returned.length !== 1 || returned[0]!.node !== start.node) return undefined
  const holder = fn.isFunctionDeclaration() ? fn.node : fn.parent.type === 'VariableDeclarator' ? fn.parent : undefined
  const isTyped = fn.node.returnType || (holder?.id?.type === 'Identifier' && holder.id.typeAnnotation)
  if (holder?.id?.type !== 'Identifier' || fn.node.async || fn.node.generator || isTyped) return undefined
  const binding = fn.parentPath.scope.getBinding(holder.id.name)
  return binding?.constant && !isExported(binding) ? binding : undefined
}

export const staysWith = (name: string): NotMigrated =>
  new NotMigrated(`it goes on from \`${name}\`, whose chain stays chai’s`)

/** Leaves a helper and all its callers as they are, unless every one of them can be migrated. */
export function moveTogether(assertions: readonly FoundAssertion[]): FoundAssertion[] {
  const groups = new Map<Binding, FoundAssertion[]>()
  for (const assertion of assertions) {
    const { helper } = assertion
    if (helper) (groups.get(helper) ?? groups.set(helper, []).get(helper)!).push(assertion)
  }
  const isWhole = ([helper, group]: [Binding, FoundAssertion[]]): boolean =>
    group.every(isMoved) && group.some(isOnlyStart) && group.length === helper.referencePaths.length + 1
  const moving = new Set([...groups].filter(isWhole).map(([helper]) => helper))
  return assertions.map((assertion) => {
    const { helper } = assertion
    if (!helper || moving.has(helper) || !isMoved(assertion)) return assertion
    return {
      ...assertion,
      outcome: isOnlyStart(assertion) ? new NotMigrated(GOES_ON) : staysWith(helper.identifier.name),
    }
  })
}
