// Finds what one class keeps for each instance outside its fields. Each such thing is a "store": a private field, the
// WeakMap that a compiler turns a private field into, or a WeakMap that the class's author wrote.
import type { AnyNode, CallExpression, MethodDefinition } from 'acorn'
import { sourceOf } from '../classes.js'
import { isNative, parse } from './parse.js'
import { brandIn, isHelper, storeSetUpBy } from './stores.js'
import { nameOf, nodesIn, valueOf } from './syntax.js'

/** Without a private name, or a `this` that is not followed by a dot, a source can set up no store. */
const MAY_SET_UP_STORE = /#|\bthis\b(?!\.)/

/** One class of an object: its own, or an ancestor. The source of a constructor includes the members of a `class`. */
export class ClassCode {
  /** The names of the stores: `#id` for a private field, and the variable's name for a WeakMap. */
  readonly stores = new Set<string>()
  /** The private methods and accessors. A compiler moves them out of the class, where their source cannot be read. */
  readonly privateMembers: MethodDefinition[] = []
  /** Whether the stores include private fields, compiled or not. Minified helpers cannot be told from other functions. */
  hasPrivateFields = false
  /** Whether the constructor gives `this` to a function, which may keep state for it. */
  handsOutThis = false
  /** Why the class may keep anything: it is native code, or its source could not be parsed. */
  unreadable: 'native' | 'unparsed' | undefined

  private readonly publicMembers = new Map<string, AnyNode>()
  private readonly source: string

  constructor(readonly prototype: object) {
    const sourcesAt = (keys: (string | symbol)[]): string[] =>
      keys
        .flatMap((key) => Object.values(Object.getOwnPropertyDescriptor(prototype, key) ?? {}) as unknown[])
        .filter((part) => typeof part === 'function')
        .map(sourceOf)
    const [source] = sourcesAt(['constructor'])
    this.source = source ?? ''
    // The prototype of a built-in iterator has no constructor.
    const sources = source ? [source] : sourcesAt(Reflect.ownKeys(prototype))
    try {
      if (sources.length > 0 && sources.every(isNative)) this.unreadable = 'native'
      else if (source && MAY_SET_UP_STORE.test(source)) this.read(parse(source))
    } catch {
      this.unreadable = 'unparsed'
    }
  }

  /** The code that the class's source has for a public member, if a decorator or a spy has put another function there. */
  replacedCodeOf(key: string | symbol, member: object): AnyNode | undefined {
    const declared = typeof key === 'string' ? this.publicMembers.get(key) : undefined
    return declared && !this.source.includes(sourceOf(member)) ? declared : undefined
  }

  private read(tree: AnyNode): void {
    const everything = nodesIn(tree)
    const mentions = new Map<string, number>()
    for (const node of everything)
      if (node.type === 'PrivateIdentifier') mentions.set(nameOf(node), (mentions.get(nameOf(node)) ?? 0) + 1)
    const setUp: AnyNode[] = tree.type === 'ClassExpression' ? [] : [tree]
    for (const member of tree.type === 'ClassExpression' ? tree.body.body : []) {
      if (member.type === 'StaticBlock' || member.static) continue
      const name = member.key.type === 'PrivateIdentifier' ? nameOf(member.key) : ''
      if (member.type === 'PropertyDefinition' || member.kind === 'constructor') setUp.push(member)
      else if (name) this.privateMembers.push(member)
      else if (member.kind !== 'set' && !member.computed) this.publicMembers.set(nameOf(member.key), member.value)
      // A private field that no code uses only makes the class's type unique.
      if (member.type === 'PropertyDefinition' && (mentions.get(name) ?? 0) > 1) this.stores.add(name)
    }
    const usesHelper = everything.some((node) => node.type === 'CallExpression' && isHelper(node.callee))
    const nativeFields = this.stores.size
    this.readSetUp(setUp.flatMap(nodesIn), nameOf((tree as { id?: AnyNode }).id))
    for (const node of everything) this.stores.delete(brandIn(node))
    this.hasPrivateFields = nativeFields > 0 || (usesHelper && this.stores.size > 0)
  }

  private readSetUp(nodes: readonly AnyNode[], className: string): void {
    const locals = new Set([className])
    // Compiled to ES5, a subclass calls its instance by another name: `_this = _super.call(this) || this`.
    const aliases = new Set<string>()
    const isThis = (given: AnyNode | null | undefined): boolean => {
      const node = given && valueOf(given)
      if (node?.type === 'CallExpression') return isThis(node.arguments[0])
      if (node?.type === 'LogicalExpression' || node?.type === 'AssignmentExpression') return isThis(node.right)
      return node?.type === 'ThisExpression' || aliases.has(nameOf(node ?? undefined))
    }
    for (const node of nodes) {
      const [target, value] =
        node.type === 'VariableDeclarator'
          ? [node.id, node.init]
          : node.type === 'AssignmentExpression'
            ? [node.left, node.right]
            : []
      if (target?.type === 'Identifier' && isThis(value)) aliases.add(target.name)
      const declared = 'params' in node ? node.params : node.type === 'VariableDeclarator' ? [node.id] : []
      for (const part of declared.flatMap(nodesIn)) locals.add(nameOf(part))
    }
    for (const node of nodes) {
      if (node.type !== 'CallExpression' || !node.arguments.some(isThis)) continue
      const store = isThis(node.arguments[0]) ? storeSetUpBy(node) : ''
      if (store && !locals.has(store.split('.')[0]!)) this.stores.add(store)
      else this.handsOutThis ||= mayKeepState(node, className)
    }
  }
}

/** Whether a call that is given `this` is neither to a built-in function, nor one with which a compiler builds a class. */
function mayKeepState({ callee, arguments: [, second] }: CallExpression, className: string): boolean {
  if (isHelper(callee) || /^(Object|Reflect)\.|^_.*(\.add|initialized)$/i.test(nameOf(callee))) return false
  const isOnFunction = callee.type === 'MemberExpression' && /^(bind|call|apply)$/.test(nameOf(callee.property))
  return !isOnFunction && !(second && (second.type === 'Literal' || (className && nameOf(second) === className)))
}

/**
 * The code of a getter, a setter or a method, from the first class that has the key, starting at `from`. It throws if that
 * code cannot be parsed. Native code counts as absent.
 */
export function codeAt(
  classes: readonly ClassCode[],
  key: string,
  part: 'get' | 'set' | 'value',
  from: number,
): { code: AnyNode; level: number } | undefined {
  if (key.startsWith('#')) {
    const kind = part === 'value' ? 'method' : part
    const member = classes[from]?.privateMembers.find((one) => one.kind === kind && nameOf(one.key) === key)
    return member && { code: member.value, level: from }
  }
  const name = key.startsWith('Symbol.') ? (Reflect.get(Symbol, key.slice('Symbol.'.length)) as symbol) : key
  const level = classes.findIndex(({ prototype }, at) => at >= from && Object.hasOwn(prototype, name))
  const member: unknown =
    classes[level] &&
    key !== 'constructor' &&
    Reflect.get(Object.getOwnPropertyDescriptor(classes[level].prototype, name)!, part)
  if (typeof member !== 'function' || isNative(sourceOf(member))) return undefined
  return { code: parse(sourceOf(member)), level }
}

export function getterNames(classes: readonly ClassCode[]): string[] {
  const members = classes.flatMap(({ prototype }) => Object.entries(Object.getOwnPropertyDescriptors(prototype)))
  return members.filter(([, member]) => 'get' in member).map(([name]) => name)
}
