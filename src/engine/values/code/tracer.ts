// Follows a member's syntax tree, and gives each expression the places (place.ts) that its value may have come from. In
// a loop a variable may be used before it is assigned, so the tree is followed again until no variable gains a place.
import type { AnyNode, CallExpression, Function as FunctionNode, MemberExpression, NewExpression } from 'acorn'
import { emptyWhen, isBoolean, keptBy, withoutFills, type Write } from './caches.js'
import { onlyReads } from './calls.js'
import { type ClassCode, codeAt, getterNames } from './class-code.js'
import { Effects, isNamespace } from './effects.js'
import { Frame } from './frame.js'
import { inNew, NO_CLASS, OTHER, partsOf, Place, type Places, storeKey } from './place.js'
import { privateAccessIn } from './stores.js'
import { ANY, childrenOf, isFunction, keyOf, lastOf, nameOf, valueOf } from './syntax.js'

/** A property, as an expression names it. Its search among the object's classes begins at `level`, which `super` raises. */
interface Reference {
  readonly holders: Places
  readonly key: string
  readonly level: number
}

export class Tracer {
  private readonly self = new Place('this')
  private readonly outside = new Place('outside')
  private readonly frames = new Map<AnyNode, Frame>()
  private readonly found = new Map<AnyNode, Places>()
  private readonly placesOf = (node: AnyNode): Places => this.found.get(node) ?? []
  private effects!: Effects
  private frame!: Frame
  private hasGrown = false

  constructor(private readonly classes: readonly ClassCode[]) {}

  /** Follows a member. `returns` is the path of what it always returns, itself or as a copy. */
  run(code: AnyNode, level: number): { effects: Effects; returns: readonly string[] | undefined } {
    const frame = this.frameOf(code, level)
    const hasPrivateFields = this.classes.some((one) => one.hasPrivateFields)
    do {
      this.hasGrown = false
      this.effects = new Effects(this.self, hasPrivateFields)
      for (const known of this.frames.values()) known.writes = undefined
      this.enter(frame, [])
    } while (this.hasGrown)
    const [result, ...others] = frame.results
    const path = result?.source.root === 'this' && others.length === 0 ? result.source.path : undefined
    return { effects: this.effects, returns: result?.root === 'new' && path?.at(-1) === ANY ? path.slice(0, -1) : path }
  }

  private frameOf(code: AnyNode, level: number, outer?: Frame): Frame {
    return (
      this.frames.get(code) ?? this.frames.set(code, new Frame(code as AnyNode & FunctionNode, level, outer)).get(code)!
    )
  }

  /** Calls a function whose code we have. Its body is followed once in each pass, and its writes count at every call. */
  private enter(frame: Frame, args: readonly Places[]): Places {
    const { frame: caller, effects } = this
    const { params, body } = frame.code
    const isFirst = !frame.writes
    const before = effects.writes
    this.frame = frame
    effects.writes = []
    frame.writes ??= []
    params.forEach((param, at) =>
      this.assign(param, param.type === 'RestElement' ? inNew(args.slice(at).flat()) : (args[at] ?? []), 'declare'),
    )
    if (isFirst) {
      const result = this.evaluate(body)
      if (body.type !== 'BlockStatement') this.grow(frame.results, result)
      frame.writes = [...new Set(effects.writes)]
    }
    effects.writes = [...before, ...frame.writes]
    this.frame = caller
    return [...frame.results]
  }

  private grow(known: Set<Place>, places: Places): Places {
    const { size } = known
    for (const place of places) known.add(place)
    this.hasGrown ||= known.size > size
    return places
  }

  private evaluate(node: AnyNode | null | undefined): Places {
    if (!node) return OTHER
    const places = [...new Set(this.follow(node))]
    this.found.set(node, places)
    return places
  }

