// Where a value comes from, as a dotted name: `chai.expect`, `vitest.expect`, `global.expect`, `chai.should()`.
import type { Binding, Scope } from '@babel/traverse'
import type { Node } from '@babel/types'
import { bare, memberName } from './syntax.js'

const SAME: Record<string, string> = {
  'vitest.chai': 'chai',
  'global.chai': 'chai',
  'chai.use()': 'chai',
  'chai.Should': 'chai.should',
  'vitest.should': 'chai.should',
}

function extend(origin: string | undefined, step: string | undefined): string | undefined {
  if (origin === undefined || step === undefined) return undefined
  const name = step === '.default' ? origin : origin + step
  return SAME[name] ?? name
}

const dotted = (name: string | undefined): string | undefined => name && `.${name}`
const keyName = (key: Node): string | undefined =>
  key.type === 'Identifier' ? key.name : key.type === 'StringLiteral' ? key.value : undefined

function assignedOrigin(target: Node, value: Node, name: string, scope: Scope): string | undefined {
  if (target.type === 'Identifier') return originOf(value, scope)
  if (target.type !== 'ObjectPattern') return undefined
  const field = target.properties.find(
    (one) => one.type === 'ObjectProperty' && !one.computed && keyName(one.value) === name,
  )
  return field?.type === 'ObjectProperty' ? extend(originOf(value, scope), dotted(keyName(field.key))) : undefined
}

function trace({ path, constantViolations, identifier: { name } }: Binding): string | undefined {
  const { node, parent, scope } = path
  if (parent.type === 'ImportDeclaration') {
    return node.type === 'ImportSpecifier'
      ? extend(parent.source.value, dotted(keyName(node.imported)))
      : parent.source.value
  }
  if (node.type === 'TSImportEqualsDeclaration') {
    return node.moduleReference.type === 'TSExternalModuleReference' ? node.moduleReference.expression.value : undefined
  }
  if (node.type !== 'VariableDeclarator' || constantViolations.length !== (node.init ? 0 : 1)) return undefined
  if (node.init) return assignedOrigin(node.id, node.init, name, scope)
  // Declared first, and loaded in a hook.
  const assignment = constantViolations[0]!
  return assignment.node.type === 'AssignmentExpression'
    ? assignedOrigin(assignment.node.left, assignment.node.right, name, assignment.scope)
    : undefined
}

const known = new WeakMap<Binding, string | undefined>()

export function originOfBinding(binding: Binding): string | undefined {
  // It is noted as unknown first, in case it leads back to itself.
  if (!known.has(binding)) known.set(binding, undefined).set(binding, trace(binding))
  return known.get(binding)
}

export function originOf(expression: Node, scope: Scope): string | undefined {
  const node = bare(expression)
  switch (node.type) {
    case 'Identifier': {
      const binding = scope.getBinding(node.name)
      if (binding) return originOfBinding(binding)
      return ['globalThis', 'global', 'window'].includes(node.name) ? 'global' : extend('global', `.${node.name}`)
    }
    case 'AwaitExpression':
      return originOf(node.argument, scope)
    case 'MemberExpression':
      return extend(originOf(node.object, scope), dotted(memberName(node)))
    case 'CallExpression': {
      const [first] = node.arguments
      const loads =
        node.callee.type === 'Import' || (node.callee.type === 'Identifier' && node.callee.name === 'require')
      if (loads) return first?.type === 'StringLiteral' ? first.value : undefined
      return extend(originOf(node.callee, scope), '()')
    }
    default:
      return undefined
  }
}
