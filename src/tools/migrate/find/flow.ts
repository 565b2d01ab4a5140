// Follows a chain's value through the code. Code that continues the chain elsewhere uses chai's words, so such a chain
// must stay on chai.
import type { Binding, NodePath } from '@babel/traverse'
import type { CallExpression, Identifier, Node } from '@babel/types'
import { chainAfter, firstWord } from '../source/chain.js'
import type { Continuations } from './continuations.js'
import { isChaiWord } from '../translate/from-chai.js'
import { keyName, originOf } from '../source/origins.js'
import { lastName, memberName, outermost, unwrapped } from '../../common/syntax.js'

/**
 * A fate is what becomes of a chain's value. They are listed from the safest to the least safe. `ends`: it is awaited
 * or given to the runner. `dropped`: it is discarded. `unknown`: it reaches code that we cannot follow, but no code in
 * the project continues a chain. `used`: its value is used. `continued`: a chai word may follow it.
 */
const FATES = ['ends', 'dropped', 'unknown', 'used', 'continued'] as const
export type ValueFate = (typeof FATES)[number]

const leastSafe = (fates: readonly ValueFate[]): ValueFate => FATES.findLast((fate) => fates.includes(fate)) ?? 'ends'
/** The fate of a promise, given the fate of the value that it resolves to. */
const settled = (fate: ValueFate): ValueFate => (fate === 'dropped' ? 'ends' : fate === 'continued' ? 'used' : fate)

function rootOf(node: Node): Node {
  const inner = 'callee' in node ? node.callee : 'object' in node ? node.object : 'tag' in node ? node.tag : undefined
  return inner ? rootOf(inner) : node
}

const RUNNERS_FUNCTION =
  /^(global|vitest|mocha|@jest\/globals|\w+:test)\.([xf]?(it|test|describe)|specify|context|suite|(before|after)(Each|All)?|setup|teardown)$|^node:test$/

/** Whether a call declares a test, a suite or a hook. */
export const isRunnersCall = ({ node, scope }: NodePath<CallExpression>): boolean =>
  RUNNERS_FUNCTION.test(originOf(rootOf(node), scope) ?? '')

export const isExported = ({ path, referencePaths }: Binding): boolean =>
  [path.parentPath!, ...referencePaths].some(
    ({ node, parent }) => /^Export/.test(node.type) || /^Export/.test(parent.type),
  )

/** Whether a type annotation names chai's assertion type: `Chai.Assertion`, or an imported `Assertion`, or a list of those. */
function namesChaisType(type: Node | null | undefined): boolean {
  if (type?.type === 'TSTypeAnnotation') return namesChaisType(type.typeAnnotation)
  if (type?.type === 'TSArrayType') return namesChaisType(type.elementType)
  if (type?.type !== 'TSTypeReference') return false
  const { name } = type.typeName.type === 'TSQualifiedName' ? type.typeName.right : type.typeName
  return name.endsWith('Assertion') || namesChaisType(type.typeParameters?.params[0])
}

/** Whether a type annotation is a promise of a particular value, such as `Promise<Error>`. */
function promisesValue(annotation: Node | null | undefined): boolean {
  const type = annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined
  const value = type?.type === 'TSTypeReference' ? type.typeParameters?.params[0] : undefined
  return value !== undefined && !namesVoid(value) && !/^TS(Any|Unknown)Keyword$/.test(value.type)
}

/** Whether a type annotation says that there is no value to read: `void`, or promises or lists of that. */
function namesVoid(type: Node | null | undefined): boolean {
  if (type?.type === 'TSTypeAnnotation') return namesVoid(type.typeAnnotation)
  if (type?.type === 'TSArrayType') return namesVoid(type.elementType)
  return type?.type === 'TSTypeReference' ? namesVoid(type.typeParameters?.params[0]) : type?.type === 'TSVoidKeyword'
}

const ADDS_TO_LIST = /^(push|unshift|add)$/

