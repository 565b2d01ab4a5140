// Finds the values that a file exposes to other files, either as an export or as a global.
import type { NodePath } from '@babel/traverse'
import type { Node, Program } from '@babel/types'
import { keyName, memberOrigin, moduleOrigin, originOf, originOfBinding } from './origins.js'

/** The `name` of a value that is the whole module, as in `module.exports = chai`. */
export const WHOLE = ''
/** The `name` of a value whose members are all exported, as in `export * from 'chai'`. */
export const ALL = '*'

export interface ExposedValue {
  readonly name: string
  readonly isGlobal: boolean
  /** Where the value comes from, as a dotted name such as `chai.expect`. */
  readonly origin: string | undefined
  /** The statement, specifier or property that exposes the value. It is undefined for an exported declaration. */
  readonly path: NodePath | undefined
  readonly value?: Node
}

function inExport(statement: NodePath): ExposedValue[] {
  const { node, scope } = statement
  const exported = (name: string, origin: string | undefined, path?: NodePath): ExposedValue => ({
    name,
    origin,
    path,
    isGlobal: false,
  })
  if (node.type === 'ExportAllDeclaration') return [exported(ALL, moduleOrigin(node.source.value, scope), statement)]
  if (node.type === 'TSExportAssignment') return [exported(WHOLE, originOf(node.expression, scope), statement)]
  if (node.type === 'ExportDefaultDeclaration')
    return [{ ...exported('default', originOf(node.declaration, scope), statement), value: node.declaration }]
  if (!statement.isExportNamedDeclaration()) return []
  const declared = statement.node.declaration ? Object.keys(statement.getOuterBindingIdentifiers()) : []
  const source = statement.node.source && moduleOrigin(statement.node.source.value, scope)
  return [
    ...declared.flatMap((name) => {
      const binding = scope.getBinding(name)
      return binding ? exported(name, originOfBinding(binding)) : []
    }),
    ...statement.get('specifiers').map((path) => {
      const { node: specifier } = path
      const local = specifier.type === 'ExportSpecifier' ? specifier.local : undefined
      const origin = source ? (local ? memberOrigin(source, local.name, scope) : source) : originOf(local!, scope)
      return exported(keyName(specifier.exported)!, origin, path)
    }),
  ]
}

function inAssignment(statement: NodePath): ExposedValue[] {
  const { node, scope } = statement
  if (node.type !== 'ExpressionStatement' || node.expression.type !== 'AssignmentExpression') return []
  const { left, right } = node.expression
  if (left.type !== 'MemberExpression' || left.computed) return []
  const [owner, name] = [originOf(left.object, scope), keyName(left.property)!]
  const exposedValue = {
    name,
    isGlobal: owner === 'global',
    origin: originOf(right, scope),
    path: statement,
    value: right,
  }
  if (/^global(\.exports|\.module\.exports)?$/.test(owner ?? '')) return [exposedValue]
  if (owner !== 'global.module' || name !== 'exports') return []
  if (right.type !== 'ObjectExpression') return [{ ...exposedValue, name: WHOLE }]
  return (statement.get('expression.right.properties') as NodePath[]).map((path): ExposedValue => {
    const field = path.node.type === 'ObjectProperty' && !path.node.computed ? path.node : undefined
    if (!field) return { name: ALL, isGlobal: false, origin: undefined, path }
    return {
      name: keyName(field.key)!,
      isGlobal: false,
      origin: originOf(field.value, scope),
      path,
      value: field.value,
    }
  })
}

export const exposedBy = (statement: NodePath): ExposedValue[] => [...inExport(statement), ...inAssignment(statement)]

/** Every value that a file exposes. A global may be set inside a hook, so statements at every depth are searched. */
export function exposedIn(program: NodePath<Program>): ExposedValue[] {
  const found: ExposedValue[] = []
  program.traverse({ Statement: (statement) => void found.push(...exposedBy(statement)) })
  return found
}
