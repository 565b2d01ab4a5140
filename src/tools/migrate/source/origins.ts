// An origin says where a value comes from, as a dotted name: `chai.expect`, `global.expect`, `chai.should()`. The
// origin of a function that returns a chain is `returns:` followed by the chain's origin.
import type { Binding, NodePath, Scope } from '@babel/traverse'
import type { File, Function as FunctionNode, Node } from '@babel/types'
import { unwrapped, memberName, returnedBy } from '../../common/syntax.js'

/** Resolves the origins that lead from one file into the project's other files. */
export interface Links {
  /** The origin of a whole module. */
  load(source: string): string
  /** The origin of a member of a project file or of the global object, if the project's code defines that member. */
  member(origin: string, name: string): string | undefined
  /** Whether a file of the project declares and exports an enum of this name. */
  exportsEnum(source: string, name: string): boolean
}

const linksByProgram = new WeakMap<Node, Links>()

/** Attaches a resolver to a parsed file, so that `originOf` can follow its names into other files. */
export const link = (file: File, links: Links): void => void linksByProgram.set(file.program, links)
const linksOf = (scope: Scope): Links | undefined => linksByProgram.get(scope.getProgramParent().block)

export const RETURNS = 'returns:'
/** Whether an origin is a part of chai or of its plugins. The result of an assertion is not. */
export const isChaiOrigin = (origin = ''): boolean =>
  /^(chai(\.should\(\))?|sinon-chai|chai-as-promised)(\.\w+)*$/.test(origin)

/** Origins that are other names for a part of chai. */
const ALIASES: Record<string, string> = {
  'vitest.chai': 'chai',
  'global.chai': 'chai',
  'chai.use()': 'chai',
  'chai.Should': 'chai.should',
  'vitest.should': 'chai.should',
  'vitest.assert': 'chai.assert',
}

const canonical = (origin: string): string => ALIASES[origin] ?? origin

export function memberOrigin(origin: string | undefined, name: string | undefined, scope: Scope): string | undefined {
  if (origin === undefined || name === undefined) return undefined
  return linksOf(scope)?.member(origin, name) ?? (name === 'default' ? origin : canonical(`${origin}.${name}`))
}

export const moduleOrigin = (source: string, scope: Scope): string => linksOf(scope)?.load(source) ?? source

export const keyName = (key: Node): string | undefined =>
  key.type === 'Identifier' ? key.name : key.type === 'StringLiteral' ? key.value : undefined

/** Whether a node is a member of a TypeScript enum that is imported from the file which declares it. */
export function isEnumMember(node: Node, scope: Scope): boolean {
  const owner =
    node.type === 'MemberExpression' && !node.computed && node.object.type === 'Identifier' ? node.object.name : ''
  const path = scope.getBinding(owner)?.path
  if (path?.node.type !== 'ImportSpecifier' || path.parent.type !== 'ImportDeclaration') return false
  return linksOf(scope)?.exportsEnum(path.parent.source.value, keyName(path.node.imported)!) ?? false
}

/** Some suites hide a name from bundlers, as in `require('' + 'chai')`. */
function constantText(node: Node | undefined): string | undefined {
  if (node?.type !== 'BinaryExpression') return node?.type === 'StringLiteral' ? node.value : undefined
  const [left, right] = [node.left, node.right].map(constantText)
  return left !== undefined && right !== undefined ? left + right : undefined
}

/** The module that a `require(…)` or an `import(…)` names. */
export function loadedBy(node: Node): string | undefined {
  if (node.type !== 'CallExpression') return undefined
  const loads = node.callee.type === 'Import' || (node.callee.type === 'Identifier' && node.callee.name === 'require')
  return loads ? constantText(node.arguments[0]) : undefined
}

function assignedOrigin(target: Node, value: Node, name: string, scope: Scope): string | undefined {
  if (target.type === 'Identifier') return originOf(value, scope)
  if (target.type !== 'ObjectPattern') return undefined
  const field = target.properties.find(
    (one) => one.type === 'ObjectProperty' && !one.computed && keyName(one.value) === name,
  )
  return field?.type === 'ObjectProperty' ? memberOrigin(originOf(value, scope), keyName(field.key), scope) : undefined
}

function helperOrigin(fn: NodePath<FunctionNode>): string | undefined {
  const origins = returnedBy(fn).map(({ node, scope }) => originOf(node, scope))
  const chain = origins.find((origin) => /^(chai|vitest|global|expect-grappa[\w/-]*)\.expect\(\)/.test(origin ?? ''))
  return chain && RETURNS + chain
}

/** The origin of a variable, from its import, its initialiser or its only assignment. */
function trace({ path, constantViolations, identifier: { name } }: Binding): string | undefined {
  const { node, parent, scope } = path
  if (parent.type === 'ImportDeclaration') {
    const whole = moduleOrigin(parent.source.value, scope)
    if (node.type === 'ImportNamespaceSpecifier') return whole
    return memberOrigin(whole, node.type === 'ImportSpecifier' ? keyName(node.imported) : 'default', scope)
  }
  if (node.type === 'TSImportEqualsDeclaration') {
    const { moduleReference: loaded } = node
    return loaded.type === 'TSExternalModuleReference' ? moduleOrigin(loaded.expression.value, scope) : undefined
  }
  if (path.isFunctionDeclaration()) return helperOrigin(path)
  if (node.type !== 'VariableDeclarator' || constantViolations.length !== (node.init ? 0 : 1)) return undefined
  const init = path.get('init') as NodePath
  if (init.isFunction()) return helperOrigin(init)
  if (node.init) return assignedOrigin(node.id, node.init, name, scope)
  // The variable is declared without a value and assigned once, typically in a hook.
  const assignment = constantViolations[0]!
  return assignment.node.type === 'AssignmentExpression'
    ? assignedOrigin(assignment.node.left, assignment.node.right, name, assignment.scope)
    : undefined
}

const known = new WeakMap<Binding, string | undefined>()

export function originOfBinding(binding: Binding): string | undefined {
  // The binding is first cached as unknown, in case tracing it leads back to itself.
  if (!known.has(binding)) known.set(binding, undefined).set(binding, trace(binding))
  return known.get(binding)
}

/**
 * The origin that both branches share. A suite that also runs in a browser may write `window.chai || require('chai')`.
 */
function commonOrigin(sides: Node[], scope: Scope): string | undefined {
  const [first, second] = sides.map((side) => originOf(side, scope))
  return first === second ? first : undefined
}

export function originOf(expression: Node, scope: Scope): string | undefined {
  const node = unwrapped(expression)
  switch (node.type) {
    case 'Identifier': {
      const binding = scope.getBinding(node.name)
      if (binding) return originOfBinding(binding)
      return ['globalThis', 'global', 'window'].includes(node.name)
        ? 'global'
        : memberOrigin('global', node.name, scope)
    }
    case 'AwaitExpression':
      return originOf(node.argument, scope)
    case 'MemberExpression':
      return memberOrigin(originOf(node.object, scope), memberName(node), scope)
    case 'ConditionalExpression':
      return commonOrigin([node.consequent, node.alternate], scope)
    case 'LogicalExpression':
      return commonOrigin([node.left, node.right], scope)
    case 'CallExpression': {
      const source = loadedBy(node)
      if (source !== undefined) return moduleOrigin(source, scope)
      const callee = originOf(node.callee, scope)
      return callee?.startsWith(RETURNS) ? callee.slice(RETURNS.length) : callee && canonical(`${callee}()`)
    }
    default:
      return undefined
  }
}
