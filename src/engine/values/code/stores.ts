// Recognises the calls that set up and access a store. TypeScript, Babel, swc and esbuild turn a private field into a
// WeakMap, and reach it through a helper such as `__privateGet(this, _id)`. An author writes `ids.get(this)`.
import type { AnyNode, CallExpression, NewExpression } from 'acorn'
import { isFunction, keysIn, nameOf } from './syntax.js'

/** Every compiler has "private" in the names of these helpers. Babel checks the object of a private method by its "brand". */
export const isHelper = (callee: AnyNode): boolean => /_(class_?)?(static_?)?private|ClassBrand/i.test(nameOf(callee))

export const isMinified = (name: string): boolean => /^[\w$]{1,2}(\.[\w$]{1,2})?$/.test(name)

/** A minifier shortens a helper's name, or puts its code in the place of its only call. */
const mayBeHelper = (callee: AnyNode): boolean => isHelper(callee) || isMinified(nameOf(callee)) || isFunction(callee)

/** The store in which a call, whose first argument is `this`, makes an entry. It is '' if the call does something else. */
export function storeSetUpBy({ callee, arguments: [, second, third] }: CallExpression): string {
  const [called, name] = [nameOf(callee), nameOf(second)]
  // `Reflect.set(this, key, value)` has a third argument, and a WeakMap's `set` has none.
  if (called.endsWith('.set') && second && !third) return called.slice(0, -'.set'.length)
  // In their loose mode, Babel and swc turn a private field into a property that is not enumerable.
  if (called === 'Object.defineProperty')
    return name.startsWith('_') && keysIn(third).join() === 'writable,value' ? name : ''
  const isForMethod = /method/i.test(called) || /_(instances|brand)\d*$/.test(name) || keysIn(third).includes('get')
  return !isForMethod && (isHelper(callee) || (mayBeHelper(callee) && isMinified(name))) ? name : ''
}

/** The brand in `helper(this, brand, method).call(this)`: a WeakSet that marks the instances, and holds no state. */
export function brandIn(node: AnyNode): string {
  const call = node.type === 'MemberExpression' && /^(call|bind)$/.test(nameOf(node.property)) ? node.object : undefined
  if (call?.type !== 'CallExpression' || call.arguments[2]?.type !== 'Identifier') return ''
  return nameOf(call.arguments[call.arguments[0]!.type === 'ThisExpression' ? 1 : 0])
}

/** An access to a store, or, without `store`, to a compiled private method or accessor. */
interface PrivateAccess {
  readonly object?: AnyNode | undefined
  readonly store?: string
  /** `check` only returns the object, as the helper in `helper(this, _id)[_id]` does in loose mode. */
  readonly does?: string
  /** Whether the call is to a WeakMap's own method, and not to a compiler's helper. */
  readonly isEntry?: boolean
  /** What a `set` writes. */
  readonly value?: AnyNode | undefined
}

/** The access that a call is, if any. The three functions say what the names and expressions in the call stand for. */
export function privateAccessIn(
  { callee, arguments: args }: CallExpression | NewExpression,
  isStore: (name: string) => boolean,
  isThis: (node: AnyNode) => boolean,
  isOutside: (name: string) => boolean,
): PrivateAccess | undefined {
  const called = nameOf(callee)
  const [, root = '', map = '', method] = /^(?=([^.]+))(.+)\.(get|set|has|delete)$/.exec(called) ?? []
  if (method && args[0] && isThis(args[0]) && isOutside(root) && map !== 'Reflect')
    return { object: args[0], store: map, does: method, value: args[1], isEntry: true }
  if (args.length < 2 || !mayBeHelper(callee)) return undefined
  // Babel puts the store first, and the others put the object first.
  const at = [1, 0].find((index) => isStore(nameOf(args[index])))
  if (at === undefined) return isHelper(callee) ? {} : undefined
  // Minified, the helpers that write a variable to a field and that run a private accessor look alike.
  if (!isHelper(callee) && args.length === 3 && args[2]!.type === 'Identifier' && isOutside(args[2].name)) return {}
  // TypeScript adds the argument "f", for a field, to its helpers.
  const hasKind = (args.at(-1) as { value?: unknown }).value === 'f' && (args.length > 3 || !/set/i.test(called))
  const [value] = args.slice(2, hasKind ? -1 : undefined)
  const does = /loose/i.test(called) ? 'check' : /(private|Field)In\d*$/.test(called) ? 'has' : value ? 'set' : 'get'
  return { object: args[1 - at], store: nameOf(args[at]), does, value }
}