/** A data-flow analysis that finds the fate of an expression by following its value outwards and through variables. */
export class Flow {
  private readonly following = new Set<Binding>()

  constructor(private readonly continuations: () => Continuations) {}

  ofValue(start: NodePath): ValueFate {
    const path = outermost(start)
    const { parent, key } = path
    const outer = path.parentPath!
    switch (parent.type) {
      case 'ExpressionStatement':
        return 'dropped'
      case 'UnaryExpression':
        return parent.operator === 'void' ? 'dropped' : 'used'
      case 'SequenceExpression':
        return key === parent.expressions.length - 1 ? this.ofValue(outer) : 'dropped'
      case 'LogicalExpression':
      case 'ConditionalExpression':
      case 'ArrayExpression':
      case 'SpreadElement':
        return key === 'test' ? 'used' : this.ofValue(outer)
      case 'AwaitExpression':
        return settled(this.ofValue(outer))
      case 'YieldExpression':
        return leastSafe([settled(this.ofValue(outer)), this.elsewhere()])
      case 'ReturnStatement':
      case 'ArrowFunctionExpression':
        return path.getFunctionParent() ? this.ofResult(path.getFunctionParent()!) : 'dropped'
      case 'VariableDeclarator':
        return this.ofVariable(outer, parent.id, (use) => this.ofValue(use), 'used') ?? 'used'
      case 'MemberExpression':
        return this.afterMember(path)
      case 'CallExpression':
        if (key === 'callee') return 'used'
        if (parent.callee.type === 'MemberExpression' && ADDS_TO_LIST.test(memberName(parent.callee) ?? ''))
          return this.ofList(outer, parent.callee.object) ?? this.throughUnknown(outer)
        return /^global\.Promise\./.test(originOf(parent.callee, path.scope) ?? '')
          ? this.ofValue(outer)
          : this.throughUnknown(outer)
      case 'AssignmentExpression':
        if (key === 'right' && outer.parent.type === 'ExpressionStatement') {
          const fate = this.ofVariable(outer, parent.left, (use) => this.ofValue(use), 'used')
          if (fate) return fate
        }
        return leastSafe(['used', this.elsewhere()])
      default:
        return leastSafe(['used', this.elsewhere()])
    }
  }

  /** The fate of a value that is added to a list. It is `undefined` unless the list is a variable that begins as a literal. */
  private ofList(place: NodePath, list: Node): ValueFate | undefined {
    const declarator = list.type === 'Identifier' ? place.scope.getBinding(list.name)?.path.node : undefined
    if (declarator?.type !== 'VariableDeclarator') return undefined
    const isList = declarator.init && unwrapped(declarator.init).type === 'ArrayExpression'
    if (!isList && !namesVoid((declarator.id as Identifier).typeAnnotation)) return undefined
    const isKeeping = ({ key, parent }: NodePath): boolean =>
      key === 'object' && (ADDS_TO_LIST.test(memberName(parent) ?? '') || memberName(parent) === 'length')
    const fate = this.ofVariable(place, list, (use) => (isKeeping(use) ? 'ends' : this.ofValue(use)))
    return fate !== 'continued' && namesVoid((declarator.id as Identifier).typeAnnotation) ? 'ends' : fate
  }

  /** The fate of the value that the function at `start` returns. */
  private ofResult(start: NodePath): ValueFate {
    const path = outermost(start)
    const returnType = 'returnType' in path.node ? path.node.returnType : undefined
    if (namesChaisType(returnType)) return 'continued'
    const fate = this.ofReturned(path)
    if (fate === 'ends' && promisesValue(returnType)) return 'unknown'
    return fate === 'unknown' && namesVoid(returnType) ? 'ends' : fate
  }

