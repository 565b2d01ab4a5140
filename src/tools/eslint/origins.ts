// Traces an identifier back to its import, to tell whether it comes from this package.
import type { Rule, Scope } from 'eslint'
import type { Identifier, Node } from 'estree'
import { passesUsOn } from './settings.js'

/** A node with the `parent` that ESLint adds. */
export type WithParent<T = Node> = T & Rule.NodeParentExtension

export interface Import {
  readonly source: string
  readonly name: string
}

export const isOurs = (found: Import | undefined): found is Import & { source: `expect-grappa${string}` } =>
  /^expect-grappa($|\/)/.test(found?.source ?? '')

/** Stands for the source of an import from one of the user's modules that the setting `modules` names. */
const PASSED_ON = 'expect-grappa/passed-on'

export function variableOf(node: Identifier, { sourceCode }: Rule.RuleContext): Scope.Variable | undefined {
  let scope: Scope.Scope | null = sourceCode.getScope(node)
  while (scope && !scope.set.get(node.name)?.defs.length) scope = scope.upper
  return scope?.set.get(node.name)
}

export function memberName(node: Node): string | undefined {
  if (node.type !== 'MemberExpression') return undefined
  const { property, computed } = node
  if (property.type === 'Literal') return typeof property.value === 'string' ? property.value : undefined
  return property.type === 'Identifier' && !computed ? property.name : undefined
}

function moduleLoadedBy(node: Node | null | undefined): string | undefined {
  if (node?.type === 'AwaitExpression') return moduleLoadedBy(node.argument)
  const isRequire =
    node?.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === 'require'
  const source = isRequire ? node.arguments[0] : node?.type === 'ImportExpression' ? node.source : undefined
  return source?.type === 'Literal' ? String(source.value) : undefined
}

/** The export that a declared variable takes from a module, by destructuring or as a member. `*` is the whole module. */
function nameTaken(variable: Identifier, init: Node): string {
  const { parent } = variable as WithParent<Identifier>
  return parent.type === 'Property' ? (parent.key as Identifier).name : (memberName(init) ?? '*')
}

/** The import or `require` that defines a variable. The `name` is `*` for a whole module. */
export function importOf(variable: Scope.Variable | undefined): Import | undefined {
  const definition = variable?.defs[0]
  if (definition?.type === 'ImportBinding' && definition.parent.source) {
    const { node } = definition
    return {
      source: String(definition.parent.source.value),
      name: node.type === 'ImportSpecifier' ? (node.imported as Identifier).name : '*',
    }
  }
  if (definition?.type !== 'Variable') return undefined
  const { init } = definition.node
  const source = moduleLoadedBy(init?.type === 'MemberExpression' ? init.object : init)
  if (source === undefined) return undefined
  return { source, name: nameTaken(definition.name, init!) }
}

/** The import behind `const { expect } = helpers` or `const expect = helpers.expect`, where `helpers` is a whole module. */
function takenFromModule(variable: Scope.Variable | undefined, context: Rule.RuleContext): Import | undefined {
  const definition = variable?.defs[0]
  const init = definition?.type === 'Variable' ? definition.node.init : undefined
  const holder = init?.type === 'MemberExpression' ? init.object : init
  const whole = holder?.type === 'Identifier' ? importOf(variableOf(holder, context)) : undefined
  if (whole?.name !== '*') return undefined
  return { ...whole, name: nameTaken(definition!.name, init!) }
}

/** The import behind an identifier, or behind a member of a namespace import such as `grappa.expect`. */
export function importBehind(node: Node, context: Rule.RuleContext): Import | undefined {
  if (node.type === 'Identifier') {
    const variable = variableOf(node, context)
    const found = importOf(variable) ?? takenFromModule(variable, context)
    return found && passesUsOn(found.source, context) ? { ...found, source: PASSED_ON } : found
  }
  const whole =
    node.type === 'MemberExpression' && node.object.type === 'Identifier'
      ? importBehind(node.object, context)
      : undefined
  return whole?.name === '*' ? { source: whole.source, name: memberName(node) ?? '' } : undefined
}