  private follow(node: AnyNode): Places {
    if (isFunction(node)) {
      const frame = this.frameOf(node, this.frame.level, this.frame)
      if (node.type === 'FunctionDeclaration') this.assign(node.id!, [frame.place], 'declare')
      this.enter(frame, [])
      return [frame.place]
    }
    switch (node.type) {
      case 'ThisExpression':
      case 'Super':
        this.effects.found.usesThis = true
        return [this.self]
      case 'Identifier':
        return Array.from(this.frame.variable(node.name) ?? [this.outside.at(node.name)], (place) =>
          this.effects.read(place),
        )
      case 'ChainExpression':
      case 'SequenceExpression':
      case 'AwaitExpression':
        return childrenOf(node).reduce<Places>((_, child) => this.evaluate(child), OTHER)
      case 'MemberExpression':
        return this.read(this.reference(node))
      case 'CallExpression':
      case 'NewExpression':
        return this.privateAccess(node) ?? this.call(node)
      case 'TaggedTemplateExpression':
        return this.effects.call(
          nameOf(node.tag),
          [],
          node.quasi.expressions.map((part) => this.evaluate(part)),
        )
      case 'SpreadElement':
        return this.itemsOf(this.evaluate(node.argument))
      case 'ArrayExpression':
        return node.elements.length === 0 ? OTHER : node.elements.flatMap((item) => inNew(this.evaluate(item)))
      case 'ObjectExpression':
        return node.properties.length === 0
          ? OTHER
          : node.properties.flatMap((part) =>
              part.type === 'Property'
                ? inNew(this.evaluate(part.value), this.key(part.key, part.computed))
                : inNew(this.read({ holders: this.evaluate(part.argument), key: ANY, level: 0 })),
            )
      case 'VariableDeclarator':
        return this.assign(node.id, node.init ? this.evaluate(node.init) : [], 'declare')
      case 'AssignmentExpression': {
        const { left, operator, right } = node
        const old = operator === '=' ? [] : this.evaluate(left)
        const isFill = operator === '??=' || operator === '||='
        const write = (value: Places, kind: Write['kind']): Places =>
          this.assign(left, value, operator === '=' ? kind : isFill ? 'assign' : 'change')
        return [...old, ...this.assignment(right, isFill ? old : [], write)]
      }
      case 'UpdateExpression':
        this.evaluate(node.argument)
        return this.assign(node.argument, OTHER, 'change')
      case 'UnaryExpression':
        this.evaluate(node.argument)
        return node.operator === 'delete' ? this.assign(valueOf(node.argument), OTHER, 'change') : OTHER
      case 'LogicalExpression': {
        const right = this.branch(node.left, node.operator === '&&' ? [node.right] : [undefined, node.right])
        return [...(node.operator === '&&' ? OTHER : this.placesOf(node.left)), ...right]
      }
      case 'ConditionalExpression':
      case 'IfStatement':
        return this.branch(node.test, [node.consequent, node.alternate], node.type === 'ConditionalExpression')
      case 'BlockStatement':
        return this.block(node.body)
      case 'ForOfStatement':
      case 'ForInStatement': {
        const holders = this.evaluate(node.right)
        const items = node.type === 'ForOfStatement' ? this.itemsOf(holders) : OTHER
        if (node.left.type === 'VariableDeclaration') this.assign(node.left.declarations[0]!.id, items, 'declare')
        else this.assign(node.left, items, 'change')
        return this.evaluate(node.body)
      }
      case 'ReturnStatement':
        this.frame.returns++
        return this.grow(this.frame.results, this.evaluate(node.argument))
      case 'YieldExpression': {
        const given = this.evaluate(node.argument)
        return this.grow(this.frame.results, inNew(node.delegate ? this.itemsOf(given) : given))
      }
      default:
        for (const child of childrenOf(node)) this.evaluate(child)
        return OTHER
    }
  }

  /** Follows a condition, then what runs if it is true, and what runs if it is false. */
  private branch(test: AnyNode, branches: (AnyNode | null | undefined)[], isValue = false): Places {
    const { effects, frame } = this
    const tested = effects.readsIn(() => this.evaluate(test))
    // Behind a flag, a branch only fills a cache if the result is the same either way: `isKnown ? sum : (…, sum)`.
    const [first, second] = isValue ? branches.map((branch) => this.placesOf(branch!)) : []
    const either = first?.filter((place) => place.isHidden && second!.includes(place))
    return branches.flatMap((branch, at) => {
      const { returns } = frame
      const flags = (): Places =>
        frame.returns === returns && either?.length !== 0 ? [...tested, ...(either ?? [])] : []
      return effects.excusing(
        () => (branch ? this.evaluate(branch) : []),
        (writes) => withoutFills(writes, emptyWhen(test, at === 0, this.placesOf), flags()),
      )
    })
  }

  /** After `if (this.#sum) return this.#sum`, the rest of a block runs only while `#sum` is empty. */
  private block(statements: readonly AnyNode[]): Places {
    for (const [at, statement] of statements.entries()) {
      const read = this.effects.readsIn(() => this.evaluate(statement))
      const exit = statement.type === 'IfStatement' && lastOf(statement.consequent)
      if (!exit || exit.type !== 'ReturnStatement') continue
      const returnsCache = !exit.argument || this.placesOf(exit.argument).every(({ isHidden }) => isHidden)
      return this.effects.excusing(
        () => this.block(statements.slice(at + 1)),
        (writes) => withoutFills(writes, emptyWhen(statement.test, false, this.placesOf), returnsCache ? read : []),
      )
    }
    return OTHER
  }