  /** Follows the value that the function at `path` returns to each place where the function is used. */
  private ofReturned(path: NodePath): ValueFate {
    const { node, parent, key } = path
    const outer = path.parentPath!
    const ofUse = (use: NodePath): ValueFate => this.ofResult(use)
    if (node.type === 'FunctionDeclaration')
      return (node.id && this.ofVariable(outer, node.id, ofUse)) ?? this.elsewhere()
    if (parent.type === 'VariableDeclarator') return this.ofVariable(outer, parent.id, ofUse) ?? this.elsewhere()
    if (parent.type === 'CallExpression')
      return key === 'callee' ? this.ofValue(outer) : this.ofCallback(outer as NodePath<CallExpression>)
    if (key === 'object' && memberName(parent) === 'should') return 'ends'
    if (key === 'object' && /^(call|apply)$/.test(memberName(parent) ?? '')) return this.ofValue(outer.parentPath!)
    if (key === 'object' && memberName(parent) === 'bind') return this.ofResult(outer.parentPath!)
    const holder = 'key' in node ? node.key : 'key' in parent ? parent.key : 'left' in parent ? parent.left : undefined
    return this.elsewhere(holder && (keyName(holder) ?? lastName(holder)))
  }

  /** The fate of the value that a callback returns to the call at `path`. */
  private ofCallback(path: NodePath<CallExpression>): ValueFate {
    const call = path.node
    const name = lastName(call) ?? ''
    const origin = originOf(call.callee, path.scope) ?? ''
    if (isRunnersCall(path) || /^(chai|vitest|global)\.(expect$|assert\.|should(\(\))?\.)/.test(origin)) return 'ends'
    if (/^(forEach|setTimeout|setImmediate|setInterval|nextTick|queueMicrotask)$/.test(name)) return 'dropped'
    if (/^(then|catch|finally)$/.test(name)) return settled(this.ofValue(path))
    return /^(map|flatMap)$/.test(name) ? this.ofValue(path) : this.throughUnknown(path)
  }

  /** An unknown function that is given the chain may continue the chain itself, or return it. */
  private throughUnknown(call: NodePath): ValueFate {
    return this.ofValue(call) === 'continued' ? 'continued' : this.elsewhere()
  }

  /** The fate of a chain on which a member is read, such as `.then` or a further word. */
  private afterMember(path: NodePath): ValueFate {
    const [name, call] = [memberName(path.parent), path.parentPath!.parentPath!]
    if (call.isCallExpression() && (name === 'catch' || name === 'finally')) return settled(this.ofValue(call))
    if (call.isCallExpression() && name === 'then') {
      const [callback] = call.node.arguments
      return !callback || ('params' in callback && callback.params.length === 0) ? 'ends' : 'used'
    }
    // `.should` starts another chain, on the promise that this chain returns.
    if (name === 'should') return chainAfter(path).words[1]?.name === 'notify' ? 'ends' : 'used'
    const word = firstWord(chainAfter(path))
    return word === undefined || isChaiWord(word) ? 'continued' : 'used'
  }

  /** The least safe fate among a variable's uses. It is `undefined` if `id` is not a simple variable. */
  private ofVariable(
    place: NodePath,
    id: Node,
    ofUse: (use: NodePath) => ValueFate,
    ifUnused?: ValueFate,
  ): ValueFate | undefined {
    const binding = id.type === 'Identifier' ? place.scope.getBinding(id.name) : undefined
    if (!binding) return undefined
    if (namesChaisType(binding.identifier.typeAnnotation)) return 'continued'
    if (!binding.referenced && ifUnused) return ifUnused
    if (this.following.has(binding)) return 'ends'
    this.following.add(binding)
    const uses = binding.referencePaths.filter((use) => use.isIdentifier() && !/^Export/.test(use.parent.type))
    const fate = leastSafe([
      ...uses.map(ofUse),
      ...(isExported(binding) ? [this.elsewhere(binding.identifier.name)] : []),
    ])
    this.following.delete(binding)
    return fate
  }

  /** The fate of a value that we lose track of. `name` is the name of the function that returns the value, if known. */
  private elsewhere(name?: string): ValueFate {
    const { exist, callees } = this.continuations()
    return exist || (name !== undefined && callees.has(name)) ? 'continued' : 'unknown'
  }
}