  /** Follows a value, and gives it to `write`. `empty` has the places that are written only if they are empty. */
  private assignment(value: AnyNode, empty: Places, write: (value: Places, kind: Write['kind']) => Places): Places {
    return this.effects.excusing(
      () => write(this.evaluate(value), isBoolean(value) ? 'flag' : 'assign'),
      (writes) => withoutFills(writes, [...empty, ...keptBy(value, this.placesOf)]),
    )
  }

  private assign(target: AnyNode, value: Places, kind: Write['kind'] | 'declare'): Places {
    if (target.type === 'Identifier') {
      const variable = kind === 'declare' ? this.frame.declare(target.name) : this.frame.variable(target.name)
      if (variable) this.grow(variable, value)
      else this.effects.write(this.outside, target.name, 'change')
    } else if (target.type === 'MemberExpression') {
      const { holders, key, level } = this.reference(target)
      this.keepIn(target.object, inNew(value, key))
      for (const holder of holders) {
        const setter = this.member(holder, key, 'set', level)
        if (setter) this.enter(setter, [value])
        else this.effects.write(holder, this.pathKey(key), kind as Write['kind'])
      }
    } else if (target.type === 'AssignmentPattern')
      this.assign(target.left, [...value, ...this.evaluate(target.right)], kind)
    else if (target.type === 'RestElement') this.assign(target.argument, inNew(partsOf(value, ANY)), kind)
    else if (target.type === 'ArrayPattern') {
      for (const item of target.elements)
        if (item) this.assign(item, item.type === 'RestElement' ? value : this.itemsOf(value), kind)
    } else if (target.type === 'ObjectPattern') {
      for (const part of target.properties) {
        if (part.type === 'RestElement') this.assign(part, value, kind)
        else
          this.assign(part.value, this.read({ holders: value, key: this.key(part.key, part.computed), level: 0 }), kind)
      }
    }
    return value
  }

  /** Notes that the new array or object in a variable now holds more, as after `copy.rows = this.#rows`. */
  private keepIn(holder: AnyNode, places: Places): void {
    const variable = this.frame.variable(nameOf(holder))
    if (variable && [...variable].some(({ root }) => root === 'new'))
      this.grow(
        variable,
        places.filter(({ content }) => content.held),
      )
  }

  private key(key: AnyNode, isComputed: boolean): string {
    if (isComputed) this.evaluate(key)
    return keyOf(key, isComputed)
  }

  private reference({ object, property, computed }: MemberExpression): Reference {
    const holders = this.evaluate(object)
    const level = object.type === 'Super' ? this.frame.level + 1 : 0
    if (computed && this.levelOfStore(nameOf(property)) >= 0)
      return { holders, key: this.storeKey(nameOf(property)), level }
    const key = this.key(property, computed)
    // `this[name]` may run any getter. A key from outside the member is taken to be a symbol.
    if (key === ANY && holders.includes(this.self) && this.placesOf(property).some(({ root }) => root !== 'outside'))
      for (const name of getterNames(this.classes)) this.read({ holders: [this.self], key: name, level })
    return { holders, key, level }
  }

  private read({ holders, key, level }: Reference): Places {
    return holders.flatMap((holder) => {
      const [getter, method] = [this.member(holder, key, 'get', level), this.member(holder, key, 'value', level)]
      if (getter || method) return getter ? this.enter(getter, []) : [method!.place]
      return key === 'constructor' ? this.outside.at(key) : this.effects.readPart(holder, this.pathKey(key))
    })
  }

  private itemsOf(holders: Places): Places {
    return holders.flatMap((holder) => {
      const iterate = this.member(holder, 'Symbol.iterator', 'value', 0)
      return iterate ? partsOf(this.enter(iterate, []), ANY) : this.effects.readPart(holder, ANY)
    })
  }

  /** The getter, setter or method of the object that a property names, if its code can be read. */
  private member(holder: Place, key: string, part: 'get' | 'set' | 'value', level: number): Frame | undefined {
    const found =
      holder === this.self ? codeAt(this.classes, key, part, key.startsWith('#') ? this.frame.level : level) : undefined
    return found && this.frameOf(found.code, found.level)
  }

  private levelOfStore(name: string): number {
    if (this.frame.variable(name)) return NO_CLASS
    return this.classes.findIndex(({ stores }, level) => level >= this.frame.level && stores.has(name))
  }

  private storeKey(name: string): string {
    return storeKey(name, this.levelOfStore(name))
  }

  /** The key under which a property stands in a path. */
  private pathKey(key: string): string {
    return /^#\S+$/.test(key) ? storeKey(key, this.frame.level) : key
  }

  /** Follows a compiler's access to a private member, or a WeakMap's to its entry for `this`. Any other call is left. */
  private privateAccess(node: CallExpression | NewExpression): Places | undefined {
    const isThis = (given: AnyNode): boolean =>
      given.type === 'ThisExpression' || Boolean(this.frame.variable(nameOf(given))?.has(this.self))
    const access = privateAccessIn(
      node,
      (name) => this.levelOfStore(name) >= 0,
      isThis,
      (name) => !this.frame.variable(name),
    )
    if (!access) return undefined
    const { object, store, value, does, isEntry } = access
    if (!store)
      return node.arguments.flatMap((arg) => this.evaluate(arg)).includes(this.self)
        ? this.effects.callPrivate()
        : OTHER
    const [holders, key] = [this.evaluate(object), this.storeKey(store)]
    if (does === 'check') return holders
    if (does === 'has') return [...OTHER, ...partsOf(holders, key)]
    if (does === 'get') return holders.map((holder) => this.effects.readPart(holder, key))
    const write = (places: Places, kind: Write['kind']): Places => {
      for (const holder of holders) this.effects.write(holder, key, kind, isEntry)
      return places
    }
    return value ? this.assignment(value, [], write) : write(OTHER, 'change')
  }

  private call(node: CallExpression | NewExpression): Places {
    let callee = valueOf(node.callee)
    if (node.callee.type === 'SequenceExpression')
      for (const step of node.callee.expressions.slice(0, -1)) this.evaluate(step)
    const isIndirect = callee.type === 'MemberExpression' && /^(call|apply|bind)$/.test(nameOf(callee.property))
    if (isIndirect) callee = valueOf((callee as MemberExpression).object)
    let method = callee.type === 'MemberExpression' ? this.reference(callee) : undefined
    // Compiled to ES5, `super.run()` is `Parent.prototype.run.call(this)`.
    if (method?.holders[0]?.path.at(-1) === 'prototype' && this.evaluate(node.arguments[0]).includes(this.self))
      method = { ...method, holders: [this.self], level: this.frame.level + 1 }
    // Reading a method is no read of state, but reading a private field that holds a function is.
    const isMember = method?.holders.includes(this.self) || method?.key.startsWith('#')
    const functions = !method ? this.evaluate(callee) : isMember ? this.read(method) : []
    let args = node.arguments.map((arg) => this.evaluate(arg))
    const known = functions.flatMap(({ content: { code } }) => (code ? [this.frames.get(code)!] : []))
    if (known.length > 0) return known.flatMap((frame) => this.enter(frame, isIndirect ? args.slice(1) : args))
    // A function that is kept in hidden state may do anything, unless it is called as the method of a new object.
    const isState = functions.some(({ isHidden, isLookedUp }) => isHidden && !isLookedUp)
    if (isState && !(isIndirect && args[0]?.every(({ root }) => root === 'new')))
      return this.effects.call('', functions, args)
    // A compiled private method is called as `helper(this, brand, method).call(this)`.
    if (isIndirect && callee.type === 'CallExpression' && args[0]?.includes(this.self))
      return this.effects.callPrivate()

    let receivers = method?.holders ?? []
    if (isIndirect && !args[0]?.includes(this.self)) [receivers = [], ...args] = args
    const name =
      method && method.key !== ANY ? method.key : nameOf(method ? (callee as MemberExpression).property : callee)
    if (node.type === 'NewExpression') return this.effects.call(onlyReads(name) ? name : 'Constructor', [], args)
    if (method && !isIndirect && /^(push|unshift|add|set)$/.test(name))
      this.keepIn((callee as MemberExpression).object, inNew(args.flat()))
    return [...this.effects.call(name, receivers, args), ...this.callBack(name, receivers, args)]
  }

  /** Calls the functions among a built-in's arguments with the items of its object, as `map` and `reduce` do. */
  private callBack(name: string, receivers: Places, args: readonly Places[]): Places {
    const objects = isNamespace(receivers) ? (args[0] ?? []) : receivers
    return args.flat().flatMap(({ content: { code } }) => {
      const items = partsOf(objects, ANY)
      const first = name.startsWith('reduce') ? (args[1] ?? items) : items
      return code ? inNew(this.enter(this.frames.get(code)!, [first, items, objects])) : []
    })
  }
}
